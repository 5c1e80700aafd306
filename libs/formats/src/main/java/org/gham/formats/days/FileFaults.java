package org.gham.formats.days;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gham.formats.columns.Field;
import org.gham.formats.columns.Unit;
import org.gham.formats.receipt.Problem;
import org.gham.solar.station.Place;
import org.gham.solar.sun.Sun;
import org.jspecify.annotations.Nullable;

/** Faults that no single value shows: columns that are swapped, in another unit, or filled with zeros. */
record FileFaults(@Nullable Place place, Findings findings) {

    /** The clearest day has 0.85 of the potential radiation. This is its clearness if kWh are read as MJ. */
    private static final double CLEAREST_IN_KWH = 0.85 / 3.6;

    private static final int ENOUGH_DAYS = 30;

    /** No station's daily mean wind is mostly above this, in m/s. */
    private static final int WINDIEST = 25;

    /** Only summits have a daily mean wind that is mostly above this, in m/s. */
    private static final int WINDY = 13;

    /** Only exposed coasts have a whole month mostly above this, in m/s. */
    private static final int WINDY_MONTH = 8;

    /** Hardly any day has a wind run below this, in km. */
    private static final int CALM = 12;

    private static final int MONTH = 28;
    private static final int SUMMIT = 1500;

    /** Empties each series that is implausible as a whole. */
    void check(List<DailyValues> all) {
        Map<String, List<DailyValues>> tables = new LinkedHashMap<>();
        all.forEach(series ->
                tables.computeIfAbsent(series.file, unused -> new ArrayList<>()).add(series));
        for (List<DailyValues> table : tables.values()) {
            table.stream().filter(series -> series.size() > 0).forEach(series -> checkOrder(series, table));
            new TemperatureFaults(table, place, findings).check();
            table.stream().filter(series -> series.size() > 0).forEach(this::check);
        }
    }

    private void check(DailyValues series) {
        switch (series.field.measure()) {
            case RADIATION -> {
                nines(series);
                radiation(series);
            }
            case HUMIDITY -> humidity(series);
            case SPEED -> wind(series);
            case DURATION -> sunshine(series);
            case RAIN -> rain(series);
            case TEMPERATURE, NONE -> {}
        }
    }

    /** 9.999 can be a day's radiation. It is a code where no other day has three decimals, or where it is frequent. */
    private void nines(DailyValues series) {
        Unit unit = series.channel.unit();
        if (unit != Unit.MEGAJOULES && unit != Unit.KILOWATT_HOURS) {
            return;
        }
        double thousandth = unit.convert(0.001);
        IntPredicate isNines = i -> Math.abs(series.value(i) / thousandth - 9999) < 0.01;
        int nines = series.count(isNines);
        int others = series.size() - nines;
        int precise = nines == 0 ? 0 : series.count(i -> Math.round(series.value(i) / thousandth) % 10 != 0) - nines;
        if (nines > 0 && others > 0 && (precise == 0 || (nines >= 3 && 20 * nines > others))) {
            int first = IntStream.range(0, series.size())
                    .filter(isNines)
                    .findFirst()
                    .orElseThrow();
            findings.refuse(
                    series,
                    "has 9.999, which is taken as a code for no value, first in line "
                            + series.origin(first).line(),
                    isNines);
        }
    }

    private void checkOrder(DailyValues highs, List<DailyValues> table) {
        DailyValues lows = highs.field.aggregation() == Field.Aggregation.MAXIMUM ? highs.partnerIn(table) : null;
        if (lows == null) {
            return;
        }
        double[] ranges = highs.minus(lows);
        long inverted = Arrays.stream(ranges).filter(range -> range < 0).count();
        if (inverted >= 2 && inverted >= 0.8 * ranges.length) {
            findings.refuse(
                    highs,
                    "and " + Problem.quote(lows.channel.header())
                            + " look swapped: the minimum is above the maximum on "
                            + inverted + " of " + ranges.length
                            + " days; both are withheld. Swap the headers, or give the hints --column "
                            + highs.field.key() + "=HEADER --column " + lows.field.key() + "=HEADER");
            lows.clear();
        }
    }

    private void wind(DailyValues series) {
        if (series.size() >= ENOUGH_DAYS && series.greatest() == 0) {
            zeros(series);
        } else if (series.size() > 1 && series.isAbove(0.5, WINDIEST)) {
            findings.withhold(series, "is mostly above " + WINDIEST + " m/s, and looks like km/day or km/h", "km/day");
        } else if (series.size() >= 3
                && series.channel.unit() == Unit.KILOMETRES_A_DAY
                && series.channel.basis() != Channel.Basis.HINT
                && series.greatest() > 0
                && !series.isAbove(0.9, Unit.KILOMETRES_A_DAY.convert(CALM))) {
            findings.withhold(series, "is seldom above " + CALM + " km/day, and looks like m/s", "m/s");
        } else if (series.size() >= 10
                && series.channel.basis() == Channel.Basis.ASSUMED
                && (place == null || place.elevation() < SUMMIT)) {
            int limit = series.size() < MONTH ? WINDY : WINDY_MONTH;
            if (series.isAbove(series.size() < MONTH ? 0.25 : 0.5, limit)) {
                findings.doubt(
                        series, "is mostly above " + limit + " m/s, and looks like km/h, knots or tenths", "km/h");
            }
        }
    }

    private void sunshine(DailyValues series) {
        Sun sun = place == null ? null : Sun.at(place.latitude());
        int tooLong = series.count(i -> series.value(i)
                > (sun == null ? 24 : Math.min(24, sun.dayLength(series.date(i).getDayOfYear()) + 1)));
        Unit unit = series.channel.unit();
        if (tooLong >= 2 && tooLong * 5 >= series.size()) {
            findings.withhold(
                    series,
                    "is longer than the day on " + tooLong + " of " + series.size()
                            + " days, and looks like minutes, tenths of an hour or percent",
                    "min");
        } else if (series.size() >= 10
                && (unit == Unit.MINUTES || unit == Unit.SECONDS)
                && series.channel.basis() != Channel.Basis.HINT
                && series.greatest() <= unit.convert(24)
                && series.count(i -> series.value(i) > 0) * 2 > series.size()) {
            findings.withhold(series, "is never above 24 " + unit.symbol() + ", and looks like hours", "h");
        }
    }

    private void rain(DailyValues series) {
        if (series.size() >= ENOUGH_DAYS && isRunningTotal(series)) {
            findings.refuse(series, "looks like a running total rather than each day's rain; all of it is withheld");
        } else if (series.channel.basis() == Channel.Basis.HINT) {
            return;
        } else if (series.size() >= 10 && series.count(i -> series.value(i) > 300) * 5 > series.size()) {
            findings.doubt(series, "is above 300 mm on many days, and looks like a smaller unit", "0.1mm");
        } else if (series.channel.basis() == Channel.Basis.ASSUMED && series.greatest() < 5 && isInHundredths(series)) {
            findings.doubt(series, "has many wet days in hundredths but none of 5 mm, and looks like inches", "in");
        }
    }

    /** A gauge in mm may give hundredths too, but then no amount below 0.1, so fewer days suffice if there is one. */
    private static boolean isInHundredths(DailyValues rain) {
        int hundredths = rain.count(i -> Math.round(rain.value(i) * 100) % 10 != 0);
        boolean gauge = rain.count(i -> Math.abs(Math.IEEEremainder(rain.value(i), 0.01)) > 1e-6) == 0
                && rain.count(i -> rain.value(i) > 0 && rain.value(i) < 0.1) > 0;
        return hundredths >= (gauge ? 8 : 2 * ENOUGH_DAYS);
    }

    /** Such a total seldom falls, and on dry days stays level above 0. */
    private static boolean isRunningTotal(DailyValues rain) {
        int level = 0;
        int rises = 0;
        int falls = 0;
        for (int i = 1; i < rain.size(); i++) {
            level += rain.value(i) > 1 && rain.value(i) == rain.value(i - 1) ? 1 : 0;
            rises += rain.value(i) > rain.value(i - 1) ? 1 : 0;
            falls += rain.value(i) < rain.value(i - 1) ? 1 : 0;
        }
        return level * 4 > rain.size() && rises >= 5 && falls * 4 < rises;
    }

    private void humidity(DailyValues series) {
        if (series.size() >= 3 && series.greatest() == 0) {
            zeros(series);
        } else if (series.size() >= 2
                && series.greatest() <= 1.05
                && series.greatest() > 0
                && series.channel.basis() != Channel.Basis.HINT) {
            findings.withhold(series, "is never above 1, and looks like a fraction rather than percent", "fraction");
        }
    }

    private void radiation(DailyValues series) {
        Unit unit = series.channel.unit();
        if (series.isAbove(0.5, Unit.MEGAJOULES.most())
                || (series.size() >= 3 && series.isAbove(0.7, Unit.MEGAJOULES.most()))) {
            boolean watts = !series.isAbove(0.9, 520);
            findings.withhold(
                    series,
                    "is too high for " + unit.symbol() + ", and looks like "
                            + (watts ? "a daily mean in W/m², or langleys" : "Wh/m², J/cm², kJ/m² or langleys"),
                    watts ? "W/m2" : "Wh/m2");
            return;
        }
        double clearest = 0;
        double potential = 0;
        int impossible = 0;
        Sun sun = Sun.at(place == null ? 0 : place.latitude());
        for (int i = 0; i < series.size(); i++) {
            double top = sun.potential(series.date(i).getDayOfYear());
            potential += top / series.size();
            clearest = Math.max(clearest, series.value(i) / Math.max(top, 1));
            impossible += place != null && series.value(i) > 0.95 * top + 0.5 ? 1 : 0;
        }
        if (series.size() >= 3 && series.isAllZero() && place != null && potential > 5) {
            zeros(series);
        } else if (series.channel.basis() == Channel.Basis.HINT) {
            return;
        } else if (impossible >= 3 && impossible * 4 >= series.size()) {
            tooBright(series, impossible);
        } else if (potential >= 5) {
            checkDarkness(series, clearest, potential);
        }
    }

    /** The quality rules withhold the impossible days. This is about the others, which are as wrong. */
    private void tooBright(DailyValues series, int impossible) {
        boolean mean =
                series.rank == DailyValues.STATED && series.channel.unit().isRate();
        String finding = "is more than the sun can give here on " + impossible + " of " + series.size()
                + " days, and looks like " + (mean ? "a mean over the daylight hours alone" : "another unit")
                + ", unless the station's latitude or the dates are wrong";
        if (series.channel.unit() == Unit.MEGAJOULES && impossible * 2 < series.size()) {
            findings.doubt(series, finding, "W/m2");
        } else {
            findings.withhold(series, finding, series.channel.unit() == Unit.MEGAJOULES ? "W/m2" : "MJ/m2");
        }
    }

    private void checkDarkness(DailyValues series, double clearest, double potential) {
        boolean stated = series.rank == DailyValues.STATED;
        boolean assumed = series.channel.basis() == Channel.Basis.ASSUMED;
        Unit unit = series.channel.unit();
        // Ten dark days in a row are rare where the sun is high, but a northern winter can have a month of them.
        boolean tooMany = series.size() >= (place == null ? 300 : potential > 15 ? 10 : 60);
        String dark = "is as dark as thick cloud on all " + series.size() + " days, and looks like ";
        if (!stated && clearest < 0.01 && assumed) {
            findings.withhold(series, "is too low for W/m², and looks like kW/m² or MJ/m²", "MJ/m2");
        } else if (series.size() >= 2 && clearest < (series.size() < 10 ? 0.02 : 0.1) && unit != Unit.MEGAJOULES) {
            findings.withhold(series, "is too low for " + unit.symbol() + " on every day", "MJ/m2");
        } else if (stated && clearest < CLEAREST_IN_KWH && series.size() >= 3 && unit == Unit.MEGAJOULES) {
            if (assumed && tooMany) {
                findings.withhold(series, dark + "kWh/m² rather than MJ/m²", "kWh/m2");
            } else {
                findings.doubt(series, dark + "kWh/m² rather than MJ/m²", "kWh/m2");
            }
        } else if (unit != Unit.MEGAJOULES && (tooMany ? clearest < 0.32 : series.size() >= 3 && clearest < 0.15)) {
            findings.doubt(series, dark + "another unit", stated ? "MJ/m2" : "Wh/m2");
        }
    }

    private void zeros(DailyValues series) {
        findings.warn(series, "is 0 on every day, which is taken to mean not measured");
        series.clear();
    }
}
