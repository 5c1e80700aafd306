package org.gham.cli.pool;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gham.cli.Failure;
import org.gham.cli.Subcommand;
import org.gham.cli.read.HintOptions;
import org.gham.cli.read.StationFiles;
import org.gham.solar.blend.NetworkTraining;
import org.gham.solar.calibration.Pool;
import org.gham.solar.pooling.Member;
import org.gham.solar.pooling.Pooling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Fits pooled coefficients on many stations, and shows how they do at each when it is left out. */
@Command(
        name = "pool",
        sortOptions = false,
        description = {
            "Fit pooled coefficients on stations that measure radiation, for use at those that do not.",
            "Prints each station's errors with a pool that was fitted without it."
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class PoolCommand extends Subcommand {

    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description = "Station files and a station list, such as a folder of stations.csv and <id>.csv.")
    private List<Path> files;

    @Option(names = "--out", paramLabel = "FILE", description = "Write the pool here, for 'study --pool' or gham.pool.")
    private @Nullable Path file;

    @Option(
            names = "--out-without",
            paramLabel = "FOLDER",
            description = "Write the pool that was fitted without each group or network here, as without-<name>.txt.")
    private @Nullable Path folder;

    @Option(
            names = "--networks",
            description = "Take each PATH as the folder of one network, and leave out one whole network at a time.")
    private boolean networks;

    @Mixin
    private MemberOptions stations;

    @Option(
            names = "--groups",
            paramLabel = "N",
            description = "Without --networks, leave the stations out in this many groups. Default: 15.")
    private int groups = 15;

    @Option(names = "--steps", paramLabel = "N", description = "Of training BLEND. Default: ${DEFAULT-VALUE}.")
    private int steps = NetworkTraining.STEPS;

    @Mixin
    private HintOptions hints;

    @Override
    public Integer call() {
        if (file != null && !canBeMade(file)) {
            throw Failure.refused("--out must name a file in a folder that exists, and " + file + " does not");
        }
        if (folder != null && !Files.isDirectory(folder)) {
            throw Failure.refused("--out-without must name a folder that exists, and " + folder + " does not");
        }
        List<Member> members = stations.read(files, networks, StationFiles.options(hints.hints(), null, null), err());
        err().println("Fitting, with and without each group of stations.");
        Pooling.Result result = Failure.refusingBadInput(
                () -> networks ? Pooling.byNetwork(members, steps) : Pooling.of(members, groups, steps));
        result.notes().forEach(err()::println);
        if (networks) {
            NetworkTables.print(result, out());
        } else {
            ScoreTables.print(result.scores(), out());
            NetworkTables.printTestOnly(result.pooled(), out());
        }
        if (file != null) {
            write(file, source(result.fitted()), result.pool());
        }
        if (folder != null) {
            for (Map.Entry<String, Pool> pool : result.without().entrySet()) {
                String comment = comment("Made by `gham pool` without this group:", Stream.of(pool.getKey()));
                write(fileWithout(folder, pool.getKey()), comment, pool.getValue());
            }
        }
        return 0;
    }

    /** {@code advice} ends the message if there is no such file. */
    public static Pool read(Path file, String advice) {
        try {
            return Pool.read(file);
        } catch (IOException | IllegalArgumentException e) {
            String fault = (e instanceof IOException ? "cannot read " + file + ": " : "") + e.getMessage();
            throw Failure.refused(Files.exists(file) ? fault : "there is no file " + file + advice);
        }
    }

    static Path fileWithout(Path folder, String group) {
        return folder.resolve("without-" + group + ".txt");
    }

    private static boolean canBeMade(Path file) {
        Path parent = file.toAbsolutePath().getParent();
        return parent != null && Files.isDirectory(parent) && !Files.isDirectory(file);
    }

    /** Names the stations, or counts them where there are whole networks. */
    private String source(List<Member> fitted) {
        if (networks) {
            Map<String, Long> counts = fitted.stream().collect(groupingBy(Member::network, TreeMap::new, counting()));
            return comment(
                    "Made by `gham pool` from these networks:",
                    counts.entrySet().stream().map(count -> count.getKey() + ": " + count.getValue() + " stations"));
        }
        return comment(
                "Made by `gham pool` from these stations:",
                fitted.stream().map(Member::station).map(station -> station.id() + ": " + station.name()));
    }

    private static String comment(String title, Stream<String> items) {
        return items.map(item -> "#   " + item.replaceAll("\\p{Cc}", " ") + "\n")
                .collect(joining("", "# " + title + "\n", ""));
    }

    private static void write(Path file, String comment, Pool pool) {
        try {
            Files.writeString(file, comment + pool.text());
        } catch (IOException e) {
            throw new Failure("cannot write " + file + ": " + e.getMessage(), e);
        }
    }
}
