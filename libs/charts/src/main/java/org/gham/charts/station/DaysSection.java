package org.gham.charts.station;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.gham.charts.figure.Axis;
import org.gham.charts.figure.Block;
import org.gham.charts.figure.Chart.Timeline;
import org.gham.charts.figure.ChartBuilder;
import org.gham.charts.figure.DataSeries;
import org.gham.charts.figure.DataSeries.Mark;
import org.gham.charts.figure.DisplayUnit;
import org.gham.charts.figure.Figure;
import org.gham.charts.figure.Palette;
import org.gham.charts.figure.Section;
import org.gham.charts.figure.Wording;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.resource.MonthRules;
import org.gham.solar.station.DateRange;
import org.gham.solar.sun.SunTable;
import org.gham.solar.weather.Quantity;
import org.jspecify.annotations.Nullable;

/** Daily radiation and transmissivity. */
record DaysSection(Selection selection, SunTable sun) {

    /** Up to this many years have a figure each, as in the papers. More years share one figure that can be zoomed. */
    private static final int MOST_YEARS_APART = 5;

    /** More lines than this would hide the measurements. */
    private static final int MOST_MODELS = 2;

    private static final int SMOOTHED_DAYS = 31;

    static Section of(Selection selection) {
        DaysSection section = new DaysSection(
                selection, new SunTable(selection.history().station().place().latitude()));
        List<Block> blocks = new ArrayList<>();
        if (selection.years().size() <= MOST_YEARS_APART) {
            selection.years().forEach(year -> blocks.add(section.radiation("daily-" + year, DateRange.ofYear(year))));
        } else {
            blocks.add(section.radiation("daily", selection.dates()));
        }
        blocks.add(section.transmissivity());
        return new Section(
                "days",
                "Days",
                "Each day's estimate comes from the best model for the readings of that day. Potential radiation is"
                        + " what reaches the top of the atmosphere.",
                blocks);
    }

    private Figure radiation(String id, DateRange years) {
        List<LocalDate> dates = dates(years);
        ChartBuilder<LocalDate> chart = new ChartBuilder<>(dates)
                .add("90 % interval", Mark.BAND, Palette.SKY, day(Estimate::low))
                .margins(day(DaysSection::intervalWidth))
                .add("Estimated", Mark.LINE, Palette.BLUE, day(Estimate::gsr));
        if (selection.models().size() <= MOST_MODELS) {
            for (String model : selection.models()) {
                String colour = selection.models().indexOf(model) == 0 ? Palette.ORANGE : Palette.PURPLE;
                chart.add(model, Mark.LINE, colour, day(each -> each.models().get(model)));
            }
        }
        Function<Estimate, @Nullable Double> suspect = each -> each.suspect() ? each.measured() : null;
        chart.add("Satellite", Mark.DOTS, Palette.GREEN, date -> selection.observed(date, Quantity.SATELLITE))
                .add("Measured", Mark.DOTS, Palette.INK, day(Estimate::trusted))
                .add("Measured, not trusted", Mark.CROSSES, Palette.VERMILION, day(suspect))
                .add("Potential", Mark.DASHES, Palette.GREY, date -> sun.potential(date.getDayOfYear()));
        String title = "Daily radiation, "
                + Wording.years(years.from().getYear(), years.to().getYear());
        return new Figure(id, title, "", Figure.Size.FULL, chart.at(Timeline.of(dates, List.of()), Axis.RADIATION));
    }

    private Figure transmissivity() {
        List<LocalDate> dates = dates(selection.dates());
        double clearSky = selection.history().station().place().clearSkyTransmissivity();

        Axis axis = new Axis("Transmissivity", DisplayUnit.of("share of potential", 3), 1.0);
        return new Figure(
                "transmissivity",
                "Daily transmissivity, " + selection.yearsInWords(),
                "The share of potential radiation that reaches the ground. The clear-sky level is FAO-56's for this"
                        + " elevation.",
                Figure.Size.FULL,
                new ChartBuilder<>(dates)
                        .add("Estimated", Mark.DOTS, Palette.SKY, share(Estimate::gsr))
                        .add("Measured", Mark.DOTS, Palette.SLATE, share(Estimate::trusted))
                        .add("Mean of " + SMOOTHED_DAYS + " days", Mark.LINE, Palette.BLUE, this::smoothed)
                        .add("Clear sky", Mark.DASHES, Palette.VERMILION, date -> clearSky)
                        .at(Timeline.of(dates, List.of()), axis));
    }

    /** The mean transmissivity of the days around a date, if most of them have one. */
    private @Nullable Double smoothed(LocalDate date) {
        DateRange window = DateRange.of(date).widened(SMOOTHED_DAYS / 2, SMOOTHED_DAYS / 2);
        DoubleSummaryStatistics shares = DataSeries.statistics(dates(window), share(Estimate::radiation));
        return shares.getCount() > SMOOTHED_DAYS / 2 ? shares.getAverage() : null;
    }

    private Function<LocalDate, @Nullable Double> share(Function<Estimate, @Nullable Double> radiation) {
        return day(each -> {
            Double value = radiation.apply(each);
            return value == null || each.extraterrestrial() < MonthRules.LEAST_POTENTIAL
                    ? null
                    : value / each.extraterrestrial();
        });
    }

    private Function<LocalDate, @Nullable Double> day(Function<Estimate, @Nullable Double> value) {
        return date -> {
            Estimate estimate = selection.estimate(date);
            return estimate == null ? null : value.apply(estimate);
        };
    }

    private static @Nullable Double intervalWidth(Estimate day) {
        return day.low() == null || day.high() == null ? null : day.high() - day.low();
    }

    /** Every date, so that a line breaks at a gap. */
    private static List<LocalDate> dates(DateRange range) {
        return range.from().datesUntil(range.to().plusDays(1)).toList();
    }
}
