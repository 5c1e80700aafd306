package org.gham.charts.map;

import java.util.ArrayList;
import java.util.List;
import org.gham.solar.station.Place;
import org.gham.terrain.Extent;
import org.gham.terrain.RadiationMap;
import org.jspecify.annotations.Nullable;

/**
 * A map with what it was made from.
 *
 * @param simulated whether its stations are the simulated ones; a map never mixes the two kinds
 * @param chosen the extent that its reader asked for; null for the whole network
 */
public record MapView(
        RadiationMap map,
        List<Place> stations,
        boolean simulated,
        @Nullable Extent chosen,
        @Nullable BoundaryScript boundary) {

    /** What its reader should know, on the page and in every file that has room for it. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (simulated) {
            notes.add("The stations are simulated, and so is this map.");
        }
        if (!map.knowsHeight()) {
            notes.add(
                    "This map guesses each cell's height from the stations, because the operator has given no elevation grid. Among mountains, its errors are larger than it says.");
        }
        notes.add(
                "Each cell shows the place at its centre and mean height. It is blank if no station or satellite series with all twelve months is within reach"
                        + (map.knowsHeight() ? ", or if the elevation grid has no value there." : "."));
        return notes;
    }
}
