package org.gham.solar.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.model.ModelKind;
import org.gham.solar.model.Models;
import org.jspecify.annotations.Nullable;

/**
 * One month of the year over all years, in MJ/m²/day, as in the Lumle paper's figure 2. The days are those with a
 * trusted measurement, or all if the month has none.
 *
 * @param month from 1 for January
 * @param models each one's mean over those of the days that have its inputs
 */
public record MonthMeans(int month, int days, @Nullable Double measured, Map<String, Double> models) {

    static List<MonthMeans> of(List<Estimate> estimates) {
        return estimates.stream()
                .filter(day -> !day.models().isEmpty())
                .collect(Collectors.groupingBy(day -> day.date().getMonthValue(), TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(month -> of(month.getKey(), month.getValue()))
                .toList();
    }

    private static MonthMeans of(int month, List<Estimate> all) {
        List<Estimate> measured =
                all.stream().filter(day -> day.trusted() != null).toList();
        List<Estimate> days = measured.isEmpty() ? all : measured;
        Map<String, Double> models = new LinkedHashMap<>();
        for (ModelKind kind : Models.ALL) {
            mean(days.stream().map(day -> day.models().get(kind.name())))
                    .ifPresent(mean -> models.put(kind.name(), mean));
        }
        OptionalDouble mean = mean(measured.stream().map(Estimate::measured));
        return new MonthMeans(
                month,
                days.size(),
                mean.isPresent() ? Double.valueOf(mean.getAsDouble()) : null,
                Collections.unmodifiableMap(models));
    }

    private static OptionalDouble mean(Stream<@Nullable Double> values) {
        return values.filter(Objects::nonNull).mapToDouble(Double::doubleValue).average();
    }
}
