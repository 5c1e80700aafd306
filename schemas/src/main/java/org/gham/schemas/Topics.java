package org.gham.schemas;

import static org.gham.schemas.Topic.Layout.BROADCAST;
import static org.gham.schemas.Topic.Layout.DAILY;
import static org.gham.schemas.Topic.Layout.YEARLY;
import static org.gham.schemas.Topic.Retention.FOREVER;
import static org.gham.schemas.Topic.Retention.LATEST;
import static org.gham.schemas.Topic.Retention.MONTH;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.kafka.common.config.TopicConfig;
import org.gham.avro.AlertValue;
import org.gham.avro.CalibrationValue;
import org.gham.avro.ErrorsValue;
import org.gham.avro.EstimateValue;
import org.gham.avro.LoanValue;
import org.gham.avro.NeighboursValue;
import org.gham.avro.ObservationValue;
import org.gham.avro.OverviewValue;
import org.gham.avro.ProgressValue;
import org.gham.avro.ReadingValue;
import org.gham.avro.RefitRequestValue;
import org.gham.avro.RejectionValue;
import org.gham.avro.ResourceValue;
import org.gham.avro.StationOfferValue;
import org.gham.avro.StationValue;
import org.gham.avro.StationYearValue;
import org.gham.avro.SubmissionValue;
import org.gham.avro.SummaryValue;

/** Every topic. All need the same number of partitions, and consumers need {@code read_committed}. */
public final class Topics {

    public static final Topic<StationValue> STATIONS =
            new Topic<>("gham.stations", StationValue.class, LATEST, StationValue::getId);

    /** Open to feeds, whatever their partitioner. */
    public static final Topic<ReadingValue> READINGS =
            new Topic<>("gham.readings", ReadingValue.class, MONTH, ReadingValue::getStation, DAILY);

    /** Every acknowledged reading and retraction, in order. With {@link #STATIONS}, it is enough to rebuild the rest. */
    public static final Topic<SubmissionValue> SUBMISSIONS =
            new Topic<>("gham.submissions", SubmissionValue.class, FOREVER, SubmissionValue::getStation);

    public static final Topic<ObservationValue> OBSERVATIONS = new Topic<>(
            "gham.observations", ObservationValue.class, LATEST, day -> day.getStation() + "/" + day.getDate(), DAILY);

    public static final Topic<RejectionValue> REJECTIONS =
            new Topic<>("gham.rejections", RejectionValue.class, MONTH, RejectionValue::getStation, DAILY);

    public static final Topic<EstimateValue> ESTIMATES = new Topic<>(
            "gham.estimates", EstimateValue.class, LATEST, day -> day.getStation() + "/" + day.getDate(), DAILY);

    public static final Topic<CalibrationValue> CALIBRATIONS = new Topic<>(
            "gham.calibrations",
            CalibrationValue.class,
            LATEST,
            link -> link.getStation() + "/" + Objects.toString(link.getValidFrom(), "base"));

    /** What other sites need of each station's years. Every replica of model and report holds all of it. */
    public static final Topic<StationYearValue> STATION_YEARS = new Topic<>(
            "gham.station-years",
            StationYearValue.class,
            LATEST,
            year -> year.getStation() + "/" + year.getYear(),
            YEARLY);

    /** Where each station is and which years it has. It commits with those, and tells every task which months changed. */
    public static final Topic<StationOfferValue> OFFERS =
            new Topic<>("gham.offers", StationOfferValue.class, LATEST, StationOfferValue::getStation, BROADCAST);

    /** The base calibration of each station that can be another's donor. */
    public static final Topic<CalibrationValue> DONORS =
            new Topic<>("gham.donors", CalibrationValue.class, LATEST, CalibrationValue::getStation, BROADCAST);

    /** What stations told each other up to release 0.2.0. No service uses it, and it is not among {@link #TYPED}. */
    public static final Topic<LoanValue> LOANS = new Topic<>(
            "gham.loans",
            LoanValue.class,
            LATEST,
            loan -> loan.getTo() + "/" + loan.getFrom() + (loan.getYear() == null ? "" : "/" + loan.getYear()));

    public static final Topic<NeighboursValue> NEIGHBOURS =
            new Topic<>("gham.neighbours", NeighboursValue.class, LATEST, NeighboursValue::getStation);

    public static final Topic<ErrorsValue> ERRORS =
            new Topic<>("gham.errors", ErrorsValue.class, LATEST, ErrorsValue::getStation);

    public static final Topic<RefitRequestValue> REFIT_REQUESTS = new Topic<>(
            "gham.refit-requests",
            RefitRequestValue.class,
            LATEST,
            request -> request.getStation() + "/" + request.getCalibration());

    public static final Topic<AlertValue> ALERTS = new Topic<>(
            "gham.alerts",
            AlertValue.class,
            LATEST,
            alert -> alert.getStation() + "/" + alert.getKind() + "/" + alert.getDate());

    public static final Topic<SummaryValue> SUMMARIES = new Topic<>(
            "gham.summaries",
            SummaryValue.class,
            LATEST,
            summary -> summary.getStation() + "/" + summary.getPeriod(),
            YEARLY);

    public static final Topic<ResourceValue> RESOURCES =
            new Topic<>("gham.resources", ResourceValue.class, LATEST, ResourceValue::getStation);

    public static final Topic<OverviewValue> OVERVIEWS = new Topic<>(
            "gham.overviews",
            OverviewValue.class,
            LATEST,
            overview -> overview.getStation().getId());

    public static final Topic<ProgressValue> PROGRESS = new Topic<>(
            "gham.progress", ProgressValue.class, LATEST, task -> task.getService() + "/" + task.getPartition());

    /** Records that could not be used, as they were received. The headers give their origin and the cause. */
    public static final String DEAD_LETTERS = "gham.dead-letters";

    /** The built-in schemas of every release that has run, as JSON, keyed by id. */
    public static final String SCHEMAS = "gham.schemas";

    /** Every topic whose values have a schema. */
    public static final List<Topic<?>> TYPED = List.of(
            STATIONS,
            READINGS,
            SUBMISSIONS,
            OBSERVATIONS,
            REJECTIONS,
            ESTIMATES,
            CALIBRATIONS,
            ERRORS,
            REFIT_REQUESTS,
            ALERTS,
            SUMMARIES,
            RESOURCES,
            OVERVIEWS,
            PROGRESS,
            NEIGHBOURS,
            STATION_YEARS,
            OFFERS,
            DONORS);

    private Topics() {}

    /** Kafka's settings for every topic, by name. */
    public static Map<String, Map<String, String>> configs() {
        Map<String, Map<String, String>> configs = new LinkedHashMap<>();
        TYPED.forEach(topic -> configs.put(topic.name(), topic.retention().config()));
        configs.put(DEAD_LETTERS, MONTH.config());
        configs.put(SCHEMAS, LATEST.config());
        // A service that missed a tombstone would keep the record for good.
        Stream.of(Service.values())
                .flatMap(service -> Stream.concat(service.inputs().stream(), service.globalInputs().stream()))
                .filter(topic -> topic.retention() == LATEST)
                .forEach(topic -> configs.put(topic.name(), changelogConfig()));
        // Kafka deletes by timestamp, and a feed may stamp a backfill with old times.
        Map<String, String> readings = new HashMap<>(MONTH.config());
        readings.put(TopicConfig.MESSAGE_TIMESTAMP_TYPE_CONFIG, "LogAppendTime");
        configs.put(READINGS.name(), readings);
        return configs;
    }

    /** For a state store's changelog. Tombstones stay ten years, so that a volume that returns late still sees them. */
    public static Map<String, String> changelogConfig() {
        return Map.of(
                TopicConfig.CLEANUP_POLICY_CONFIG,
                TopicConfig.CLEANUP_POLICY_COMPACT,
                TopicConfig.DELETE_RETENTION_MS_CONFIG,
                Long.toString(Duration.ofDays(3650).toMillis()));
    }
}
