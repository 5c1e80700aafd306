package org.gham.charts.plan;

import static org.gham.planning.PlanParameters.plain;

import java.util.ArrayList;
import java.util.List;
import org.gham.charts.figure.Block;
import org.gham.charts.figure.ChartBuilder;
import org.gham.charts.figure.DataSeries;
import org.gham.charts.figure.DataSeries.Mark;
import org.gham.charts.figure.DataTable;
import org.gham.charts.figure.DisplayUnit;
import org.gham.charts.figure.Figure;
import org.gham.charts.figure.Palette;
import org.gham.charts.figure.Section;
import org.gham.solar.offgrid.BatterySizes;
import org.gham.solar.offgrid.BatterySizes.Size;
import org.gham.solar.offgrid.Load;

/** The least battery for each size of array. */
final class SizesSection {

    private SizesSection() {}

    static Section of(BatterySizes answer, Load load, double unservedPercent, List<Block> notes) {
        List<Size> enough = answer.sizes().stream()
                .filter(size -> size.batteryKwh() != null)
                .toList();
        DisplayUnit kwh = PlanUnits.suiting("kWh", load.dailyKwh());
        List<Block> blocks = new ArrayList<>(notes);
        if (!enough.isEmpty()) {
            PlanUnits.Scale scale = PlanUnits.Scale.upTo(
                    DataSeries.statistics(enough, Size::batteryKwh).getMax());
            blocks.add(new Figure(
                    "battery-sizes",
                    "Battery against array",
                    "The array's size is in kWp, in uneven steps. P90 allows for a long-term yield at the low end;"
                            + " where it has no bar, no battery is enough.",
                    Figure.Size.FULL,
                    new ChartBuilder<>(enough)
                            .add("Least battery", Mark.BARS, Palette.BLUE, size -> scale.of(size.batteryKwh()))
                            .add("At P90", Mark.BARS, Palette.ORANGE, size -> scale.of(size.batteryKwhP90()))
                            .by("Array (kWp)", size -> plain(size.kwp()), scale.axis("Battery"))));
        }
        if (!answer.sizes().isEmpty()) {
            blocks.add(DataTable.of(answer.sizes())
                    .words("Array, kWp", size -> plain(size.kwp()))
                    .number("Least battery", kwh, Size::batteryKwh)
                    .number("Its usable part lasts", DisplayUnit.of("days", 1), Size::autonomyDays)
                    .number("Least battery at P90", kwh, Size::batteryKwhP90)
                    .build("sizes-table", "Sizes", "A battery's size is its rated capacity.", DataTable.Style.OPEN));
        }
        return new Section(
                "sizes",
                "Sizes",
                "Pairs of array and battery that leave at most " + plain(unservedPercent) + " % of "
                        + plain(load.dailyKwh()) + " kWh a day unserved. Choose the pair that costs least.",
                blocks);
    }
}
