package org.gham.platform.mapping;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.gham.schemas.Topics;
import org.gham.schemas.Wire;
import org.gham.solar.weather.Flag;
import org.gham.solar.weather.Observation;
import org.gham.solar.weather.Values;

/** Follows {@code ObservationValue}. */
public final class DailyObservations extends Daily<Observation> {

    public static final Daily<Observation> OBSERVED_DAYS = new DailyObservations();

    private DailyObservations() {
        super(Topics.OBSERVATIONS);
    }

    @Override
    public LocalDate date(Observation day) {
        return day.date();
    }

    @Override
    Observation read(LocalDate date, Wire.In in) {
        Values values = Quantities.read(in);
        int block = in.length();
        if (block == 0) {
            return new Observation(date, values);
        }
        List<Flag> flags = new ArrayList<>();
        for (; block > 0; block = in.length()) {
            for (int i = 0; i < block; i++) {
                flags.add(new Flag(in.text(), Observations.quantity(in.text()), in.real(), in.truth(), in.text()));
            }
        }
        return new Observation(date, values, flags);
    }

    @Override
    void write(Observation day, Wire.Out out) {
        Quantities.write(day.values(), out);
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
    }
}
