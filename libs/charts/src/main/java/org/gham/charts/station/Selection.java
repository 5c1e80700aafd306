package org.gham.charts.station;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.gham.charts.figure.Wording;
import org.gham.solar.calibration.CalibratedModel;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.model.ModelKind;
import org.gham.solar.model.Models;
import org.gham.solar.station.DateRange;
import org.gham.solar.summary.PeriodKind;
import org.gham.solar.summary.Summaries;
import org.gham.solar.summary.Summary;
import org.gham.solar.weather.Observation;
import org.gham.solar.weather.Quantity;
import org.jspecify.annotations.Nullable;

/** The part of a history that a {@link PageQuery} picks. Years outside the record are clamped to it. */
public final class Selection {

    private static final int DEFAULT_YEARS = 3;

    private final History history;
    private final DateRange record;
    private final DateRange dates;
    private final List<String> available;
    private final List<String> models;
    private final Map<LocalDate, Estimate> estimates = new HashMap<>();
    private final Map<LocalDate, Observation> observations = new HashMap<>();

    /** The history must have at least one day. */
    public Selection(History history, PageQuery query) {
        this.history = history;
        record = history.days().orElseThrow();
        int last =
                withinRecord(Objects.requireNonNullElse(query.to(), record.to().getYear()));
        int first = withinRecord(Objects.requireNonNullElse(query.from(), last - DEFAULT_YEARS + 1));
        dates = DateRange.ofYear(first).span(DateRange.ofYear(last));
        history.observations().forEach(day -> observations.put(day.date(), day));
        Set<String> used = new HashSet<>();
        for (Estimate day : history.estimates()) {
            estimates.put(day.date(), day);
            used.addAll(day.models().keySet());
        }
        available = PageQuery.MODELS.stream().filter(used::contains).toList();
        List<String> asked = available.stream().filter(query.models()::contains).toList();
        models = asked.isEmpty() ? defaultModels() : asked;
    }

    public int from() {
        return dates.from().getYear();
    }

    public int to() {
        return dates.to().getYear();
    }

    /** Every year of the record, chosen or not. */
    public List<Integer> recordYears() {
        return years(record);
    }

    /** Every model that gives this station a value, chosen or not. */
    public List<String> available() {
        return available;
    }

    public List<String> models() {
        return models;
    }

    History history() {
        return history;
    }

    public DateRange record() {
        return record;
    }

    DateRange dates() {
        return dates;
    }

    List<Integer> years() {
        return years(dates);
    }

    String yearsInWords() {
        return Wording.years(from(), to());
    }

    /** The estimates of the chosen years. */
    List<Estimate> estimates() {
        return history.estimates().stream()
                .filter(day -> dates.contains(day.date()))
                .toList();
    }

    @Nullable
    Estimate estimate(LocalDate date) {
        return estimates.get(date);
    }

    @Nullable
    Observation observation(LocalDate date) {
        return observations.get(date);
    }

    @Nullable
    Double observed(LocalDate date, Quantity quantity) {
        Observation observation = observations.get(date);
        return observation == null ? null : observation.values().orNull(quantity);
    }

    /** The periods that end in the chosen years, so that the first winter includes the December before them. */
    List<Summary> summaries(PeriodKind kind) {
        return Summaries.of(kind, history.station().place(), history.observations(), history.estimates()).stream()
                .filter(summary -> dates.contains(summary.period().dates().to()))
                .toList();
    }

    static boolean isRegression(String model) {
        return Models.find(model).filter(Models.REGRESSIONS::contains).isPresent();
    }

    private List<String> defaultModels() {
        List<Calibration> chain = history.chain();
        String bestRegression = chain.stream()
                .skip(Math.max(0, chain.size() - 1))
                .flatMap(calibration -> calibration.models().stream())
                .filter(model -> available.contains(model.model()) && isRegression(model.model()))
                .min(Comparator.comparingDouble(model -> model.skill().rmse()))
                .map(CalibratedModel::model)
                .orElse("");
        return available.stream()
                .filter(model -> Models.find(model)
                        .filter(ModelKind::isForComparisonOnly)
                        .isEmpty())
                .filter(model -> !isRegression(model) || model.equals(bestRegression))
                .toList();
    }

    private int withinRecord(int year) {
        return Math.max(record.from().getYear(), Math.min(record.to().getYear(), year));
    }

    private static List<Integer> years(DateRange dates) {
        return IntStream.rangeClosed(dates.from().getYear(), dates.to().getYear())
                .boxed()
                .toList();
    }
}
