package org.gham.schemas;

import static org.gham.schemas.Topics.ALERTS;
import static org.gham.schemas.Topics.CALIBRATIONS;
import static org.gham.schemas.Topics.DONORS;
import static org.gham.schemas.Topics.ERRORS;
import static org.gham.schemas.Topics.ESTIMATES;
import static org.gham.schemas.Topics.OBSERVATIONS;
import static org.gham.schemas.Topics.OFFERS;
import static org.gham.schemas.Topics.OVERVIEWS;
import static org.gham.schemas.Topics.READINGS;
import static org.gham.schemas.Topics.REFIT_REQUESTS;
import static org.gham.schemas.Topics.REJECTIONS;
import static org.gham.schemas.Topics.RESOURCES;
import static org.gham.schemas.Topics.STATIONS;
import static org.gham.schemas.Topics.STATION_YEARS;
import static org.gham.schemas.Topics.SUBMISSIONS;
import static org.gham.schemas.Topics.SUMMARIES;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The four services, and the topics that join their topologies. */
@Internal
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

    /** What its consumer group reads. The first lists the stations. */
    public List<Topic<?>> inputs() {
        return switch (this) {
            case INGEST -> List.of(STATIONS, READINGS, SUBMISSIONS);
            case MODEL -> List.of(STATIONS, OBSERVATIONS, REFIT_REQUESTS, ALERTS, OFFERS, DONORS);
            case STATS -> List.of(STATIONS, CALIBRATIONS, ESTIMATES);
            case REPORT -> List.of(STATIONS, OBSERVATIONS, ESTIMATES, CALIBRATIONS, ERRORS, ALERTS);
        };
    }

    /** What each of its replicas reads whole, into a global store. */
    public List<Topic<?>> globalInputs() {
        return this == MODEL || this == REPORT ? List.of(STATION_YEARS) : List.of();
    }

    /** What its topology publishes, besides progress and dead letters. */
    public List<Topic<?>> outputs() {
        return switch (this) {
            case INGEST -> List.of(OBSERVATIONS, REJECTIONS);
            case MODEL -> List.of(CALIBRATIONS, ESTIMATES, STATION_YEARS, OFFERS, DONORS, Topics.NEIGHBOURS);
            case STATS -> List.of(ERRORS, ALERTS, REFIT_REQUESTS);
            case REPORT -> List.of(SUMMARIES, RESOURCES, OVERVIEWS);
        };
    }

    /** The outputs that keep each key's latest value. It reads them back when it rebuilds its state. */
    public List<Topic<?>> compactedOutputs() {
        return outputs().stream()
                .filter(topic -> topic.retention() == Topic.Retention.LATEST)
                .toList();
    }

    /** The topics that it reads. Report reads every service's inputs, to tell whether they are settled. */
    public List<String> reads() {
        Stream<Topic<?>> all = Stream.concat(
                Stream.of(values()).flatMap(service -> service.inputs().stream()),
                Stream.of(STATION_YEARS, OVERVIEWS, Topics.NEIGHBOURS, Topics.PROGRESS));
        Stream<Topic<?>> typed = Stream.concat(this == REPORT ? all : inputs().stream(), compactedOutputs().stream());
        return names(Stream.concat(typed.map(Topic::name), Stream.of(Topics.SCHEMAS)));
    }

    /** The topics that it writes. */
    public List<String> writes() {
        Stream<Topic<?>> uploads = this == INGEST ? Stream.of(STATIONS, SUBMISSIONS) : Stream.empty();
        return names(Stream.concat(
                Stream.concat(outputs().stream(), uploads).map(Topic::name),
                Stream.of(Topics.PROGRESS.name(), Topics.DEAD_LETTERS, Topics.SCHEMAS)));
    }

    /** The topics that it reads or writes, but for its state's changelog, which Kafka Streams makes. */
    public List<String> topics() {
        return names(Stream.concat(reads().stream(), writes().stream()));
    }

    private static List<String> names(Stream<String> names) {
        return names.distinct().sorted().toList();
    }
}
