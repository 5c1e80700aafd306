package org.gham.solar.fusion;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.calibration.Origin;
import org.gham.solar.calibration.Part;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.estimate.ModelValues;
import org.gham.solar.estimate.Support;
import org.gham.solar.model.Models;
import org.gham.solar.station.DateRange;
import org.jspecify.annotations.Nullable;

/** Chooses between FUSED and the best of a station's own models. */
record Preference(List<Calibration> chain, DateRange record) {

    /** It has a value just on the days with sunshine hours. */
    private static final String SUNSHINE_MODEL = "M1";

    /** Without a correction for the site, FUSED's error there is only a guess, and must be this much the smaller. */
    private static final double UNCORRECTED_MARGIN = 0.85;

    Estimate better(Estimate alone, FusedDay fused) {
        boolean wins = wins(fused, alone);
        boolean ownInterval = wins && keepsOwnInterval(fused, alone);
        return new Estimate(
                alone.date(),
                alone.extraterrestrial(),
                alone.measured(),
                alone.suspect(),
                wins ? Estimate.FUSED : alone.model(),
                wins ? fused.origin() : alone.origin(),
                wins ? Double.valueOf(fused.gsr()) : alone.gsr(),
                wins ? Double.valueOf(ownInterval ? moved(alone.low(), alone, fused) : fused.low()) : alone.low(),
                wins ? Double.valueOf(ownInterval ? moved(alone.high(), alone, fused) : fused.high()) : alone.high(),
                ModelValues.with(alone.models(), Estimate.FUSED, fused.gsr()),
                alone.reference(),
                alone.calibration(),
                alone.inSample(),
                alone.provisional(),
                alone.model(),
                fused.support());
    }

    /** Thermometers nearby hardly narrow the error, and the station's own interval knows its day better. */
    private static boolean keepsOwnInterval(FusedDay fused, Estimate alone) {
        Support support = fused.support();
        return alone.gsr() != null && !fused.checked() && !support.satellite() && support.sunshineRecorders() == 0;
    }

    /** An end of the station's own interval, at the same distance from FUSED's value. */
    private static double moved(@Nullable Double end, Estimate alone, FusedDay fused) {
        double moved = fused.gsr() + Objects.requireNonNull(end) - Objects.requireNonNull(alone.gsr());
        return Fusion.rounded(Bounds.clamp(moved, 0, alone.extraterrestrial()));
    }

    /** The estimate of a day on which the site itself has no observation. A place has no calibration, so its id is empty. */
    Estimate unobserved(FusedDay fused) {
        LocalDate date = fused.date();
        boolean provisional =
                !chain.isEmpty() && Models.readBy(DateRange.of(date)).to().isAfter(record.to());
        return new Estimate(
                date,
                fused.extraterrestrial(),
                null,
                false,
                Estimate.FUSED,
                fused.origin(),
                fused.gsr(),
                fused.low(),
                fused.high(),
                Map.of(Estimate.FUSED, fused.gsr()),
                null,
                chain.isEmpty() ? "" : linkOn(date).id(),
                false,
                provisional,
                null,
                fused.support());
    }

    /** Typed-in coefficients always stay. Pooled ones never do, as FUSED holds all that they know. */
    private boolean wins(FusedDay fused, Estimate alone) {
        String model = alone.model();
        if (model == null || alone.origin() == Origin.POOLED) {
            return true;
        }
        Part part = alone.models().containsKey(SUNSHINE_MODEL) ? Part.SUNNY : Part.PLAIN;
        double rival =
                linkOn(alone.date()).model(model).orElseThrow().skill(part).rmse();
        boolean uncorrected = alone.origin() == Origin.FITTED && fused.origin() != Origin.FITTED;
        return alone.origin() != Origin.TYPED && fused.rmse() < (uncorrected ? UNCORRECTED_MARGIN : 1) * rival;
    }

    private Calibration linkOn(LocalDate date) {
        Calibration covering = chain.get(0);
        for (Calibration link : chain) {
            LocalDate validFrom = link.validFrom();
            covering = validFrom != null && !date.isBefore(validFrom) ? link : covering;
        }
        return covering;
    }
}
