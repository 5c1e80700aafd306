package org.gham.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gham.charts.Samples;
import org.gham.cli.Ran;
import org.gham.cli.client.Uploads;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The yield and the weather files. PlanningIT compares them with the routes'. */
class StudyFilesTest {

    @TempDir
    Path folder;

    private Path readings;
    private Path list;

    @BeforeEach
    void writeReadings() throws IOException {
        readings = Files.writeString(folder.resolve("hills.csv"), Uploads.csv(Samples.readings("2021")));
        list = Files.writeString(
                folder.resolve("stations.csv"),
                "id,name,latitude,longitude,elevation,timezone\nhills,Eastern hills,27,87.3,1200,Asia/Kathmandu\n");
    }

    @Test
    void writesThemByTheClockOfTheStationList() throws IOException {
        Path json = folder.resolve("out.json");
        Path epw = folder.resolve("out.epw");

        Ran ran = study("--yield", json, "--kwp=3", "--horizon=10,20", "--epw", epw);

        assertThat(ran.status()).as(ran.err()).isZero();
        JsonNode written = new ObjectMapper().readTree(json.toFile());
        assertThat(written.path("yearKwh").asDouble()).isBetween(3000.0, 5400.0);
        assertThat(written.at("/lossesPercent/horizon").asDouble()).isPositive();
        assertThat(Files.readAllLines(epw))
                .hasSize(8768)
                .first()
                .isEqualTo("LOCATION,Eastern hills,-,-,Gham modelled,999999,27,87.3,5.75,1200");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --yield | --tilt=100                  | --tilt must be from 0 to 90 (° from level), not '100'
            --yield | --temperature-coefficient=1 | --temperature-coefficient must be from -1 to 0
            --epw   | --clock=Lumle               | --clock must be a zone
            --epw   | --kwp=2                     | the options of an array need --yield FILE
            """)
    void namesAnImpossibleOption(String file, String option, String message) {
        Ran ran = study(file, folder.resolve("out"), option);

        assertThat(ran.status()).isEqualTo(2);
        assertThat(ran.err()).contains(message);
    }

    @Test
    void writesNothingIfAnyFileIsRefused() throws IOException {
        Path out = folder.resolve("out.json");

        assertThat(study("--yield", out, "--sam", readings).err()).contains("--sam would write over");
        assertThat(study("--yield", out, "--sam", out).err()).contains("--yield and --sam name the same file");
        Files.writeString(readings, Uploads.csv(Samples.readings("2021-01..2021-11")));
        assertThat(study("--yield", out, "--epw", folder.resolve("out.epw")).err())
                .contains("lacks December");
        assertThat(out).doesNotExist();
    }

    private Ran study(Object... options) {
        return Ran.gham(Stream.concat(Stream.of("study", readings, list), Stream.of(options))
                .toArray());
    }
}
