package org.gham.formats.tables;

import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.gham.formats.columns.Field;
import org.gham.formats.columns.KeyNames;
import org.gham.formats.columns.Numbers;
import org.gham.formats.columns.Unit;
import org.gham.formats.columns.UnitMentions;
import org.gham.formats.dates.DateStyle;
import org.gham.formats.dates.WrittenDate;
import org.gham.formats.days.Channel;
import org.gham.formats.days.DailyValues;
import org.gham.formats.days.SampleSeries;
import org.gham.formats.days.SeriesCollector;
import org.gham.formats.hints.CalendarSystem;
import org.gham.formats.hints.Hints;
import org.gham.formats.hints.ReadOptions;
import org.gham.formats.hints.Stamp;
import org.gham.formats.receipt.Problem;
import org.gham.formats.receipt.Problems;
import org.gham.formats.receipt.RefusedFileException;
import org.gham.formats.receipt.TableReport;
import org.gham.formats.rows.Row;
import org.gham.formats.rows.Sheet;
import org.gham.formats.stations.StationResolver;
import org.gham.solar.station.Place;
import org.jspecify.annotations.Nullable;

/** Reads a table's rows, and passes each value to the {@link SeriesCollector}. */
public final class TableReader {

    private static final int NOON = 12 * 3600;

    private final Table table;
    private final Sheet sheet;
    private final Hints hints;
    private final StationResolver resolver;
    private final SeriesCollector collector;
    private final Problems problems;
    private final TableProfile profile;
    private final DateStyle style;
    private final int step;
    private final @Nullable Stamp stamp;
    private final @Nullable StatedZone zone;
    private final ColumnSelection selection;
    private final RowDates dates;
    private final RowShapes shapes;

    private final int lastRead;
    private final Map<String, List<StationColumn>> targetsByCell = new HashMap<>();
    private final Map<List<String>, SeriesCollector.Sink> dailySinks = new HashMap<>();
    private final SectionTitles sections;
    private final Set<Channel> contradicted = new HashSet<>();
    private final boolean oneStation;
    private boolean warnedOfShortRows;
    private @Nullable WrittenDate lastWritten;
    private @Nullable LocalDate lastDate;

    /** One column of one station, and where its values go. */
    private static final class StationColumn {
        final Column column;
        final Channel channel;
        final String station;
        final StationClock clock;
        final List<SourceFlags.FlagColumn> flags;
        SeriesCollector.@Nullable Sink sink;

        @Nullable
        ZoneId dayZone;

        StationColumn(
                Column column,
                Channel channel,
                String station,
                StationClock clock,
                List<SourceFlags.FlagColumn> flags) {
            this.column = column;
            this.channel = channel;
            this.station = station;
            this.clock = clock;
            this.flags = flags;
        }
    }

    public TableReader(
            Table table, ReadOptions options, StationResolver resolver, SeriesCollector collector, Problems problems)
            throws IOException {
        this.table = table;
        this.sheet = table.sheet();
        this.hints = options.hints();
        this.resolver = resolver;
        this.collector = collector;
        this.problems = problems;
        this.profile = new TableProfile(table, options);
        this.style = profile.style();
        this.step = profile.step();
        this.stamp = hints.stamp() != null
                ? hints.stamp()
                : step > 0 && profile.countsToTwentyFour()
                        ? Stamp.END
                        : table.conventions().stamp();
        this.zone = hints.timeZone() != null
                ? new StatedZone(hints.timeZone(), false)
                : step > 0 ? StatedZone.of(table).orElse(null) : null;
        this.selection = new ColumnSelection(table, profile, step > 0, hints, problems);
        this.dates = new RowDates(table, profile.clock);
        this.shapes = new RowShapes(table, profile.usualSize());
        this.sections = new SectionTitles(table);
        this.lastRead =
                selection.chosen().stream().mapToInt(Column::index).max().orElse(0);
        this.oneStation = resolver.learnSpellings(profile.stations()) == 1 && profile.sawAllRows();
    }

    /**
     * Reads every row.
     *
     * @param nested whether the table's file is one of a folder or archive
     */
    public TableReport read(boolean nested) throws IOException {
        if (selection.chosen().isEmpty() && hints.asSatellite()) {
            throw sheet.unrecognised("no column holds global radiation, which is all that is taken from a satellite;"
                    + " name one with the hint --column satellite=HEADER:UNIT");
        } else if (selection.chosen().isEmpty()) {
            throw sheet.unrecognised(
                    "its rows are days, but no column holds a day's Tmax, Tmin, rain, radiation, sunshine, humidity or wind;"
                            + " name one with a hint such as --column tmax=HEADER");
        }
        if (profile.isMonthly(style)) {
            throw sheet.unrecognised(
                    "there is one row for each month, but days are needed; if day and month are exchanged, give the hint --date-order");
        } else if (profile.hasNoRows()) {
            warn(0, null, "there is no dated row under the header");
        }
        if (table.conventions().gridded()
                && selection.chosen().stream().anyMatch(column -> column.field() != Field.SATELLITE)) {
            warn(
                    0,
                    null,
                    table.conventions().layout() + " gives estimates for a grid cell, but they are read as measurements"
                            + " and replace the station's own; to take only the radiation, as a satellite's,"
                            + " give the hint --as satellite");
        }
        table.warnings().forEach(warning -> warn(0, null, warning));
        sheet.read(table.header().height(), row -> take(row, nested));
        selection.flags().reportUnknownMarks(problems);
        contradicted.forEach(channel -> collector.withdraw(sheet.label(), channel));
        if (style.exchanged()) {
            warn(
                    0,
                    "date",
                    "some program has exchanged day and month in the dates up to the 12th; they are changed back");
        }
        return new TableReport(sheet.label(), description(), selection.uses());
    }

    private void take(Row row, boolean nested) throws RefusedFileException {
        if (row.fault() != null) {
            refuse(row, null, row.fault());
            return;
        }
        WrittenDate written = row.cell(0).startsWith("#") ? null : dates.of(row);
        if (written == null) {
            sections.note(row);
            takeUndated(row);
            if (!shapes.repeatsTop(row)) {
                checkUnits(row);
                checkZone(row);
            }
            return;
        }
        sections.checkSameSection();
        LocalDate date = resolve(written);
        String dateFault = style.fault(date);
        String shapeFault = shapes.fault(row);
        if (date == null || dateFault != null) {
            // A printed form has empty rows for future days and for 31 February. Those are skipped silently.
            if (selection.chosen().stream().anyMatch(column -> holdsValue(row.cell(column.index())))) {
                refuse(row, "date", "the date " + Problem.quote(dates.text(row)) + " " + dateFault);
            }
        } else if (shapeFault != null) {
            refuse(row, null, shapeFault);
        } else {
            if (shapes.isShort(row, lastRead) && !warnedOfShortRows) {
                warnedOfShortRows = true;
                warn(
                        row.line(),
                        null,
                        "the row has fewer cells than the header; here and in any such row the last columns are taken to be blank");
            }
            long epochDay = date.toEpochDay();
            for (StationColumn target : targets(row, nested)) {
                send(target, row, epochDay, written);
            }
        }
    }

    /** Samples repeat their date row after row, so the last one is kept. */
    private @Nullable LocalDate resolve(WrittenDate written) {
        if (lastWritten == null || !written.isSameDay(lastWritten)) {
            lastWritten = written;
            lastDate = style.resolve(written);
        }
        return lastDate;
    }

    private static boolean holdsValue(String cell) {
        return !Numbers.isMissing(cell) && !Numbers.isUsualCode(Numbers.roughly(cell));
    }

    /** A footnote is read after the samples have been put into days, so a zone in it refuses the file. */
    private void checkZone(Row note) throws RefusedFileException {
        if (step > 0
                && zone == null
                && !profile.hasZonedStamps()
                && note.text().matches("(?i).*(time|stamp).*")
                && StatedZone.isUtcIn(note.text())) {
            throw sheet.faulty(
                    note.line(),
                    "the note says that times are in UTC; put it above the table, or give the hint --time-zone UTC");
        }
    }

    /** A footnote is read after the values, so a unit in it that differs from the assumed one withholds the column. */
    private void checkUnits(Row note) throws RefusedFileException {
        for (Column column : selection.chosen()) {
            Channel channel = column.channel(step > 0);
            List<Unit> named =
                    channel.basis() == Channel.Basis.ASSUMED ? UnitMentions.in(column.field(), note.text()) : List.of();
            if (!named.isEmpty() && !named.contains(channel.unit())) {
                String cause = "the note speaks of " + named.get(0).symbol() + ", but column "
                        + Problem.quote(column.header()) + " names no unit";
                String advice = "; put it in the header, or give the hint --column "
                        + column.field().key() + "=HEADER:UNIT";
                if (step > 0) {
                    throw sheet.faulty(note.line(), cause + advice);
                } else if (contradicted.add(channel)) {
                    problems.refuse(
                            sheet.problem(note.line(), column.field().key(), cause + ", and is withheld" + advice));
                }
            }
        }
    }

    private void takeUndated(Row row) throws RefusedFileException {
        switch (shapes.classify(row)) {
            case IGNORED -> {}
            case OTHER_HEADER ->
                throw sheet.faulty(
                        row.line(),
                        "a second header has other columns or units than the first; send each table as a file of its own");
            case NOTE -> warn(row.line(), null, Problem.quote(row.text()) + " is not a day's row, and is skipped");
            case DATA -> {
                String text = dates.text(row);
                String cause = text.isEmpty() ? "the date is blank" : Problem.quote(text) + " cannot be read as a date";
                refuse(row, "date", cause);
            }
        }
    }

    private void warn(int line, @Nullable String field, String message) {
        problems.add(sheet.problem(line, field, message));
    }

    private void refuse(Row row, @Nullable String field, String cause) {
        problems.refuse(sheet.problem(row.line(), field, cause + "; the row is skipped"));
    }

    private List<StationColumn> targets(Row row, boolean nested) throws RefusedFileException {
        int at = table.columns().at(Field.STATION);
        String cell = row.cell(at);
        List<StationColumn> targets = targetsByCell.get(cell);
        if (targets != null) {
            return targets;
        }
        boolean dhm = table.conventions().dhm()
                || (at >= 0 && KeyNames.lettersOf(table.header().label(at)).contains("index"));
        if (at >= 0 && resolver.resolve(cell, sheet.file(), dhm).isEmpty()) {
            refuse(row, "station", resolver.whyUnresolved(cell, sheet.file()));
            return List.of();
        }
        targets = new ArrayList<>();
        boolean alone = oneStation || at < 0;
        for (Column column : selection.chosen()) {
            String named = column.station() != null ? column.station() : at >= 0 ? cell : table.station();
            boolean only =
                    alone && (column.station() == null || selection.chosen().size() == 1);
            Optional<String> resolved =
                    named == null ? Optional.empty() : resolver.resolve(named, sheet.file(), dhm || at < 0);
            Optional<String> station =
                    resolved.isPresent() ? resolver.keptAs(resolved.get(), only) : resolver.stationOf(sheet, nested);
            if (station.isPresent()) {
                String id = station.get();
                targets.add(new StationColumn(
                        column,
                        column.channel(step > 0),
                        id,
                        clockOf(id),
                        selection.flags().of(column)));
            }
        }
        collector.reserve(sheet.label(), row.line(), 10 * (1 + targets.size()));
        targetsByCell.put(cell, targets);
        return targets;
    }

    private StationClock clockOf(String station) {
        ZoneId own = resolver.zone(station);
        Place place = resolver.place(station);
        ZoneId written = zone == null || (own == null && zone.isLocalAt(place)) ? null : zone.zone();
        boolean nepal = own == null && written != null && table.conventions().dhm();
        return new StationClock(written, hints.timeZone(), nepal ? StationClock.NEPAL : own, place);
    }

    private void send(StationColumn target, Row row, long epochDay, WrittenDate written) throws RefusedFileException {
        String cell = row.cell(target.column.index());
        OptionalDouble value = cell.isEmpty() ? OptionalDouble.empty() : valueOf(target, row, cell);
        if (value.isPresent()) {
            SeriesCollector.Sink sink = target.sink != null ? target.sink : open(target, row, written);
            long second = step > 0
                    ? target.clock.ofSample(epochDay, written, target.dayZone)
                    : target.clock.ofDay(
                            epochDay, endsTheDayBefore(written) ? written.at(0, null) : written, dayStamp());
            sink.add(second, target.column.index(), value.getAsDouble(), row.line());
        }
    }

    /** A logger's daily row stamped before noon belongs to the day before. So does one with no time. */
    private boolean endsTheDayBefore(WrittenDate written) {
        return written.second() < NOON
                && table.conventions().stamp() == Stamp.END
                && !table.conventions().dhm();
    }

    /** Empty if the cell has no value, cannot be read, or is flagged as faulty. */
    private OptionalDouble valueOf(StationColumn target, Row row, String cell) {
        Field field = target.channel.field();
        Unit unit = target.channel.unit();
        SourceFlags.Verdict verdict =
                target.flags.isEmpty() && row.flags().isEmpty() ? SourceFlags.Verdict.SOUND : judge(target, row, cell);
        if (verdict == SourceFlags.Verdict.FAILED) {
            return OptionalDouble.empty();
        } else if (field == Field.RAIN
                && (Numbers.isTrace(cell)
                        || profile.numbers.isDeclaredTrace(cell)
                        || (verdict == SourceFlags.Verdict.TRACE && Numbers.roughly(cell) == 0))) {
            return OptionalDouble.of(DailyValues.TRACE);
        } else if (field == Field.SUNSHINE && profile.numbers.isDeclaredTrace(cell)) {
            return OptionalDouble.of(0);
        } else if (profile.numbers.mayBeFrost(cell, unit)
                && profile.sample(target.column.index()).hasNegatives()) {
            return OptionalDouble.of(unit.convert(-99));
        }
        try {
            return profile.numbers.read(cell, field, unit);
        } catch (Numbers.UnreadableException e) {
            refuseValue(target, row, e.getMessage() + "; the value is skipped");
            return OptionalDouble.empty();
        }
    }

    /** What the layout and the columns of flags say of a value. A failure is reported. */
    private SourceFlags.Verdict judge(StationColumn target, Row row, String cell) {
        String failure = row.flags().get(target.column.index());
        SourceFlags.Verdict verdict = SourceFlags.Verdict.SOUND;
        for (SourceFlags.FlagColumn flags : holdsValue(cell) ? target.flags : List.<SourceFlags.FlagColumn>of()) {
            switch (flags.judge(row)) {
                case FAILED -> failure = "is flagged as faulty by its source, with " + flags.describe(row);
                case TRACE -> verdict = SourceFlags.Verdict.TRACE;
                case SOUND, UNKNOWN -> {}
            }
        }
        if (failure != null) {
            refuseValue(target, row, failure + "; the value is withheld");
        }
        return failure != null ? SourceFlags.Verdict.FAILED : verdict;
    }

    private void refuseValue(StationColumn target, Row row, String cause) {
        String field = target.channel.field().key();
        String message = field + " " + Problem.quote(row.cell(target.column.index())) + " " + cause;
        problems.refuse(new Problem(sheet.label(), row.line(), field, message, target.station));
    }

    /** DHM keeps a day's reading on its stamped date. */
    private @Nullable Stamp dayStamp() {
        return table.conventions().dhm() ? hints.stamp() : stamp;
    }

    private SeriesCollector.Sink open(StationColumn target, Row row, WrittenDate first) throws RefusedFileException {
        SeriesCollector.Sink sink;
        if (step == 0) {
            // Columns for several hours of one day share a series, which averages them.
            List<String> key = List.of(
                    target.station, String.valueOf(target.channel.field().daily()));
            SeriesCollector.Sink shared = dailySinks.get(key);
            sink = shared != null ? shared : collector.days(target.station, sheet.label(), target.channel);
            dailySinks.put(key, sink);
        } else {
            target.dayZone = target.clock.dayZone(first);
            boolean zoned = target.clock.zoneOf(first) != null;
            if (zoned && target.dayZone == null) {
                throw sheet.faulty(
                        row.line(),
                        "the times are in UTC, and the place of station " + target.station
                                + " is needed to find its days; give --latitude, --longitude and --elevation, or a station list");
            }
            ZoneId clockZone = table.conventions().dhm() && !zoned ? StationClock.NEPAL : target.dayZone;
            sink = collector.samples(
                    target.station,
                    sheet.label(),
                    target.channel,
                    new SampleSeries.Clock(
                            clockZone, stamp, step, table.conventions().dhm()));
        }
        target.sink = sink;
        return sink;
    }

    private String description() {
        List<String> parts = new ArrayList<>(List.of(table.conventions().layout()));
        parts.add(step == 0 ? "daily" : step % 60 == 0 ? "every " + step / 60 + " min" : "every " + step + " s");
        if (table.year() > 0) {
            parts.add("year " + table.year());
        }
        if (profile.dates.sawOrder()) {
            parts.add("dates " + style.order().name().toLowerCase(Locale.ROOT));
        }
        if (style.calendar() == CalendarSystem.BS) {
            parts.add("Bikram Sambat");
        }
        if (step > 0 && zone != null) {
            parts.add("times in "
                    + (zone.zone().normalized().equals(ZoneOffset.UTC)
                            ? "UTC"
                            : zone.zone().getId()));
        }
        if ((step > 0 ? stamp : dayStamp()) == Stamp.END) {
            parts.add("stamps end their interval");
        }
        return String.join(", ", parts);
    }
}
