package org.gham.cli.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gham.cli.Failure;
import org.gham.formats.hints.Hints;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle what a file leaves open. */
public final class HintOptions {

    @Option(names = "--year", paramLabel = "YEAR", description = "The year of files whose rows have none.")
    private @Nullable String year;

    @Option(names = "--date-order", paramLabel = "dmy|mdy|ymd", description = "How to read a date such as 01/02/13.")
    private @Nullable String dateOrder;

    @Option(names = "--calendar", paramLabel = "ad|bs", description = "Gregorian, or Bikram Sambat.")
    private @Nullable String calendar;

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description = "The zone of sub-daily times, such as UTC or Asia/Kathmandu. Without it they are local.")
    private @Nullable String timeZone;

    @Option(names = "--stamp", paramLabel = "start|end", description = "Which end of its interval a row's time is.")
    private @Nullable String stamp;

    @Option(
            names = "--column",
            paramLabel = "FIELD=HEADER[:UNIT]",
            description = {
                "Which column, by header or number, holds a field: gsr=SW_IN:W/m2.",
                "Fields: tmax, tmin, rain, gsr, sunshine, rh_max, rh_min, rh_mean, wind; for sub-daily rows also temperature, rh, dni; and station, date, time, year, month, day, doy, hour, minute."
            })
    private List<String> columns = new ArrayList<>();

    /** The hints that were given, as the upload routes take them. */
    public List<Map.Entry<String, String>> parameters() {
        List<Map.Entry<String, String>> parameters = new ArrayList<>();
        add(parameters, "year", year);
        add(parameters, "date-order", dateOrder);
        add(parameters, "calendar", calendar);
        add(parameters, "time-zone", timeZone);
        add(parameters, "stamp", stamp);
        columns.forEach(column -> add(parameters, "column", column));
        return parameters;
    }

    private static void add(List<Map.Entry<String, String>> parameters, String name, @Nullable String value) {
        if (value != null) {
            parameters.add(Map.entry(name, value));
        }
    }

    public Hints hints() {
        try {
            return Hints.parse(year, dateOrder, calendar, timeZone, stamp, columns);
        } catch (IllegalArgumentException e) {
            throw Failure.refused(String.valueOf(e.getMessage()));
        }
    }
}
