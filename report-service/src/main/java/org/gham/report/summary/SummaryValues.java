package org.gham.report.summary;

import org.gham.avro.FiguresValue;
import org.gham.avro.PeriodKindValue;
import org.gham.avro.SummaryValue;
import org.gham.solar.summary.Figures;
import org.gham.solar.summary.Summary;
import org.jspecify.annotations.Nullable;

/** Maps summaries, with their figures to four decimals. */
public final class SummaryValues {

    private SummaryValues() {}

    public static SummaryValue write(String station, Summary summary) {
        SummaryValue value = new SummaryValue();
        value.setStation(station);
        value.setPeriod(summary.period().label());
        value.setKind(PeriodKindValue.valueOf(summary.period().kind().name()));
        value.setFrom(summary.period().dates().from());
        value.setTo(summary.period().dates().to());
        value.setDays(summary.days());
        value.setMeasuredDays(summary.measuredDays());
        value.setComplete(summary.isComplete());
        value.setProvisional(summary.provisional());
        Figures radiation = summary.radiation();
        if (radiation != null) {
            value.setMean(rounded(radiation.mean()));
            value.setStandardError(roundedOrNull(radiation.standardError()));
            value.setMeanKwh(rounded(radiation.mean() / Summary.MJ_PER_KWH));
            value.setTotal(roundedOrNull(summary.total()));
            value.setPartialTotal(rounded(radiation.sum()));
            value.setMax(rounded(radiation.max()));
            value.setMaxDate(radiation.maxDate());
            value.setMin(rounded(radiation.min()));
            value.setMinDate(radiation.minDate());
        }
        value.setClearness(roundedOrNull(summary.clearness()));
        value.setTmax(figures(summary.tmax()));
        value.setTmin(figures(summary.tmin()));
        value.setTemperature(figures(summary.temperature()));
        value.setRain(figures(summary.rain()));
        value.setRainTotal(roundedOrNull(summary.rainTotal()));
        value.setHumidity(figures(summary.humidity()));
        value.setWind(figures(summary.wind()));
        value.setFusedDays(summary.fusedDays());
        value.setFusedBias(roundedOrNull(summary.fusedBias()));
        return value;
    }

    private static @Nullable FiguresValue figures(@Nullable Figures figures) {
        return figures == null
                ? null
                : new FiguresValue(
                        figures.days(),
                        rounded(figures.mean()),
                        roundedOrNull(figures.standardError()),
                        rounded(figures.max()),
                        figures.maxDate(),
                        rounded(figures.min()),
                        figures.minDate());
    }

    private static @Nullable Double roundedOrNull(@Nullable Double figure) {
        return figure == null ? null : rounded(figure);
    }

    private static double rounded(double figure) {
        return Math.rint(figure * 10_000) / 10_000 + 0.0;
    }
}
