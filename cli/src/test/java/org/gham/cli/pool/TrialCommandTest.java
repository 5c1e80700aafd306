package org.gham.cli.pool;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.gham.cli.Failure;
import org.gham.cli.Ran;
import org.gham.cli.client.Uploads;
import org.gham.solar.calibration.Pool;
import org.gham.solar.simulation.Climate;
import org.gham.solar.simulation.Simulation;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrialCommandTest {

    @TempDir
    Path folder;

    @Test
    void scoresTwoStationsOfThreeAndLeavesBlankWhatTheNetworkLacks() throws IOException {
        Ran ran = Ran.gham("trial", network("east", 87, 3));

        assertThat(ran.status()).as(ran.err()).isZero();
        assertThat(ran.out())
                .containsPattern("Stations scored +\\| +2 \\|")
                .containsPattern("Over BLEND alone +\\| +0\\.[0-8]\\d\\d \\|")
                .containsPattern("Sunshine recorders[^|]+\\| +- \\|")
                .containsPattern("Station with neighbours[^|]+\\| +- \\|");
    }

    @Test
    void takesCorrelationsOnlyFromNetworksOutOfReach() throws IOException {
        Path east = network("east", 87, 2);
        Path near = network("near", 86, 2);
        Path west = network("west", 80, 2);
        for (String name : List.of("east", "near", "west")) {
            Files.writeString(
                    PoolCommand.fileWithout(folder, name), Pool.builtIn().text());
        }

        assertThat(Ran.gham("trial", east, near, "--without", folder).err())
                .contains("east keeps the built-in correlations", "near keeps the built-in correlations");
        Ran apart = Ran.gham("trial", east, west, "--without", folder);
        assertThat(apart.err()).doesNotContain("built-in correlations");
        assertThat(apart.out()).containsPattern("\\| +east \\| +west \\|");
    }

    @Test
    void refusesAMissingOrBrokenPool() throws IOException {
        Path east = network("east", 87, 1);

        assertThat(Ran.gham("trial", east, "--without", folder).err()).contains("there is no file", "without-east.txt");
        Files.writeString(folder.resolve("without-east.txt"), "not a pool");
        assertThat(Ran.gham("trial", east, "--without", folder).err()).contains("without-east.txt is not a pool");
    }

    @Test
    void printsTheTablesThatAreNamed() throws IOException {
        Path east = network("east", 87, 4);

        assertThat(Ran.gham("trial", east, "--table", "places,few").out())
                .containsPattern("Places answered +\\| +4 \\|")
                .contains("Map against the place", "One pyranometer: within the margin")
                .doesNotContain("Stations scored");
        assertThat(Ran.gham("trial", east, "--table", "place").err()).contains("--table must be", "not 'place'");
    }

    @Test
    void refusesANetworkWithNothingToScore() throws IOException {
        Ran ran = Ran.gham("trial", network("east", 87, 1));

        assertThat(ran.status()).isEqualTo(Failure.REFUSED);
        assertThat(ran.err()).contains("no station of east can be scored");
    }

    /** Simulated stations with no sunshine hours, a tenth of a degree apart. */
    private Path network(String name, double longitude, int stations) throws IOException {
        Path network = Files.createDirectories(folder.resolve(name));
        List<Climate> climates = IntStream.range(0, stations)
                .mapToObj(
                        i -> new Climate(new Place(27, longitude + i / 10.0, 1000), Climate.DHANKUTA.radiation(), 1000))
                .toList();
        List<List<Reading>> weather = Simulation.network(climates, DateRange.ofYear(2021), 7);
        StringBuilder list = new StringBuilder("id,name,latitude,longitude,elevation\n");
        for (int i = 0; i < stations; i++) {
            list.append("s" + i + ",Simulated,27," + climates.get(i).place().longitude() + ",1000\n");
            Files.writeString(
                    network.resolve("s" + i + ".csv"),
                    Uploads.csv(Simulation.without(weather.get(i), Quantity.SUNSHINE)));
        }
        Files.writeString(network.resolve("stations.csv"), list);
        return network;
    }
}
