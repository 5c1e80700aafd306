package org.gham.planning;

import static org.gham.planning.WeatherLines.number;

import org.gham.solar.hours.Hour;
import org.gham.solar.hours.HourRow;
import org.gham.solar.typical.TypicalYear;

/** A typical year as a plain table of {@link HourRow}s, with one line of headings. */
final class PlainFile {

    private PlainFile() {}

    static String write(TypicalYear year) {
        WeatherLines lines = new WeatherLines();
        lines.add("time,global,direct,diffuse,directNormal,temperature,day,modelled,simulated");
        for (Hour hour : year.hours()) {
            HourRow row = HourRow.of(
                    hour, year.weather().clock(), year.weather().site().simulated());
            Double temperature = row.temperature();
            lines.add(
                    row.time(),
                    number(row.global(), 1),
                    number(row.direct(), 1),
                    number(row.diffuse(), 1),
                    number(row.directNormal(), 1),
                    temperature == null ? "" : number(temperature, 1),
                    row.day(),
                    row.modelled(),
                    row.simulated());
        }
        return lines.toString();
    }
}
