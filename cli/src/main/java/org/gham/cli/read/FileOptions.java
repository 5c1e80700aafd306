package org.gham.cli.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gham.formats.hints.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files that {@code gham read} and {@code gham load} take, and all that is said about them. */
public final class FileOptions {

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Station files, station lists, folders or archives.")
    public List<Path> paths = new ArrayList<>();

    @Option(
            names = "--station",
            paramLabel = "ID",
            description = "The one station wanted; files that name none are its own.")
    public @Nullable String station;

    @Mixin
    private PlaceOptions place;

    @Mixin
    private HintOptions hints;

    /** Refuses a bad hint, place or id. */
    public ReadOptions options() {
        return StationFiles.options(hints.hints(), place.place(), station);
    }
}
