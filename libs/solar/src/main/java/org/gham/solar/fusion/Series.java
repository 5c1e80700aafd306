package org.gham.solar.fusion;

/**
 * One source at one station.
 *
 * @param station 0 for the site that is estimated, and from 1 on its neighbours in order
 * @param sees the station whose sky it sees. That is its own, unless it is a satellite's pixel that covers the site
 */
record Series(int station, Source source, int sees) {

    static final int OWN = 0;

    Series(int station, Source source) {
        this(station, source, station);
    }

    boolean isOwn() {
        return sees == OWN;
    }
}
