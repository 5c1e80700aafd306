package org.gham.charts.map;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gham.solar.fusion.Offer;
import org.gham.solar.fusion.StationNetwork;
import org.gham.solar.fusion.StationYear;
import org.gham.solar.fusion.StationYears;
import org.gham.solar.station.Place;
import org.gham.solar.station.Settings;
import org.gham.solar.station.Station;
import org.gham.terrain.Geography;
import org.gham.terrain.RadiationMap;

/** A simulated map: three stations from 84° to 86° E. The east is the sunniest, and July the cloudiest. */
public final class MapSamples {

    private static final StationNetwork NETWORK = network();

    private MapSamples() {}

    private static StationNetwork network() {
        Map<String, List<StationYear>> years = new TreeMap<>();
        List<Offer> offers = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            short[] clearness = new short[365];
            for (int day = 0; day < clearness.length; day++) {
                clearness[day] = (short) ((day >= 181 && day < 212 ? 3000 : 4500) + 800 * i);
            }
            years.put("s" + i, List.of(new StationYear(2021, Map.of("MEASURED", clearness))));
            offers.add(Offer.of(
                    new Station(
                            "s" + i,
                            "Simulated",
                            new Place(27.5 + 0.2 * (i % 2), 84 + i, 1000),
                            Settings.NONE.withSimulated(true)),
                    years.get("s" + i)));
        }
        return new StationNetwork(offers, StationYears.of(years));
    }

    public static MapView view(Geography geography) {
        List<Place> stations = RadiationMap.stations(true, NETWORK);
        return new MapView(
                geography.map(geography.extent(stations), true, NETWORK),
                stations,
                true,
                null,
                BoundaryScript.of(geography));
    }

    /**
     * Ground from 83° to 87° E that rises by 100 m with each degree east, from 900 m; and a boundary from 83.5° to 86.5°
     * E with a hole around 85.5° E. Both reach half a degree or more north and south of a latitude.
     */
    public static List<Path> files(Path folder, double latitude) throws IOException {
        String grid = "ncols 4\nnrows 2\nxllcorner 83\nyllcorner " + (latitude - 1) + "\ncellsize 1\n"
                + "900 1000 1100 1200\n".repeat(2);
        String boundary = "{\"type\": \"Polygon\", \"coordinates\": [" + ring(83.5, 86.5, latitude, 0.8) + ", "
                + ring(85.3, 85.7, latitude + 0.4, 0.2) + "]}";
        return List.of(
                Files.writeString(folder.resolve("ground.asc"), grid),
                Files.writeString(folder.resolve("boundary.geojson"), boundary));
    }

    public static Geography geography(Path folder) throws IOException {
        List<Path> files = files(folder, 27.5);
        return Geography.read(files.get(0), files.get(1));
    }

    private static String ring(double west, double east, double latitude, double half) {
        double south = latitude - half;
        double north = latitude + half;
        return List.of(
                        List.of(west, south),
                        List.of(east, south),
                        List.of(east, north),
                        List.of(west, north),
                        List.of(west, south))
                .toString();
    }
}
