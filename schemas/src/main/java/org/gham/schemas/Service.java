package org.gham.schemas;

import static org.gham.schemas.Topics.ALERTS;
import static org.gham.schemas.Topics.CALIBRATIONS;
import static org.gham.schemas.Topics.ERRORS;
import static org.gham.schemas.Topics.ESTIMATES;
import static org.gham.schemas.Topics.LOANS;
import static org.gham.schemas.Topics.OBSERVATIONS;
import static org.gham.schemas.Topics.OVERVIEWS;
import static org.gham.schemas.Topics.READINGS;
import static org.gham.schemas.Topics.REFIT_REQUESTS;
import static org.gham.schemas.Topics.REJECTIONS;
import static org.gham.schemas.Topics.RESOURCES;
import static org.gham.schemas.Topics.STATIONS;
import static org.gham.schemas.Topics.SUBMISSIONS;
import static org.gham.schemas.Topics.SUMMARIES;

import java.util.List;
import java.util.Locale;

/** The four services, and the topics that join their topologies. */
public enum Service {
    INGEST,
    MODEL,
    STATS,
    REPORT;

    /** Its name in settings, logs and {@link Topics#PROGRESS}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Its Kafka Streams application id, and so its consumer group. */
    public String group() {
        return "gham-" + key();
    }

    public List<Topic<?>> inputs() {
        return switch (this) {
            case INGEST -> List.of(STATIONS, READINGS, SUBMISSIONS);
            case MODEL -> List.of(STATIONS, OBSERVATIONS, REFIT_REQUESTS, ALERTS, LOANS);
            case STATS -> List.of(STATIONS, CALIBRATIONS, ESTIMATES);
            case REPORT -> List.of(STATIONS, OBSERVATIONS, ESTIMATES, CALIBRATIONS, ERRORS, ALERTS);
        };
    }

    /** What its hop publishes, besides progress and dead letters. */
    public List<Topic<?>> outputs() {
        return switch (this) {
            case INGEST -> List.of(OBSERVATIONS, REJECTIONS);
            case MODEL -> List.of(CALIBRATIONS, ESTIMATES, LOANS);
            case STATS -> List.of(ERRORS, ALERTS, REFIT_REQUESTS);
            case REPORT -> List.of(SUMMARIES, RESOURCES, OVERVIEWS);
        };
    }
}
