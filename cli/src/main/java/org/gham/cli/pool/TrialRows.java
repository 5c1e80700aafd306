package org.gham.cli.pool;

import static org.gham.cli.table.TextTable.number;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.gham.cli.table.TextTable;
import org.gham.solar.fusion.Covariance;
import org.gham.solar.offgrid.BatteryTrial;
import org.gham.solar.trial.NetworkTrial;
import org.gham.solar.trial.NetworkTrial.Case;
import org.gham.solar.trial.TrialSite;
import org.jspecify.annotations.Nullable;

/** The rows of a trial's table. Each sums up one figure over the sites of a case. */
final class TrialRows {

    /** @param figures of one site; there may be none or several */
    private record Row(Case tried, Function<TrialSite, DoubleStream> figures, Summing cell) {}

    private interface Summing extends Function<DescriptiveStatistics, String> {}

    private final Map<String, Row> rows = new LinkedHashMap<>();
    private Case tried = Case.PYRANOMETERS;
    private String prefix = "";
    private @Nullable String map;

    /** The rows that follow are of this case, and their labels start with the prefix. */
    TrialRows of(Case next, String start) {
        tried = next;
        prefix = start;
        return this;
    }

    TrialRows count(String label) {
        return add(label, site -> 1, all -> Long.toString(all.getN()));
    }

    TrialRows median(String label, ToDoubleFunction<TrialSite> figure, int decimals) {
        return add(label, figure, all -> number(all.getPercentile(50), decimals));
    }

    TrialRows error(String label, ToDoubleFunction<TrialSite> share) {
        return add(label, share, all -> number(100 * all.getQuadraticMean(), 1));
    }

    TrialRows percent(String label, ToDoubleFunction<TrialSite> share) {
        return add(label, share, all -> number(100 * all.getMean(), 0));
    }

    TrialRows margin(Case next, String start) {
        return of(next, start)
                .error("error, %", TrialSite::totalError)
                .error("stated error, %", TrialSite::statedError)
                .percent("within the margin, %", site -> site.holdsItsMargin() ? 1 : 0);
    }

    TrialRows batteries(Case next, String start) {
        Summing range = all -> number(all.getPercentile(50), 2) + " (" + number(all.getPercentile(10), 2) + " to "
                + number(all.getPercentile(90), 2) + ")";
        return of(next, start)
                .each("battery over the one needed", BatteryTrial::ratio, range)
                .each("the same, uncorrected", BatteryTrial::ratioUnscattered, all -> number(all.getPercentile(50), 2))
                .each("unserved, %", BatteryTrial::unservedPercent, all -> number(all.getPercentile(50), 1))
                .each("P90 battery enough, %", one -> one.enoughAtP90() ? 100 : 0, all -> number(all.getMean(), 0));
    }

    /** A last row, for {@link NetworkTrial#mapOverPlace}. */
    TrialRows map(String label) {
        map = label;
        return this;
    }

    private TrialRows each(String label, ToDoubleFunction<BatteryTrial> figure, Summing cell) {
        rows.put(
                prefix + label, new Row(tried, site -> site.batteries().stream().mapToDouble(figure), cell));
        return this;
    }

    private TrialRows add(String label, ToDoubleFunction<TrialSite> figure, Summing cell) {
        rows.put(prefix + label, new Row(tried, site -> DoubleStream.of(figure.applyAsDouble(site)), cell));
        return this;
    }

    /** Each row's label, and its cell for one network. */
    Map<String, String> column(NetworkTrial network, Covariance prior) {
        Map<Row, DescriptiveStatistics> gathered = new LinkedHashMap<>();
        rows.values().forEach(row -> gathered.put(row, new DescriptiveStatistics()));
        for (Case one : rows.values().stream().map(Row::tried).distinct().toList()) {
            network.run(
                    one,
                    prior,
                    site -> gathered.forEach((row, all) -> {
                        if (row.tried == one && site.isScored()) {
                            row.figures.apply(site).filter(Double::isFinite).forEach(all::addValue);
                        }
                    }));
        }
        Map<String, String> cells = new LinkedHashMap<>();
        rows.forEach((label, row) -> cells.put(label, cell(Objects.requireNonNull(gathered.get(row)), row.cell)));
        if (map != null) {
            Summing worst = all -> number(100 * all.getQuadraticMean(), 1) + ", " + number(100 * all.getMax(), 1);
            cells.put(map, cell(new DescriptiveStatistics(network.mapOverPlace(prior)), worst));
        }
        network.release();
        return cells;
    }

    private static String cell(DescriptiveStatistics all, Summing cell) {
        return all.getN() == 0 ? TextTable.NONE : cell.apply(all);
    }
}
