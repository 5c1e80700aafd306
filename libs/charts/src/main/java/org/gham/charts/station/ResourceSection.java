package org.gham.charts.station;

import static org.gham.solar.error.Quantiles.Z95;
import static org.gham.solar.summary.Summary.MJ_PER_KWH;

import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.gham.charts.figure.Axis;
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
import org.gham.charts.neighbours.SupportWording;
import org.gham.solar.resource.Exceedance;
import org.gham.solar.resource.Normal;
import org.gham.solar.resource.Resource;
import org.gham.solar.station.Place;
import org.jspecify.annotations.Nullable;

/** The long-term yearly total, its uncertainty, and the twelve months. */
public final class ResourceSection {

    private record Row(String name, @Nullable Normal normal) {}

    private ResourceSection() {}

    static Section of(History history) {
        return of(
                history.station().place(),
                history.resource(),
                SupportWording.of(history.station(), history.estimates()),
                true);
    }

    /** With {@code support}, a sentence on what the figures draw on. A page with an array's plane is not {@code tilted}. */
    public static Section of(Place place, Resource resource, String support, boolean tilted) {
        List<Row> months = Arrays.stream(Month.values())
                .map(month -> new Row(
                        Wording.MONTHS.get(month.ordinal()), resource.months().get(month)))
                .toList();
        List<Block> blocks = new ArrayList<>();
        blocks.add(highlights(resource, place, tilted));
        blocks.add(new Note(support));
        resource.notes().forEach(note -> blocks.add(new Note(note)));
        if (!resource.months().isEmpty()) {
            blocks.add(figure(resource, months, tilted));
            blocks.add(table(resource, months, tilted));
        }
        if (!resource.exceedances().isEmpty()) {
            blocks.add(exceedances(resource));
        }
        return new Section(
                "resource",
                "Resource",
                "Long-term global solar radiation from the whole record: the measurement where it is trusted, and the"
                        + " best estimate elsewhere.",
                blocks);
    }

    private static Highlights highlights(Resource resource, Place place, boolean tilted) {
        Normal year = resource.year();
        Double bias = resource.bias();
        if (year == null || bias == null) {
            return new Highlights(List.of(
                    Highlight.of("A year on level ground", "Not yet known", "It needs all twelve months."),
                    Highlight.of(
                            "Months known",
                            resource.months().size() + " of 12",
                            bias == null
                                    ? "A month needs about two thirds of its days."
                                    : "A month needs about two thirds of its days. The figures are within "
                                            + Math.round(100 * Z95 * bias) + "\u00a0%, at 90\u00a0% confidence.")));
        }
        double total = year.totalKwh() * MJ_PER_KWH;
        long gain = total > 0 ? Math.round(100 * (year.tiltedTotalKwh() / year.totalKwh() - 1)) : 0;
        List<Highlight> all = List.of(
                Highlight.of(
                        "A year on level ground",
                        total,
                        DisplayUnit.TOTAL,
                        UnitText.of("± ")
                                .plus(DisplayUnit.TOTAL.amount(Z95 * bias * total))
                                .plus(" (")
                                .plus(DisplayUnit.WHOLE_PERCENT.amount(100 * Z95 * bias))
                                .plus(") from instrument and models, at 90\u00a0% confidence.")),
                Highlight.of(
                        "An average day",
                        year.dailyKwh() * MJ_PER_KWH,
                        DisplayUnit.DAILY,
                        UnitText.of("From " + Wording.count(year.years(), "complete year") + "; ")
                                .plus(DisplayUnit.WHOLE_PERCENT.amount(100 * year.measuredShare()))
                                .plus(" of days measured.")),
                p90("P90 for one year", resource.exceedances(), DisplayUnit.TOTAL, MJ_PER_KWH),
                Highlight.of(
                        "A year at the best tilt",
                        year.tiltedTotalKwh() * MJ_PER_KWH,
                        DisplayUnit.TOTAL,
                        UnitText.of("At " + resource.tilt() + "°, facing " + (place.isSouthern() ? "north" : "south")
                                + ": " + gain + "\u00a0% more than level ground.")));
        return new Highlights(tilted ? all : all.subList(0, all.size() - 1));
    }

    /** {@code factor} turns kWh into what the unit takes. */
    public static Highlight p90(String label, List<Exceedance> exceedances, DisplayUnit unit, double factor) {
        if (exceedances.isEmpty()) {
            return Highlight.of("P90", "Too few years", "It needs " + Resource.LEAST_YEARS + " complete years.");
        }
        Exceedance longest = exceedances.get(exceedances.size() - 1);
        UnitText detail = UnitText.of("Exceeded with odds of nine in ten. Over " + longest.years() + " years: ")
                .plus(unit.amount(longest.p90Kwh() * factor))
                .plus(".");
        return Highlight.of(label, exceedances.get(0).p90Kwh() * factor, unit, detail);
    }

    private static Figure figure(Resource resource, List<Row> months, boolean tilted) {
        ChartBuilder<Row> chart = new ChartBuilder<>(months)
                .add("Level ground", Mark.BARS, Palette.ORANGE, energy(Normal::dailyKwh))
                .margins(energy(Normal::spreadKwh));
        if (tilted) {
            chart.add(
                    "Tilted " + resource.tilt() + "°", Mark.POINTED_LINE, Palette.BLUE, energy(Normal::tiltedDailyKwh));
        }
        return new Figure(
                "twelve-months",
                "The twelve months",
                "Long-term daily means. Where a month is known from several years, its error bar is one standard"
                        + " deviation between them.",
                Figure.Size.FULL,
                chart.by("Month", Row::name, Axis.RADIATION));
    }

    private static DataTable table(Resource resource, List<Row> months, boolean tilted) {
        List<Row> rows = new ArrayList<>(months);
        rows.add(new Row("Year", resource.year()));
        DataTable.Builder<Row> table = DataTable.of(rows)
                .words("Month", Row::name)
                .number("Daily mean", DisplayUnit.DAILY, energy(Normal::dailyKwh))
                .number("Total", DisplayUnit.TOTAL, energy(Normal::totalKwh))
                .number("Spread between years", DisplayUnit.DAILY, energy(Normal::spreadKwh))
                .number("Clearness index", DisplayUnit.of("", 2), value(Normal::clearness))
                .number("Mean temperature", DisplayUnit.CELSIUS, value(Normal::temperature))
                .number("Years used", DisplayUnit.COUNT, value(normal -> (double) normal.years()))
                .number("Measured", DisplayUnit.WHOLE_PERCENT, value(normal -> 100 * normal.measuredShare()));
        if (!tilted) {
            return table.build("resource-table", "Resource table", "", DataTable.Style.SUMMED);
        }
        return table.number("Tilted daily mean", DisplayUnit.DAILY, energy(Normal::tiltedDailyKwh))
                .number("Tilted total", DisplayUnit.TOTAL, energy(Normal::tiltedTotalKwh))
                .number("Best tilt", DisplayUnit.DEGREES, value(normal -> (double) normal.bestTilt()))
                .build(
                        "resource-table",
                        "Resource table",
                        "The tilted plane faces the equator at " + resource.tilt() + "°, under an isotropic sky with an"
                                + " open horizon and a ground reflectance of 0.2 (Liu and Jordan; Klein).",
                        DataTable.Style.SUMMED);
    }

    private static DataTable exceedances(Resource resource) {
        return DataTable.of(resource.exceedances())
                .words("Averaged over", row -> Wording.count(row.years(), "year"))
                .number("P50", DisplayUnit.TOTAL, row -> row.p50Kwh() * MJ_PER_KWH)
                .number("P90", DisplayUnit.TOTAL, row -> row.p90Kwh() * MJ_PER_KWH)
                .build(
                        "exceedance",
                        "P50 and P90",
                        "The yearly total on level ground that is exceeded with even odds, and with odds of nine in"
                                + " ten. P90 combines the bias of instrument and models with the spread between years.",
                        DataTable.Style.OPEN);
    }

    private static Function<Row, @Nullable Double> value(Function<Normal, @Nullable Double> field) {
        return row -> row.normal() == null ? null : field.apply(row.normal());
    }

    private static Function<Row, @Nullable Double> energy(Function<Normal, @Nullable Double> kwh) {
        return value(normal -> {
            Double amount = kwh.apply(normal);
            return amount == null ? null : amount * MJ_PER_KWH;
        });
    }
}
