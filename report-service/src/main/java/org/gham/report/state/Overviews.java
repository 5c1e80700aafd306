package org.gham.report.state;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gham.avro.OverviewValue;
import org.gham.platform.http.ProblemException;
import org.gham.platform.kafka.Clients;
import org.gham.platform.kafka.Codecs;
import org.gham.platform.kafka.Offsets;
import org.gham.platform.kafka.TopicTable;
import org.gham.platform.mapping.Stations;
import org.gham.schemas.Topics;
import org.gham.solar.resource.Overview;
import org.gham.solar.station.Station;
import org.jspecify.annotations.Nullable;

/** Every station's overview, whichever replica holds it. */
@Singleton
public final class Overviews {

    private final TopicTable<OverviewValue, Overview> table;
    private final StationViews views;

    Overviews(Clients clients, Offsets offsets, Codecs codecs, StationViews views) {
        table = new TopicTable<>(Topics.OVERVIEWS, Stations::readOverview, clients, offsets, codecs);
        this.views = views;
    }

    /** In the order of their ids. */
    public List<Overview> all() {
        return List.copyOf(current().values());
    }

    /** Gives a station by its id, or null if there is none. */
    public Function<String, @Nullable Station> stations() {
        Map<String, Overview> all = current();
        return id -> Optional.ofNullable(all.get(id)).map(Overview::station).orElse(null);
    }

    /** Ends the request with a 404 if there is no such station. */
    public Overview required(String id) {
        return Optional.ofNullable(current().get(id)).orElseThrow(() -> ProblemException.unknownStation(id));
    }

    private Map<String, Overview> current() {
        views.requireRunning();
        return table.current();
    }
}
