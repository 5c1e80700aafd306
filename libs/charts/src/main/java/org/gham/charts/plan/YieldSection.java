package org.gham.charts.plan;

import static org.gham.planning.PlanParameters.plain;
import static org.gham.solar.error.Quantiles.Z95;
import static org.gham.solar.summary.Summary.MJ_PER_KWH;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gham.charts.figure.Block;
import org.gham.charts.figure.ChartBuilder;
import org.gham.charts.figure.DataSeries.Mark;
import org.gham.charts.figure.DataTable;
import org.gham.charts.figure.DisplayUnit;
import org.gham.charts.figure.Figure;
import org.gham.charts.figure.Highlights;
import org.gham.charts.figure.Highlights.Highlight;
import org.gham.charts.figure.Note;
import org.gham.charts.figure.Palette;
import org.gham.charts.figure.Section;
import org.gham.charts.figure.UnitText;
import org.gham.charts.figure.Wording;
import org.gham.charts.station.ResourceSection;
import org.gham.solar.hours.HourlyWeather;
import org.gham.solar.pv.PvArray;
import org.gham.solar.pv.PvYield;
import org.gham.solar.pv.PvYield.MonthYield;

/** The array's year and months, and where the rest of the light goes. */
final class YieldSection {

    private YieldSection() {}

    static Section of(PvArray array, HourlyWeather weather) {
        PvYield answer = PvYield.of(array, weather);
        List<Block> blocks = new ArrayList<>();
        Double year = answer.yearKwh();
        if (year != null) {
            blocks.add(highlights(answer, year, array));
        } else if (answer.bias() != null) {
            blocks.add(new Note("Each month's yield is within " + Math.round(100 * Z95 * answer.bias())
                    + "\u00a0%, at 90\u00a0% confidence."));
        }
        answer.notes().forEach(note -> blocks.add(new Note(note)));
        if (!answer.months().isEmpty()) {
            blocks.add(figure(answer.months(), array));
        }
        if (!array.design().horizon().heights().isEmpty()) {
            blocks.add(HorizonFigure.of(array.design().horizon(), weather));
        }
        if (!answer.months().isEmpty()) {
            blocks.add(table(answer.months()));
        }
        PvYield.Losses losses = answer.lossesPercent();
        if (losses != null) {
            blocks.add(losses(losses));
        }
        return new Section(
                "yield",
                "Yield",
                "The electricity from " + plain(array.design().kwp()) + " kWp in the long term, after all"
                        + " losses. It is worked out on hours that are modelled from each day's radiation.",
                blocks);
    }

    private static Highlights highlights(PvYield answer, double year, PvArray array) {
        DisplayUnit kwh = PlanUnits.suiting("kWh", year);
        Double bias = answer.bias();
        return new Highlights(List.of(
                Highlight.of(
                        "A year, P50",
                        year,
                        kwh,
                        bias == null
                                ? UnitText.EMPTY
                                : UnitText.of("± ")
                                        .plus(DisplayUnit.WHOLE_PERCENT.amount(100 * Z95 * bias))
                                        .plus(" from radiation and models, at 90\u00a0% confidence.")),
                ResourceSection.p90("A year, P90", answer.exceedances(), kwh, 1),
                Highlight.of(
                        "For each kWp",
                        year / array.design().kwp(),
                        DisplayUnit.of("kWh", 0),
                        UnitText.of("An average day gives ")
                                .plus(PlanUnits.suiting("kWh", year / 365).amount(year / 365))
                                .plus(" in all.")),
                Highlight.of(
                        array.design().tilt() == null ? "Best tilt" : "Tilt",
                        plain(array.tilt()) + "°",
                        "Facing " + plain(array.azimuth()) + "° from north.")));
    }

    private static Figure figure(List<MonthYield> months, PvArray array) {
        PlanUnits.Scale scale = PlanUnits.Scale.upTo(most(months));

        return new Figure(
                "monthly-yield",
                "Yield by month",
                "Long-term means. An error bar is one standard deviation between years.",
                array.design().horizon().heights().isEmpty() ? Figure.Size.FULL : Figure.Size.HALF,
                new ChartBuilder<>(months)
                        .add("Yield", Mark.BARS, Palette.BLUE, month -> scale.of(month.kwh()))
                        .margins(month -> scale.of(month.spreadKwh()))
                        .by("Month", YieldSection::name, scale.axis("Electricity")));
    }

    private static DataTable table(List<MonthYield> months) {
        DisplayUnit kwh = PlanUnits.suiting("kWh", most(months));
        return DataTable.of(months)
                .words("Month", YieldSection::name)
                .number("Yield", kwh, MonthYield::kwh)
                .number("A day", PlanUnits.suiting("kWh", most(months) / 31), MonthYield::dailyKwh)
                .number("Spread between years", kwh, MonthYield::spreadKwh)
                .number("On the modules", DisplayUnit.TOTAL, month -> month.planeKwh() * MJ_PER_KWH)
                .number("Years used", DisplayUnit.COUNT, MonthYield::years)
                .build("yield-table", "Yield table", "February has 28 days.", DataTable.Style.OPEN);
    }

    private static DataTable losses(PvYield.Losses losses) {
        return DataTable.of(List.of(
                        Map.entry("Horizon", losses.horizon()),
                        Map.entry("Reflection", losses.reflection()),
                        Map.entry("Cell temperature", losses.temperature()),
                        Map.entry("Dirt, wiring and the like", losses.system()),
                        Map.entry("Inverter", losses.inverter()),
                        Map.entry("All together", losses.total())))
                .words("Cause", Map.Entry::getKey)
                .number("Loss", DisplayUnit.PERCENT, Map.Entry::getValue)
                .build(
                        "losses",
                        "Losses",
                        "Each is a share of what the ones above it leave. A negative loss is a gain.",
                        DataTable.Style.SUMMED);
    }

    private static double most(List<MonthYield> months) {
        return months.stream().mapToDouble(MonthYield::kwh).max().orElse(0);
    }

    private static String name(MonthYield month) {
        return Wording.MONTHS.get(month.month() - 1);
    }
}
