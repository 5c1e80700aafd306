package org.gham.ingest.upload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gham.charts.figure.Chart;
import org.gham.charts.figure.DataSeries;
import org.gham.formats.SheetExcerpt.ColumnSample;
import org.gham.formats.archives.InputFile;
import org.gham.formats.hints.ReadLimits;
import org.gham.platform.access.AccessRole;
import org.gham.platform.access.Caller;
import org.gham.platform.http.ProblemException;
import org.gham.solar.station.Place;
import org.gham.solar.station.Station;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreviewerTest {

    private static final Station KNOWN = new Station("1307", "Dhankuta", new Place(27, 87.3, 1200));

    @TempDir
    private Path folder;

    @Test
    void aFileOfNoStationIsShownButNeedsOne() throws IOException {
        String day = "date,tmax\n2022-04-13,27.5\n";

        assertThat(preview("book.csv", day).needsStation()).isTrue();
        assertThat(preview("book.csv", day).figures()).hasSize(1);
        assertThat(preview("Dhankuta.csv", day).needsStation()).isFalse();
    }

    @Test
    void aFileRefusedForItsDatesStillShowsItsColumns() throws IOException {
        Preview preview =
                preview("1307.csv", "Station book\nDate,Max Temp,Remarks\n01/02/2022,21,dry\n02/03/2022,24,\n");

        assertThat(preview.refusal().message()).contains("--date-order");
        assertThat(preview.sheets().get(0).columns())
                .containsExactly(
                        new ColumnSample("Date", "date", List.of("01/02/2022", "02/03/2022")),
                        new ColumnSample("Max Temp", "tmax", List.of("21", "24")),
                        new ColumnSample("Remarks", null, List.of("dry")));
    }

    @Test
    void aFileWithoutAHeaderHasNumberedColumns() throws IOException {
        Preview preview = preview("1307.csv", "2022-04-13,21,9\n2022-04-14,22,8\n");

        assertThat(preview.sheets().get(0).columns())
                .extracting(ColumnSample::header, ColumnSample::field)
                .containsExactly(tuple("column 1", "date"), tuple("column 2", null), tuple("column 3", null));
    }

    @Test
    void aFileWithNoRowsGivesItsCauseAlone() throws IOException {
        Preview preview = preview("1307.pdf", "%PDF-1.4");

        assertThat(preview.refusal().file()).isEqualTo("1307.pdf");
        assertThat(preview.sheets()).isEmpty();
    }

    @Test
    void aMissingDayBreaksTheLineAndAWithheldValueIsMarkedAndQuoted() throws IOException {
        Preview preview = preview("1307.csv", "date,gsr\n2022-01-01,12\n2022-01-03,33\n2022-01-04,14\n2022-01-05,13\n");

        List<DataSeries> series = ((Chart) preview.figures().get(0).plot()).series();
        assertThat(series).extracting(DataSeries::name).containsExactly("Radiation", "Withheld", "Clear sky");
        assertThat(series.get(0).values()).containsExactly(12.0, null, null, 14.0, 13.0);
        assertThat(series.get(1).values()).containsExactly(null, null, 33.0, null, null);
        assertThat(preview.sheets().get(0).faulty().get(0).cells()).containsExactly("2022-01-03", "33");
    }

    @Test
    void aFileOfNoStationDoesNotOpenAnotherWritersStation() throws IOException {
        Caller clerk = new Caller("clerk", Set.of(AccessRole.WRITE), Set.of("1405"));
        InputFile nameless = file("book.csv", "date,tmax\n2022-04-13,27.5\n");
        InputFile foreign = file("1307.csv", "date,gsr\n2022-04-13,20\n");

        assertThat(preview(List.of(nameless), clerk).needsStation()).isTrue();
        assertThatThrownBy(() -> preview(List.of(nameless, foreign), clerk))
                .isInstanceOfSatisfying(
                        ProblemException.class,
                        e -> assertThat(e.problem().status()).isEqualTo(403));
    }

    private InputFile file(String name, String content) throws IOException {
        return new InputFile(Files.writeString(folder.resolve(name), content), name);
    }

    private Preview preview(String name, String content) throws IOException {
        return preview(List.of(file(name, content)), Caller.SERVICE);
    }

    private static Preview preview(List<InputFile> files, Caller caller) throws IOException {
        UploadParameters parameters = UploadParameters.parse(List.<Map.Entry<String, String>>of());
        Instant now = Instant.parse("2024-01-01T00:00:00Z");
        return new Previewer(files, parameters, List.of(KNOWN), ReadLimits.DEFAULT, now).preview(null, caller);
    }
}
