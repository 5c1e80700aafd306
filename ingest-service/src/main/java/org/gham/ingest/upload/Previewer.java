package org.gham.ingest.upload;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.gham.formats.SheetExcerpt;
import org.gham.formats.archives.InputFile;
import org.gham.formats.hints.ReadLimits;
import org.gham.formats.receipt.Problem;
import org.gham.formats.receipt.RefusedFileException;
import org.gham.formats.receipt.StationRecord;
import org.gham.platform.access.Caller;
import org.gham.solar.station.Station;
import org.jspecify.annotations.Nullable;

/** Makes the {@link Preview} of one upload. */
record Previewer(
        List<InputFile> files, UploadParameters parameters, List<Station> known, ReadLimits limits, Instant now) {

    Preview preview(@Nullable String plotted, Caller caller) throws IOException {
        try {
            ParsedUpload upload = read(false);
            upload.checkAllowed(caller);
            return accepted(upload, false, plotted);
        } catch (RefusedFileException cause) {
            return cause.isOverLimit() || parameters.station() != null
                    ? refused(cause)
                    : withoutStation(plotted, caller);
        }
    }

    /** The columns and days are worth showing before the clerk has said whose they are. */
    private Preview withoutStation(@Nullable String plotted, Caller caller) throws IOException {
        try {
            ParsedUpload upload = read(true);
            upload.checkAllowedForKnownStations(caller);
            return accepted(upload, true, plotted);
        } catch (RefusedFileException cause) {
            return refused(cause);
        }
    }

    private ParsedUpload read(boolean inventIds) throws IOException {
        return new ParsedUpload(files, parameters, known, limits, now, inventIds);
    }

    private Preview accepted(ParsedUpload upload, boolean needsStation, @Nullable String plotted) throws IOException {
        Receipt receipt = upload.receipt().asPreview();
        StationRecord shown = upload.records().stream()
                .filter(record -> record.station().equals(plotted))
                .findFirst()
                .or(() -> upload.records().stream().findFirst())
                .orElse(null);
        return new Preview(
                null,
                receipt,
                needsStation,
                excerpts(receipt.problems()),
                shown == null ? null : shown.station(),
                shown == null ? List.of() : ReadingFigures.of(shown));
    }

    private Preview refused(RefusedFileException cause) throws IOException {
        List<SheetExcerpt> sheets = cause.isOverLimit() ? List.of() : excerpts(List.of(cause.asProblem()));
        return new Preview(cause.asProblem(), null, false, sheets, null, List.of());
    }

    private List<SheetExcerpt> excerpts(List<Problem> problems) throws IOException {
        return SheetExcerpt.of(files, ParsedUpload.options(parameters, known, limits, now), problems);
    }
}
