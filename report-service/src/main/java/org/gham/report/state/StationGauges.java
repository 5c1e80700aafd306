package org.gham.report.state;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StoreQueryParameters;
import org.apache.kafka.streams.state.QueryableStoreTypes;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.gham.avro.AlertKindValue;
import org.gham.avro.AlertValue;
import org.gham.platform.http.ProblemException;
import org.gham.platform.kafka.Codecs;
import org.gham.platform.process.Gauges;
import org.gham.platform.process.Meters;
import org.gham.platform.streams.StationTopology;
import org.gham.platform.streams.StationView;
import org.gham.schemas.Topics;
import org.gham.solar.resource.Overview;
import org.gham.solar.station.DateRange;

/** Counts the stations by how lately they reported, and the open alerts. It names a limited number of stations. */
@Singleton
final class StationGauges implements Gauges {

    private enum State {
        REPORTING,
        SILENT,
        /** Silent for so long that it is an archive, or has closed. */
        DORMANT,
        EMPTY
    }

    private final Overviews overviews;
    private final KafkaStreams streams;
    private final Codecs codecs;
    private final long silentDays;
    private final long dormantDays;
    private final int mostStations;
    private final Meters.Rows stations;
    private final Meters.Rows silences;
    private final Meters.Rows alerts;

    StationGauges(
            Overviews overviews,
            KafkaStreams streams,
            Codecs codecs,
            MeterRegistry meters,
            @ConfigProperty(name = "gham.metrics.silent-after", defaultValue = "3d") Duration silentAfter,
            @ConfigProperty(name = "gham.metrics.dormant-after", defaultValue = "90d") Duration dormantAfter,
            @ConfigProperty(name = "gham.metrics.stations", defaultValue = "50") int mostStations) {
        this.overviews = overviews;
        this.streams = streams;
        this.codecs = codecs;
        silentDays = silentAfter.toDays();
        dormantDays = dormantAfter.toDays();
        this.mostStations = mostStations;
        stations = new Meters(meters).rows("gham.stations", "The network's stations, by how lately they reported");
        silences = new Meters(meters)
                .rows("gham.station.silent.days", "Days since the last observation of a silent station");
        alerts = new Meters(meters).rows("gham.alerts.open", "Open alerts of this replica's stations");
    }

    @Override
    public void refresh() {
        try {
            showStations(overviews.all(), LocalDate.now(ZoneOffset.UTC));
        } catch (ProblemException rebalancing) {
            return;
        }
        // A replica without active tasks has no store to query, and must stop reporting its former alerts.
        boolean idle = streams.metadataForLocalThreads().stream()
                .allMatch(thread -> thread.activeTasks().isEmpty());
        showAlerts(
                idle
                        ? List.of()
                        : StationView.ofEveryStation(
                                Topics.ALERTS,
                                streams.store(StoreQueryParameters.fromNameAndType(
                                        StationTopology.STORE, QueryableStoreTypes.keyValueStore())),
                                codecs));
    }

    void showStations(List<Overview> network, LocalDate today) {
        stations.show(
                Stream.of(State.values()),
                state -> Tags.of("state", state.name().toLowerCase(Locale.ROOT)),
                state -> network.stream()
                        .filter(station -> state(station, today) == state)
                        .count());
        Stream<Overview> silent = network.stream()
                .filter(station -> state(station, today) == State.SILENT)
                .sorted(Comparator.comparingLong((Overview station) -> -silence(station, today)))
                .limit(mostStations);
        silences.show(silent, one -> Tags.of("station", one.station().id()), one -> silence(one, today));
    }

    void showAlerts(List<AlertValue> held) {
        List<AlertKindValue> open = held.stream()
                .filter(alert -> alert.getUntil() == null)
                .map(AlertValue::getKind)
                .toList();
        alerts.show(
                Stream.of(AlertKindValue.values()).filter(kind -> kind != AlertKindValue.UNKNOWN),
                kind -> Tags.of("kind", kind.name()),
                kind -> Collections.frequency(open, kind));
    }

    private State state(Overview station, LocalDate today) {
        long silence = silence(station, today);
        if (station.days() == null) {
            return State.EMPTY;
        }
        return silence > dormantDays ? State.DORMANT : silence > silentDays ? State.SILENT : State.REPORTING;
    }

    private static long silence(Overview station, LocalDate today) {
        DateRange days = station.days();
        return days == null ? 0 : ChronoUnit.DAYS.between(days.to(), today);
    }
}
