package org.gham.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gham.platform.mapping.ValueMapper.VALUES;
import static org.gham.report.summary.ReportMapper.REPORTS;
import static org.gham.schemas.Topics.ALERTS;
import static org.gham.schemas.Topics.CALIBRATIONS;
import static org.gham.schemas.Topics.ERRORS;
import static org.gham.schemas.Topics.ESTIMATES;
import static org.gham.schemas.Topics.OBSERVATIONS;
import static org.gham.schemas.Topics.REFIT_REQUESTS;
import static org.gham.schemas.Topics.RESOURCES;
import static org.gham.schemas.Topics.STATIONS;
import static org.gham.schemas.Topics.SUBMISSIONS;
import static org.gham.schemas.Topics.SUMMARIES;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.gham.avro.ReadingValue;
import org.gham.avro.RetractionValue;
import org.gham.avro.SubmissionValue;
import org.gham.platform.mapping.Estimates;
import org.gham.platform.mapping.Neighbours;
import org.gham.platform.mapping.Observations;
import org.gham.platform.mapping.Periods;
import org.gham.platform.mapping.ReadingValues;
import org.gham.platform.mapping.RollingErrors;
import org.gham.platform.mapping.SharedYears;
import org.gham.platform.streams.TestTopology;
import org.gham.schemas.Codec;
import org.gham.schemas.Service;
import org.gham.schemas.Topic;
import org.gham.schemas.Topics;
import org.gham.solar.batch.Batch;
import org.gham.solar.batch.NetworkResults;
import org.gham.solar.batch.Results;
import org.gham.solar.error.RollingError;
import org.gham.solar.fusion.StationNetwork;
import org.gham.solar.fusion.StationYear;
import org.gham.solar.fusion.Weight;
import org.gham.solar.resource.Resource;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.station.Settings;
import org.gham.solar.station.Station;
import org.gham.solar.summary.PeriodKind;
import org.gham.solar.summary.Summaries;
import org.gham.solar.summary.Summary;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;

/** Writes to one station, and keeps a plain copy of its final settings and readings for {@link Batch} to work from. */
final class Operator {

    private static final Batch BATCH = new Batch();

    private final Pipeline pipeline;
    private final String id;
    private final SortedMap<LocalDate, Reading> readings = new TreeMap<>();
    private Station station;

    Operator(Pipeline pipeline, String id) {
        this.pipeline = pipeline;
        this.id = id;
    }

    String id() {
        return id;
    }

    void register(Place place, Settings settings) {
        station = new Station(id, id, place, settings);
        pipeline.publish(STATIONS, VALUES.stationValue(station));
    }

    /** Takes the station off the topic, which leaves its readings waiting for it. */
    void unregister() {
        station = null;
        pipeline.publish(STATIONS, id, null);
    }

    void upload(List<Reading> days) {
        days.forEach(day -> readings.merge(day.date(), day, Reading::overlaidBy));
        List<ReadingValue> values =
                days.stream().map(day -> ReadingValues.of(id, day, null, null)).toList();
        pipeline.publish(SUBMISSIONS, new SubmissionValue(id, values, null));
    }

    void retract(DateRange period, List<Quantity> fields) {
        for (Quantity field : fields) {
            readings.replaceAll((date, day) -> period.contains(date) ? day.without(field) : day);
        }
        readings.values().removeIf(day -> day.values().isEmpty());
        List<String> names = fields.stream().map(Quantity::key).toList();
        pipeline.publish(
                SUBMISSIONS, new SubmissionValue(id, List.of(), new RetractionValue(Periods.write(period), names)));
    }

    /** Holds the topics to the batch computation of these stations together, and returns its results by id. */
    static Map<String, Results> assertMatchBatch(Operator... operators) {
        Map<Station, List<Reading>> network = new HashMap<>();
        for (Operator operator : operators) {
            if (operator.station != null) {
                network.put(operator.station, List.copyOf(operator.readings.values()));
            }
        }
        NetworkResults batch = BATCH.results(network);
        for (Operator operator : operators) {
            if (operator.station == null) {
                operator.assertHasNoResults();
            } else {
                operator.assertHolds(batch.stations().get(operator.id));
                operator.assertShares(batch.network());
                assertThat(operator.weights()).as("weights of %s", operator.id).isEqualTo(batch.weights(operator.id));
            }
        }
        return batch.stations();
    }

    private void assertHasNoResults() {
        for (Service service : Service.values()) {
            for (Topic<?> topic : service.compactedOutputs()) {
                assertThat(pipeline.held(topic, id).keySet()).as(topic.name()).isEmpty();
            }
        }
    }

    /** Places are estimated from these two topics alone. */
    private void assertShares(StationNetwork batch) {
        List<StationYear> years = IntStream.range(2000, 2030)
                .mapToObj(year -> batch.years().get(id, year))
                .filter(Objects::nonNull)
                .toList();
        assertHolds(Topics.STATION_YEARS, years, SharedYears::write);
        assertHolds(
                Topics.OFFERS,
                batch.offers().stream()
                        .filter(offer -> offer.station().equals(id) && !years.isEmpty())
                        .toList(),
                (same, offer) -> SharedYears.writeOffer(offer, years));
    }

    private List<Weight> weights() {
        return pipeline.held(Topics.NEIGHBOURS, id).values().stream()
                .flatMap(bytes -> TestTopology.CODECS.of(Topics.NEIGHBOURS).decode(bytes).getWeights().stream())
                .map(Neighbours::readWeight)
                .toList();
    }

    /** Every byte of every record on each topic, with nothing left over. */
    private void assertHolds(Results batch) {
        List<RollingError> errors = RollingError.of(batch.estimates());
        List<Summary> summaries = Arrays.stream(PeriodKind.values())
                .flatMap(kind -> Summaries.of(kind, station.place(), batch.observations(), batch.estimates()).stream())
                .toList();
        assertHolds(OBSERVATIONS, batch.observations(), Observations::write);
        assertHolds(ALERTS, batch.alerts(), VALUES::alertValue);
        assertHolds(REFIT_REQUESTS, batch.requests(), VALUES::requestValue);
        assertHolds(CALIBRATIONS, batch.chain(), VALUES::calibrationValue);
        assertHolds(ESTIMATES, batch.estimates(), Estimates::write);
        assertHolds(ERRORS, errors.isEmpty() ? List.of() : List.of(errors), RollingErrors::write);
        assertHolds(SUMMARIES, summaries, REPORTS::summaryValue);
        Resource resource = Resource.of(station.place(), summaries, batch.chain(), errors);
        assertHolds(
                RESOURCES,
                List.of(resource),
                (same, table) ->
                        REPORTS.resourceValue(station.id(), station.settings().simulated(), table));
    }

    private <V extends SpecificRecord, T> void assertHolds(
            Topic<V> topic, List<T> results, BiFunction<String, T, V> write) {
        SortedMap<String, V> expected = new TreeMap<>();
        results.stream()
                .map(result -> write.apply(id, result))
                .forEach(value -> expected.put(topic.keyOf(value), value));
        SortedMap<String, byte[]> held = pipeline.held(topic, id);
        Codec<V> codec = TestTopology.CODECS.of(topic);
        assertThat(List.copyOf(held.keySet())).as(topic.name()).isEqualTo(List.copyOf(expected.keySet()));
        expected.forEach((key, value) -> assertThat(Arrays.equals(held.get(key), codec.encode(value)))
                .withFailMessage(() -> topic.name() + " holds " + codec.decode(held.get(key)) + ", not " + value)
                .isTrue());
    }
}
