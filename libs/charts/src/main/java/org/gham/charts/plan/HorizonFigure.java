package org.gham.charts.plan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gham.charts.figure.Axis;
import org.gham.charts.figure.Chart;
import org.gham.charts.figure.ChartBuilder;
import org.gham.charts.figure.DataSeries.Mark;
import org.gham.charts.figure.DisplayUnit;
import org.gham.charts.figure.Figure;
import org.gham.charts.figure.Palette;
import org.gham.solar.hours.HourlyWeather;
import org.gham.solar.pv.Horizon;
import org.gham.solar.sun.SunPath;
import org.gham.solar.sun.SunPosition;
import org.jspecify.annotations.Nullable;

/** The skyline under the sun's paths, so that a planner can see whether it was typed the right way round. */
final class HorizonFigure {

    private static final int STEP = 3;
    private static final int MINUTES = 24 * 60;
    private static final List<Integer> AZIMUTHS =
            IntStream.range(0, 360 / STEP).map(i -> i * STEP).boxed().toList();

    private HorizonFigure() {}

    static Figure of(Horizon horizon, HourlyWeather weather) {
        Chart chart = new ChartBuilder<>(AZIMUTHS)
                .add("Hidden", Mark.BAND, Palette.SLATE, azimuth -> 0.0)
                .margins(azimuth -> horizon.height(azimuth))
                .add("21 June", Mark.DOTS, Palette.VERMILION, path(LocalDate.of(2021, 6, 21), weather))
                .add("Equinox", Mark.DOTS, Palette.GREEN, path(LocalDate.of(2021, 3, 20), weather))
                .add("21 December", Mark.DOTS, Palette.BLUE, path(LocalDate.of(2021, 12, 21), weather))
                .by("Azimuth", azimuth -> azimuth + "°", new Axis("Height", DisplayUnit.DEGREES, 90.0));
        return new Figure(
                "horizon",
                "The horizon and the sun",
                "By azimuth: east is at 90°, south at 180° and west at 270°.",
                Figure.Size.HALF,
                chart);
    }

    /** In the tropics the sun can pass one azimuth twice. The lower pass is drawn, since a hill would hide that one. */
    private static Function<Integer, @Nullable Double> path(LocalDate date, HourlyWeather weather) {
        SunPath path = new SunPath(weather.place(), date, weather.clock());
        List<@Nullable Double> heights = new ArrayList<>(Collections.nCopies(AZIMUTHS.size(), null));
        int before = -1;
        for (int minute = 0; minute <= MINUTES; minute++) {
            SunPosition sun = path.at(path.hourAngle(minute / 60.0));
            int passed = (int) (sun.azimuth() / STEP);
            if (minute > 0 && passed != before && sun.up() > 0) {
                int crossed = Math.floorMod(passed - before, AZIMUTHS.size()) < AZIMUTHS.size() / 2 ? passed : before;
                Double earlier = heights.get(crossed);
                heights.set(crossed, earlier == null ? sun.elevation() : Math.min(earlier, sun.elevation()));
            }
            before = passed;
        }
        return azimuth -> heights.get(azimuth / STEP);
    }
}
