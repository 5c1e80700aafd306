package org.gham.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeographyTest {

    private static final String HEADER = "ncols 2/nrows 2/xllcorner 85/yllcorner 27/cellsize 0.5/";

    @TempDir
    Path folder;

    /** A slash ends a line. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADER + "NODATA_value 0/100 200.4/0 400/",
                HEADER + "100 200 -32768 400",
                "\ufeffNCOLS 2\r/NROWS\t2\r/XLLCENTER 85.25\r/YLLCENTER 27.25\r/CELLSIZE 0.5\r/ 1e2 200\r/ -9999 400\r/",
                "ncols 2/nrows 2/xllcorner 85/yllcorner 27/dx 0.5/dy 0.5/NODATA_value nan/100 200/nan 400/",
                HEADER + "NODATA_value 3.4e38/100 200/3.4e38 400/"
            })
    void readsAGridFromTheNorthWestInEachOfItsForms(String text) throws IOException {
        Geography ground = Geography.read(grid(text), null);

        assertThat(ground.elevationAt(27.9, 85.1)).hasValue(100);
        assertThat(ground.elevationAt(27.6, 85.6)).hasValue(200);
        assertThat(ground.elevationAt(27.1, 85.4)).isEmpty();
        assertThat(ground.elevationAt(27.1, 85.9)).hasValue(400);
        assertThat(ground.elevationAt(26.9, 85.9)).isEmpty();
        assertThat(ground.elevationAt(27.9, 84.9)).isEmpty();
    }

    @Test
    void aMapsCellHasTheMeanHeightOfTheGroundInIt() throws IOException {
        ElevationGrid ground =
                Geography.read(grid(HEADER + "100 200/300 1000"), null).elevation();

        assertThat(ground.at(new MapGrid(85, 28, 1, 2, 1))).containsExactly(400, Double.NaN);
    }

    @Test
    void readsLongitudesFromZeroTo360() throws IOException {
        Geography ground = Geography.read(grid("ncols 1/nrows 1/xllcorner 313/yllcorner -23/cellsize 1/700"), null);

        assertThat(ground.elevationAt(-22.5, -46.5)).hasValue(700);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                                        | line 1: this is not an ESRI ASCII grid
            II*                                       | line 1: this is not an ESRI ASCII grid
            ncols 2/nrows                             | line 2: the file ends after nrows
            ncols 2/nrows 2/xllcorner 85/cellsize 1/5 | line 5: the header lacks yllcorner
            ncols 2.5/nrows 2/5                       | line 3: ncols and nrows must be whole numbers
            ncols 90000/nrows 90000/5                 | line 3: the grid has over 25 million cells
            ncols 1/nrows 1/cellsize 0/5              | line 4: cellsize must be above 0
            ncols 1/nrows 1/xllcorner 330000/yllcorner 3000000/cellsize 90/5 | line 6: the grid's corners are not longitudes
            HEADER 1 2/3                              | line 7: the file ends after 3 of the 4 values
            HEADER 1 2/3 4/5                          | line 8: there are more than the 4 values
            HEADER 1 2/3,5 4                          | line 7: '3,5' is not a number
            HEADER 1 2/3 29032                        | line 7: 29032 is higher than any mountain
            HEADER -9999 -9999/-9999 -9999            | line 7: no cell has an elevation
            """)
    void aFaultyGridIsRefusedWithItsLineAndCause(String text, String cause) throws IOException {
        Path file = grid(text.replace("HEADER", HEADER));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Geography.read(file, null))
                .withMessageStartingWith("gham.map.elevation: " + file + " " + cause);
    }

    @Test
    void aBoundaryHoldsAllItsPolygonsButNotTheirHoles() throws IOException {
        Path file = boundary("""
                {'type': 'FeatureCollection', 'features': [
                  {'type': 'Feature', 'geometry': null},
                  {'type': 'Feature', 'geometry': {'type': 'Point', 'coordinates': [9, 9]}},
                  {'type': 'Feature', 'geometry': {'type': 'MultiPolygon', 'coordinates': [
                    [[[0, 0], [3, 0], [3, 3], [0, 3], [0, 0]], [[1, 1], [2, 1], [2, 2], [1, 2], [1, 1]]],
                    [[[2, 2, 50], [4, 2, 50], [4, 3, 50], [2, 3, 50]]]]}}]}""");

        // Three rows of five cells: ####. #.#.. ###..
        assertThat(Geography.read(null, file).boundary().inside(new MapGrid(0, 3, 1, 5, 3)).stream())
                .containsExactly(0, 1, 2, 3, 5, 7, 10, 11, 12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                                                         | : the type must be one of GeoJSON's
            {'type': 'Polygon',                                        | " line 1, column 20: this is not whole, valid JSON"
            {'type': 'Topology'}                                       | : the type must be one of GeoJSON's
            {'type': 'FeatureCollection'}                              | " at /features: a list is missing"
            {'type': 'LineString', 'coordinates': [[0, 0], [1, 1]]}    | : it has no Polygon or MultiPolygon
            {'type': 'Polygon', 'coordinates': [[0, 0], [1, 1]]}       | " at /coordinates/0: a ring must be a list of at least 3"
            {'type': 'Polygon', 'coordinates': [[[0, 0], [1], [1, 1]]]}        | " at /coordinates/0/1: a point must be"
            {'type': 'Polygon', 'coordinates': [[[330000, 3], [1, 0], [1, 1]]]} | " at /coordinates/0/0: [330000, 3] is not [longitude"
            {'type': 'Polygon', 'coordinates': [[[1, 1], [1, 1], [1, 1]]]}     | : its polygons have no area
            """)
    void aFaultyBoundaryIsRefusedWithThePlaceAndCause(String text, String cause) throws IOException {
        Path file = boundary(text);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Geography.read(null, file))
                .withMessageStartingWith("gham.map.boundary: " + file + cause);
    }

    @Test
    void aMissingFileIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Geography.read(null, folder.resolve("none.json")))
                .withMessage("gham.map.boundary: there is no file " + folder.resolve("none.json"));
    }

    private Path grid(String text) throws IOException {
        return Files.writeString(folder.resolve("ground.asc"), text.replace('/', '\n'));
    }

    private Path boundary(String text) throws IOException {
        return Files.writeString(folder.resolve("boundary.json"), text.replace('\'', '"'));
    }
}
