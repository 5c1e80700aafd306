package org.gham.cli.pool;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gham.cli.Failure;
import org.gham.cli.Subcommand;
import org.gham.cli.read.HintOptions;
import org.gham.cli.read.StationFiles;
import org.gham.cli.table.TextTable;
import org.gham.solar.blend.NetworkTraining;
import org.gham.solar.calibration.Calibrator;
import org.gham.solar.calibration.Pool;
import org.gham.solar.fusion.Covariance;
import org.gham.solar.model.Mode;
import org.gham.solar.pooling.Member;
import org.gham.solar.pooling.Pooling;
import org.gham.solar.station.Station;
import org.gham.solar.trial.NetworkTrial;
import org.gham.solar.trial.TrialSite;
import org.gham.solar.weather.Reading;
import org.gham.solar.weather.Weather;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Scores Gham on networks in which every station measures radiation. */
@Command(
        name = "trial",
        sortOptions = false,
        description = {
            "Score Gham on networks in which every station measures radiation.",
            "Hides pyranometers, and estimates their stations and places as the services would."
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class TrialCommand extends Subcommand {

    private static final String BLEND = "blend";

    @Parameters(arity = "1..*", paramLabel = "FOLDER", description = "One network's station files and station list.")
    private List<Path> folders;

    @Option(
            names = "--without",
            paramLabel = "FOLDER",
            description = "Score each network with its pool from 'pool --networks --out-without FOLDER', and with the"
                    + " correlations of the networks out of its reach. Default: the built-in pool and correlations.")
    private @Nullable Path pools;

    @Option(
            names = "--table",
            paramLabel = "NAME",
            split = ",",
            description = "stations, places, few, satellite, batteries or blend. Default: stations and satellite.")
    private List<String> tables = List.of("stations", "satellite");

    @Mixin
    private MemberOptions stations;

    @Mixin
    private HintOptions hints;

    @Override
    public Integer call() {
        List<TrialTable> wanted = tables.stream()
                .filter(name -> !name.equals(BLEND))
                .map(TrialCommand::table)
                .toList();
        List<Member> members = stations.read(folders, true, StationFiles.options(hints.hints(), null, null), err());
        if (tables.contains(BLEND)) {
            NetworkTables.print(
                    Failure.refusingBadInput(() -> Pooling.byNetwork(members, NetworkTraining.STEPS)), out());
        }
        Map<String, Map<Station, List<Reading>>> networks = new LinkedHashMap<>();
        members.forEach(member -> networks.computeIfAbsent(member.network(), name -> new HashMap<>())
                .put(member.station(), readings(member.measured().weather())));
        Map<String, NetworkTrial> trials = new LinkedHashMap<>();
        networks.forEach((name, network) ->
                trials.put(name.replace('|', ' '), new NetworkTrial(new Calibrator(Mode.FIT, poolFor(name)), network)));
        for (TrialTable table : wanted) {
            Map<String, List<String>> rows = new LinkedHashMap<>();
            trials.forEach((name, trial) -> {
                Map<String, String> column = table.rows().column(trial, prior(name, trial, trials.values()));
                if (TextTable.NONE.equals(column.get("Stations scored"))) {
                    throw Failure.refused("no station of " + name + " can be scored. That needs " + TrialSite.LEAST_DAYS
                            + " days with measured radiation, and neighbours on those days");
                }
                column.forEach((label, cell) -> rows.computeIfAbsent(label, first -> new ArrayList<>(List.of(label)))
                        .add(cell));
            });
            TextTable text = new TextTable(1).header("|" + String.join("|", trials.keySet()));
            rows.values().forEach(text::row);
            text.printMarkdown(table.name().toLowerCase(Locale.ROOT), out());
        }
        return 0;
    }

    private static TrialTable table(String name) {
        return Stream.of(TrialTable.values())
                .filter(table -> table.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> Failure.refused(
                        "--table must be stations, places, few, satellite, batteries or blend, not '" + name + "'"));
    }

    private static List<Reading> readings(Weather weather) {
        return IntStream.range(0, weather.size())
                .filter(weather::isObserved)
                .mapToObj(day -> new Reading(weather.date(day), weather.values(day)))
                .toList();
    }

    private Covariance prior(String name, NetworkTrial trial, Collection<NetworkTrial> all) {
        List<NetworkTrial> others = all.stream()
                .filter(other -> pools != null && trial.isOutOfReachOf(other))
                .toList();
        if (pools != null && others.isEmpty()) {
            err().println(name + " keeps the built-in correlations: no other network is out of its reach");
        }
        return NetworkTrial.priorFrom(others);
    }

    private Pool poolFor(String network) {
        String advice = "; 'gham pool --networks --out-without' writes it";
        return pools == null ? Pool.builtIn() : PoolCommand.read(PoolCommand.fileWithout(pools, network), advice);
    }
}
