package org.gham.platform.mapping;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Map;
import java.util.TreeMap;
import org.gham.avro.AlertValue;
import org.gham.avro.CalibratedModelValue;
import org.gham.avro.CalibrationValue;
import org.gham.avro.OfferValue;
import org.gham.avro.OverviewValue;
import org.gham.avro.PredictionValue;
import org.gham.avro.RefitRequestValue;
import org.gham.avro.RollingErrorValue;
import org.gham.avro.SkillValue;
import org.gham.avro.StationValue;
import org.gham.avro.WeightValue;
import org.gham.solar.calibration.CalibratedModel;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.calibration.RefitRequest;
import org.gham.solar.calibration.Skill;
import org.gham.solar.drift.Alert;
import org.gham.solar.error.ErrorStatistics;
import org.gham.solar.error.RollingError;
import org.gham.solar.fusion.Offer;
import org.gham.solar.fusion.Prediction;
import org.gham.solar.fusion.Source;
import org.gham.solar.fusion.Weight;
import org.gham.solar.resource.Overview;
import org.gham.solar.station.Station;
import org.jspecify.annotations.Nullable;
import org.mapstruct.Builder;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.ReportingPolicy;
import org.mapstruct.TargetType;
import org.mapstruct.factory.Mappers;

/** Maps records to their Avro values and back, field by field. A field that is not mapped stops the build. */
@Mapper(unmappedTargetPolicy = ReportingPolicy.ERROR, builder = @Builder(disableBuilder = true))
public interface ValueMapper {

    ValueMapper VALUES = Mappers.getMapper(ValueMapper.class);

    Alert alert(AlertValue value);

    AlertValue alertValue(String station, Alert alert);

    RefitRequest request(RefitRequestValue value);

    RefitRequestValue requestValue(String station, RefitRequest request);

    @Mapping(target = "trained", expression = "java(Periods.between(value.getTrainedFrom(), value.getTrainedTo()))")
    CalibratedModel model(CalibratedModelValue value);

    @Mapping(target = "trainedFrom", source = "trained.from")
    @Mapping(target = "trainedTo", source = "trained.to")
    CalibratedModelValue modelValue(CalibratedModel model);

    @Mapping(target = "trainedFrom", source = "link.trained.from")
    @Mapping(target = "trainedTo", source = "link.trained.to")
    CalibrationValue calibrationValue(String station, Calibration link);

    default Skill skill(SkillValue value) {
        return new Skill(value.getRmse(), value.getBelow(), value.getAbove());
    }

    /** Estimates do not carry Tmin. */
    @Mapping(target = "patternTmin", ignore = true)
    ErrorStatistics statistics(RollingErrorValue value);

    @Mapping(target = ".", source = "statistics")
    @Mapping(target = "to", source = "window.to")
    @Mapping(target = "window", expression = "java(error.window().days())")
    RollingErrorValue errorValue(RollingError error);

    @Mapping(target = ".", source = "place")
    @Mapping(target = ".", source = "settings")
    StationValue stationValue(Station station);

    @Mapping(target = "firstDay", source = "days.from")
    @Mapping(target = "lastDay", source = "days.to")
    OverviewValue overviewValue(Overview overview);

    @Mapping(target = ".", source = "place")
    OfferValue offerValue(Offer offer);

    WeightValue weightValue(Weight weight);

    Prediction prediction(PredictionValue value);

    PredictionValue predictionValue(Prediction prediction);

    /** Maps are put in the order of their names, so that equal records are equal bytes. */
    default <V> Map<String, V> sorted(Map<String, V> named) {
        return new TreeMap<>(named);
    }

    default <V> Map<String, V> byName(Map<Source, V> sources) {
        Map<String, V> named = new TreeMap<>();
        sources.forEach((source, value) -> named.put(source.name(), value));
        return named;
    }

    /** Throws an IllegalArgumentException at a constant that only a later release knows. */
    default <E extends Enum<E>> @Nullable E constant(@Nullable Enum<?> other, @TargetType Class<E> type) {
        return other == null ? null : Enum.valueOf(type, other.name());
    }

    default @Nullable LocalDate firstDay(@Nullable YearMonth month) {
        return month == null ? null : month.atDay(1);
    }

    default @Nullable String zone(@Nullable ZoneId zone) {
        return zone == null ? null : zone.getId();
    }
}
