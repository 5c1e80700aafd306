package org.gham.platform.mapping;

import static org.gham.platform.mapping.Observations.OBSERVATION_FIELDS;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gham.schemas.Topics;
import org.gham.schemas.Wire;
import org.gham.solar.weather.Flag;
import org.gham.solar.weather.Observation;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Values;

/** Follows {@code ObservationValue}. */
public final class ObservationCodec extends DayCodec<Observation> {

    public static final DayCodec<Observation> OBSERVED_DAYS = new ObservationCodec();

    private ObservationCodec() {
        super(Topics.OBSERVATIONS);
    }

    @Override
    public LocalDate date(Observation day) {
        return day.date();
    }

    @Override
    Observation read(LocalDate date, Wire.In in) {
        Values.Builder values = OBSERVATION_FIELDS.readLeading(in);
        List<Flag> flags = new ArrayList<>();
        in.items(() -> readFlag(in)).forEach(flag -> flag.ifPresent(flags::add));
        return new Observation(date, OBSERVATION_FIELDS.readTrailing(values, in), flags);
    }

    /** Empty for a flag on a field that only a later release knows. */
    private static Optional<Flag> readFlag(Wire.In in) {
        String rule = in.text();
        Optional<Quantity> field = Quantity.withKey(in.text());
        double value = in.real();
        boolean withheld = in.truth();
        String message = in.text();
        return field.map(quantity -> new Flag(rule, quantity, value, withheld, message));
    }

    @Override
    void write(Observation day, Wire.Out out) {
        OBSERVATION_FIELDS.writeLeading(day.values(), out);
        if (!day.flags().isEmpty()) {
            out.number(day.flags().size());
            for (Flag flag : day.flags()) {
                out.text(flag.rule());
                out.text(flag.quantity().key());
                out.real(flag.value());
                out.truth(flag.withheld());
                out.text(flag.message());
            }
        }
        out.number(0);
        OBSERVATION_FIELDS.writeTrailing(day.values(), out);
    }
}
