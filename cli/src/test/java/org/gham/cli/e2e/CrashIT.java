package org.gham.cli.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.gham.solar.simulation.Climate;
import org.gham.solar.simulation.Simulation;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Kills a service in a backfill, when its store has written to disk what its transaction has not committed. */
@Tag("slow")
class CrashIT {

    private static final DateRange YEARS = DateRange.parse("1991..2020");
    private static final int STATIONS = 12;

    @Test
    void noMonthIsLost() throws Exception {
        Running gham = Running.gham();
        assumeTrue(gham.config().outsideKafka() == null, "only the embedded broker can be stalled");
        List<Reading> days =
                Simulation.without(Simulation.readings(Climate.DHANKUTA, YEARS, 1), Quantity.GSR, Quantity.SUNSHINE);
        List<File> flushed = files(gham, ".sst");
        FutureTask<Void> crash = new FutureTask<>(() -> {
            await().atMost(Running.PATIENCE)
                    .pollInterval(Duration.ofMillis(2))
                    .until(() -> !flushed.containsAll(files(gham, ".sst")));
            killBehindAStalledBroker(gham);
            return null;
        });
        new Thread(crash).start();

        // The same latitude gives the same sun. The longitudes are too far apart for the stations to be neighbours.
        List<String> stations = new ArrayList<>();
        while (stations.size() < STATIONS) {
            String id = "crash-" + stations.size();
            Place place = new Place(Climate.DHANKUTA.place().latitude(), -170 + 15 * stations.size(), 1192);
            gham.load(new Station(id, id, place), days);
            stations.add(id);
        }
        crash.get();

        JsonNode first = gham.settled("stations/crash-0/summaries?period=month");
        assertThat(first.findValuesAsText("complete")).hasSize(360).containsOnly("true");
        for (String id : stations) {
            assertThat(gham.client()
                            .get("stations/" + id + "/summaries?period=month")
                            .findValues("mean"))
                    .as(id)
                    .isEqualTo(first.findValues("mean"));
        }
        // With a checkpoint, Kafka Streams would keep the store after a crash, uncommitted writes included.
        // The global store may have one, since it holds only committed records.
        assertThat(files(gham, ".checkpoint")).allMatch(file -> file.getParent().endsWith("global"));
    }

    /** The stall lets the store's flush end before the transaction can. */
    private static void killBehindAStalledBroker(Running gham) throws IOException, InterruptedException {
        long broker = gham.process("kafka").pid();
        signal("STOP", broker);
        try {
            Thread.sleep(1500);
            gham.process("report").destroyForcibly();
        } finally {
            signal("CONT", broker);
        }
    }

    private static void signal(String name, long pid) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + pid)
                        .start()
                        .waitFor())
                .isZero();
    }

    private static List<File> files(Running gham, String suffix) {
        return below(gham.config().folder().path().resolve("state").toFile())
                .filter(file ->
                        file.getPath().contains("gham-report") && file.getName().endsWith(suffix))
                .toList();
    }

    /** Unlike Files.walk, this does not fail when RocksDB deletes a file meanwhile. */
    private static Stream<File> below(File file) {
        File[] children = file.listFiles();
        return children == null ? Stream.of(file) : Stream.of(children).flatMap(CrashIT::below);
    }
}
