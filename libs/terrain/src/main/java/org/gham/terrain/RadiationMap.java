package org.gham.terrain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.gham.solar.fusion.Offer;
import org.gham.solar.fusion.StationNetwork;
import org.gham.solar.map.PlaceField;
import org.gham.solar.station.Earth;
import org.gham.solar.station.Place;
import org.jspecify.annotations.Nullable;

/** Long-term radiation on level ground. Each cell is the place at its centre and mean height. Immutable. */
public final class RadiationMap {

    private final MapGrid grid;
    private final boolean knowsHeight;
    private final List<Place> places = new ArrayList<>();

    /** Each cell's place in the field, or -1. */
    private final int[] numbers;

    private final PlaceField field;

    /**
     * @param inside the cells to work out; all others are blank
     * @param ground each cell's elevation, or NaN for a cell to leave blank; null to guess it from the stations
     */
    public RadiationMap(
            MapGrid grid, BitSet inside, double @Nullable [] ground, boolean simulated, StationNetwork network) {
        this.grid = grid;
        knowsHeight = ground != null;
        numbers = new int[grid.cells()];
        List<Place> stations = stations(simulated, network);
        double[][] positions = stations.stream().map(Earth::position).toArray(double[][]::new);
        for (int cell = 0; cell < numbers.length; cell++) {
            numbers[cell] = -1;
            if (inside.get(cell) && (ground == null || !Double.isNaN(ground[cell]))) {
                Place centre =
                        new Place(grid.latitude(cell / grid.columns()), grid.longitude(cell % grid.columns()), 0);
                double elevation = ground == null ? usualElevation(centre, stations, positions) : ground[cell];
                numbers[cell] = places.size();
                places.add(new Place(centre.latitude(), centre.longitude(), Math.rint(elevation)));
            }
        }
        field = new PlaceField(places, simulated, network);
    }

    /** The places of those that a map of this kind draws on. */
    public static List<Place> stations(boolean simulated, StationNetwork network) {
        return network.offers().stream()
                .filter(offer -> offer.givesTo(simulated))
                .map(Offer::place)
                .toList();
    }

    /** The stations' elevations, weighted by the inverse fourth power of distance so that the many far ones count little. */
    private static double usualElevation(Place centre, List<Place> stations, double[][] positions) {
        double[] here = Earth.position(centre);
        double sum = 0;
        double weights = 0;
        for (int i = 0; i < positions.length; i++) {
            double square = 1;
            for (int axis = 0; axis < here.length; axis++) {
                square += (here[axis] - positions[i][axis]) * (here[axis] - positions[i][axis]);
            }
            sum += stations.get(i).elevation() / (square * square);
            weights += 1 / (square * square);
        }
        return sum / weights;
    }

    public MapGrid grid() {
        return grid;
    }

    /** Whether it was made with the ground's elevation. */
    public boolean knowsHeight() {
        return knowsHeight;
    }

    public boolean isBlank(int cell) {
        return Double.isNaN(dailyKwh(MapLayer.YEAR, cell));
    }

    /** In kWh/m²/day; NaN in a blank cell. */
    public double dailyKwh(MapLayer layer, int cell) {
        return numbers[cell] < 0 ? Double.NaN : field.dailyKwh(numbers[cell], layer.month());
    }

    /** The standard uncertainty of {@link #dailyKwh}, as a share of it; NaN in a blank cell. */
    public double uncertainty(MapLayer layer, int cell) {
        return numbers[cell] < 0 ? Double.NaN : field.uncertainty(numbers[cell], layer.month());
    }

    /** Of a cell that is not blank, in metres: the ground's if the map {@link #knowsHeight}, and else a guess. */
    public double elevation(int cell) {
        return places.get(numbers[cell]).elevation();
    }
}
