package org.gham.charts.plan;

import static org.gham.planning.PlanParameters.plain;

import java.util.ArrayList;
import java.util.List;
import org.gham.charts.figure.Axis;
import org.gham.charts.figure.Block;
import org.gham.charts.figure.ChartBuilder;
import org.gham.charts.figure.DataSeries.Mark;
import org.gham.charts.figure.DataTable;
import org.gham.charts.figure.DisplayUnit;
import org.gham.charts.figure.Figure;
import org.gham.charts.figure.Highlights;
import org.gham.charts.figure.Highlights.Highlight;
import org.gham.charts.figure.Palette;
import org.gham.charts.figure.Section;
import org.gham.charts.figure.UnitText;
import org.gham.charts.figure.Wording;
import org.gham.solar.offgrid.Battery;
import org.gham.solar.offgrid.Load;
import org.gham.solar.offgrid.OffGrid;
import org.gham.solar.offgrid.OffGrid.MonthBalance;
import org.gham.solar.offgrid.Spell;
import org.gham.solar.station.DateRange;
import org.jspecify.annotations.Nullable;

/** How the array and the battery serve the load. */
final class OffGridSection {

    private static final DisplayUnit FINE_PERCENT = DisplayUnit.of("%", 2);

    private OffGridSection() {}

    static Section of(OffGrid answer, Battery battery, Load load, List<Block> notes) {
        List<MonthBalance> months = answer.months();

        DisplayUnit kwh = PlanUnits.suiting("kWh", load.dailyKwh());
        PlanUnits.Scale scale = PlanUnits.Scale.upTo(
                months.stream().mapToDouble(MonthBalance::dailyKwh).reduce(load.dailyKwh(), Math::max));
        List<Block> blocks = new ArrayList<>(List.of(highlights(answer)));
        blocks.addAll(notes);
        blocks.add(new Figure(
                "shortfall",
                "When the battery runs empty",
                "Each as a share of that month's days or load, over the whole record.",
                Figure.Size.HALF,
                new ChartBuilder<>(months)
                        .add("Days with an empty battery", Mark.BARS, Palette.ORANGE, MonthBalance::emptyDaysPercent)
                        .add("Unserved load", Mark.BARS, Palette.VERMILION, MonthBalance::unservedPercent)
                        .by("Month", OffGridSection::name, new Axis("Share", DisplayUnit.PERCENT))));
        blocks.add(new Figure(
                "supply",
                "Supply and load",
                "What the array can deliver on an average day, before the battery's losses.",
                Figure.Size.HALF,
                new ChartBuilder<>(months)
                        .add("Supply", Mark.BARS, Palette.SKY, month -> scale.of(month.dailyKwh()))
                        .add("Load", Mark.DASHES, Palette.INK, month -> scale.of(load.dailyKwh()))
                        .by("Month", OffGridSection::name, scale.axis("Electricity a day"))));
        blocks.add(DataTable.of(months)
                .words("Month", OffGridSection::name)
                .number("Unserved load", FINE_PERCENT, MonthBalance::unservedPercent)
                .number("Days empty", DisplayUnit.PERCENT, MonthBalance::emptyDaysPercent)
                .number("Days full", DisplayUnit.PERCENT, MonthBalance::fullDaysPercent)
                .number("Supply a day", kwh, MonthBalance::dailyKwh)
                .number("Supply unused", DisplayUnit.PERCENT, MonthBalance::unusedPercent)
                .number("Days on record", DisplayUnit.COUNT, MonthBalance::days)
                .build("off-grid-table", "Off-grid table", "", DataTable.Style.OPEN));
        return new Section(
                "off-grid",
                "Off the grid",
                "The array, a battery of " + plain(battery.kwh()) + " kWh and a load of " + plain(load.dailyKwh())
                        + " kWh a day, run hour by hour through " + Wording.count(answer.days(), "day") + ".",
                blocks);
    }

    private static Highlights highlights(OffGrid answer) {
        Double low = answer.unservedPercentP90();
        return new Highlights(List.of(
                Highlight.of(
                        "Unserved load",
                        answer.unservedPercent(),
                        FINE_PERCENT,
                        low == null
                                ? UnitText.EMPTY
                                : FINE_PERCENT.amount(low).plus(" if the site's yield is at the low end (P90).")),
                Highlight.of(
                        "Days with an empty battery",
                        answer.emptyDaysPercent(),
                        DisplayUnit.PERCENT,
                        UnitText.of("About " + Wording.count(Math.round(3.65 * answer.emptyDaysPercent()), "day")
                                + " a year.")),
                spell(answer.worstSpell()),
                Highlight.of(
                        "Supply unused",
                        answer.unusedPercent(),
                        DisplayUnit.WHOLE_PERCENT,
                        UnitText.of("The battery is full on ")
                                .plus(DisplayUnit.WHOLE_PERCENT.amount(answer.fullDaysPercent()))
                                .plus(" of days."))));
    }

    private static Highlight spell(@Nullable Spell worst) {
        if (worst == null) {
            return Highlight.of("Worst spell", "None", "The record has no spell with an empty battery.");
        }
        return Highlight.of(
                "Worst spell",
                Wording.count(worst.days(), "day"),
                Wording.dates(new DateRange(worst.from(), worst.to())) + ", with "
                        + Wording.count(worst.hours(), "hour") + " short of power.");
    }

    private static String name(MonthBalance month) {
        return Wording.MONTHS.get(month.month() - 1);
    }
}
