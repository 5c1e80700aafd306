package org.gham.charts.figure;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.gham.solar.calibration.Reason;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;

/** Phrases that several pages share. */
public final class Wording {

    public static final List<String> MONTHS = Arrays.stream(Month.values())
            .map(month -> month.getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
            .toList();

    private Wording() {}

    /** As in "1 day" and "1,200 days". */
    public static String count(long count, String thing) {
        return String.format(Locale.ENGLISH, "%,d %s%s", count, thing, count == 1 ? "" : "s");
    }

    /** Adds a capital letter and a full stop to a note or message. */
    public static String sentence(String clause) {
        return capitalised(clause.endsWith(".") ? clause : clause + ".");
    }

    public static String capitalised(String words) {
        return words.substring(0, 1).toUpperCase(Locale.ENGLISH) + words.substring(1);
    }

    public static String dates(DateRange dates) {
        return dates.days() == 1 ? dates.from().toString() : dates.from() + " to " + dates.to();
    }

    public static String years(int from, int to) {
        return from == to ? Integer.toString(from) : from + " to " + to;
    }

    public static String place(Place place) {
        return String.format(
                Locale.ENGLISH,
                "%.3f° %s, %.3f° %s, %,.0f m",
                Math.abs(place.latitude()),
                place.isSouthern() ? "S" : "N",
                Math.abs(place.longitude()),
                place.longitude() < 0 ? "W" : "E",
                place.elevation());
    }

    /** Where a calibration's coefficients come from. */
    public static String source(Reason reason) {
        return switch (reason) {
            case BASE -> "Fitted here";
            case DRIFT -> "Refitted here";
            case KEPT -> "Kept after a refit";
            case PINNED -> "Set by the operator";
            case DONOR -> "Borrowed";
            case POOLED -> "Pooled";
        };
    }
}
