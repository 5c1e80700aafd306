package org.gham.cli.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gham.cli.Failure;
import org.gham.planning.PlanJson;
import org.gham.planning.PlanParameter;
import org.gham.planning.PlanParameters;
import org.gham.planning.WeatherFormat;
import org.gham.solar.hours.HourlyWeather;
import org.gham.solar.hours.ShortRecordException;
import org.gham.solar.pv.PvArray;
import org.gham.solar.pv.PvYield;
import org.gham.solar.site.SiteHistory;
import org.gham.solar.typical.TypicalYear;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that write a station's PV yield and its typical year, as the routes give them. */
final class PvOptions {

    @Option(names = "--yield", paramLabel = "FILE", description = "Also write an array's yield as JSON.")
    private @Nullable Path yieldFile;

    @Option(names = "--epw", paramLabel = "FILE", description = "Also write a typical year of modelled hours as EPW.")
    private @Nullable Path epw;

    @Option(names = "--sam", paramLabel = "FILE", description = "The same as SAM CSV.")
    private @Nullable Path sam;

    @Option(names = "--typical-year", paramLabel = "FILE", description = "The same as a plain table.")
    private @Nullable Path table;

    private final Map<PlanParameter, OptionSpec> options = new EnumMap<>(PlanParameter.class);

    /** Adds an option for each parameter of an array, and for the clock. */
    @Spec
    void addOptions(CommandSpec spec) {
        for (PlanParameter parameter : PlanParameter.values()) {
            if (parameter.part == PlanParameter.Part.ARRAY || parameter.part == PlanParameter.Part.CLOCK) {
                OptionSpec option = OptionSpec.builder(option(parameter))
                        .type(String.class)
                        .paramLabel(parameter.isNumber() ? "NUMBER" : "TEXT")
                        .description(parameter.description().replace("%", "%%"))
                        .build();
                options.put(parameter, option);
                spec.addOption(option);
            }
        }
    }

    boolean writesAny() {
        return Stream.of(yieldFile, epw, sam, table).anyMatch(Objects::nonNull);
    }

    /** Refuses impossible options, before the study takes its time. */
    void check() {
        if (yieldFile == null
                && options.keySet().stream()
                        .anyMatch(one -> one.part == PlanParameter.Part.ARRAY
                                && parameters().has(one))) {
            throw Failure.refused("the options of an array need --yield FILE");
        }
        if (parameters().has(PlanParameter.TIME_ZONE) && !writesAny()) {
            throw Failure.refused("--clock needs --yield, --epw, --sam or --typical-year");
        }
        refusing(parameters()::checked);
    }

    /** {@code listed} is the zone that a station list gives. */
    List<StudyFile> files(StationStudy study, @Nullable ZoneId listed, PrintWriter err) {
        SiteHistory site = study.site();
        ZoneId zone = parameters().timeZone();
        HourlyWeather weather = refusing(() -> HourlyWeather.of(site, zone == null ? listed : zone));
        HourlyWeather.clockWarning(site.place(), weather.clock()).ifPresent(err::println);
        List<StudyFile> files = new ArrayList<>();
        if (yieldFile != null) {
            PvArray array = PvArray.of(parameters().design(), weather);
            ObjectNode json = new PlanJson(weather, array).of(PvYield.of(array, weather));
            files.add(new StudyFile("--yield", yieldFile, json.toPrettyString() + "\n"));
        }
        add(files, "--epw", epw, WeatherFormat.EPW, weather);
        add(files, "--sam", sam, WeatherFormat.SAM, weather);
        add(files, "--typical-year", table, WeatherFormat.CSV, weather);
        return files;
    }

    private static void add(
            List<StudyFile> files, String option, @Nullable Path file, WeatherFormat format, HourlyWeather weather) {
        if (file != null) {
            files.add(new StudyFile(option, file, format.write(refusing(() -> TypicalYear.of(weather)))));
        }
    }

    private PlanParameters parameters() {
        Map<String, @Nullable String> texts = new HashMap<>();
        options.forEach((parameter, option) -> texts.put(parameter.key, option.getValue()));
        return new PlanParameters(texts::get);
    }

    private static <T> T refusing(Supplier<T> step) {
        try {
            return step.get();
        } catch (ShortRecordException e) {
            throw Failure.refused(String.valueOf(e.getMessage()));
        } catch (PlanParameter.Refusal e) {
            throw Failure.refused(e.naming(PvOptions::option));
        }
    }

    private static String option(PlanParameter parameter) {
        return parameter == PlanParameter.TIME_ZONE
                ? "--clock"
                : "--" + parameter.key.replaceAll("(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    }
}
