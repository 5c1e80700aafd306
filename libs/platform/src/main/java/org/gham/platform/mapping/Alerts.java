package org.gham.platform.mapping;

import static org.gham.platform.mapping.ValueMapper.VALUES;

import java.util.Comparator;
import java.util.List;
import org.gham.platform.streams.StationView;
import org.gham.schemas.Topics;
import org.gham.solar.drift.Alert;

/** Reads stored alerts. */
public final class Alerts {

    private Alerts() {}

    /** The station's stored alerts, in the order in which they were raised. */
    public static List<Alert> raised(StationView station) {
        return station.all(Topics.ALERTS, VALUES::alert).stream()
                .sorted(Comparator.comparing(Alert::date))
                .toList();
    }
}
