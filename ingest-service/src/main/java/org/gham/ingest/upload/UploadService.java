package org.gham.ingest.upload;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.apache.commons.io.function.IOFunction;
import org.gham.formats.archives.InputFile;
import org.gham.formats.receipt.RefusedFileException;
import org.gham.ingest.station.KnownStations;
import org.gham.ingest.submit.Submissions;
import org.gham.platform.access.Caller;
import org.gham.platform.http.ConcurrencyLimit;
import org.gham.platform.http.ProblemDetails;
import org.gham.solar.station.Station;
import org.jspecify.annotations.Nullable;

/** Stores files from HTTP or the watched folder. They are read to the end first, then written in one transaction. */
@Singleton
public final class UploadService {

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(60);

    /** A file this small, such as one day from a feed, needs little memory and so does not wait for a turn. */
    private static final long SMALL_FILE_BYTES = 1 << 16;

    private final Submissions submissions;
    private final KnownStations stations;
    private final UploadSettings settings;
    private final ConcurrencyLimit turns;

    UploadService(Submissions submissions, KnownStations stations, UploadSettings settings) {
        this.submissions = submissions;
        this.stations = stations;
        this.settings = settings;
        this.turns = new ConcurrencyLimit(
                settings.atOnce(), LONGEST_WAIT, "other large uploads are being read; send this one again");
    }

    /**
     * Stores readings, station lists or both. After a KafkaException or a 503, the caller may try again.
     *
     * @param listsOnly whether to refuse files that hold readings
     */
    public Receipt upload(List<InputFile> files, UploadParameters parameters, boolean listsOnly, Caller caller)
            throws IOException {
        return inTurn(files, known -> {
            ParsedUpload upload = new ParsedUpload(files, parameters, known, settings.limits(), Instant.now(), false);
            if (listsOnly && upload.hasReadings()) {
                throw RefusedFileException.faulty(
                        files.get(0).name(),
                        0,
                        "this holds readings, and not only stations; send it to /api/v1/observations");
            }
            upload.checkAllowed(caller);
            Receipt receipt = upload.receipt();
            if (!parameters.dryRun()) {
                submissions.commit(upload::writeTo);
            }
            return receipt;
        });
    }

    /**
     * Reads files as {@link #upload} would, and keeps nothing.
     *
     * @param plotted the station whose days to plot; null for the first
     */
    public Preview preview(List<InputFile> files, UploadParameters parameters, @Nullable String plotted, Caller caller)
            throws IOException {
        return inTurn(
                files,
                known -> new Previewer(files, parameters, known, settings.limits(), Instant.now())
                        .preview(plotted, caller));
    }

    private <T> T inTurn(List<InputFile> files, IOFunction<List<Station>, T> work) throws IOException {
        // Read before a turn is taken, because this blocks while Kafka is down.
        List<Station> known = stations.all();
        boolean small = files.size() == 1 && files.get(0).isAtMost(SMALL_FILE_BYTES);
        return small ? work.apply(known) : turns.run(() -> work.apply(known));
    }

    /** The error body for files of which nothing is stored. */
    public static ProblemDetails problem(RefusedFileException cause) {
        return ProblemDetails.of(cause.isOverLimit() ? 413 : 422, cause.getMessage());
    }
}
