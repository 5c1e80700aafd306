package org.gham.cli.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gham.charts.network.NetworkStudy;
import org.gham.cli.Failure;
import org.gham.cli.Subcommand;
import org.gham.cli.read.HintOptions;
import org.gham.cli.read.PlaceOptions;
import org.gham.cli.read.StationFiles;
import org.gham.formats.receipt.Checked;
import org.gham.formats.receipt.Contents;
import org.gham.formats.receipt.ListedStation;
import org.gham.formats.receipt.StationRecord;
import org.gham.solar.batch.Batch;
import org.gham.solar.calibration.Calibrator;
import org.gham.solar.calibration.Pool;
import org.gham.solar.drift.Watch;
import org.gham.solar.model.Models;
import org.gham.solar.station.Settings;
import org.gham.solar.station.Station;
import org.gham.solar.study.Study;
import org.gham.solar.weather.Observation;
import org.gham.solar.weather.Reading;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Tests every model at one station, or estimates a whole network, without a server. */
@Command(
        name = "study",
        sortOptions = false,
        description = {
            "Calibrate every model on one period of a station's record, and test them on the rest.",
            "Prints coefficients, yearly totals, errors, means, extremes and a ranking. Needs no server.",
            "Given several stations, estimates each with its neighbours, predicts each pyranometer from the others,"
                    + " and says where one more would help most."
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class StudyCommand extends Subcommand {

    private static final int STATIONS_NAMED = 10;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Files, folders or archives: one station's, or a network's with its station list.")
    private List<Path> files;

    @Mixin
    private PlaceOptions place;

    @Option(names = "--station", paramLabel = "ID", description = "Study only this station, without its neighbours.")
    private @Nullable String id;

    @Mixin
    private CalibrationOptions calibration;

    @Option(names = "--dhm-seasons", description = "Pre-monsoon, monsoon, post-monsoon and winter in the tables.")
    private boolean dhmSeasons;

    @Option(names = "--json", description = "Print the tables and the daily values as JSON.")
    private boolean json;

    @Option(names = "--csv", description = "Print the daily values as CSV.")
    private boolean csv;

    @Option(names = "--html", paramLabel = "FILE", description = "Also write the figures and tables as one web page.")
    private @Nullable Path html;

    @Mixin
    private PvOptions pv;

    @Mixin
    private HintOptions hints;

    @Override
    public Integer call() throws IOException {
        if (json && csv) {
            throw Failure.refused("give --json or --csv, not both");
        }
        pv.check();
        StudyOutput study = Failure.refusingBadInput(this::study);
        List<StudyFile> outputs = new ArrayList<>();
        if (html != null) {
            outputs.add(new StudyFile("--html", html, study.html()));
        }
        if (pv.writesAny() && study instanceof StudyOutput.OfStation one) {
            outputs.addAll(pv.files(one.study(), one.zone(), err()));
        }
        StudyFile.write(outputs, files, err());
        if (json) {
            study.json(out());
        } else if (csv) {
            study.csv(out());
            study.notes().forEach(err()::println);
        } else {
            study.text(out());
            printNotes(study.notes(), out());
        }
        return 0;
    }

    private static void printNotes(List<String> notes, PrintWriter out) {
        if (!notes.isEmpty()) {
            out.println();
            out.println("Notes");
            notes.forEach(note -> out.println("- " + note));
        }
    }

    private StudyOutput study() {
        Settings settings = calibration.settings();
        // Loaded while the files are read, which needs no model.
        new Thread(Pool::builtIn, "load-pool").start();
        Contents contents = StationFiles.read(files, StationFiles.options(hints.hints(), place.place(), id));
        StationFiles.describe(contents, err());
        if (contents.records().isEmpty()) {
            throw Failure.refused("the files hold no readings");
        }
        Study.Plan plan = calibration.plan();
        return contents.records().size() == 1 ? station(contents, settings, plan) : network(contents, settings, plan);
    }

    private StudyOutput station(Contents contents, Settings settings, Study.Plan plan) {
        StationRecord record = contents.records().get(0);
        Station station = StationFiles.station(contents, record, settings)
                .orElseThrow(() -> Failure.refused(
                        "the station's place is not known: give --latitude, --longitude and --elevation"));
        StationStudy study = StationStudy.of(Study.of(station, check(record), plan), plan);
        if (study.models().isEmpty()) {
            throw Failure.refused(
                    "no day has a temperature, rain, humidity, sunshine or satellite value to estimate from");
        }
        ZoneId zone = contents.stations().stream()
                .filter(listed -> listed.id().equals(station.id()))
                .findFirst()
                .map(ListedStation::zone)
                .orElse(null);
        return new StudyOutput.OfStation(study, dhmSeasons, zone);
    }

    private StudyOutput network(Contents contents, Settings settings, Study.Plan plan) {
        List<StationRecord> records = contents.records();
        if (place.place() != null) {
            throw refusedForSeveral(records, "a place is that of one station");
        } else if (plan.unmeasured()) {
            throw refusedForSeveral(records, "--calibrate none is for one station");
        } else if (dhmSeasons) {
            throw refusedForSeveral(records, "--dhm-seasons is for one station");
        } else if (pv.writesAny()) {
            throw refusedForSeveral(records, "a yield and a typical year are for one station");
        }
        Models.check(settings.coefficients());
        Map<Station, List<Reading>> network = new LinkedHashMap<>();
        List<String> notes = new ArrayList<>();
        for (StationRecord record : records) {
            Optional<Station> station = StationFiles.station(contents, record, settings);
            if (station.isPresent()) {
                check(record);
                network.put(station.get(), record.readings());
            } else {
                notes.add("station " + record.station() + " is left out: no station list gives its place");
            }
        }
        if (network.isEmpty()) {
            throw refusedForSeveral(records, "a network needs a station list with their places");
        }
        NetworkStudy study = NetworkStudy.of(network, new Batch(new Calibrator(plan.mode(), plan.pool()), new Watch()));
        notes.addAll(Notes.of(study));
        return new StudyOutput.OfNetwork(study, notes);
    }

    /** Applies the quality rules, and prints what they withhold. */
    private List<Observation> check(StationRecord record) {
        Checked checked = record.check();
        checked.problems().forEach(err()::println);
        return checked.observations();
    }

    private static Failure refusedForSeveral(List<StationRecord> records, String cause) {
        String some = records.stream()
                .limit(STATIONS_NAMED)
                .map(StationRecord::station)
                .collect(Collectors.joining(", ", "", records.size() > STATIONS_NAMED ? ", ..." : ""));
        return Failure.refused("the files hold " + records.size() + " stations (" + some + "), but " + cause
                + "; choose one with --station");
    }
}
