package org.gham.solar.calibration;

import java.util.Arrays;
import java.util.List;
import org.gham.solar.model.Fit;
import org.gham.solar.model.Mode;
import org.gham.solar.model.Model;
import org.gham.solar.model.ModelKind;
import org.gham.solar.model.Sample;
import org.gham.solar.weather.Weather;

/** Fits models and measures their skill by cross-validation. Safe to share between threads. */
public final class Calibrator {

    /** Folds take turns in blocks this long, so that a test day's weather is seldom in the training days too. */
    private static final int BLOCK_DAYS = 14;

    private static final int FOLDS = 5;
    private static final int LEAST_DAYS_IN_A_FIT = 10;

    private final Mode mode;
    private final Pool pool;
    private final Memo memo = new Memo();

    public Calibrator(Mode mode, Pool pool) {
        this.mode = mode;
        this.pool = pool;
    }

    /** In {@code fit} mode, with the built-in pool. */
    public Calibrator() {
        this(Mode.FIT, Pool.builtIn());
    }

    /** Fits on days to which the model applies. A fit on the same data as a recent one is remembered. */
    public CalibratedModel fit(ModelKind kind, Sample sample) {
        return memo.get(kind, sample, () -> {
            Fit fit = kind.fit(sample, mode);
            Skill skill = Skill.of(sample, crossValidated(kind, fit.model(), sample));
            return new CalibratedModel(
                    kind.name(),
                    Origin.FITTED,
                    fit.model().coefficients(),
                    sample.period(),
                    sample.size(),
                    skill,
                    fit.notes());
        });
    }

    public CalibratedModel pooled(ModelKind kind) {
        return pool.model(kind);
    }

    /** Typed-in coefficients, judged on the sample if there is one and else taken to be as good as pooled ones. */
    CalibratedModel typed(ModelKind kind, Model model, Sample sample) {
        Skill skill = pool.model(kind).skill();
        if (sample.size() >= BaseCalibration.LEAST_PINNED_DAYS) {
            double[] estimates = new double[sample.size()];
            Arrays.setAll(estimates, i -> model.radiation(sample.weather(), sample.day(i)));
            skill = Skill.of(sample, estimates);
        }
        return new CalibratedModel(kind.name(), Origin.TYPED, model.coefficients(), null, 0, skill, List.of());
    }

    private double[] crossValidated(ModelKind kind, Model whole, Sample sample) {
        Weather weather = sample.weather();
        double[] estimates = new double[sample.size()];
        for (int fold = 0; fold < FOLDS; fold++) {
            int left = fold;
            Sample rest = sample.where(day -> fold(sample, day) != left);
            Model model = rest.size() < LEAST_DAYS_IN_A_FIT ? whole : kind.fitNear(whole, rest, mode);
            for (int i = 0; i < sample.size(); i++) {
                if (fold(sample, sample.day(i)) == fold) {
                    estimates[i] = model.radiation(weather, sample.day(i));
                }
            }
        }
        return estimates;
    }

    private static int fold(Sample sample, int day) {
        return (day - sample.day(0)) / BLOCK_DAYS % FOLDS;
    }
}
