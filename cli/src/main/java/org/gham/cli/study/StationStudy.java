package org.gham.cli.study;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gham.solar.batch.LoneStation;
import org.gham.solar.batch.NetworkResults;
import org.gham.solar.batch.Results;
import org.gham.solar.calibration.CalibratedModel;
import org.gham.solar.calibration.Calibrator;
import org.gham.solar.error.Comparison;
import org.gham.solar.error.ErrorStatistics;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.fusion.Covariance;
import org.gham.solar.site.SiteHistory;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Settings;
import org.gham.solar.station.Station;
import org.gham.solar.study.Study;
import org.gham.solar.summary.PeriodKind;
import org.gham.solar.summary.Summaries;
import org.gham.solar.summary.Summary;
import org.gham.solar.weather.Observation;
import org.gham.solar.weather.Quantity;

/**
 * The study of one station, with its satellite fused in as the services do it. The papers' tables stay those of the
 * calibrated models.
 *
 * @param estimates the study's own if there is no satellite
 */
record StationStudy(Study study, List<Estimate> estimates) {

    /** The errors of one source of radiation. */
    record SourceErrors(String source, @JsonUnwrapped ErrorStatistics statistics) {}

    static StationStudy of(Study study, Study.Plan plan) {
        List<Observation> observations = study.observations();
        if (observations.stream().noneMatch(day -> day.values().has(Quantity.SATELLITE))) {
            return new StationStudy(study, study.estimates());
        }
        Station station = study.station();
        Settings settings =
                plan.unmeasured() ? station.settings().withExcluded(List.of(DateRange.ALL)) : station.settings();
        LoneStation lone = LoneStation.of(
                new Calibrator(plan.mode(), plan.pool()),
                new Station(station.id(), station.name(), station.place(), settings),
                results(study, study.estimates()));
        return new StationStudy(
                study,
                new NetworkResults(List.of(lone), Covariance.PRIOR).fused(lone).estimates());
    }

    private static Results results(Study study, List<Estimate> estimates) {
        return new Results(study.observations(), List.of(study.calibration()), estimates, study.alerts(), List.of());
    }

    SiteHistory site() {
        return SiteHistory.of(study.station(), results(study, estimates));
    }

    boolean hasFused() {
        return estimates.stream().anyMatch(day -> day.support() != null);
    }

    /** Those with a value on any day, FUSED last. */
    List<String> models() {
        return Stream.concat(
                        study.models().stream().map(CalibratedModel::model),
                        hasFused() ? Stream.of(Estimate.FUSED) : Stream.empty())
                .toList();
    }

    List<Summary> summaries(PeriodKind kind) {
        return Summaries.of(kind, study.station().place(), study.observations(), estimates);
    }

    /** FUSED, the satellite and the best model without it, on the test days that have all three. */
    List<SourceErrors> satelliteErrors() {
        Map<LocalDate, Observation> observed =
                study.observations().stream().collect(Collectors.toMap(Observation::date, day -> day));
        Map<String, List<Comparison>> sources = new LinkedHashMap<>();
        for (Estimate day : estimates) {
            Observation observation = observed.get(day.date());
            Double measured = day.trusted();
            if (observation == null || measured == null || day.inSample() || day.modelAlone() == null) {
                continue;
            }
            Double fused = day.models().get(Estimate.FUSED);
            Double satellite = observation.values().orNull(Quantity.SATELLITE);
            Double alone = day.models().get(day.modelAlone());
            if (fused != null && satellite != null && alone != null) {
                Double tmin = observation.values().orNull(Quantity.TMIN);
                List.of(Map.entry(Estimate.FUSED, fused), Map.entry("satellite", satellite), Map.entry("alone", alone))
                        .forEach(source -> sources.computeIfAbsent(source.getKey(), name -> new ArrayList<>())
                                .add(new Comparison(day.date(), source.getValue(), measured, tmin)));
            }
        }
        return sources.entrySet().stream()
                .map(source -> new SourceErrors(source.getKey(), ErrorStatistics.of(source.getValue())))
                .toList();
    }
}
