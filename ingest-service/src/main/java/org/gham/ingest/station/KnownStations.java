package org.gham.ingest.station;

import jakarta.inject.Singleton;
import java.util.List;
import org.gham.avro.StationValue;
import org.gham.platform.http.ProblemException;
import org.gham.platform.kafka.Clients;
import org.gham.platform.kafka.Codecs;
import org.gham.platform.kafka.Offsets;
import org.gham.platform.kafka.TopicTable;
import org.gham.platform.mapping.Stations;
import org.gham.schemas.Topics;
import org.gham.solar.station.Station;

/** The stations registered by now, through any replica. */
@Singleton
public final class KnownStations {

    private final TopicTable<StationValue, Station> table;

    KnownStations(Clients clients, Offsets offsets, Codecs codecs) {
        table = new TopicTable<>(Topics.STATIONS, Stations::read, clients, offsets, codecs);
    }

    /** In the order of their ids. */
    public List<Station> all() {
        return List.copyOf(table.current().values());
    }

    /** Ends the request with a 404 if there is no such station. */
    public Station required(String id) {
        Station station = table.current().get(id);
        if (station == null) {
            throw new ProblemException(
                    404, "there is no station '" + id + "'; register it with PUT /api/v1/stations/{id}");
        }
        return station;
    }
}
