package org.gham.solar.trial;

import static org.gham.solar.trial.Instruments.BRIEF_PYRANOMETER;
import static org.gham.solar.trial.Instruments.EARLY_PYRANOMETER;
import static org.gham.solar.trial.Instruments.LATE_PYRANOMETER;
import static org.gham.solar.trial.Instruments.LOW_PYRANOMETER;
import static org.gham.solar.trial.Instruments.PLAIN;
import static org.gham.solar.trial.Instruments.PLAIN_AND_SATELLITE;
import static org.gham.solar.trial.Instruments.PYRANOMETER;
import static org.gham.solar.trial.Instruments.PYRANOMETER_AND_SATELLITE;
import static org.gham.solar.trial.Instruments.SATELLITE_ONLY;
import static org.gham.solar.trial.Instruments.SUNSHINE_RECORDER;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gham.solar.batch.Batch;
import org.gham.solar.batch.LoneStation;
import org.gham.solar.batch.NetworkResults;
import org.gham.solar.calibration.Calibrator;
import org.gham.solar.drift.Watch;
import org.gham.solar.fusion.Covariance;
import org.gham.solar.fusion.Neighbourhood;
import org.gham.solar.fusion.StationNetwork;
import org.gham.solar.map.PlaceField;
import org.gham.solar.quality.QualityRules;
import org.gham.solar.site.PlaceSeries;
import org.gham.solar.site.SiteHistory;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;
import org.gham.solar.weather.Weather;
import org.jspecify.annotations.Nullable;

/**
 * Hides the pyranometers of a network in which every station measures, and estimates each station or its place as users
 * would get it: by {@link Batch} and {@link PlaceSeries}, which the services are held to.
 */
public final class NetworkTrial {

    /** So many sets of few stations are drawn for each place. */
    private static final int DRAWS = 3;

    /** A station nearer than this is not drawn, since a place is seldom so lucky where stations are few. */
    private static final double LEAST_KM = 20;

    private static final int MAP_CELLS = 5000;
    private static final int MAP_SAMPLES = 100;

    /** Which stations a site has around it. Thirds are counted in the order of the ids. */
    private enum Layout {
        /** Every third is equipped, and the others are scored as stations. */
        STATION,
        /** Each is scored as a station with no neighbour. */
        LONE_STATION,
        /** A third are equipped, and a third are left out and scored as places. The thirds take turns. */
        PLACE,
        /** Each is scored as a place with nothing around it. */
        LONE_PLACE,
        /** And with one or three equipped stations, drawn from those within reach. */
        ONE,
        THREE,
        /** As {@link #ONE}, with the two stations added that are farthest above or below the place. */
        ONE_AND_UNLIKE
    }

    /** A layout, with the instruments of the equipped stations, of the others, and at the scored site. */
    public enum Case {
        PYRANOMETERS(Layout.STATION, PYRANOMETER, PLAIN, PLAIN),
        ONE_LOW(Layout.STATION, PYRANOMETER, PLAIN, PLAIN),
        BEFORE(Layout.STATION, LATE_PYRANOMETER, PLAIN, PLAIN),
        GAP(Layout.STATION, PYRANOMETER, PLAIN, EARLY_PYRANOMETER),
        SUNSHINE(Layout.STATION, SUNSHINE_RECORDER, PLAIN, PLAIN),
        THERMOMETERS(Layout.STATION, PLAIN, PLAIN, PLAIN),
        SATELLITE(Layout.STATION, PYRANOMETER_AND_SATELLITE, PLAIN_AND_SATELLITE, PLAIN_AND_SATELLITE),
        SATELLITE_ALONE(Layout.LONE_STATION, PLAIN, PLAIN, PLAIN_AND_SATELLITE),
        ALONE(Layout.LONE_STATION, PLAIN, PLAIN, PLAIN),
        FITTED(Layout.LONE_STATION, PLAIN, PLAIN, EARLY_PYRANOMETER),
        FITTED_BRIEFLY(Layout.LONE_STATION, PLAIN, PLAIN, BRIEF_PYRANOMETER),
        PLACE(Layout.PLACE, PYRANOMETER, PLAIN, null),
        PLACE_WITH_SATELLITE(Layout.PLACE, PYRANOMETER_AND_SATELLITE, PLAIN_AND_SATELLITE, SATELLITE_ONLY),
        PLACE_BY_SATELLITE(Layout.LONE_PLACE, PLAIN, PLAIN, SATELLITE_ONLY),
        ONE_PYRANOMETER(Layout.ONE, PYRANOMETER, PLAIN, null),
        ONE_AND_UNLIKE(Layout.ONE_AND_UNLIKE, PYRANOMETER, PLAIN, null),
        THREE_PYRANOMETERS(Layout.THREE, PYRANOMETER, PLAIN, null),
        THREE_THERMOMETERS(Layout.THREE, PLAIN, PLAIN, null),
        ONE_AND_SATELLITE(Layout.ONE, PYRANOMETER_AND_SATELLITE, PLAIN, SATELLITE_ONLY);

        private final Layout layout;
        private final Instruments equipped;
        private final Instruments others;
        private final @Nullable Instruments own;

        Case(Layout layout, Instruments equipped, Instruments others, @Nullable Instruments own) {
            this.layout = layout;
            this.equipped = equipped;
            this.others = others;
            this.own = own;
        }
    }

    private final Calibrator calibrator;
    private final List<Station> stations;
    private final Map<Station, List<Reading>> readings;
    private final List<Weather> truths;
    private final LocalDate halfway;

    /** Those of the last case, and the two kinds that most cases need. */
    private final Map<Instruments, Map<Integer, LoneStation>> members = new EnumMap<>(Instruments.class);

    private @Nullable Covariance typical;

    public NetworkTrial(Calibrator calibrator, Map<Station, List<Reading>> network) {
        this.calibrator = calibrator;
        readings = network;
        stations = network.keySet().stream()
                .sorted(Comparator.comparing(Station::id))
                .toList();
        truths = stations.stream()
                .map(station -> Weather.of(
                        station.place(), QualityRules.apply(station.place(), network.getOrDefault(station, List.of()))))
                .toList();
        int[] years = network.values().stream()
                .flatMap(List::stream)
                .filter(day -> day.values().has(Quantity.GSR))
                .mapToInt(day -> day.date().getYear())
                .sorted()
                .toArray();
        halfway = years.length == 0 ? LocalDate.EPOCH : LocalDate.of(years[years.length / 2], 1, 1);
    }

    /** Whether no station of one network could be a neighbour of a station of the other. */
    public boolean isOutOfReachOf(NetworkTrial other) {
        return stations.stream()
                .allMatch(near -> other.stations.stream()
                        .allMatch(far -> near.place().kilometresTo(far.place()) > Neighbourhood.REACH_KM));
    }

    /** The built-in covariance with the median correlations that these networks learn, so that those owe nothing to another. */
    public static Covariance priorFrom(List<NetworkTrial> networks) {
        return networks.isEmpty()
                ? Covariance.PRIOR
                : Covariance.PRIOR.withCorrelationsOf(Covariance.median(
                        networks.stream().map(NetworkTrial::typical).toList()));
    }

    private Covariance typical() {
        if (typical == null) {
            List<LoneStation> equipped = all().filter(i -> i % 3 == 0)
                    .mapToObj(i -> member(i, PYRANOMETER_AND_SATELLITE))
                    .toList();
            StationNetwork network = new NetworkResults(equipped, Covariance.PRIOR).network();
            typical = Covariance.median(equipped.stream()
                    .map(one -> network.at(one.offer()).learned().covariance())
                    .toList());
            release();
        }
        return typical;
    }

    /** Hands over each site of a case that gets an answer. There is none if the network lacks what the case needs. */
    public void run(Case tried, Covariance prior, Consumer<TrialSite> scored) {
        members.keySet().retainAll(List.of(PLAIN, PYRANOMETER, tried.equipped, tried.others));
        boolean drawn = tried.layout.compareTo(Layout.ONE) >= 0;
        if (tried == Case.SUNSHINE && all().noneMatch(i -> has(i, Quantity.SUNSHINE))) {
            return;
        }
        for (int i = 0; i < stations.size(); i++) {
            boolean lacksSatellite =
                    tried.own != null && tried.own.has(Quantity.SATELLITE) && !has(i, Quantity.SATELLITE);
            if (!lacksSatellite && (tried.layout != Layout.STATION || i % 3 != 0)) {
                for (int draw = 0; draw < (drawn ? DRAWS : 1); draw++) {
                    site(tried, i, around(tried, i, draw), prior).ifPresent(scored);
                }
            }
        }
    }

    private Optional<TrialSite> site(Case tried, int scored, Map<Integer, Instruments> around, Covariance prior) {
        if (around.isEmpty() && tried.layout.compareTo(Layout.ONE) >= 0) {
            return Optional.empty();
        }
        List<Weather> measuring = around.entrySet().stream()
                .filter(one -> one.getValue().has(Quantity.GSR))
                .map(one -> truths.get(one.getKey()))
                .toList();
        List<LoneStation> network = new ArrayList<>();
        around.forEach((i, instruments) -> network.add(member(i, instruments)));
        LoneStation own = tried.own == null ? null : member(scored, tried.own);
        if (own != null) {
            network.add(own);
        }
        NetworkResults results = new NetworkResults(network, prior);
        Weather truth = truths.get(scored);
        if (own == null || tried.own == SATELLITE_ONLY) {
            return PlaceSeries.of(truth.place(), false, results.network())
                    .map(place ->
                            new TrialSite(place.history("", id -> null), truth, List.of(), measuring, DateRange.ALL));
        }
        DateRange period =
                tried == Case.BEFORE ? new DateRange(DateRange.ALL.from(), halfway.minusDays(1)) : DateRange.ALL;
        return Optional.of(new TrialSite(
                SiteHistory.of(own.station(), results.fused(own)),
                truth,
                own.results().estimates(),
                measuring,
                period));
    }

    private Map<Integer, Instruments> around(Case tried, int scored, int draw) {
        Map<Integer, Instruments> around = new TreeMap<>();
        Place place = stations.get(scored).place();
        IntToDoubleFunction distance = i -> place.kilometresTo(stations.get(i).place());
        switch (tried.layout) {
            case STATION ->
                all().filter(i -> i != scored).forEach(i -> around.put(i, i % 3 == 0 ? tried.equipped : tried.others));
            case PLACE -> thirds(scored, tried).forEach(around::put);
            case ONE, THREE, ONE_AND_UNLIKE -> {
                List<Integer> near = all().filter(i -> distance.applyAsDouble(i) >= LEAST_KM
                                && distance.applyAsDouble(i) <= Neighbourhood.PLACE_REACH_KM)
                        .boxed()
                        .collect(Collectors.toCollection(ArrayList::new));
                Collections.shuffle(near, new Random(new SplittableRandom((long) DRAWS * scored + draw).nextLong()));
                near.stream().limit(tried.layout == Layout.THREE ? 3 : 1).forEach(i -> around.put(i, tried.equipped));
                near.stream()
                        .skip(1)
                        .sorted(Comparator.comparingDouble(
                                i -> -Math.abs(stations.get(i).place().elevation() - place.elevation())))
                        .limit(tried.layout == Layout.ONE_AND_UNLIKE ? 2 : 0)
                        .forEach(i -> around.put(i, tried.equipped));
            }
            case LONE_STATION, LONE_PLACE -> {}
        }
        if (tried == Case.ONE_LOW) {
            all().filter(i -> i % 3 == 0)
                    .boxed()
                    .min(Comparator.comparingDouble(distance::applyAsDouble))
                    .ifPresent(nearest -> around.put(nearest, LOW_PYRANOMETER));
        }
        return around;
    }

    private Map<Integer, Instruments> thirds(int leftOut, Case tried) {
        return all().filter(i -> (i - leftOut) % 3 != 0)
                .boxed()
                .collect(Collectors.toMap(
                        i -> i, i -> Math.floorMod(i - leftOut, 3) == 1 ? tried.equipped : tried.others));
    }

    /** How far some cells of a map are from their places' own answers, as shares. They lie around the stations, at their heights. */
    public double[] mapOverPlace(Covariance prior) {
        List<LoneStation> kept = new ArrayList<>();
        thirds(2, Case.PLACE).forEach((i, instruments) -> kept.add(member(i, instruments)));
        StationNetwork network = new NetworkResults(kept, prior).network();
        Random random = new Random(1);
        List<Place> cells = Stream.generate(
                        () -> stations.get(random.nextInt(stations.size())).place())
                .limit(MAP_CELLS)
                .map(near -> new Place(
                        Math.max(-90, Math.min(90, near.latitude() + random.nextDouble(-0.5, 0.5))),
                        Math.IEEEremainder(near.longitude() + random.nextDouble(-0.5, 0.5), 360),
                        near.elevation()))
                .toList();
        PlaceField map = new PlaceField(cells, false, network);
        return IntStream.range(0, MAP_SAMPLES)
                .mapToDouble(i -> PlaceSeries.of(cells.get(i), false, network)
                        .map(place -> place.radiation().year())
                        .map(year -> Math.abs(map.dailyKwh(i, 0) / year.dailyKwh() - 1))
                        .orElse(Double.NaN))
                .filter(Double::isFinite)
                .toArray();
    }

    /** Frees the memory that saves later cases their time. */
    public void release() {
        members.clear();
    }

    private IntStream all() {
        return IntStream.range(0, stations.size());
    }

    private boolean has(int station, Quantity quantity) {
        return IntStream.range(0, truths.get(station).size())
                .anyMatch(day -> truths.get(station).has(quantity, day));
    }

    private LoneStation member(int number, Instruments instruments) {
        Station station = stations.get(number);
        return members.computeIfAbsent(instruments, absent -> new HashMap<>())
                .computeIfAbsent(
                        number,
                        absent -> LoneStation.of(
                                calibrator,
                                station,
                                new Batch(calibrator, new Watch())
                                        .results(
                                                station,
                                                instruments.read(readings.getOrDefault(station, List.of()), halfway))));
    }
}
