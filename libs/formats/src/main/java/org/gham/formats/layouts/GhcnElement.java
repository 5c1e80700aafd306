package org.gham.formats.layouts;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gham.formats.columns.Field;
import org.gham.formats.columns.Numbers;
import org.gham.formats.columns.Unit;
import org.gham.formats.receipt.Problem;

/** The elements of GHCN-Daily that Gham takes, with the units and flags of section III of NOAA's readme.txt. */
enum GhcnElement {
    TMAX(Field.TMAX, Unit.TENTH_CELSIUS, Unit.CELSIUS, Unit.FAHRENHEIT),
    TMIN(Field.TMIN, Unit.TENTH_CELSIUS, Unit.CELSIUS, Unit.FAHRENHEIT),
    PRCP(Field.RAIN, Unit.TENTH_MILLIMETRES, Unit.MILLIMETRES, Unit.INCHES),
    AWND(Field.WIND, Unit.TENTH_METRES_A_SECOND, Unit.METRES_A_SECOND, Unit.MILES_AN_HOUR),
    TSUN(Field.SUNSHINE, Unit.MINUTES, Unit.MINUTES, Unit.MINUTES),
    RHMX(Field.RH_MAX, Unit.PERCENT, Unit.PERCENT, Unit.PERCENT),
    RHMN(Field.RH_MIN, Unit.PERCENT, Unit.PERCENT, Unit.PERCENT),
    RHAV(Field.RH_MEAN, Unit.PERCENT, Unit.PERCENT, Unit.PERCENT);

    /** A country, a network and the station's code in it. */
    static final Pattern STATION = Pattern.compile("[A-Z]{2}[A-Z0-9][A-Za-z0-9_-]{8}");

    private static final Map<String, String> CHECKS = Map.ofEntries(
            Map.entry("D", "duplicate"),
            Map.entry("G", "gap"),
            Map.entry("I", "internal consistency"),
            Map.entry("K", "streak"),
            Map.entry("M", "megaconsistency"),
            Map.entry("N", "naught"),
            Map.entry("O", "outlier"),
            Map.entry("R", "lagged range"),
            Map.entry("S", "spatial consistency"),
            Map.entry("T", "temporal consistency"),
            Map.entry("X", "bounds"));

    final Field field;

    /** In the archive's own files. */
    final Unit archived;

    /** In an order from Climate Data Online in metric units. */
    final Unit metric;

    /** In such an order in "standard" units. */
    final Unit standard;

    GhcnElement(Field field, Unit archived, Unit metric, Unit standard) {
        this.field = field;
        this.archived = archived;
        this.metric = metric;
        this.standard = standard;
    }

    static Optional<GhcnElement> withCode(String code) {
        return Arrays.stream(values())
                .filter(element -> element.name().equals(code))
                .findFirst();
    }

    /** Applies a value's measurement flag and quality flag. */
    void applyFlags(RowEdit row, int column, String measurement, String quality) {
        row.clearIf(column, -9999);
        if (measurement.equals("P")) {
            // "Missing, presumed zero" is no measurement.
            row.set(column, "");
        } else if (!quality.isEmpty()) {
            row.flag(
                    column,
                    "failed NOAA's " + CHECKS.getOrDefault(quality, "quality") + " check (flag "
                            + Problem.quote(quality) + ")");
        } else if (measurement.equals("T") && this == PRCP) {
            row.set(column, "T");
        }
    }

    /** In tenths of a degree -99 is a temperature, though other tables use it for no value. */
    void keepMinus99(RowEdit row, int column) {
        if (archived == Unit.TENTH_CELSIUS && Numbers.isMinus99(row.cell(column))) {
            row.set(column, "-9.9 °C");
        }
    }
}
