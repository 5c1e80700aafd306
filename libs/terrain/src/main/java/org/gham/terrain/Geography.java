package org.gham.terrain;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import org.gham.solar.fusion.Neighbourhood;
import org.gham.solar.fusion.StationNetwork;
import org.gham.solar.station.Place;
import org.jspecify.annotations.Nullable;

/** What the operator has given of the ground: an elevation grid, a boundary, both or neither. */
public record Geography(
        @Nullable ElevationGrid elevation, @Nullable Boundary boundary) {

    public static final Geography NONE = new Geography(null, null);

    private interface Parser<T> {
        T read(Path file) throws IOException;
    }

    /**
     * Throws an IllegalArgumentException that names the setting, the file and the cause.
     *
     * @param elevation an ESRI ASCII grid
     * @param boundary a GeoJSON file
     */
    public static Geography read(@Nullable Path elevation, @Nullable Path boundary) {
        return new Geography(
                elevation == null ? null : read("gham.map.elevation", elevation, AsciiGridReader::read),
                boundary == null ? null : read("gham.map.boundary", boundary, GeoJsonReader::read));
    }

    private static <T> T read(String setting, Path file, Parser<T> parser) {
        if (!Files.isRegularFile(file)) {
            throw new IllegalArgumentException(setting + ": there is no file " + file.toAbsolutePath());
        }
        try {
            return parser.read(file);
        } catch (IOException e) {
            throw new IllegalArgumentException(setting + ": " + file + " cannot be read", e);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(setting + ": " + e.getMessage(), e);
        }
    }

    public OptionalDouble elevationAt(double latitude, double longitude) {
        return elevation == null ? OptionalDouble.empty() : elevation.at(latitude, longitude);
    }

    /** What a map of these stations shows unless it is told otherwise. There is at least one station. */
    public Extent extent(List<Place> stations) {
        Extent supported = Extent.around(stations, Neighbourhood.OTHERS_REACH_KM);
        return boundary == null
                ? supported
                : boundary.extent().within(supported).orElse(boundary.extent());
    }

    /** Blank outside the boundary, and where an elevation grid has no value. */
    public RadiationMap map(Extent extent, boolean simulated, StationNetwork network) {
        MapGrid grid = MapGrid.over(extent);
        BitSet inside = new BitSet();
        if (boundary == null) {
            inside.set(0, grid.cells());
        } else {
            inside.or(boundary.inside(grid));
        }
        return new RadiationMap(grid, inside, elevation == null ? null : elevation.at(grid), simulated, network);
    }
}
