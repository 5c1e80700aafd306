package org.gham.planning;

import java.util.function.Function;

/** Every parameter of a PV system and its place. The routes, their OpenAPI description, the form and the command line all follow this list. */
public enum PlanParameter {
    LATITUDE("latitude", Part.PLACE, "Latitude", "° north", -90, 90, ""),
    LONGITUDE("longitude", Part.PLACE, "Longitude", "° east", -180, 180, ""),
    ELEVATION("elevation", Part.PLACE, "Elevation", "m", -500, 9000, ""),
    KWP("kwp", Part.ARRAY, "Size", "kWp", 0.001, 1e7, "1"),
    TILT("tilt", Part.ARRAY, "Tilt", "° from level", 0, 90, "best"),
    AZIMUTH("azimuth", Part.ARRAY, "Azimuth", "° from north", 0, 360, "equator"),
    LOSSES("losses", Part.ARRAY, "Losses", "%", 0, 99, "14"),
    HORIZON("horizon", Part.ARRAY, "Horizon", "Heights in degrees, in equal steps clockwise from north", 0, 90, "open"),
    ALBEDO("albedo", Part.ARRAY, "Ground reflectance", "0 to 1", 0, 1, "0.2"),
    TEMPERATURE_COEFFICIENT("temperatureCoefficient", Part.ARRAY, "Temperature coefficient", "%/°C", -1, 0, "-0.37"),
    LOAD_KWH("loadKwh", Part.OFF_GRID, "Load", "kWh a day", 0.001, 1e7, ""),
    BATTERY_KWH("batteryKwh", Part.OFF_GRID, "Battery", "kWh", 0, 1e9, ""),
    UNSERVED_PERCENT("unservedPercent", Part.OFF_GRID, "Unserved", "%, at most", 0, 99, "1"),
    PROFILE(
            "profile",
            Part.OFF_GRID,
            "Load profile",
            "24 numbers in any unit, one for each hour from midnight",
            0,
            1e9,
            "even"),
    /** A lead-acid battery's by default, as is the efficiency. */
    CUTOFF("cutoff", Part.OFF_GRID, "Battery cutoff", "%", 0, 99, "40"),
    BATTERY_EFFICIENCY("batteryEfficiency", Part.OFF_GRID, "Battery efficiency", "%", 1, 100, "85"),
    TIME_ZONE("timeZone", Part.CLOCK, "Time zone", "Such as +05:45", 0, 0, "the site's");

    /** What a parameter describes. */
    public enum Part {
        PLACE,
        CLOCK,
        ARRAY,
        OFF_GRID
    }

    /** A value that cannot be used. */
    public static final class Refusal extends IllegalArgumentException {

        private static final long serialVersionUID = 1;

        private final PlanParameter parameter;
        private final String reason;

        /** {@code reason} follows the parameter's name in a sentence. */
        Refusal(PlanParameter parameter, String reason) {
            super(parameter.key + " " + reason);
            this.parameter = parameter;
            this.reason = reason;
        }

        /** The message, with the parameter named as its reader knows it. */
        public String naming(Function<PlanParameter, String> name) {
            return name.apply(parameter) + " " + reason;
        }
    }

    public final String key;
    public final Part part;
    public final String label;

    /** Its unit, or how to write it. */
    public final String hint;

    public final double least;
    public final double most;

    /** What counts if it is not given: a number, some words, or nothing if it is needed. */
    public final String usual;

    PlanParameter(String key, Part part, String label, String hint, double least, double most, String usual) {
        this.key = key;
        this.part = part;
        this.label = label;
        this.hint = hint;
        this.least = least;
        this.most = most;
        this.usual = usual;
    }

    public boolean isNumber() {
        return this != HORIZON && this != PROFILE && this != TIME_ZONE;
    }

    /** One line of help. */
    public String description() {
        return label + " (" + hint + ")." + (usual.isEmpty() ? "" : " Default: " + usual + ".");
    }
}
