package org.gham.solar.fusion;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gham.solar.calibration.Calibrator;
import org.gham.solar.calibration.Trust;
import org.gham.solar.quality.QualityRules;
import org.gham.solar.simulation.Climate;
import org.gham.solar.simulation.Simulation;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.station.Settings;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;
import org.gham.solar.weather.Weather;

/** Nine simulated stations on a grid 30 km wide. The middle one is estimated, and the corners measure. */
final class Region {

    static final DateRange PERIOD = DateRange.parse("2019..2021");
    static final String MIDDLE = "s4";
    static final List<String> CORNERS = List.of("s0", "s2", "s6", "s8");

    private static final Calibrator CALIBRATOR = new Calibrator();
    private static final List<Climate> CLIMATES = IntStream.range(0, 9)
            .mapToObj(i -> new Climate(
                    new Place(27 + 0.3 * Math.floorDiv(i, 3), 86 + 0.3 * (i % 3), 1000 + 20 * i),
                    Climate.DHANKUTA.radiation(),
                    1000))
            .toList();
    private static final List<List<Reading>> WEATHER = Simulation.network(CLIMATES, PERIOD, 7);

    /** Making a station's years is the slow part, and most are the same in every test. */
    private static final Map<List<Object>, List<StationYear>> TOLD = new HashMap<>();

    private final Map<String, Station> stations = new TreeMap<>();
    private final Map<String, List<Reading>> readings = new TreeMap<>();

    Region() {
        for (int i = 0; i < CLIMATES.size(); i++) {
            String id = "s" + i;
            stations.put(id, new Station(id, id, CLIMATES.get(i).place()));
            has(id, CORNERS.contains(id) ? Set.of(Quantity.GSR) : Set.of());
        }
    }

    /** Every quantity, as it truly was. */
    static List<Reading> weather(String id) {
        return WEATHER.get(Integer.parseInt(id.substring(1)));
    }

    /** Gives a station these of radiation, sunshine and the satellite, besides its plain readings. */
    Region has(String id, Set<Quantity> instruments) {
        Quantity[] lacking = Stream.of(Quantity.GSR, Quantity.SUNSHINE, Quantity.SATELLITE)
                .filter(quantity -> !instruments.contains(quantity))
                .toArray(Quantity[]::new);
        readings.put(id, Simulation.without(Simulation.withSatellite(weather(id), 1), lacking));
        return this;
    }

    Region without(String id) {
        stations.remove(id);
        return this;
    }

    Region change(String id, UnaryOperator<List<Reading>> change) {
        readings.put(id, change.apply(readings(id)));
        return this;
    }

    Region scale(String id, DateRange period, double factor) {
        return change(id, days -> Simulation.altered(days, period, Quantity.GSR, gsr -> factor * gsr));
    }

    Region remove(String id, DateRange period, Quantity... quantities) {
        return change(
                id,
                days -> days.stream()
                        .map(day -> period.contains(day.date())
                                ? Simulation.without(List.of(day), quantities).get(0)
                                : day)
                        .toList());
    }

    Region set(String id, UnaryOperator<Settings> change) {
        Station station = station(id);
        stations.put(id, new Station(id, id, station.place(), change.apply(station.settings())));
        return this;
    }

    Region only(String... ids) {
        stations.keySet().retainAll(List.of(ids));
        return this;
    }

    Station station(String id) {
        return Objects.requireNonNull(stations.get(id));
    }

    List<Reading> readings(String id) {
        return Objects.requireNonNull(readings.get(id));
    }

    Map<Station, List<Reading>> network() {
        return stations.values().stream()
                .collect(Collectors.toMap(station -> station, station -> readings(station.id())));
    }

    /** With no sensor alerts. */
    List<StationYear> told(String id) {
        Station station = station(id);
        return TOLD.computeIfAbsent(List.of(station, readings(id)), absent -> {
            Weather weather = Weather.of(station.place(), QualityRules.apply(station.place(), readings(id)));
            return StationYear.of(CALIBRATOR, weather, new Trust(station.settings(), List.of()), DateRange.ALL);
        });
    }

    StationYears years() {
        return StationYears.of(stations.keySet().stream().collect(Collectors.toMap(id -> id, this::told)));
    }

    List<Offer> offers() {
        return stations.keySet().stream().map(this::offer).toList();
    }

    Offer offer(String id) {
        return Offer.of(station(id), told(id));
    }

    Neighbourhood neighbourhood() {
        return Neighbourhood.of(offer(MIDDLE), offers());
    }

    StationNetwork shared() {
        return new StationNetwork(offers(), years());
    }

    Learned learned() {
        return fusion().learned();
    }

    Fusion fusion() {
        return shared().at(offer(MIDDLE));
    }

    /** FUSED at the middle station. */
    List<FusedDay> days(String period) {
        Fusion fusion = fusion();
        return Neighbourhood.monthsOf(DateRange.parse(period)).stream()
                .flatMap(month -> fusion.days(fusion.table(month)).stream())
                .toList();
    }

    static double truth(FusedDay day) {
        int index = (int) (day.date().toEpochDay() - PERIOD.from().toEpochDay());
        return weather(MIDDLE).get(index).values().get(Quantity.GSR).orElseThrow();
    }

    static double rmse(List<FusedDay> days) {
        return Math.sqrt(days.stream()
                .mapToDouble(day -> Math.pow(day.gsr() - truth(day), 2))
                .average()
                .orElseThrow());
    }

    static double total(List<FusedDay> days) {
        return days.stream().mapToDouble(FusedDay::gsr).sum();
    }
}
