package org.gham.charts.map;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.gham.terrain.GridFiles;
import org.gham.terrain.MapGrid;
import org.gham.terrain.MapLayer;
import org.gham.terrain.RadiationMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** GDAL's own programs read the files. They are skipped without those, unless the environment has {@code CI=true}. */
class GridFilesTest {

    private static final MapLayer JULY = new MapLayer(7);

    @TempDir
    Path folder;

    private MapView view;
    private RadiationMap map;

    /** At 85.91° E, 27.21° N. */
    private int cell;

    @BeforeEach
    void makeAMap() throws IOException {
        assumeTrue(
                "true".equals(System.getenv("CI"))
                        || Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                                .anyMatch(path -> new File(path, "gdalinfo").canExecute()),
                "gdalinfo is not on the PATH");
        view = MapSamples.view(MapSamples.geography(folder));
        map = view.map();
        MapGrid grid = map.grid();
        int row = (int) ((grid.north() - 27.21) / grid.step());
        int column = (int) ((85.91 - grid.west()) / grid.step());
        cell = row * grid.columns() + column;
    }

    @Test
    void gdalFindsEveryBandOfTheGeoTiffAtItsPlace() throws Exception {
        String file = Files.write(folder.resolve("map.tif"), GridFiles.geoTiff(map, view.notes()))
                .toString();

        JsonNode info = new ObjectMapper().readTree(run("gdalinfo", "-json", "-checksum", file));
        assertThat(info.at("/coordinateSystem/wkt").asText()).contains("WGS 84");
        assertThat(info.at("/cornerCoordinates/upperLeft").toString()).isEqualTo("[83.5,28.3]");
        assertThat(info.at("/cornerCoordinates/lowerRight").toString()).isEqualTo("[86.5,26.7]");
        assertThat(info.at("/bands/7/description").asText()).isEqualTo("July");
        assertThat(info.at("/bands/7/unit").asText()).isEqualTo("kWh/m2/day");
        assertThat(info.at("/bands/20/description").asText()).isEqualTo("July, standard uncertainty");
        assertThat(info.at("/bands/0/noDataValue").asInt()).isEqualTo(-9999);
        assertThat(info.path("metadata").toString()).contains("The stations are simulated");

        List<Double> bands = valuesAt(file, 85.91, 27.21);
        assertThat(bands).hasSize(26);
        assertThat(bands.get(0)).isCloseTo(map.dailyKwh(MapLayer.YEAR, cell), within(0.001));
        assertThat(bands.get(7)).isCloseTo(map.dailyKwh(JULY, cell), within(0.001));
        assertThat(bands.get(20)).isCloseTo(100 * map.uncertainty(JULY, cell), within(0.06));
        assertThat(valuesAt(file, 85.5, 27.9)).as("in the boundary's hole").containsOnly(-9999.0);
    }

    @Test
    void gdalFindsTheAsciiGridsValuesAtTheirPlace() throws Exception {
        String file = Files.writeString(
                        folder.resolve("map.asc"), GridFiles.asciiGrid(map.grid(), GridFiles.radiation(map, JULY)))
                .toString();

        assertThat(valuesAt(file, 85.91, 27.21).get(0)).isCloseTo(map.dailyKwh(JULY, cell), within(0.001));
        assertThat(valuesAt(file, 85.5, 27.9)).containsOnly(-9999.0);
    }

    private static List<Double> valuesAt(String file, double longitude, double latitude) throws Exception {
        return run("gdallocationinfo", "-valonly", "-geoloc", file, "" + longitude, "" + latitude)
                .lines()
                .map(Double::valueOf)
                .toList();
    }

    /** A warning would be in the output too, and spoil it. */
    private static String run(String... command) throws Exception {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
