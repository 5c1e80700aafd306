package org.gham.planning;

import java.util.Locale;
import org.gham.solar.site.SiteHistory;
import org.gham.solar.typical.TypicalYear;

/** The files that a typical year is written as. */
public enum WeatherFormat {
    EPW(".epw", "text/plain"),
    SAM("-sam.csv", "text/csv"),
    CSV(".csv", "text/csv");

    private final String ending;
    private final String mediaType;

    WeatherFormat(String ending, String mediaType) {
        this.ending = ending;
        this.mediaType = mediaType;
    }

    /** Its name in a parameter. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String mediaType() {
        return mediaType;
    }

    public String write(TypicalYear year) {
        return switch (this) {
            case EPW -> EpwFile.write(year);
            case SAM -> SamFile.write(year);
            case CSV -> PlainFile.write(year);
        };
    }

    /** A name made of a station's id or of coordinates, and never of a user's free text. */
    public String fileName(SiteHistory site) {
        String stem = site.station() != null
                ? site.station()
                : String.format(
                        Locale.ROOT,
                        "%.4f_%.4f",
                        site.place().latitude(),
                        site.place().longitude());
        return stem + "-typical-year" + (site.simulated() ? "-simulated" : "") + ending;
    }
}
