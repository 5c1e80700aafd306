package org.gham.solar.station;

/** A weather station. Its results depend on its place, its settings and its readings alone. */
public record Station(String id, String name, Place place, Settings settings) {

    public Station {
        StationId.check(id);
    }

    public Station(String id, String name, Place place) {
        this(id, name, place, Settings.NONE);
    }
}
