package org.gham.cli.load;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.gham.cli.client.Client;
import org.gham.cli.client.ClientOptions;
import org.gham.cli.client.ProgressBar;
import org.gham.cli.client.Uploads;
import org.gham.cli.read.HintOptions;
import org.gham.cli.read.StationFiles;
import org.gham.formats.receipt.Contents;
import org.gham.formats.receipt.ListedStation;
import org.gham.formats.receipt.StationRecord;
import org.gham.solar.station.Station;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code gham load}. */
@Command(name = "load", description = "Sends files to a running Gham, and returns once the results are complete.")
public final class LoadCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "Station files, station lists, folders or archives.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--station", paramLabel = "ID", description = "The station of files that name none.")
    private @Nullable String station;

    @Mixin
    private ClientOptions target;

    @Mixin
    private HintOptions hints;

    @Override
    public Integer call() throws InterruptedException {
        PrintWriter err = spec.commandLine().getErr();
        Client client = target.client();
        Contents contents = StationFiles.read(paths, StationFiles.options(hints.hints(), null, station));
        contents.problems().forEach(err::println);
        for (ListedStation listed : contents.stations()) {
            Uploads.register(client, new Station(listed.id(), listed.name(), listed.place()));
        }
        int days = 0;
        try (ProgressBar bar = new ProgressBar(err, "Sending")) {
            for (StationRecord record : contents.records()) {
                JsonNode receipt = Uploads.send(client, record.station(), Uploads.csv(record.readings()));
                days += receipt.path("accepted").asInt();
                bar.show((double) days / contents.days());
            }
        }
        ProgressBar.untilSettled(client, err);
        spec.commandLine()
                .getOut()
                .println("Loaded " + days + " days of " + contents.records().size() + " stations.");
        return 0;
    }
}
