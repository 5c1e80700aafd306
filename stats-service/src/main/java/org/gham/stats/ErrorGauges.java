package org.gham.stats;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StoreQueryParameters;
import org.apache.kafka.streams.state.QueryableStoreTypes;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.gham.avro.ErrorsValue;
import org.gham.avro.RollingErrorValue;
import org.gham.platform.kafka.Codecs;
import org.gham.platform.process.Gauges;
import org.gham.platform.process.Meters;
import org.gham.platform.streams.StationTopology;
import org.gham.platform.streams.StationView;
import org.gham.schemas.Topics;
import org.gham.solar.error.RollingError;

/** Shows the rolling errors of this replica's stations. Only the worst are shown, to limit the time series. */
@Singleton
final class ErrorGauges implements Gauges {

    private final KafkaStreams streams;
    private final Codecs codecs;
    private final int mostStations;
    private final Meters.Rows rmse;
    private final Meters.Rows bias;

    ErrorGauges(
            KafkaStreams streams,
            Codecs codecs,
            MeterRegistry meters,
            @ConfigProperty(name = "gham.metrics.stations", defaultValue = "50") int mostStations) {
        this.streams = streams;
        this.codecs = codecs;
        this.mostStations = mostStations;
        rmse = new Meters(meters).rows("gham.rolling.rmse", "Root mean square error over the window's days, MJ/m²/day");
        bias = new Meters(meters)
                .rows("gham.rolling.mbe", "Mean of estimated less measured over the window's days, MJ/m²/day");
    }

    @Override
    public void refresh() {
        show(StationView.ofEveryStation(
                Topics.ERRORS,
                streams.store(StoreQueryParameters.fromNameAndType(
                        StationTopology.STORE, QueryableStoreTypes.keyValueStore())),
                codecs));
    }

    void show(List<ErrorsValue> stations) {
        List<ErrorsValue> worst = stations.stream()
                .sorted(Comparator.comparingDouble(ErrorGauges::worstRmse).reversed())
                .limit(mostStations)
                .toList();
        rmse.show(rows(worst), Row::tags, row -> row.error.getRmse());
        bias.show(rows(worst), Row::tags, row -> row.error.getMbe());
    }

    private static double worstRmse(ErrorsValue station) {
        return station.getErrors().stream()
                .filter(error -> error.getModel().equals(RollingError.BEST))
                .mapToDouble(RollingErrorValue::getRmse)
                .max()
                .orElse(0);
    }

    private static Stream<Row> rows(List<ErrorsValue> stations) {
        return stations.stream()
                .flatMap(one -> one.getErrors().stream().map(error -> new Row(one.getStation(), error)));
    }

    private record Row(String station, RollingErrorValue error) {
        Tags tags() {
            return Tags.of("station", station, "model", error.getModel(), "window", "" + error.getWindow());
        }
    }
}
