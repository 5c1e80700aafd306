package org.gham.formats.receipt;

import java.time.ZoneId;
import org.gham.solar.station.Place;
import org.gham.solar.station.StationId;
import org.jspecify.annotations.Nullable;

/**
 * A station as a list describes it.
 *
 * @param zone the zone of its days; null for its mean solar time
 */
public record ListedStation(
        String id, String name, Place place, @Nullable ZoneId zone) {

    public ListedStation {
        StationId.check(id);
    }
}
