package org.gham.cli.satellite;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.gham.cli.Failure;
import org.gham.cli.Subcommand;
import org.gham.cli.client.Client;
import org.gham.cli.client.ClientOptions;
import org.gham.cli.client.ProgressBar;
import org.gham.formats.receipt.Problem;
import org.gham.solar.station.DateRange;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gham satellite}. Each cell's values are sent before the next is fetched, so a run that stops loses nothing. */
@Command(
        name = "satellite",
        sortOptions = false,
        description = {
            "Fetch NASA POWER's daily radiation for the stations of a running Gham, once for each grid cell.",
            "A later run adds only what is new or revised. Simulated stations are left out."
        })
public final class SatelliteCommand extends Subcommand {

    /** The hint gives the unit, so that a few dark days are not doubted as kWh/m². */
    private static final String UPLOAD = "/observations?filename=nasa-power.csv&column=satellite%3Dsatellite:MJ/m2";

    @Option(names = "--station", paramLabel = "ID", description = "Only this station; may be repeated.")
    private List<String> only = new ArrayList<>();

    @Mixin
    private PeriodOptions dates;

    @Option(names = "--refresh", description = "Fetch every day again, and replace any satellite values that differ.")
    private boolean refresh;

    @Option(names = "--dry-run", description = "List the requests, and make none.")
    private boolean dryRun;

    @Option(
            names = "--power-url",
            paramLabel = "URL",
            description = "The address of NASA POWER. Default: ${DEFAULT-VALUE}.")
    private URI powerUrl = URI.create("https://power.larc.nasa.gov");

    @Option(
            names = "--pause",
            paramLabel = "SECONDS",
            description = "The time between two requests. Default: ${DEFAULT-VALUE}.")
    private int pause = 2;

    @Mixin
    private ClientOptions target;

    private final LocalDate today = LocalDate.now(ZoneOffset.UTC);
    private int requests;
    private long added;
    private long revised;

    @Override
    public Integer call() throws InterruptedException {
        dates.check(today);
        if (pause < 0) {
            throw Failure.refused("--pause cannot be negative");
        }
        PowerApi power =
                new PowerApi(ClientOptions.checked(powerUrl), Duration.ofSeconds(pause), Thread::sleep, err()::println);
        Client client = target.client();
        // The default period comes from the readings, so those that were just sent must show.
        client.awaitSettled(status -> {});
        for (Map.Entry<PowerCell, List<String>> cell : stationsByCell(client).entrySet()) {
            try {
                update(client, power, cell.getKey(), cell.getValue());
            } catch (Failure e) {
                err().println("Stopped at " + cell.getKey()
                        + ". What was sent is kept, and a later run goes on from there.");
                throw e;
            }
        }
        if (!dryRun) {
            ProgressBar.untilSettled(client, err());
            out().println("Grid cells fetched: " + requests + ". Days added: " + added + ". Days revised: " + revised
                    + ".");
        }
        return 0;
    }

    private Map<PowerCell, List<String>> stationsByCell(Client client) throws InterruptedException {
        Map<PowerCell, List<String>> cells = new LinkedHashMap<>();
        Set<String> unknown = new TreeSet<>(only);
        for (JsonNode station : client.get("stations")) {
            String id = station.path("id").asText();
            if (!station.path("simulated").asBoolean() && (only.isEmpty() || unknown.remove(id))) {
                PowerCell cell = PowerCell.containing(
                        station.path("latitude").asDouble(),
                        station.path("longitude").asDouble());
                cells.computeIfAbsent(cell, unused -> new ArrayList<>()).add(id);
            }
        }
        if (!unknown.isEmpty()) {
            throw Failure.refused(
                    "these stations are not registered, or are simulated: " + Problem.some(unknown, 8, "more"));
        } else if (cells.isEmpty()) {
            err().println("No real station is registered; load a station list first.");
        }
        return cells;
    }

    private void update(Client client, PowerApi power, PowerCell cell, List<String> stations)
            throws InterruptedException {
        List<StationUpdate> updates = new ArrayList<>();
        for (String id : stations) {
            StoredDays stored = StoredDays.of(client.get("stations/" + id + "/observations"));
            dates.period(stored.record(), today)
                    .ifPresentOrElse(
                            period -> updates.add(new StationUpdate(id, period, stored.satellite())),
                            () -> err().println(id + ": NASA POWER has no day of its period; give --from and --to"));
        }
        updates.removeIf(update -> needed(update).isEmpty());
        Optional<DateRange> period =
                updates.stream().flatMap(update -> needed(update).stream()).reduce(DateRange::span);
        if (period.isEmpty()) {
            return;
        } else if (dryRun) {
            out().println(power.address(cell, period.get()));
            return;
        }
        err().println("Fetching " + period.get() + " at " + cell);
        NavigableMap<LocalDate, Double> fetched = power.radiation(cell, period.get());
        requests++;
        for (StationUpdate update : updates) {
            if (!refresh && update.holdsOtherValues(fetched)) {
                err().println(update.station() + ": its satellite values are not NASA POWER's for this place, and are"
                        + " left as they are; to replace them, give --refresh");
            } else {
                send(client, update, update.changes(fetched));
            }
        }
    }

    private Optional<DateRange> needed(StationUpdate update) {
        return refresh ? Optional.of(update.period()) : update.needed(today);
    }

    private void send(Client client, StationUpdate update, NavigableMap<LocalDate, Double> days)
            throws InterruptedException {
        if (days.isEmpty()) {
            return;
        }
        StringBuilder csv = new StringBuilder("date,satellite\n");
        days.forEach((date, value) -> csv.append(date).append(',').append(value).append('\n'));
        JsonNode receipt = client.post(
                "stations/" + update.station() + UPLOAD, "text/csv", BodyPublishers.ofString(csv.toString()));
        for (JsonNode problem : receipt.path("problems")) {
            err().println(update.station() + ": " + problem.path("message").asText());
        }
        long again = days.keySet().stream().filter(update.held()::containsKey).count();
        revised += again;
        added += days.size() - again;
    }
}
