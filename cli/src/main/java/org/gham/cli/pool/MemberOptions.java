package org.gham.cli.pool;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gham.cli.Failure;
import org.gham.cli.read.StationFiles;
import org.gham.formats.hints.ReadOptions;
import org.gham.formats.receipt.Checked;
import org.gham.formats.receipt.Contents;
import org.gham.formats.receipt.StationRecord;
import org.gham.solar.pooling.Member;
import org.gham.solar.station.Settings;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Observation;
import org.gham.solar.weather.Quantity;
import picocli.CommandLine.Option;

/** Which stations a pool is made from, and which of their readings. */
final class MemberOptions {

    @Option(
            names = "--test-only",
            paramLabel = "NAME",
            split = ",",
            description = "Score these stations or networks, but do not fit on them.")
    private List<String> testOnly = new ArrayList<>();

    @Option(
            names = "--ignore",
            paramLabel = "NAME:QUANTITY",
            split = ",",
            description = "Do not use one quantity of a station or network, as in 1307:rain.")
    private List<String> ignored = new ArrayList<>();

    /** A quantity of the station or network with this name. */
    private record Ignored(String name, Quantity quantity) {

        static Ignored parse(String text) {
            int colon = text.lastIndexOf(':');
            return Quantity.withKey(text.substring(colon + 1))
                    .filter(quantity -> colon > 0)
                    .map(quantity -> new Ignored(text.substring(0, colon), quantity))
                    .orElseThrow(() -> Failure.refused("--ignore needs a name, ':' and one of "
                            + Quantity.ALL.stream().map(Quantity::key).toList() + ", not '" + text + "'"));
        }
    }

    /** Prints the problems that it finds in the files. */
    List<Member> read(List<Path> files, boolean networks, ReadOptions options, PrintWriter err) {
        List<Ignored> rules = ignored.stream().map(Ignored::parse).toList();
        List<Member> members = new ArrayList<>();
        Map<String, List<Path>> groups = networks ? folders(files) : Map.of("", files);
        groups.forEach((network, paths) -> {
            Contents contents = StationFiles.read(paths, options);
            contents.problems().forEach(err::println);
            for (StationRecord record : contents.records()) {
                Checked checked = record.check();
                checked.problems().forEach(err::println);
                StationFiles.station(contents, record, Settings.NONE)
                        .ifPresentOrElse(
                                station -> members.add(member(station, network, checked.observations(), rules)),
                                () -> err.println(record.station() + " is left out: no station list gives its place"));
            }
        });
        Set<String> known = new HashSet<>();
        members.forEach(member ->
                known.addAll(List.of(member.network(), member.station().id())));
        Stream.concat(testOnly.stream(), rules.stream().map(Ignored::name))
                .filter(name -> !known.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw Failure.refused("--test-only or --ignore names '" + name
                            + "', which is neither a station's id nor, with --networks, a folder's name");
                });
        return members;
    }

    private Member member(Station station, String network, List<Observation> observations, List<Ignored> rules) {
        List<String> names = List.of(network, station.id());
        List<Observation> used = observations;
        for (Ignored rule : rules) {
            if (names.contains(rule.name)) {
                used = used.stream()
                        .map(day -> new Observation(day.date(), day.values().without(rule.quantity), day.flags()))
                        .toList();
            }
        }
        Member member = Member.of(station, used).inNetwork(network);
        return testOnly.stream().anyMatch(names::contains) ? member.asTestOnly() : member;
    }

    /** Each folder under its own name, which is its network's. */
    private static Map<String, List<Path>> folders(List<Path> paths) {
        Map<String, List<Path>> folders = new LinkedHashMap<>();
        for (Path path : paths) {
            Path name = path.toAbsolutePath().normalize().getFileName();
            if (name == null || !Files.isDirectory(path)) {
                throw Failure.refused("each network needs a folder, and " + path + " is not one");
            }
            if (folders.put(name.toString(), List.of(path)) != null) {
                throw Failure.refused("two folders are named " + name + "; each network needs a name of its own");
            }
        }
        return folders;
    }
}
