package org.gham.solar.calibration;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gham.solar.model.ModelKind;
import org.gham.solar.model.Models;
import org.gham.solar.model.Sample;
import org.gham.solar.station.DateRange;
import org.gham.solar.weather.Weather;
import org.jspecify.annotations.Nullable;

/** A station's calibrations in order: the base, then the answer to each refit request. */
public final class Chain {

    private Chain() {}

    /**
     * Every link that holds now.
     *
     * @param requests by the id of the calibration that drifted; those for no link of this chain are ignored
     * @param lent as for {@link BaseCalibration#of}
     */
    public static List<Calibration> of(
            Calibrator calibrator,
            Weather weather,
            Trust trust,
            @Nullable Calibration lent,
            Map<String, RefitRequest> requests) {
        Calibration link = BaseCalibration.of(calibrator, weather, trust, lent);
        List<Calibration> chain = new ArrayList<>(List.of(link));
        for (RefitRequest request; (request = requests.get(link.id())) != null; chain.add(link)) {
            LocalDate validFrom = link.validFrom();
            if (validFrom != null && request.date().isBefore(validFrom)) {
                break;
            }
            link = refit(calibrator, weather, trust, link, request.date());
        }
        return chain;
    }

    private static Calibration refit(
            Calibrator calibrator, Weather weather, Trust trust, Calibration old, LocalDate date) {
        DateRange recent = DateRange.of(date).widened(89, 0);
        Sample measured = Sample.measured(weather).within(recent).where(day -> trust.trusts(weather.date(day)));
        List<CalibratedModel> models = new ArrayList<>();
        for (CalibratedModel model : old.models()) {
            ModelKind kind = Models.named(model.model());
            Sample sample = measured.where(day -> kind.applies(weather, day));
            models.add(sample.size() < BaseCalibration.LEAST_PINNED_DAYS ? model : calibrator.fit(kind, sample));
        }
        return Calibration.of(Reason.DRIFT, date.plusDays(1), recent, null, models, List.of());
    }
}
