package org.gham.formats.layouts;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gham.formats.receipt.Problem;
import org.gham.formats.rows.Row;
import org.gham.formats.rows.Sheet;
import org.gham.formats.tables.ColumnMapping;
import org.gham.formats.tables.Header;
import org.gham.formats.tables.Table;

/** Finds a sheet's layout. */
public final class Layouts {

    /** The most specific layout is first. */
    private static final List<Layout> ALL = List.of(
            new Toa5(),
            new DhmYearly(),
            new DhmStationExport(),
            new DhmPortal(),
            new KnownExport(),
            new Pvgis(),
            new GhcnDaily(),
            new Gsod(),
            new NoaaCdo(),
            new Clicom(),
            new Dssat(),
            new Cabo(),
            new Pcse(),
            new EnergyPlusWeather(),
            new WeatherLinkText(),
            new WeatherLinkCsv(),
            new WeewxArchive(),
            new MonthlySummary(),
            new Icimod(),
            new Meteostat(),
            new Daymet(),
            new RClimDex(),
            new NasaPower(),
            new Yearbook(),
            new StackedTable(),
            new GeneralTable(),
            new RadEstDat(),
            new HeaderlessTable());

    private Layouts() {}

    public static Table recognise(SheetHead given) throws IOException {
        Optional<Sheet> resplit = given.sheet().resplit(given.rows());
        SheetHead head = resplit.isPresent() ? given.of(resplit.get()) : given;
        for (Layout layout : ALL) {
            Optional<Table> table = layout.recognise(head);
            if (table.isPresent() && !table.get().columns().isDated()) {
                throw head.faulty(0, "the hints leave no column for the day; name it with --column date=HEADER");
            } else if (table.isPresent()) {
                return table.get();
            }
        }
        throw head.unrecognised(diagnosis(head));
    }

    /** Whether a sheet has dated values, which a station list has not. */
    public static boolean hasReadings(SheetHead head) throws IOException {
        // NOAA's tables give the station's place in every row.
        return head.header().isPresent()
                || new Gsod().recognise(head).isPresent()
                || new NoaaCdo().recognise(head).isPresent();
    }

    private static String diagnosis(SheetHead head) {
        List<Row> firstRows = head.rows();
        for (int i = 0; i < firstRows.size(); i++) {
            if (firstRows.get(i).width() < 2
                    || SheetHead.isData(firstRows.get(i))
                    || (i + 1 < firstRows.size() && !SheetHead.isData(firstRows.get(i + 1)))) {
                continue;
            }
            Header header = new Header(firstRows.get(i).cells(), firstRows.subList(0, i), firstRows.subList(i, i + 1));
            ColumnMapping columns = ColumnMapping.of(header, head.sample(i + 1), head.hints());
            String names = header.names().stream().limit(12).map(Problem::quote).collect(Collectors.joining(", "));
            return columns.isDated()
                    ? "none of the columns " + names
                            + " is a known quantity; name one with a hint such as --column tmax=HEADER"
                    : "none of the columns " + names
                            + " gives the day: a date; a year, month and day; or a day of the year. Name it with a hint such as --column date=HEADER";
        }
        return head.sample(0).isEmpty()
                ? "there is no table of dates and values"
                : "there is no header, and the rows are in no known layout; add a header such as date,tmax,tmin, or number the columns with hints such as --column date=1 --column tmax=2";
    }
}
