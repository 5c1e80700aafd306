package org.gham.solar;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.gham.solar.calibration.Trust;
import org.gham.solar.quality.QualityRules;
import org.gham.solar.simulation.Climate;
import org.gham.solar.simulation.Simulation;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.station.Settings;
import org.gham.solar.weather.Observation;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;
import org.gham.solar.weather.Values;
import org.gham.solar.weather.Weather;

/** Small and simulated records for tests. */
public final class Records {

    public static final Place PLACE = Climate.DHANKUTA.place();
    public static final Trust TRUST_ALL = new Trust(Settings.NONE, List.of());

    private Records() {}

    public static List<Reading> simulated(String period) {
        return Simulation.readings(Climate.DHANKUTA, DateRange.parse(period), 7);
    }

    public static Weather weather(List<Reading> readings) {
        return Weather.of(PLACE, QualityRules.apply(PLACE, readings));
    }

    /** Days running from a date, each a Tmax and a Tmin; an empty one is a gap. */
    public static Weather temperatures(String from, double[]... days) {
        List<Observation> observations = new ArrayList<>();
        for (int i = 0; i < days.length; i++) {
            if (days[i].length > 0) {
                Values values = Values.NONE.with(Quantity.TMAX, days[i][0]).with(Quantity.TMIN, days[i][1]);
                observations.add(new Observation(LocalDate.parse(from).plusDays(i), values));
            }
        }
        return Weather.of(PLACE, observations);
    }

    public static double[] day(double... tmaxAndTmin) {
        return tmaxAndTmin;
    }
}
