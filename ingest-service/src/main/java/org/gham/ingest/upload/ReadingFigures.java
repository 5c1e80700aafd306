package org.gham.ingest.upload;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.gham.charts.figure.Axis;
import org.gham.charts.figure.Chart;
import org.gham.charts.figure.ChartBuilder;
import org.gham.charts.figure.DataSeries.Mark;
import org.gham.charts.figure.DisplayUnit;
import org.gham.charts.figure.Figure;
import org.gham.charts.figure.Palette;
import org.gham.charts.figure.Wording;
import org.gham.formats.columns.Field;
import org.gham.formats.columns.Measure;
import org.gham.formats.receipt.StationRecord;
import org.gham.solar.station.Place;
import org.gham.solar.sun.Sun;
import org.gham.solar.weather.Flag;
import org.gham.solar.weather.Observation;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Values;
import org.jspecify.annotations.Nullable;

/** Plots the days that files give for a station, so that a wrong column, unit or date order can be seen. */
final class ReadingFigures {

    /** Up to this many days, each has a marker on a line. More are drawn as dots. */
    private static final int FEW_DAYS = 62;

    private static final List<String> COLOURS = List.of(Palette.ORANGE, Palette.BLUE, Palette.GREEN);

    private final @Nullable Place place;
    private final NavigableMap<LocalDate, Observation> byDate = new TreeMap<>();
    private final List<Observation> days;
    private final Mark mark;

    private ReadingFigures(StationRecord record) {
        place = record.place();
        record.check().observations().forEach(day -> byDate.put(day.date(), day));
        boolean few = !byDate.isEmpty() && ChronoUnit.DAYS.between(byDate.firstKey(), byDate.lastKey()) < FEW_DAYS;
        if (few) {
            // A line must break at a missing day.
            byDate.firstKey()
                    .datesUntil(byDate.lastKey())
                    .forEach(date -> byDate.putIfAbsent(date, new Observation(date, Values.NONE)));
        }
        days = List.copyOf(byDate.values());
        mark = few ? Mark.POINTED_LINE : Mark.DOTS;
    }

    /** One figure for each kind of quantity that the record has. */
    static List<Figure> of(StationRecord record) {
        Map<Measure, List<Quantity>> groups = new LinkedHashMap<>();
        for (Quantity quantity : Quantity.ALL) {
            Measure measure = Field.withKey(quantity.key()).orElseThrow().measure();
            groups.computeIfAbsent(measure, unused -> new ArrayList<>()).add(quantity);
        }
        ReadingFigures figures = new ReadingFigures(record);
        return groups.entrySet().stream()
                .map(group -> figures.figure(group.getKey(), group.getValue()))
                .filter(Figure::hasValues)
                .toList();
    }

    private Figure figure(Measure measure, List<Quantity> quantities) {
        ChartBuilder<Observation> chart = new ChartBuilder<>(days);
        for (Quantity quantity : quantities) {
            String colour =
                    measure == Measure.RAIN ? Palette.BLUE : COLOURS.get(quantities.indexOf(quantity) % COLOURS.size());
            chart.add(
                    Wording.capitalised(quantity.label()),
                    mark,
                    colour,
                    day -> day.values().orNull(quantity));
        }
        chart.add("Withheld", Mark.CROSSES, Palette.INK, day -> withheld(day, quantities));
        String caption = "";
        if (measure == Measure.RADIATION && place != null && chart.hasValues()) {
            Sun sun = Sun.at(place.latitude());
            double clear = place.clearSkyTransmissivity();
            chart.add(
                    "Clear sky",
                    Mark.DASHES,
                    Palette.SLATE,
                    day -> clear * sun.potential(day.date().getDayOfYear()));
            caption = "The sunniest days should come close to the clear sky. If they do not, check the unit.";
        }
        Quantity first = quantities.get(0);
        String title = switch (measure) {
            case TEMPERATURE -> "Temperature";
            case HUMIDITY -> "Humidity";
            default -> Wording.capitalised(first.label());
        };
        Axis axis = new Axis(title, DisplayUnit.of(first.unit(), 1));
        Chart.Timeline dates = Chart.Timeline.of(List.copyOf(byDate.keySet()), List.of());
        return new Figure("days-" + first.key(), title, caption, Figure.Size.HALF, chart.at(dates, axis));
    }

    private static @Nullable Double withheld(Observation day, List<Quantity> quantities) {
        return day.flags().stream()
                .filter(flag -> flag.withheld() && quantities.contains(flag.quantity()))
                .map(Flag::value)
                .findFirst()
                .orElse(null);
    }
}
