package org.gham.ingest.upload;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.gham.avro.RejectionValue;
import org.gham.formats.Delivery;
import org.gham.formats.archives.Parcel;
import org.gham.formats.hints.ReadOptions;
import org.gham.formats.receipt.Contents;
import org.gham.formats.receipt.Problem;
import org.gham.formats.receipt.RefusedFileException;
import org.gham.formats.receipt.StationRecord;
import org.gham.ingest.station.KnownStations;
import org.gham.ingest.submit.Admission;
import org.gham.ingest.submit.Submissions;
import org.gham.platform.http.ProblemException;
import org.gham.platform.mapping.Observations;
import org.gham.solar.station.Station;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Takes a station's file. */
@Path("/api/v1")
public class UploadRoutes {

    /** What became of a file. */
    public record Receipt(int accepted, int rejected, List<Problem> problems) {}

    private final Submissions submissions;
    private final KnownStations stations;

    UploadRoutes(Submissions submissions, KnownStations stations) {
        this.submissions = submissions;
        this.stations = stations;
    }

    @POST
    @Path("/stations/{id}/observations")
    @Operation(summary = "Takes a file of one station's readings")
    public Receipt upload(@RestPath String id, @RestQuery @Nullable String filename, InputStream body)
            throws IOException {
        Contents contents = read(stations.required(id), filename == null ? "upload" : filename, body);
        List<Problem> problems = new ArrayList<>(contents.problems());
        submissions.commit(transaction -> {
            for (StationRecord record : contents.records()) {
                transaction.submit(
                        id,
                        record.days().stream()
                                .map(day -> Observations.writeReading(
                                        id,
                                        day.reading(),
                                        day.origin().file(),
                                        day.origin().line()))
                                .toList());
            }
            contents.problems()
                    .forEach(problem -> transaction.reject(new RejectionValue(
                            id, null, problem.file(), problem.line(), problem.field(), null, problem.message())));
        });
        contents.records().forEach(record -> problems.addAll(record.check().problems()));
        return new Receipt(contents.days(), contents.refusedRows(), problems);
    }

    private static Contents read(Station station, String name, InputStream body) throws IOException {
        java.nio.file.Path spooled = Files.createTempFile("gham-upload", null);
        try {
            Files.copy(body, spooled, StandardCopyOption.REPLACE_EXISTING);
            return Delivery.readParcels(
                    List.of(new Parcel(spooled, name)),
                    ReadOptions.asOf(Admission.latestDate(Instant.now()))
                            .withStation(station.id())
                            .withPlace(station.place()));
        } catch (RefusedFileException e) {
            throw new ProblemException(422, String.valueOf(e.getMessage()));
        } finally {
            Files.deleteIfExists(spooled);
        }
    }
}
