package org.gham.charts.map;

import static org.gham.solar.error.Quantiles.Z95;
import static org.gham.solar.summary.Summary.MJ_PER_KWH;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gham.charts.figure.Axis;
import org.gham.charts.figure.Block;
import org.gham.charts.figure.CellMap;
import org.gham.charts.figure.DisplayUnit;
import org.gham.charts.figure.Figure;
import org.gham.charts.figure.Note;
import org.gham.charts.figure.Wording;
import org.gham.terrain.MapLayer;
import org.gham.terrain.RadiationMap;
import org.jspecify.annotations.Nullable;

/** The figures of the map's page: one layer's radiation, and its uncertainty. */
public final class MapBlocks {

    private MapBlocks() {}

    public static List<Block> of(MapView view, MapLayer layer) {
        RadiationMap map = view.map();
        List<Block> blocks = new ArrayList<>();
        if (IntStream.range(0, map.grid().cells()).allMatch(map::isBlank)) {
            blocks.add(new Note("No cell of this area has a station near enough."));
            view.notes().forEach(note -> blocks.add(new Note(note)));
            return blocks;
        }
        String period = layer.equals(MapLayer.YEAR) ? "the year" : layer.name();
        String height = map.knowsHeight() ? "" : " Heights are guessed.";
        var margins = cells(map, cell -> 100 * Z95 * map.uncertainty(layer, cell), 10);
        blocks.add(new Figure(
                "radiation-" + layer.key(),
                "Long-term radiation in " + period,
                String.format(
                        Locale.ROOT,
                        "The daily mean on level ground, from %s (dots), in cells of %s°.%s",
                        Wording.count(view.stations().size(), view.simulated() ? "simulated station" : "station"),
                        map.grid().step(),
                        height),
                Figure.Size.FULL,
                plot(view, Axis.RADIATION, cells(map, cell -> MJ_PER_KWH * map.dailyKwh(layer, cell), 100), margins)));
        view.notes().forEach(note -> blocks.add(new Note(note)));
        blocks.add(new Figure(
                "uncertainty-" + layer.key(),
                "Its uncertainty in " + period,
                "The true long-term mean lies within this share of the map's value, with 90\u00a0% confidence."
                        + height,
                Figure.Size.FULL,
                plot(view, new Axis("Uncertainty", DisplayUnit.PERCENT), margins, null)));
        return blocks;
    }

    private static CellMap plot(
            MapView view, Axis scale, List<@Nullable Double> values, @Nullable List<@Nullable Double> margins) {
        RadiationMap map = view.map();
        return new CellMap(
                scale,
                map.grid(),
                values,
                margins,
                cells(map, map::elevation, 1),
                map.knowsHeight(),
                view.simulated(),
                view.stations().stream()
                        .map(station -> List.of(station.longitude(), station.latitude()))
                        .toList());
    }

    /** Each cell's value in whole steps of one over {@code steps}, and null for a blank cell. */
    private static List<@Nullable Double> cells(RadiationMap map, IntToDoubleFunction value, int steps) {
        List<@Nullable Double> cells = new ArrayList<>();
        for (int cell = 0; cell < map.grid().cells(); cell++) {
            cells.add(map.isBlank(cell) ? null : Double.valueOf(Math.rint(steps * value.applyAsDouble(cell)) / steps));
        }
        return cells;
    }
}
