package org.gham.cli.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.gham.cli.Subcommand;
import org.gham.cli.client.Client;
import org.gham.cli.client.ProgressBar;
import org.gham.cli.client.Uploads;
import org.gham.cli.demo.DemoNetwork.Site;
import org.gham.cli.table.TextTable;
import org.gham.cli.up.LocalSystem;
import org.gham.cli.up.UpCommand;
import org.gham.cli.up.UpOptions;
import org.gham.schemas.Service;
import org.gham.solar.fusion.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gham demo}. */
@Command(name = "demo", description = "Does 'up', then loads a simulated Nepali network and prints its results.")
public final class DemoCommand extends Subcommand {

    private static final String ROW = "%-24s %7s %11s  %-12s %11s  %-13s  %s";

    @Mixin
    private UpOptions options;

    @Option(names = "--once", description = "Stop after printing the results.")
    private boolean once;

    @Override
    public Integer call() throws InterruptedException {
        try (LocalSystem system = UpCommand.start(options.config(), spec.commandLine())) {
            Client client = system.client();
            List<Site> sites = DemoNetwork.sites();
            load(client, sites, err());
            out().println();
            out().println("Simulated stations, " + DemoNetwork.YEARS
                    + ". The figures show Gham at work, not Nepal's sunshine.");
            out().println();
            out().println(ROW.formatted(
                    "Station", "Height", "kWh/m²/day", "Coefficients", "RMSE, MJ/m²", "Neighbours", "Alerts"));
            for (Site site : sites) {
                out().println(row(client, site.station().id()).stripTrailing());
            }
            printNetwork(client, out());
            if (once) {
                out().println();
                out().println("Run it without --once to see them at "
                        + system.config().url(Service.REPORT) + "/");
                return 0;
            }
            return UpCommand.serve(system, out());
        }
    }

    private static void load(Client client, List<Site> sites, PrintWriter err) throws InterruptedException {
        try (ProgressBar bar = new ProgressBar(err, "Sending")) {
            for (int i = 0; i < sites.size(); i++) {
                Site site = sites.get(i);
                Uploads.register(client, site.station());
                Uploads.send(client, site.station().id(), Uploads.csv(site.readings()));
                bar.show((i + 1.0) / sites.size());
            }
        }
        ProgressBar.untilSettled(client, err);
    }

    private static void printNetwork(Client client, PrintWriter out) throws InterruptedException {
        TextTable table = new TextTable(1).header("Station|RMSE, MJ/m²|RMSE alone");
        for (JsonNode each : client.get("predictions")) {
            table.row(each.path("id").asText(), figure(each.path("rmse")), figure(each.path("rmseAlone")));
        }
        table.print("Each pyranometer as predicted from the other stations", out);
        out.println();
        out.println("One more pyranometer would help most at "
                + client.get("sitings").path(0).path("id").asText() + ".");
    }

    private static String neighbours(Client client, String id) throws InterruptedException {
        int others = 0;
        boolean satellite = false;
        for (JsonNode weight : client.get("stations/" + id + "/neighbours")) {
            if (weight.path("id").asText().equals(id)) {
                satellite = weight.path("sources")
                        .valueStream()
                        .anyMatch(source -> source.asText().equals(Source.SATELLITE.name()));
            } else {
                others++;
            }
        }
        return others + (satellite ? ", satellite" : "");
    }

    private static String row(Client client, String id) throws InterruptedException {
        JsonNode station = client.get("stations/" + id);
        List<String> alerts = new ArrayList<>();
        for (JsonNode alert : client.get("stations/" + id + "/alerts")) {
            alerts.add(alert.path("kind").asText() + " " + alert.path("date").asText());
        }
        return ROW.formatted(
                station.path("name").asText(),
                station.path("elevation").asInt() + " m",
                figure(station.path("dailyKwh")),
                station.path("reason").asText(),
                figure(station.path("rmse")),
                neighbours(client, id),
                String.join(", ", alerts));
    }

    private static String figure(JsonNode value) {
        return TextTable.number(value.isNumber() ? value.asDouble() : null, 2);
    }
}
