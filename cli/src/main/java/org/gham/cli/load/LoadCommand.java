package org.gham.cli.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.gham.cli.Failure;
import org.gham.cli.Subcommand;
import org.gham.cli.client.Client;
import org.gham.cli.client.ClientOptions;
import org.gham.cli.client.ProgressBar;
import org.gham.cli.read.FileOptions;
import org.gham.cli.read.StationFiles;
import org.gham.formats.receipt.Problem;
import org.gham.formats.receipt.TableReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code gham load}. The files are sent unchanged, in one upload if they fit, so that they are kept together or not at all. */
@Command(
        name = "load",
        sortOptions = false,
        description = {
            "Send files to a running Gham, and return once the results are complete.",
            "A station list among them registers its stations; so does a place, for the files' one station."
        })
public final class LoadCommand extends Subcommand {

    private static final ObjectMapper JSON = new ObjectMapper();

    @Mixin
    private FileOptions files;

    @Mixin
    private ClientOptions target;

    @Override
    public Integer call() throws InterruptedException, IOException {
        Client client = target.client();
        List<JsonNode> receipts = new ArrayList<>();
        try {
            receipts.add(send(client, file -> true, err()));
        } catch (Failure whole) {
            List<Set<Path>> parts = String.valueOf(whole.getMessage()).endsWith(" in parts")
                    ? UploadParts.of(files.paths, UploadParts.BYTES)
                    : List.of();
            if (parts.size() < 2) {
                throw whole;
            }
            err().println("The files are too much for one upload. They go in " + parts.size()
                    + " parts, each of which is kept or refused on its own.");
            for (Set<Path> part : parts) {
                receipts.add(send(client, part::contains, err()));
            }
        }
        ProgressBar.untilSettled(client, err());
        out().println(summary(receipts));
        return 0;
    }

    private String route() {
        files.options();
        // The upload routes name their parameters as these options are named.
        String query = Objects.requireNonNull(spec.mixins().get("files")).options().stream()
                .filter(option -> !option.longestName().equals("--station"))
                .flatMap(option -> option.stringValues().stream()
                        .map(value -> option.longestName().substring(2) + "=" + URLEncoder.encode(value, UTF_8)))
                .collect(Collectors.joining("&"));
        return (files.station == null ? "" : "stations/" + files.station + "/") + "observations"
                + (query.isEmpty() ? "" : "?" + query);
    }

    private JsonNode send(Client client, Predicate<Path> wanted, PrintWriter err)
            throws InterruptedException, IOException {
        String route = route();
        JsonNode receipt;
        try (MultipartBody body = new MultipartBody()) {
            for (Path path : files.paths) {
                if (Files.isDirectory(path) || wanted.test(path)) {
                    body.add(path, wanted);
                }
            }
            receipt = client.post(route, body.contentType(), body.body());
        } catch (IOException | UncheckedIOException e) {
            throw new Failure("cannot read the files: " + e.getMessage(), e);
        }
        StationFiles.describe(
                List.of(JSON.treeToValue(receipt.get("tables"), TableReport[].class)),
                List.of(JSON.treeToValue(receipt.get("problems"), Problem[].class)),
                err);
        return receipt;
    }

    private static long sum(List<JsonNode> receipts, ToLongFunction<JsonNode> figure) {
        return receipts.stream().mapToLong(figure).sum();
    }

    private static long stations(List<JsonNode> receipts, Predicate<JsonNode> counted) {
        return receipts.stream()
                .flatMap(receipt -> receipt.path("stations").valueStream())
                .filter(counted)
                .map(entry -> entry.path("id").asText())
                .distinct()
                .count();
    }

    private static String summary(List<JsonNode> receipts) {
        long waiting = stations(receipts, entry -> entry.path("waiting").asBoolean());
        long registered = sum(receipts, receipt -> receipt.path("registered").size());
        long rejected = sum(receipts, receipt -> receipt.path("rejected").asLong());
        long withheld = sum(receipts, receipt -> receipt.path("withheld").asLong());
        return "Loaded "
                + count(sum(receipts, receipt -> receipt.path("accepted").asLong()), "day") + " of "
                + count(stations(receipts, entry -> true), "station") + "."
                + (registered == 0 ? "" : " Registered " + count(registered, "station") + ".")
                + (rejected == 0 ? "" : " Rows, cells or columns rejected: " + rejected + ".")
                + (withheld == 0 ? "" : " Values withheld: " + withheld + ".")
                + (waiting == 0
                        ? ""
                        : " No results yet for " + count(waiting, "unregistered station") + ": load a station list.");
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
