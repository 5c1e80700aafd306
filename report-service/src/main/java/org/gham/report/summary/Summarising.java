package org.gham.report.summary;

import static org.gham.platform.mapping.DailyEstimates.ESTIMATED_DAYS;
import static org.gham.platform.mapping.DailyObservations.OBSERVED_DAYS;
import static org.gham.schemas.Topics.ERRORS;
import static org.gham.schemas.Topics.ESTIMATES;
import static org.gham.schemas.Topics.OBSERVATIONS;
import static org.gham.schemas.Topics.OVERVIEWS;
import static org.gham.schemas.Topics.RESOURCES;
import static org.gham.schemas.Topics.STATIONS;
import static org.gham.schemas.Topics.SUMMARIES;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.gham.platform.hop.Outbox;
import org.gham.platform.hop.Recomputation;
import org.gham.platform.hop.StationState;
import org.gham.platform.mapping.Alerts;
import org.gham.platform.mapping.Calibrations;
import org.gham.platform.mapping.Errors;
import org.gham.platform.mapping.Stations;
import org.gham.report.resource.ResourceValues;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.error.RollingError;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.resource.Overview;
import org.gham.solar.resource.Resource;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Station;
import org.gham.solar.summary.PeriodKind;
import org.gham.solar.summary.Summaries;
import org.gham.solar.summary.Summary;
import org.gham.solar.weather.Observation;

/**
 * Summarises the years that a change reaches. Their months are kept, so that the long-term resource needs no second
 * look at the days of the other years.
 */
public final class Summarising implements Recomputation {

    @Override
    public void recompute(StationState state, DateRange changed, Outbox outbox) {
        Station station = state.one(STATIONS).map(Stations::read).orElse(null);
        if (station == null) {
            outbox.withdraw(SUMMARIES);
            state.replace(SUMMARIES, DateRange.ALL, List.of());
        } else {
            years(state, changed).forEach(year -> summarise(station, year, state, outbox));
        }
        refresh(state, outbox);
    }

    /**
     * The changed years that have or had days. One with an observation that still lacks its estimate is left as it is:
     * that estimate, or the observation's withdrawal, will change it again.
     */
    private static SortedSet<Integer> years(StationState state, DateRange changed) {
        DateRange reached = DateRange.ofYear(changed.from().getYear())
                .span(DateRange.ofYear(changed.to().plusMonths(1).getYear()));
        Map<YearMonth, Integer> observed = state.counts(OBSERVATIONS, withDecember(reached));
        Map<YearMonth, Integer> estimated = state.counts(ESTIMATES, withDecember(reached));
        SortedSet<Integer> years = new TreeSet<>();
        years.addAll(state.days(SUMMARIES, reached, kept -> kept.getTo().getYear()));
        estimated.keySet().forEach(month -> years.addAll(yearsOf(month)));
        observed.forEach((month, days) -> {
            if (days > estimated.getOrDefault(month, 0)) {
                years.removeAll(yearsOf(month));
            }
        });
        return years.subSet(reached.from().getYear(), reached.to().getYear() + 1);
    }

    /** A December also counts to the next year's winter. */
    private static List<Integer> yearsOf(YearMonth month) {
        return List.of(month.getYear(), month.plusMonths(1).getYear());
    }

    private static DateRange withDecember(DateRange years) {
        return new DateRange(years.from().minusMonths(1), years.to());
    }

    private static void summarise(Station station, int year, StationState state, Outbox outbox) {
        DateRange days = DateRange.ofYear(year);
        List<Observation> observations = state.days(OBSERVED_DAYS, withDecember(days));
        List<Estimate> estimates = state.days(ESTIMATED_DAYS, withDecember(days));
        List<Summary> summaries = Arrays.stream(PeriodKind.values())
                .flatMap(kind -> Summaries.of(kind, station.place(), observations, estimates).stream())
                .filter(summary -> days.contains(summary.period().dates().to()))
                .toList();
        outbox.replace(SUMMARIES, days, summaries, SummaryValues::write);
        // The winter is kept too, as a year may have nothing else to show that it was summarised.
        state.replace(
                SUMMARIES,
                days,
                summaries.stream()
                        .filter(summary -> summary.period().kind() == PeriodKind.MONTH
                                || !days.contains(summary.period().dates().from()))
                        .map(kept -> KeptMonths.write(station.id(), kept))
                        .toList());
    }

    @Override
    public void refresh(StationState state, Outbox outbox) {
        Station station = state.one(STATIONS).map(Stations::read).orElse(null);
        if (station == null) {
            outbox.withdraw(RESOURCES, OVERVIEWS);
            return;
        }
        List<Calibration> chain = Calibrations.chain(state);
        List<RollingError> errors = state.one(ERRORS).map(Errors::read).orElse(List.of());
        Resource resource = Resource.of(station.place(), state.all(SUMMARIES, KeptMonths::read), chain, errors);
        outbox.replace(RESOURCES, List.of(resource), (id, table) -> ResourceValues.write(station, table));
        DateRange days = state.span(OBSERVATIONS).orElse(null);
        Overview overview = Overview.of(station, days, resource, chain, errors, Alerts.raised(state));
        outbox.replace(OVERVIEWS, List.of(overview), (id, line) -> Stations.writeOverview(line));
    }
}
