package org.gham.solar.site;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gham.solar.batch.Batch;
import org.gham.solar.batch.LoneStation;
import org.gham.solar.batch.NetworkResults;
import org.gham.solar.calibration.Calibrator;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.fusion.Covariance;
import org.gham.solar.simulation.Climate;
import org.gham.solar.simulation.Simulation;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;

/** Simulated stations under one sky, whose climates and instruments a test chooses. */
public final class SimulatedNetwork {

    private static final Calibrator CALIBRATOR = new Calibrator();

    private final DateRange period;
    private final Map<String, LoneStation> stations = new TreeMap<>();

    public SimulatedNetwork(String period) {
        this.period = DateRange.parse(period);
    }

    /** Every quantity as it truly is at a place, with Dhankuta's radiation times a factor, and an unbiased satellite. */
    public List<Reading> weather(Place place, double factor) {
        Climate climate = new Climate(place, Climate.DHANKUTA.radiation(), 1000);
        List<Reading> days = Simulation.network(List.of(climate), period, 7).get(0);
        return Simulation.withSatellite(
                Simulation.altered(days, period, Quantity.GSR, gsr -> factor * gsr),
                Double.hashCode(place.latitude() + place.longitude()));
    }

    /** With the plain readings, and these of radiation, sunshine and the satellite. */
    public static List<Reading> with(List<Reading> weather, Quantity... instruments) {
        return Simulation.without(
                weather,
                Stream.of(Quantity.GSR, Quantity.SUNSHINE, Quantity.SATELLITE)
                        .filter(quantity -> !List.of(instruments).contains(quantity))
                        .toArray(Quantity[]::new));
    }

    public static List<Reading> only(List<Reading> weather, Quantity kept) {
        return Simulation.without(
                weather,
                Quantity.ALL.stream().filter(quantity -> quantity != kept).toArray(Quantity[]::new));
    }

    public SimulatedNetwork add(String id, Place place, List<Reading> readings) {
        return add(new Station(id, "Station " + id, place), readings);
    }

    public SimulatedNetwork add(Station station, List<Reading> readings) {
        stations.put(station.id(), LoneStation.of(CALIBRATOR, station, new Batch().results(station, readings)));
        return this;
    }

    public NetworkResults results() {
        return new NetworkResults(stations.values(), Covariance.PRIOR);
    }

    public PlaceSeries at(Place place) {
        return PlaceSeries.of(place, false, results().network()).orElseThrow();
    }

    public SiteHistory history(Place place) {
        return at(place).history("here", id -> stations.get(id).station());
    }

    /** The error of a place's total over some years, as a share of the true one. */
    public double error(Place place, double factor, String years) {
        DateRange days = DateRange.parse(years);
        double truth = weather(place, factor).stream()
                .filter(day -> days.contains(day.date()))
                .mapToDouble(day -> day.values().orElse(Quantity.GSR, 0))
                .sum();
        return at(place).estimates(days).stream().mapToDouble(Estimate::gsr).sum() / truth - 1;
    }
}
