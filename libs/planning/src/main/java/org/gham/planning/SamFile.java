package org.gham.planning;

import static org.gham.planning.WeatherLines.number;
import static org.gham.planning.WeatherLines.words;

import java.time.LocalDate;
import org.gham.solar.hours.Hour;
import org.gham.solar.hours.MoistAir;
import org.gham.solar.station.Place;
import org.gham.solar.typical.TypicalYear;

/**
 * The SAM CSV format of NREL's System Advisor Model. It has no column of minutes, so that SAM takes each row as the
 * hour's mean, and puts the sun at the middle of the time that it is up.
 */
final class SamFile {

    private SamFile() {}

    static String write(TypicalYear year) {
        Place place = year.weather().place();
        String station = year.weather().site().station();
        WeatherLines lines = new WeatherLines();
        lines.add("Source,Location ID,City,State,Country,Latitude,Longitude,Time Zone,Elevation,Description");
        lines.add(
                year.weather().site().simulated() ? "Gham simulated and modelled" : "Gham modelled",
                station == null ? "-" : station,
                WeatherLines.name(year),
                "-",
                "-",
                number(place.latitude(), 4),
                number(place.longitude(), 4),
                WeatherLines.timeZone(year),
                number(place.elevation(), 0),
                words(String.join(" ", year.notes())));
        lines.add("Year,Month,Day,Hour,GHI,DNI,DHI,Temperature,Dew Point,Relative Humidity,Pressure,Wind Speed");
        String millibars = number(MoistAir.pressure(place.elevation()) / 100, 0);
        for (Hour hour : year.hours()) {
            LocalDate date = hour.day().date();
            lines.add(
                    date.getYear(),
                    date.getMonthValue(),
                    date.getDayOfMonth(),
                    hour.start(),
                    number(hour.global(), 1),
                    number(hour.directNormal(), 1),
                    number(hour.diffuse(), 1),
                    number(hour.temperature(), 1),
                    number(hour.dewPoint(), 1),
                    number(hour.humidity(), 0),
                    millibars,
                    number(hour.day().wind(), 1));
        }
        return lines.toString();
    }
}
