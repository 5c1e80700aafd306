package org.gham.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gham.charts.Browser;
import org.gham.charts.Samples;
import org.gham.cli.Ran;
import org.gham.cli.client.Uploads;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyPageTest {

    @TempDir
    Path folder;

    private Path readings;

    @BeforeEach
    void writeReadings() throws IOException {
        readings = Files.writeString(folder.resolve("hills.csv"), Uploads.csv(Samples.readings("2021..2022-03")));
    }

    @Test
    void thePageDrawsTheNumbersThatTheCommandPrints() throws IOException {
        Path page = folder.resolve("hills.html");
        Ran ran = study(page);
        assertThat(ran.status()).isZero();
        JsonNode days = new ObjectMapper().readTree(ran.out()).path("days");

        try (Browser browser = Browser.start(folder)) {
            browser.open(page.toUri());
            assertThat(browser.drawn("daily-2022", "Estimated", 1).get(0))
                    .isEqualTo(days.get(365).path("gsr").asDouble());
            assertThat(browser.drawn("scatter-cd", "Test days", 1).get(365))
                    .isEqualTo(days.get(365).at("/models/CD").asDouble());
            assertThat(browser.texts("#scatter-cd figcaption").get(0)).endsWith("on 90 test days of 2021 to 2022.");
            browser.assertQuiet();
        }
    }

    @Test
    void refusesToWriteOverItsInputOrIntoNoFolder() throws IOException {
        String before = Files.readString(readings);
        assertThat(study(readings).err()).contains("--html would write over");
        assertThat(readings).hasContent(before);
        assertThat(study(folder.resolve("none/page.html")).err()).contains("its folder does not exist");
    }

    private Ran study(Path page) {
        return Ran.gham(
                "study",
                readings,
                "--latitude=27",
                "--longitude=87",
                "--elevation=1200",
                "--calibrate=2021",
                "--json",
                "--html",
                page);
    }
}
