package org.gham.report.state;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.gham.avro.AlertKindValue;
import org.gham.avro.AlertValue;
import org.gham.solar.resource.Overview;
import org.gham.solar.station.DateRange;

/** Counts the stations by how lately they reported, and the open alerts. Only so many stations are named. */
final class StationGauges {

    private enum State {
        REPORTING,
        SILENT,
        /** Silent for so long that it is an archive, or has closed. */
        DORMANT,
        EMPTY
    }

    private final long silentDays;
    private final long dormantDays;
    private final int mostStations;
    private final MultiGauge stations;
    private final MultiGauge silences;
    private final MultiGauge alerts;

    StationGauges(MeterRegistry meters, Duration silentAfter, Duration dormantAfter, int mostStations) {
        silentDays = silentAfter.toDays();
        dormantDays = dormantAfter.toDays();
        this.mostStations = mostStations;
        stations = MultiGauge.builder("gham.stations")
                .description("The network's stations, by how lately they reported")
                .register(meters);
        silences = MultiGauge.builder("gham.station.silent.days")
                .description("Days since the last observation of a silent station")
                .register(meters);
        alerts = MultiGauge.builder("gham.alerts.open")
                .description("Open alerts of this replica's stations")
                .register(meters);
    }

    void showStations(List<Overview> network, LocalDate today) {
        stations.register(
                Arrays.stream(State.values())
                        .<MultiGauge.Row<?>>map(state -> MultiGauge.Row.of(
                                Tags.of("state", state.name().toLowerCase(Locale.ROOT)),
                                network.stream()
                                        .filter(station -> state(station, today) == state)
                                        .count()))
                        .toList(),
                true);
        silences.register(
                network.stream()
                        .filter(station -> state(station, today) == State.SILENT)
                        .sorted(Comparator.comparingLong((Overview station) -> -silence(station, today)))
                        .limit(mostStations)
                        .<MultiGauge.Row<?>>map(station -> MultiGauge.Row.of(
                                Tags.of("station", station.station().id()), silence(station, today)))
                        .toList(),
                true);
    }

    void showAlerts(List<AlertValue> held) {
        alerts.register(
                Arrays.stream(AlertKindValue.values())
                        .filter(kind -> kind != AlertKindValue.UNKNOWN)
                        .<MultiGauge.Row<?>>map(kind -> MultiGauge.Row.of(
                                Tags.of("kind", kind.name()),
                                held.stream()
                                        .filter(alert -> alert.getKind() == kind && alert.getUntil() == null)
                                        .count()))
                        .toList(),
                true);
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
