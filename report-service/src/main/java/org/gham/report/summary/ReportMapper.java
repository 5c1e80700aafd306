package org.gham.report.summary;

import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gham.avro.NormalValue;
import org.gham.avro.ResourceValue;
import org.gham.avro.SummaryValue;
import org.gham.solar.resource.Normal;
import org.gham.solar.resource.Resource;
import org.gham.solar.summary.Figures;
import org.gham.solar.summary.Summary;
import org.jspecify.annotations.Nullable;
import org.mapstruct.Builder;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.ReportingPolicy;
import org.mapstruct.factory.Mappers;

/** Maps summaries and long-term resources to the Avro values of their topics and routes. Figures get four decimals. */
@Mapper(unmappedTargetPolicy = ReportingPolicy.ERROR, builder = @Builder(disableBuilder = true))
public interface ReportMapper {

    ReportMapper REPORTS = Mappers.getMapper(ReportMapper.class);

    @Mapping(target = ".", source = "summary.radiation")
    @Mapping(target = "period", source = "summary.period.label")
    @Mapping(target = "kind", source = "summary.period.kind")
    @Mapping(target = ".", source = "summary.period.dates")
    @Mapping(target = "days", expression = "java(summary.days())")
    @Mapping(target = "meanKwh", source = "summary.radiation")
    @Mapping(target = "partialTotal", source = "summary.radiation.sum")
    @Mapping(target = "total", expression = "java(rounded(summary.total()))")
    @Mapping(target = "rainTotal", expression = "java(rounded(summary.rainTotal()))")
    SummaryValue summaryValue(String station, Summary summary);

    @Mapping(target = "year", expression = "java(normalValue(null, resource.year()))")
    ResourceValue resourceValue(String station, boolean simulated, Resource resource);

    /** {@code month} is null for the year. */
    @Mapping(target = "month", source = "month")
    NormalValue knownValue(@Nullable Integer month, Normal normal);

    default NormalValue normalValue(@Nullable Integer month, @Nullable Normal normal) {
        return normal == null ? NormalValue.newBuilder().setMonth(month).build() : knownValue(month, normal);
    }

    default List<NormalValue> months(Map<Month, Normal> known) {
        return Stream.of(Month.values())
                .map(month -> normalValue(month.getValue(), known.get(month)))
                .toList();
    }

    default @Nullable Double meanKwh(@Nullable Figures radiation) {
        return radiation == null ? null : rounded(radiation.mean() / Summary.MJ_PER_KWH);
    }

    default @Nullable Double rounded(@Nullable Double figure) {
        return figure == null ? null : Math.rint(figure * 10_000) / 10_000 + 0.0;
    }
}
