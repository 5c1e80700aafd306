package org.gham.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gham.formats.archives.InputFile;
import org.gham.formats.archives.Unpacker;
import org.gham.formats.columns.Field;
import org.gham.formats.days.SeriesCollector;
import org.gham.formats.hints.ColumnHint;
import org.gham.formats.hints.ReadOptions;
import org.gham.formats.layouts.Layouts;
import org.gham.formats.layouts.SheetHead;
import org.gham.formats.receipt.Contents;
import org.gham.formats.receipt.ListedStation;
import org.gham.formats.receipt.Problem;
import org.gham.formats.receipt.Problems;
import org.gham.formats.receipt.RefusedFileException;
import org.gham.formats.receipt.StationRecord;
import org.gham.formats.receipt.TableReport;
import org.gham.formats.rows.Sheet;
import org.gham.formats.rows.Sheets;
import org.gham.formats.stations.StationList;
import org.gham.formats.stations.StationResolver;
import org.gham.formats.tables.Table;
import org.gham.formats.tables.TableReader;

/**
 * Reads station files, station lists, folders and archives together, and merges their days by station. A faulty row is
 * skipped. If one file is damaged or ambiguous, all are refused.
 */
public final class StationFileReader {

    private final ReadOptions options;
    private final Problems problems = new Problems();
    private final StationResolver resolver;
    private final SeriesCollector collector;
    private final List<TableReport> reports = new ArrayList<>();
    private final Set<String> lists = new HashSet<>();
    private final Set<ColumnHint> usedHints = new HashSet<>();

    private StationFileReader(ReadOptions options) {
        this.options = options;
        this.resolver = new StationResolver(options, problems);
        this.collector = new SeriesCollector(options.limits(), problems);
    }

    /** Reads files and folders. */
    public static Contents read(List<Path> paths, ReadOptions options) throws IOException {
        return readFiles(paths.stream().map(InputFile::of).toList(), options);
    }

    /** Reads files that are kept under other names than their own, as uploads are. */
    public static Contents readFiles(List<InputFile> inputs, ReadOptions options) throws IOException {
        if (inputs.isEmpty()) {
            throw new IllegalArgumentException("there is no file to read");
        }
        StationFileReader reader = new StationFileReader(options);
        try (Unpacker unpacker = new Unpacker(options.limits(), reader.problems)) {
            List<InputFile> files = unpacker.unpack(inputs);
            // Lists come first, since they give the names and places that the other files need.
            List<InputFile> others = new ArrayList<>();
            for (InputFile file : files) {
                if (reader.readLists(file)) {
                    others.add(file);
                }
            }
            for (InputFile file : others) {
                reader.readTables(file);
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        return reader.close(inputs.get(0).name() + (inputs.size() > 1 ? " and the other files" : ""));
    }

    /** Returns whether the file holds anything but lists. */
    private boolean readLists(InputFile file) throws IOException {
        boolean more = false;
        try (Sheets sheets = Sheets.open(file.path(), file.name(), options.limits())) {
            List<StationList> found = new ArrayList<>();
            for (Sheet sheet : sheets.list()) {
                SheetHead head = new SheetHead(sheet, options.hints(), resolver);
                Optional<StationList> list = StationList.recognise(sheet, head.rows());
                if (list.isPresent() && !Layouts.hasReadings(head)) {
                    found.add(list.get());
                    lists.add(sheet.label());
                } else {
                    more |= sheets.list().size() == 1 || !head.rows().isEmpty();
                }
            }
            for (StationList list : found) {
                reports.add(list.readInto(resolver, problems, !more));
            }
        } catch (RefusedFileException e) {
            problems.skipOrThrow(file.nested(), e);
        }
        return more;
    }

    private void readTables(InputFile file) throws IOException {
        List<RefusedFileException> skipped = new ArrayList<>();
        int before = reports.size();
        try (Sheets sheets = Sheets.open(file.path(), file.name(), options.limits())) {
            for (Sheet sheet : sheets.list()) {
                SheetHead head = new SheetHead(sheet, options.hints(), resolver);
                if (lists.contains(sheet.label())
                        || (head.rows().isEmpty() && sheets.list().size() > 1)) {
                    continue;
                }
                try {
                    Table table = Layouts.recognise(head);
                    usedHints.addAll(table.columns().hints());
                    options.hints().columns().stream()
                            .filter(hint -> hint.field() == Field.IGNORE
                                    && table.header().find(hint.header()).isPresent())
                            .forEach(usedHints::add);
                    reports.add(new TableReader(table, options, resolver, collector, problems).read(file.nested()));
                } catch (RefusedFileException e) {
                    if (!e.isUnrecognised()) {
                        throw e;
                    }
                    skipped.add(e);
                }
            }
        }
        for (RefusedFileException cause : skipped) {
            problems.skipOrThrow(file.nested() || reports.size() > before, cause);
        }
    }

    private Contents close(String name) throws RefusedFileException {
        for (ColumnHint hint : options.hints().columns()) {
            if (!usedHints.contains(hint) && reports.size() > lists.size()) {
                throw RefusedFileException.faulty(
                        name,
                        0,
                        "there is no column " + Problem.quote(hint.header()) + ", which the hint for "
                                + hint.field().key() + " names");
            }
        }
        resolver.close(name);
        if (lists.isEmpty()) {
            resolver.site().ifPresent(collector::mergeIntoOnlyOther);
        }
        List<StationRecord> records = collector.close(resolver);
        boolean onlyLists = reports.size() == lists.size();
        boolean asSatellite = options.hints().asSatellite();
        if (asSatellite && !resolver.listed().isEmpty()) {
            problems.add(new Problem(
                    name, 0, "station", "with the hint --as satellite, a station list adds and moves no station"));
        }
        List<ListedStation> listed = asSatellite ? List.of() : resolver.listed();
        if (records.isEmpty() && (listed.isEmpty() || !onlyLists)) {
            throw RefusedFileException.empty(
                    name, onlyLists && !lists.isEmpty() ? "station" : "day with a value", problems.list());
        }
        return new Contents(
                records, listed, problems.list(), problems.refused(), problems.refusals(), List.copyOf(reports));
    }
}
