package org.gham.ingest.upload;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.gham.avro.RejectionValue;
import org.gham.formats.StationFileReader;
import org.gham.formats.archives.InputFile;
import org.gham.formats.hints.ReadLimits;
import org.gham.formats.hints.ReadOptions;
import org.gham.formats.receipt.Checked;
import org.gham.formats.receipt.Contents;
import org.gham.formats.receipt.Day;
import org.gham.formats.receipt.ListedStation;
import org.gham.formats.receipt.Problem;
import org.gham.formats.receipt.Problems;
import org.gham.formats.receipt.RefusedFileException;
import org.gham.formats.receipt.StationRecord;
import org.gham.ingest.submit.ReadingLimits;
import org.gham.ingest.submit.Transaction;
import org.gham.platform.access.Caller;
import org.gham.platform.http.Json;
import org.gham.platform.http.ProblemException;
import org.gham.platform.mapping.Observations;
import org.gham.platform.mapping.ReadingCodec.SourcedReading;
import org.gham.solar.station.Place;
import org.gham.solar.station.Settings;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Flag;

/** Files that have been read and compared with the registered stations. It gives the records to write, and the receipt. */
final class ParsedUpload {

    private final UploadParameters parameters;
    private final Contents contents;
    private final Map<String, Station> known = new TreeMap<>();
    private final Map<String, Station> changed = new TreeMap<>();

    /** With {@code inventIds}, a file that names no station is read under an id made of its name, and is not refused. */
    ParsedUpload(
            List<InputFile> files,
            UploadParameters parameters,
            List<Station> stations,
            ReadLimits limits,
            Instant now,
            boolean inventIds)
            throws IOException {
        this.parameters = parameters;
        stations.forEach(station -> known.put(station.id(), station));
        parameters.newStations().forEach(this::add);
        String stationId = parameters.station();
        Place place = parameters.place();
        if (stationId != null && place != null) {
            put(stationId, place);
        }
        ReadOptions options = options(parameters, known.values(), limits, now);
        try {
            contents = StationFileReader.readFiles(
                    files, place != null || inventIds ? options : options.withoutInventedIds());
        } catch (RefusedFileException e) {
            if (stationId != null && !known.containsKey(stationId) && !e.isOverLimit()) {
                throw unknown(stationId);
            }
            throw e;
        }
        contents.stations().forEach(this::put);
        if (stationId != null && !known.containsKey(stationId)) {
            throw unknown(stationId);
        } else if (place != null && stationId == null) {
            if (contents.records().size() != 1) {
                throw RefusedFileException.faulty(
                        files.get(0).name(),
                        0,
                        "a place is for one station, but the files have readings of "
                                + contents.records().size() + "; give a station list instead");
            }
            put(contents.records().get(0).station(), place);
        }
    }

    static ReadOptions options(UploadParameters parameters, Collection<Station> known, ReadLimits limits, Instant now) {
        return ReadOptions.asOf(ReadingLimits.latestDate(now))
                .withHints(parameters.hints())
                .withStation(parameters.station())
                .withPlace(parameters.place())
                .withLimits(limits)
                .withKnownStations(known.stream().map(ParsedUpload::listed).toList());
    }

    /** Never replaces a station. An equal one is no fault, so that an upload can be sent again. */
    private void add(Station station) {
        Station before = known.putIfAbsent(station.id(), station);
        if (before == null) {
            changed.put(station.id(), station);
        } else if (!before.equals(station)) {
            throw new ProblemException(
                    409,
                    "there is a station '" + station.id() + "' already; choose it, or give the new one another id");
        }
    }

    private static ProblemException unknown(String id) {
        return new ProblemException(
                404,
                "there is no station '" + id
                        + "'; give its latitude, longitude and elevation with the file, or register it first");
    }

    private static ListedStation listed(Station station) {
        return new ListedStation(
                station.id(),
                station.name(),
                station.place(),
                station.settings().timeZone());
    }

    private void put(String id, Place place) {
        Station before = known.get(id);
        put(new ListedStation(id, before == null ? id : before.name(), place, null));
    }

    /** A station list gives a name, a place and perhaps a time zone. The station's other settings are kept. */
    private void put(ListedStation listed) {
        Station before = known.get(listed.id());
        Settings kept = before == null ? Settings.NONE : before.settings();
        Settings settings = listed.zone() == null ? kept : kept.withTimeZone(listed.zone());
        Station station = new Station(listed.id(), listed.name(), listed.place(), settings);
        if (!station.equals(before)) {
            known.put(station.id(), station);
            changed.put(station.id(), station);
        }
    }

    List<StationRecord> records() {
        return contents.records();
    }

    boolean hasReadings() {
        return !contents.records().isEmpty();
    }

    /** A file names its own stations, so the caller's rights to them can be checked only after it is read. */
    void checkAllowed(Caller caller) {
        changed.keySet().forEach(caller::requireAdmin);
        contents.records().forEach(record -> caller.requireStation(record.station()));
        contents.refusals().stream()
                .map(Problem::station)
                .filter(Objects::nonNull)
                .forEach(caller::requireStation);
    }

    /** For a preview with invented ids. Its plots and messages follow from the places of the known stations. */
    void checkAllowedForKnownStations(Caller caller) {
        contents.records().stream()
                .map(StationRecord::station)
                .filter(known::containsKey)
                .forEach(caller::requireStation);
    }

    void writeTo(Transaction transaction) {
        changed.values().forEach(transaction::register);
        for (StationRecord record : contents.records()) {
            transaction.submit(
                    record.station(),
                    record.days().stream().map(ParsedUpload::reading).toList());
        }
        String only = contents.records().size() == 1 ? contents.records().get(0).station() : "";
        for (Problem problem : contents.refusals()) {
            transaction.reject(new RejectionValue(
                    Objects.requireNonNullElse(problem.station(), only),
                    null,
                    ReadingLimits.shortened(problem.file()),
                    problem.line() == 0 ? null : problem.line(),
                    problem.field(),
                    null,
                    problem.message()));
        }
    }

    private static SourcedReading reading(Day day) {
        return new SourcedReading(
                day.reading(),
                ReadingLimits.shortened(day.origin().file()),
                day.origin().line());
    }

    Receipt receipt() {
        Problems found = new Problems();
        List<Receipt.StationDays> stationDays = new ArrayList<>();
        long withheld = 0;
        for (StationRecord record : contents.records()) {
            List<Day> days = record.days();
            boolean waiting = !known.containsKey(record.station());
            stationDays.add(new Receipt.StationDays(
                    record.station(),
                    days.size(),
                    days.get(0).reading().date(),
                    days.get(days.size() - 1).reading().date(),
                    waiting));
            if (waiting) {
                found.add(new Problem(
                        days.get(0).origin().file(),
                        0,
                        "station",
                        "station " + record.station()
                                + " is not registered; its readings are kept, and give results once it is",
                        record.station()));
            }
            Checked checked = record.check();
            checked.problems().forEach(found::add);
            withheld += checked.observations().stream()
                    .flatMap(day -> day.flags().stream())
                    .filter(Flag::withheld)
                    .count();
        }
        List<Problem> problems = new ArrayList<>(contents.problems());
        problems.addAll(found.list());
        return new Receipt(
                contents.days(),
                contents.refused(),
                (int) withheld,
                problems,
                stationDays,
                List.copyOf(changed.keySet()),
                contents.tables(),
                parameters.dryRun(),
                parameters.dryRun() ? days() : null);
    }

    /** Computed for one station at a time while the response is written, to save memory. */
    @SuppressWarnings("UnnecessaryLambda") // An Iterable has no other short form.
    private Iterable<JsonNode> days() {
        return () -> contents.records().stream()
                .flatMap(record -> record.check().observations().stream()
                        .<JsonNode>map(day -> Json.of(Observations.write(record.station(), day))))
                .iterator();
    }
}
