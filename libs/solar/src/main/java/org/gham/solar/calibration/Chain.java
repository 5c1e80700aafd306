package org.gham.solar.calibration;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.gham.solar.model.Sample;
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
        NavigableMap<LocalDate, Calibration> beforeChange = new TreeMap<>();
        Sample trusted = null;
        for (RefitRequest request; (request = requests.get(link.id())) != null; chain.add(link)) {
            LocalDate validFrom = link.validFrom();
            if (validFrom != null && request.date().isBefore(validFrom)) {
                break;
            }
            if (trusted == null) {
                trusted = Sample.measured(weather).where(day -> trust.trusts(weather.date(day)));
            }
            beforeChange.putIfAbsent(request.since(), link);
            link = Refit.of(calibrator, trusted, link, request, beforeChange);
        }
        return chain;
    }
}
