package org.gham.platform.mapping;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.gham.avro.OriginValue;
import org.gham.schemas.Topics;
import org.gham.schemas.Wire;
import org.gham.solar.calibration.Origin;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.estimate.ModelValues;
import org.gham.solar.estimate.Support;
import org.gham.solar.model.ModelKind;
import org.gham.solar.model.Models;
import org.jspecify.annotations.Nullable;

/** Follows {@code EstimateValue}. */
public final class EstimateCodec extends DayCodec<Estimate> {

    public static final DayCodec<Estimate> ESTIMATED_DAYS = new EstimateCodec();

    private static final String[] MODELS = Stream.concat(
                    Models.ALL.stream().map(ModelKind::name), Stream.of(Estimate.FUSED))
            .toArray(String[]::new);

    private static final OriginValue[] ORIGINS = OriginValue.values();

    private EstimateCodec() {
        super(Topics.ESTIMATES);
    }

    @Override
    public LocalDate date(Estimate day) {
        return day.date();
    }

    @Override
    Estimate read(LocalDate date, Wire.In in) {
        double extraterrestrial = in.real();
        Double measured = in.realOrNull();
        boolean suspect = in.truth();
        String model = in.textOrNull();
        return new Estimate(
                date,
                extraterrestrial,
                measured,
                suspect,
                model,
                in.present() ? Calibrations.origin(ORIGINS[in.integer()]) : null,
                in.realOrNull(),
                in.realOrNull(),
                in.realOrNull(),
                models(in),
                in.realOrNull(),
                in.text(),
                in.truth(),
                in.truth(),
                modelAlone(in.textOrNull(), model),
                in.present()
                        ? new Support(in.truth(), in.truth(), in.integer(), in.integer(), in.integer(), in.real())
                        : null);
    }

    /** Release 0.1.0 wrote only the model. */
    private static @Nullable String modelAlone(@Nullable String written, @Nullable String model) {
        return written != null || Estimate.FUSED.equals(model) ? written : model;
    }

    /** Compact if the models are this release's, in their order. Another release may have written others. */
    private static Map<String, Double> models(Wire.In in) {
        double[] values = new double[MODELS.length];
        Arrays.fill(values, Double.NaN);
        int left = in.length();
        for (int next = 0; left > 0 && next < MODELS.length; next++) {
            if (in.skips(MODELS[next])) {
                values[next] = in.real();
                left = left > 1 ? left - 1 : in.length();
            }
        }
        Map<String, Double> models = new ModelValues(MODELS, values);
        if (left > 0) {
            models = new LinkedHashMap<>(models);
            for (; left > 0; left = left > 1 ? left - 1 : in.length()) {
                models.put(in.text(), in.real());
            }
        }
        return models;
    }

    @Override
    void write(Estimate day, Wire.Out out) {
        out.real(day.extraterrestrial());
        out.realOrNull(day.measured());
        out.truth(day.suspect());
        out.textOrNull(day.model());
        Origin origin = day.origin();
        out.present(origin != null);
        if (origin != null) {
            out.number(OriginValue.valueOf(origin.name()).ordinal());
        }
        out.realOrNull(day.gsr());
        out.realOrNull(day.low());
        out.realOrNull(day.high());
        int models = day.models().size();
        if (models > 0) {
            out.number(models);
            day.models().forEach((name, value) -> {
                out.text(name);
                out.real(value);
            });
        }
        out.number(0);
        out.realOrNull(day.reference());
        out.text(day.calibration());
        out.truth(day.inSample());
        out.truth(day.provisional());
        out.textOrNull(day.modelAlone());
        Support support = day.support();
        out.present(support != null);
        if (support != null) {
            out.truth(support.own());
            out.truth(support.satellite());
            out.number(support.pyranometers());
            out.number(support.sunshineRecorders());
            out.number(support.otherStations());
            out.real(support.bias());
        }
    }
}
