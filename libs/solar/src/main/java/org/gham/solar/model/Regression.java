package org.gham.solar.model;

import static org.gham.solar.model.Term.HUMIDITY;
import static org.gham.solar.model.Term.RANGE;
import static org.gham.solar.model.Term.RANGE_PER_HOUR;
import static org.gham.solar.model.Term.SUNSHINE;
import static org.gham.solar.model.Term.TMAX;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.regression.MillerUpdatingRegression;
import org.gham.solar.weather.Weather;

/** The nine models of the Lumle paper's table 1: radiation = H0 (a + b x1 + c x2 + d x3), by least squares. */
enum Regression implements ModelKind {
    M1(SUNSHINE),
    M2(RANGE_PER_HOUR),
    M3(SUNSHINE, HUMIDITY),
    M4(SUNSHINE, RANGE),
    M5(SUNSHINE, TMAX),
    M6(SUNSHINE, RANGE_PER_HOUR),
    M7(SUNSHINE, TMAX, HUMIDITY),
    M8(SUNSHINE, RANGE, HUMIDITY),
    M9(SUNSHINE, RANGE_PER_HOUR, HUMIDITY);

    private static final List<String> NAMES = List.of("a", "b", "c", "d");
    private static final double LARGEST_COEFFICIENT = 10;

    /** A term that the others explain to within this share of its size adds nothing but noise. */
    private static final double COLLINEAR = 1e-4;

    @SuppressWarnings("ImmutableEnumChecker") // never written to, and never handed out
    private final Term[] terms;

    Regression(Term... terms) {
        this.terms = terms;
    }

    @Override
    public boolean applies(Weather weather, int day) {
        for (Term term : terms) {
            if (!term.isKnown(weather, day)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public Model with(Map<String, Double> coefficients) {
        Named named = new Named(name(), coefficients, NAMES.subList(0, terms.length + 1));
        double[] values = new double[terms.length + 1];
        Arrays.setAll(values, j -> named.get(NAMES.get(j), -LARGEST_COEFFICIENT, LARGEST_COEFFICIENT));
        return new Line(terms, values);
    }

    @Override
    public Fit fit(Sample sample, Mode mode) {
        Weather weather = sample.weather();
        var regression = new MillerUpdatingRegression(terms.length + 1, false, COLLINEAR);
        double[] row = new double[terms.length + 1];
        for (int i = 0; i < sample.size(); i++) {
            int day = sample.day(i);
            row[0] = Math.sqrt(sample.weight(i));
            for (int j = 0; j < terms.length; j++) {
                row[j + 1] = row[0] * terms[j].at(weather, day);
            }
            regression.addObservation(row, row[0] * sample.measured(i) / weather.extraterrestrial(day));
        }
        double[] values = regression.regress().getParameterEstimates();
        List<String> notes = new ArrayList<>();
        for (int j = 0; j < values.length; j++) {
            if (Double.isNaN(values[j])) {
                notes.add(terms[j - 1].symbol + " is left out: it does not vary apart from the other terms");
            }
            values[j] = Double.isNaN(values[j]) ? 0 : Named.rounded(values[j]);
        }
        return new Fit(new Line(terms, values), notes);
    }

    private static final class Line implements Model {
        private final Term[] terms;
        private final double[] values;

        Line(Term[] terms, double[] values) {
            this.terms = terms;
            this.values = values;
        }

        @Override
        public double radiation(Weather weather, int day) {
            double clearness = values[0];
            for (int j = 0; j < terms.length; j++) {
                clearness += values[j + 1] * terms[j].at(weather, day);
            }
            return Math.max(0, Math.min(clearness * weather.extraterrestrial(day), weather.potential(day)));
        }

        @Override
        public Map<String, Double> coefficients() {
            return Named.of(NAMES, values);
        }
    }
}
