package org.gham.planning;

import static org.gham.planning.WeatherLines.number;
import static org.gham.planning.WeatherLines.words;

import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.Locale;
import org.gham.solar.hours.Hour;
import org.gham.solar.hours.MoistAir;
import org.gham.solar.station.Place;
import org.gham.solar.typical.TypicalYear;

/** An EnergyPlus weather file, by the data dictionary in EnergyPlus's Auxiliary Programs. Hour 1 ends at 01:00. */
final class EpwFile {

    /** The codes for "missing" of infrared radiation; of three illuminances, zenith luminance and wind direction. */
    private static final String NO_INFRARED = "9999";

    private static final String NO_LIGHT_OR_DIRECTION = "999999,999999,999999,9999,999";

    /** And of all the fields after wind speed, from sky cover to rain. */
    private static final String NO_OTHERS = "99,99,9999,99999,9,999999999,999,0.999,999,99,999,999,99";

    /** Minutes run from 1 to 60, and name the end of the hour. With 0, SAM puts the sun half an hour early. */
    private static final int LAST_MINUTE = 60;

    private EpwFile() {}

    static String write(TypicalYear year) {
        Place place = year.weather().place();
        WeatherLines lines = new WeatherLines();
        lines.add(
                "LOCATION",
                WeatherLines.name(year),
                "-",
                "-",
                year.weather().site().simulated() ? "Gham simulated and modelled" : "Gham modelled",
                "999999",
                number(place.latitude(), 4),
                number(place.longitude(), 4),
                WeatherLines.timeZone(year),
                number(place.elevation(), 1));
        lines.add("DESIGN CONDITIONS", 0);
        lines.add("TYPICAL/EXTREME PERIODS", 0);
        lines.add("GROUND TEMPERATURES", 0);
        lines.add("HOLIDAYS/DAYLIGHT SAVINGS", "No", 0, 0, 0);
        lines.add("COMMENTS 1", words(year.notes().get(0)));
        lines.add(
                "COMMENTS 2",
                words(String.join(" ", year.notes().subList(1, year.notes().size()))));
        String firstDay = year.months().get(0).atDay(1).getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH);
        lines.add("DATA PERIODS", 1, 1, "Data", firstDay, "1/1", "12/31");
        String pressure = number(MoistAir.pressure(place.elevation()), 0);
        for (Hour hour : year.hours()) {
            LocalDate date = hour.day().date();
            lines.add(
                    date.getYear(),
                    date.getMonthValue(),
                    date.getDayOfMonth(),
                    hour.start() + 1,
                    LAST_MINUTE,
                    "?",
                    number(hour.temperature(), 1),
                    number(hour.dewPoint(), 1),
                    number(hour.humidity(), 0),
                    pressure,
                    number(hour.sun().extraterrestrial(), 0),
                    number(hour.sun().extraterrestrialNormal(), 0),
                    NO_INFRARED,
                    number(hour.global(), 0),
                    number(hour.directNormal(), 0),
                    number(hour.diffuse(), 0),
                    NO_LIGHT_OR_DIRECTION,
                    number(hour.day().wind(), 1),
                    NO_OTHERS);
        }
        return lines.toString();
    }
}
