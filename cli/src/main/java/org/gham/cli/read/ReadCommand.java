package org.gham.cli.read;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.gham.cli.Subcommand;
import org.gham.formats.columns.Numbers;
import org.gham.formats.receipt.Checked;
import org.gham.formats.receipt.Contents;
import org.gham.formats.receipt.ListedStation;
import org.gham.formats.receipt.StationRecord;
import org.gham.solar.station.Place;
import org.gham.solar.weather.Observation;
import org.gham.solar.weather.Quantity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Shows, without a server, what would be ingested from some files. */
@Command(
        name = "read",
        sortOptions = false,
        description = {
            "Print the validated days of station files as CSV, and on stderr how the files were understood.",
            "The exit status is 0 if any day was read, and 2 if the files are refused."
        })
public final class ReadCommand extends Subcommand {

    @Mixin
    private FileOptions files;

    @Override
    public Integer call() throws IOException {
        Contents contents = StationFiles.read(files.paths, files.options());
        StationFiles.describe(contents, err());
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out());
        if (contents.records().isEmpty()) {
            writeStations(contents.stations(), csv);
        } else {
            writeDays(contents.records(), csv, err());
        }
        csv.flush();
        return 0;
    }

    private static void writeDays(List<StationRecord> records, CsvWriter csv, PrintWriter err) {
        List<Quantity> quantities = Quantity.ALL.stream()
                .filter(quantity ->
                        quantity != Quantity.SATELLITE || records.stream().anyMatch(record -> has(record, quantity)))
                .toList();
        List<String> header = new ArrayList<>(List.of("station", "date"));
        quantities.forEach(quantity -> header.add(quantity.key()));
        header.add("flags");
        csv.writeRecord(header);
        for (StationRecord record : records) {
            Checked checked = record.check();
            checked.problems().forEach(err::println);
            checked.observations()
                    .forEach(observation -> csv.writeRecord(cells(record.station(), observation, quantities)));
        }
        if (records.stream()
                .anyMatch(record ->
                        record.place() == null && (has(record, Quantity.GSR) || has(record, Quantity.SATELLITE)))) {
            err.println(
                    "Radiation is checked against the sun only where the place is known: give --latitude, --longitude and --elevation.");
        }
    }

    private static boolean has(StationRecord record, Quantity quantity) {
        return record.readings().stream().anyMatch(day -> day.values().has(quantity));
    }

    private static List<String> cells(String station, Observation observation, List<Quantity> quantities) {
        List<String> cells = new ArrayList<>(List.of(station, observation.date().toString()));
        quantities.forEach(
                quantity -> cells.add(Numbers.format(observation.values().orNull(quantity))));
        cells.add(observation.flags().stream()
                .map(flag -> flag.quantity().key() + ":" + flag.rule())
                .collect(Collectors.joining(" ")));
        return cells;
    }

    private static void writeStations(List<ListedStation> stations, CsvWriter csv) {
        csv.writeRecord("id", "name", "latitude", "longitude", "elevation");
        for (ListedStation station : stations) {
            Place at = station.place();
            // A spreadsheet would run a name that starts like a formula.
            String name = station.name().replaceFirst("^(?=[=+@-])", "'");
            csv.writeRecord(
                    station.id(),
                    name,
                    Numbers.format(at.latitude()),
                    Numbers.format(at.longitude()),
                    Numbers.format(at.elevation()));
        }
    }
}
