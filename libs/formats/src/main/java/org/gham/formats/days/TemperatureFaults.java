package org.gham.formats.days;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.gham.formats.columns.Measure;
import org.gham.formats.columns.Numbers;
import org.gham.formats.columns.Unit;
import org.gham.formats.receipt.Problem;
import org.gham.formats.rows.Lists;
import org.gham.solar.station.Place;
import org.gham.solar.weather.Quantity;
import org.jspecify.annotations.Nullable;

/** Finds the temperatures of one table that are in another unit, and the columns that are then in doubt too. */
record TemperatureFaults(List<DailyValues> table, @Nullable Place place, Findings findings) {

    /** No place's Tmax is mostly this far above its Tmin, in °C. */
    private static final int WIDEST_RANGE = 33;

    /** A Tmax above this is not in °F either. */
    private static final int HIGHEST_IN_FAHRENHEIT = 135;

    /** A day's rain above this is not in inches. */
    private static final int MOST_INCHES = 20;

    void check() {
        List<DailyValues> temperatures = table.stream()
                .filter(series -> series.field.measure() == Measure.TEMPERATURE)
                .sorted(Comparator.comparing(series -> series.quantity != Quantity.TMAX))
                .toList();
        for (DailyValues series : temperatures) {
            if (series.unitInDoubt) {
                withholdOthersWithoutUnit();
            } else if (series.size() > 0 && !tooWarm(series) && !tooCold(series) && !tooWide(series)) {
                doubtWithoutPlace(series);
            }
        }
        temperatures.stream().filter(series -> series.size() > 0).findFirst().ifPresent(this::checkOthersBeside);
    }

    /** Judges each month by itself, since the winter of a record in °F may pass for a summer in °C. */
    private boolean tooWarm(DailyValues series) {
        Place judged = series.channel.basis() == Channel.Basis.HINT ? null : place;
        BitSet warm = new BitSet();
        List<YearMonth> months = new ArrayList<>();
        series.byMonth().forEach((month, days) -> {
            double limit = TemperatureBounds.highest(
                    judged,
                    series.quantity,
                    series.date(days.get(days.size() / 2)).getDayOfYear(),
                    days.size());
            // One wrong day among others is left to the quality rules, as is one that they withhold anyway.
            boolean enough = days.size() > 1
                    || (series.size() <= 2 && series.value(days.get(0)) <= Unit.CELSIUS.most())
                    || series.count(i -> series.value(i) > limit) * 2 > Math.max(2, series.size());
            if (enough && Lists.most(days, i -> series.value(i) > limit)) {
                days.forEach(warm::set);
                months.add(month);
            }
        });
        if (months.isEmpty()) {
            return false;
        }
        int first = warm.nextSetBit(0);
        boolean large = series.value(first) > HIGHEST_IN_FAHRENHEIT;
        String unit = large ? "0.1C" : "F";
        String finding = "is too warm for " + (judged == null ? "any place" : "this place and season") + " in "
                + series.channel.unit().symbol() + ", as with "
                + Numbers.format(Math.rint(series.value(first) * 10) / 10) + " °C on "
                + series.date(first) + ", and looks like "
                + (large ? "tenths of a degree or kelvin" : "°F or tenths of a degree")
                + (judged == null || large ? "" : ", unless the station's latitude or elevation is wrong");
        if (warm.cardinality() * 8 < series.size()) {
            withholdMonths(series, finding, months);
        } else {
            withholdWithPartner(series, finding, unit);
            withholdOthersWithoutUnit();
        }
        return true;
    }

    /** A long record may have been joined from parts in different units. */
    private void withholdMonths(DailyValues series, String finding, List<YearMonth> months) {
        Set<YearMonth> withheld = Set.copyOf(months);
        String which = Problem.some(months, 3, "more months") + " are withheld; check the months around them too";
        for (DailyValues each : withPartner(series)) {
            findings.refuse(
                    each,
                    (each.equals(series) ? finding : "is likely in the same unit") + "; its values of " + which,
                    i -> withheld.contains(YearMonth.from(each.date(i))));
        }
    }

    /** Values in °C under a header that says °F or tenths. */
    private boolean tooCold(DailyValues series) {
        Place at = place;
        if (at == null || series.channel.unit() == Unit.CELSIUS || series.channel.basis() == Channel.Basis.HINT) {
            return false;
        }
        int cold = series.count(i -> series.value(i)
                < TemperatureBounds.lowest(at, series.quantity, series.date(i).getDayOfYear()));
        if (cold < 3 || cold * 4 < series.size()) {
            return false;
        }
        String finding = "is too cold for this place and season in "
                + series.channel.unit().symbol() + " on " + cold + " of " + series.size() + " days, and looks like °C";
        withholdWithPartner(series, finding, "C");
        return true;
    }

    private boolean tooWide(DailyValues series) {
        DailyValues tmin = series.quantity == Quantity.TMAX && series.channel.basis() == Channel.Basis.ASSUMED
                ? series.partnerIn(table)
                : null;
        double[] ranges = tmin == null ? new double[0] : series.minus(tmin);
        if (ranges.length < 3
                || Arrays.stream(ranges).filter(range -> range > WIDEST_RANGE).count() * 2 <= ranges.length) {
            return false;
        }
        String finding = "is mostly over " + WIDEST_RANGE + " °C above Tmin, and looks like tenths of a degree or °F";
        withholdWithPartner(series, finding, "0.1C");
        withholdOthersWithoutUnit();
        return true;
    }

    private void doubtWithoutPlace(DailyValues series) {
        int rare = series.quantity == Quantity.TMAX ? 43 : 31;
        if (place == null && series.channel.basis() == Channel.Basis.ASSUMED && series.isAbove(0.5, rare)) {
            findings.doubt(
                    series, "is mostly above " + rare + " °C, and without the station's place may as well be °F", "F");
        }
    }

    private void withholdWithPartner(DailyValues series, String finding, String unit) {
        for (DailyValues each : withPartner(series)) {
            if (each.equals(series)) {
                findings.withhold(each, finding, unit);
            } else if (each.channel.equals(series.channel)) {
                each.clear();
            } else {
                findings.withhold(
                        each, "is likely in the same unit as " + Problem.quote(series.channel.header()), unit);
            }
        }
    }

    /** The series, and the other extreme if it seems to be in the same unit. */
    private List<DailyValues> withPartner(DailyValues series) {
        DailyValues other = series.partnerIn(table);
        boolean same = other != null
                && other.channel.unit() == series.channel.unit()
                && (series.quantity == Quantity.TMAX
                        || Arrays.stream(other.minus(series)).sum() >= 0);
        return other != null && same ? List.of(series, other) : List.of(series);
    }

    /** A table in °F has its rain in inches, and one in tenths of a degree has all else in tenths. */
    private void withholdOthersWithoutUnit() {
        for (DailyValues other : withoutUnit()) {
            boolean rain = other.quantity == Quantity.RAIN;
            findings.withhold(
                    other,
                    "names no unit, and beside such temperatures may be in " + (rain ? "inches" : "mph") + " or tenths",
                    rain ? "in" : "mph");
        }
    }

    private void checkOthersBeside(DailyValues temperature) {
        Unit unit = temperature.channel.unit();
        for (DailyValues other : withoutUnit()) {
            boolean rain = other.quantity == Quantity.RAIN;
            String finding = "names no unit, and beside temperatures in " + unit.symbol() + " may be in ";
            if (other.isAllZero()) {
                continue;
            }
            if (unit == Unit.FAHRENHEIT && !(rain && other.greatest() > MOST_INCHES)) {
                findings.withhold(other, finding + (rain ? "inches" : "mph or knots"), rain ? "in" : "mph");
            } else if (unit == Unit.TENTH_CELSIUS && other.count(i -> other.value(i) % 1 != 0) == 0) {
                findings.withhold(other, finding + "tenths", rain ? "0.1mm" : "0.1m/s");
            }
        }
    }

    private List<DailyValues> withoutUnit() {
        return table.stream()
                .filter(series -> series.size() > 0 && series.channel.basis() == Channel.Basis.ASSUMED)
                .filter(series -> series.quantity == Quantity.RAIN || series.quantity == Quantity.WIND)
                .toList();
    }
}
