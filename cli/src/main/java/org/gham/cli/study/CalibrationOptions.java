package org.gham.cli.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gham.cli.Failure;
import org.gham.cli.pool.PoolCommand;
import org.gham.solar.calibration.Pool;
import org.gham.solar.model.Mode;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Settings;
import org.gham.solar.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a study is calibrated. */
final class CalibrationOptions {

    @Option(
            names = "--calibrate",
            paramLabel = "PERIOD|none",
            description = {
                "2021, 2021..2022 or 2020-06-01..2021-05-31; every other day is a test day.",
                "'none' uses pooled coefficients, as for a site with no pyranometer.",
                "Default: the earliest measured days, 730 at most."
            })
    private @Nullable String period;

    @Option(names = "--mode", paramLabel = "fit|auto", description = "Whose estimates to report. Default: fit.")
    private Mode mode = Mode.FIT;

    @Option(
            names = "--coefficients",
            paramLabel = "MODEL:NAME=VALUE,...",
            description = "Use these and fit none, as in CD:tau=0.72,b=0.3,tnc=50. Once for each model.")
    private List<String> typed = new ArrayList<>();

    @Option(names = "--exclude", paramLabel = "PERIOD", description = "Neither fit nor test on these measurements.")
    private List<String> excluded = new ArrayList<>();

    @Option(names = "--trust", paramLabel = "PERIOD", description = "Use these measurements despite a sensor alert.")
    private List<String> trusted = new ArrayList<>();

    @Option(names = "--pool", paramLabel = "FILE", description = "Made by 'gham pool'. Default: the built-in one.")
    private @Nullable Path pool;

    Study.Plan plan() {
        return new Study.Plan(mode, isUnmeasured(), pool == null ? Pool.builtIn() : PoolCommand.read(pool, ""));
    }

    Settings settings() {
        return Settings.NONE
                .withCalibrationPeriod(period == null || isUnmeasured() ? null : DateRange.parse(period))
                .withCoefficients(coefficients())
                .withExcluded(excluded.stream().map(DateRange::parse).toList())
                .withTrusted(trusted.stream().map(DateRange::parse).toList());
    }

    private boolean isUnmeasured() {
        return "none".equalsIgnoreCase(period);
    }

    private Map<String, Map<String, Double>> coefficients() {
        Map<String, Map<String, Double>> models = new LinkedHashMap<>();
        for (String text : typed) {
            String[] modelAndValues = halves(text, ":", text);
            // The papers write M-9.
            String model = modelAndValues[0].toUpperCase(Locale.ROOT).replace("-", "");
            Map<String, Double> values = models.computeIfAbsent(model, name -> new LinkedHashMap<>());
            for (String pair : modelAndValues[1].split(",", -1)) {
                String[] nameAndValue = halves(pair, "=", text);
                if (values.put(nameAndValue[0], number(nameAndValue[1], text)) != null) {
                    throw Failure.refused(model + "'s " + nameAndValue[0] + " is given twice");
                }
            }
        }
        return models;
    }

    private static String[] halves(String text, String between, String whole) {
        String[] halves = text.strip().split("\\s*" + between + "\\s*", -1);
        if (halves.length != 2) {
            throw malformed(whole);
        }
        return halves;
    }

    private static double number(String text, String whole) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw malformed(whole);
        }
    }

    private static Failure malformed(String text) {
        return Failure.refused("'" + text + "' is not a model's coefficients, such as CD:tau=0.72,b=0.3,tnc=50");
    }
}
