package org.gham.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;

/** Sends stations and readings that are held in memory, as simulated ones are. */
public final class Uploads {

    private static final String HEADER =
            Quantity.ALL.stream().map(Quantity::key).collect(Collectors.joining(",", "date,", "\n"));

    private Uploads() {}

    /** Registers the station's name, its place and whether it is simulated, and no other setting. */
    public static void register(Client client, Station station) throws InterruptedException {
        client.put(
                "stations/" + station.id(),
                Map.of(
                        "name", station.name(),
                        "latitude", station.place().latitude(),
                        "longitude", station.place().longitude(),
                        "elevation", station.place().elevation(),
                        "simulated", station.settings().simulated()));
    }

    /** Returns the receipt. */
    public static JsonNode send(Client client, String station, String csv) throws InterruptedException {
        return client.post("stations/" + station + "/observations", "text/csv", BodyPublishers.ofString(csv));
    }

    public static String csv(List<Reading> readings) {
        StringBuilder csv = new StringBuilder(HEADER);
        for (Reading reading : readings) {
            csv.append(reading.date());
            for (Quantity quantity : Quantity.ALL) {
                csv.append(',');
                reading.values().get(quantity).ifPresent(csv::append);
            }
            csv.append('\n');
        }
        return csv.toString();
    }
}
