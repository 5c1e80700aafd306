package org.gham.charts.station;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gham.charts.figure.Axis;
import org.gham.charts.figure.Chart;
import org.gham.charts.figure.Chart.Period;
import org.gham.charts.figure.ChartBuilder;
import org.gham.charts.figure.DataSeries.Mark;
import org.gham.charts.figure.DisplayUnit;
import org.gham.charts.figure.Figure;
import org.gham.charts.figure.Palette;
import org.gham.charts.figure.Wording;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.calibration.Reason;
import org.gham.solar.drift.Alert;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.resource.Overview;
import org.gham.solar.station.DateRange;
import org.jspecify.annotations.Nullable;

/** The error of the best estimate through the record, with refits and suspect periods marked. */
final class RollingFigure {

    private static final int WINDOW = Overview.ERROR_DAYS;
    private static final int LEAST_DAYS = 30;

    private RollingFigure() {}

    static Figure of(Selection selection) {
        DateRange record = selection.record();
        List<LocalDate> dates =
                record.from().datesUntil(record.to().plusDays(1)).toList();
        List<List<Double>> trusted = windows(selection, dates, day -> !day.suspect());
        List<List<Double>> suspect = windows(selection, dates, Estimate::suspect);
        return new Figure(
                "rolling-error",
                "Rolling error of the best estimate, "
                        + Wording.years(record.from().getYear(), record.to().getYear()),
                "Over the " + WINDOW + " days up to each date, where at least " + LEAST_DAYS + " were measured. Bias is"
                        + " estimated less measured.",
                Figure.Size.FULL,
                new ChartBuilder<>(IntStream.range(0, dates.size()).boxed().toList())
                        .add("RMSE", Mark.LINE, Palette.BLUE, day -> rmse(trusted.get(day)))
                        .add("Bias", Mark.LINE, Palette.INK, day -> mean(trusted.get(day), error -> error))
                        .add(
                                "RMSE against suspect values",
                                Mark.DASHES,
                                Palette.VERMILION,
                                day -> rmse(suspect.get(day)))
                        .at(Chart.Timeline.of(dates, periods(selection)), new Axis("Error", DisplayUnit.DAILY)));
    }

    /** For each date, the errors of the counted days in the window that ends on it. */
    private static List<List<Double>> windows(Selection selection, List<LocalDate> dates, Predicate<Estimate> counted) {
        List<Double> errors = new ArrayList<>();
        int[] countBefore = new int[dates.size() + 1];
        for (int i = 0; i < dates.size(); i++) {
            Estimate day = selection.estimate(dates.get(i));
            if (day != null && counted.test(day) && day.gsr() != null && day.measured() != null) {
                errors.add(day.gsr() - day.measured());
            }
            countBefore[i + 1] = errors.size();
        }
        return IntStream.rangeClosed(1, dates.size())
                .mapToObj(end -> errors.subList(countBefore[Math.max(0, end - WINDOW)], countBefore[end]))
                .toList();
    }

    private static @Nullable Double mean(List<Double> errors, ToDoubleFunction<Double> term) {
        return errors.size() < LEAST_DAYS
                ? null
                : errors.stream().mapToDouble(term).sum() / errors.size();
    }

    private static @Nullable Double rmse(List<Double> errors) {
        Double meanSquare = mean(errors, error -> error * error);
        return meanSquare == null ? null : Math.sqrt(meanSquare);
    }

    private static List<Period> periods(Selection selection) {
        History history = selection.history();
        List<Period> periods = new ArrayList<>();
        for (Calibration calibration : history.chain()) {
            if (calibration.validFrom() != null) {
                boolean kept = calibration.reason() == Reason.KEPT;
                periods.add(Period.of(
                        kept ? "Refit, old kept" : "Refit",
                        kept ? Palette.GREY : Palette.GREEN,
                        DateRange.of(calibration.validFrom())));
            } else if (calibration.trained() != null) {
                periods.add(Period.of("First fitted on", Palette.GREY, calibration.trained()));
            }
        }
        Alert.suspectPeriods(history.alerts())
                .forEach(dates -> periods.add(Period.of("Suspect", Palette.VERMILION, dates)));
        history.station()
                .settings()
                .excluded()
                .forEach(dates -> periods.add(Period.of("Excluded", Palette.PURPLE, dates)));
        return periods;
    }
}
