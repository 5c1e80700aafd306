package org.gham.report.summary;

import static org.gham.platform.mapping.EstimateCodec.ESTIMATED_DAYS;
import static org.gham.platform.mapping.ObservationCodec.OBSERVED_DAYS;
import static org.gham.report.summary.ReportMapper.REPORTS;
import static org.gham.schemas.Topics.ESTIMATES;
import static org.gham.schemas.Topics.OBSERVATIONS;
import static org.gham.schemas.Topics.STATIONS;
import static org.gham.schemas.Topics.SUMMARIES;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.gham.platform.mapping.Stations;
import org.gham.platform.streams.Recomputation;
import org.gham.platform.streams.ResultPublisher;
import org.gham.platform.streams.StationState;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Station;
import org.gham.solar.summary.PeriodKind;
import org.gham.solar.summary.Summaries;
import org.gham.solar.summary.Summary;
import org.gham.solar.weather.Observation;

/**
 * Summarises the years that a change affects. Their months are stored, so that the long-term resource needs no second
 * look at the days of the other years.
 */
public final class SummaryRecomputation implements Recomputation {

    @Override
    public void recompute(StationState state, DateRange changed, ResultPublisher results) {
        Station station = state.one(STATIONS).map(Stations::read).orElse(null);
        if (station == null) {
            summarisedYears(state, DateRange.ALL, results).forEach(year -> StoredMonths.put(state, year, List.of()));
            results.delete(SUMMARIES);
        } else {
            years(state, changed, results).forEach(year -> summarise(station, year, state, results));
        }
        state.invalidate(OverviewRecomputation.STEP, changed);
    }

    /**
     * The changed years that have or had days. One with an observation that still lacks its estimate is left as it is:
     * that estimate, or the observation's withdrawal, will change it again.
     */
    private static SortedSet<Integer> years(StationState state, DateRange changed, ResultPublisher results) {
        DateRange affected = DateRange.ofYear(changed.from().getYear())
                .span(DateRange.ofYear(changed.to().plusMonths(1).getYear()));
        Map<YearMonth, Integer> observed = state.counts(OBSERVATIONS, withDecember(affected));
        Map<YearMonth, Integer> estimated = state.counts(ESTIMATES, withDecember(affected));
        SortedSet<Integer> years = summarisedYears(state, affected, results);
        estimated.keySet().forEach(month -> years.addAll(yearsOf(month)));
        observed.forEach((month, days) -> {
            if (days > estimated.getOrDefault(month, 0)) {
                years.removeAll(yearsOf(month));
            }
        });
        return years.subSet(affected.from().getYear(), affected.to().getYear() + 1);
    }

    private static SortedSet<Integer> summarisedYears(StationState state, DateRange period, ResultPublisher results) {
        SortedSet<Integer> years = new TreeSet<>();
        int year = state.station().length() + 1;
        results.publishedKeys(SUMMARIES, period).forEach(key -> years.add(Integer.parseInt(key, year, year + 4, 10)));
        return years;
    }

    /** A December also counts to the next year's winter. */
    private static List<Integer> yearsOf(YearMonth month) {
        return List.of(month.getYear(), month.plusMonths(1).getYear());
    }

    private static DateRange withDecember(DateRange years) {
        return new DateRange(years.from().minusMonths(1), years.to());
    }

    private static void summarise(Station station, int year, StationState state, ResultPublisher results) {
        DateRange days = DateRange.ofYear(year);
        List<Observation> observations = state.days(OBSERVED_DAYS, withDecember(days));
        List<Estimate> estimates = state.days(ESTIMATED_DAYS, withDecember(days));
        List<Summary> summaries = Arrays.stream(PeriodKind.values())
                .flatMap(kind -> Summaries.of(kind, station.place(), observations, estimates).stream())
                .filter(summary -> days.contains(summary.period().dates().to()))
                .toList();
        results.replace(SUMMARIES, days, summaries, REPORTS::summaryValue);
        StoredMonths.put(
                state,
                year,
                summaries.stream()
                        .filter(summary -> summary.period().kind() == PeriodKind.MONTH)
                        .toList());
    }
}
