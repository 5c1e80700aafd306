package org.gham.solar.typical;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gham.solar.hours.Hour;
import org.gham.solar.hours.HourlyWeather;
import org.gham.solar.hours.ShortRecordException;
import org.gham.solar.hours.WeatherDay;
import org.gham.solar.hours.WholeMonth;
import org.gham.solar.resource.MonthRules;
import org.gham.solar.resource.Resource;
import org.gham.solar.summary.Summary;

/**
 * Twelve real months, each the most typical of its kind, as 365 days.
 *
 * @param notes what its user must know, beginning with {@link #MODELLED}
 */
public record TypicalYear(HourlyWeather weather, List<YearMonth> months, List<String> notes) {

    public static final String MODELLED = "The hours are modelled from daily values and are not measured.";

    /** Throws {@link ShortRecordException} unless the record has every calendar month. */
    public static TypicalYear of(HourlyWeather record) {
        Map<Month, List<WholeMonth>> known = WholeMonth.of(record);
        if (known.size() < Month.values().length) {
            throw new ShortRecordException("a typical year needs " + MonthRules.lacking(known.keySet()));
        }
        List<WholeMonth> chosen = known.values().stream()
                .map(years -> SandiaMethod.choose(candidates(years)))
                .toList();
        List<WeatherDay> days = chosen.stream()
                .flatMap(month ->
                        month.days().stream().limit(month.month().getMonth().length(false)))
                .toList();
        List<YearMonth> months = chosen.stream().map(WholeMonth::month).toList();
        return new TypicalYear(record.with(days), months, notes(record, known, months, days));
    }

    /** All 8,760. */
    public List<Hour> hours() {
        return IntStream.range(0, weather.days().size())
                .mapToObj(weather::hours)
                .flatMap(List::stream)
                .toList();
    }

    /** Filled days are all alike, so months that have them are passed over if enough others are complete. */
    private static List<WholeMonth> candidates(List<WholeMonth> years) {
        List<WholeMonth> complete =
                years.stream().filter(year -> year.filledDays() == 0).toList();
        return 2 * complete.size() >= years.size() ? complete : years;
    }

    private static List<String> notes(
            HourlyWeather record, Map<Month, List<WholeMonth>> known, List<YearMonth> months, List<WeatherDay> days) {
        List<String> notes = new ArrayList<>(List.of(MODELLED));
        notes.addAll(record.notes());
        int fewest = known.values().stream().mapToInt(List::size).min().orElse(0);
        if (fewest < Resource.LEAST_YEARS) {
            notes.add("Some months had only " + (fewest == 1 ? "one year" : fewest + " years")
                    + " to be chosen from and may not be typical.");
        }
        notes.add("Months: " + months.stream().map(YearMonth::toString).collect(Collectors.joining(" ")) + ".");
        notes.add(String.format(
                Locale.ROOT,
                "Days with measured radiation: %d; estimated: %d; missing and filled: %d.",
                count(days, WeatherDay.Basis.MEASURED),
                count(days, WeatherDay.Basis.ESTIMATED),
                count(days, WeatherDay.Basis.FILLED)));
        double longTerm = known.values().stream()
                .mapToDouble(years ->
                        years.stream().mapToDouble(TypicalYear::total).average().orElse(0))
                .sum();
        notes.add(String.format(
                Locale.ROOT,
                "This year has %.0f kWh/m2 and the long-term mean is %.0f. It holds no extremes: do not size a battery on it.",
                days.stream().mapToDouble(WeatherDay::gsr).sum() / Summary.MJ_PER_KWH,
                longTerm / Summary.MJ_PER_KWH));
        return notes;
    }

    /** MJ/m², with February at 28 days. */
    private static double total(WholeMonth month) {
        return month.days().stream().mapToDouble(WeatherDay::gsr).average().orElse(0)
                * month.month().getMonth().length(false);
    }

    private static long count(List<WeatherDay> days, WeatherDay.Basis basis) {
        return days.stream().filter(day -> day.basis() == basis).count();
    }
}
