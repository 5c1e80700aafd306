package org.gham.formats.receipt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.gham.solar.simulation.Climate;
import org.gham.solar.simulation.Simulation;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;
import org.junit.jupiter.api.Test;

class StationRecordTest {

    private static List<Problem> problems(double latitude, double factor) {
        List<Reading> days = Simulation.readings(Climate.DHANKUTA, DateRange.ofYear(2021), 1);
        return new StationRecord(
                        "1307",
                        new Place(latitude, 87.3, 1192),
                        Simulation.altered(days, DateRange.ALL, Quantity.GSR, gsr -> factor * gsr).stream()
                                .map(day -> new Day(
                                        day, new SourceLine("a.csv", day.date().getDayOfYear() + 1), Map.of()))
                                .toList())
                .check()
                .problems();
    }

    @Test
    void aLatitudeWithTheWrongSignIsNamedFirst() {
        assertThat(problems(-27, 1).get(0).message())
                .contains("more sun than latitude -27.0 can get", "fit latitude 27.0");
    }

    @Test
    void radiationThatIsTooHighAnywhereDoesNotBlameTheLatitude() {
        assertThat(problems(27, 2))
                .isNotEmpty()
                .noneMatch(problem -> problem.message().contains("latitude"));
    }
}
