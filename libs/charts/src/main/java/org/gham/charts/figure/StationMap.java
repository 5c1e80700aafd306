package org.gham.charts.figure;

import java.util.List;
import java.util.function.UnaryOperator;
import org.gham.solar.station.Place;
import org.gham.solar.station.Station;
import org.jspecify.annotations.Nullable;

/** Stations over the outlines of the world, coloured by a value on this scale. */
public record StationMap(Axis scale, List<Pin> pins) implements Plot {

    /** One station. It is drawn as a circle if it is {@code own}, as when its coefficients are, and else as a diamond. */
    public record Pin(
            String id,
            String name,
            String href,
            double latitude,
            double longitude,
            @Nullable Double value,
            boolean own,
            boolean simulated) {

        /** {@code href} gives the link to a station from its id. */
        public static Pin of(
                Station station, String name, UnaryOperator<String> href, @Nullable Double value, boolean own) {
            Place at = station.place();
            boolean simulated = station.settings().simulated();
            return new Pin(
                    station.id(), name, href.apply(station.id()), at.latitude(), at.longitude(), value, own, simulated);
        }
    }

    @Override
    public String kind() {
        return "map";
    }
}
