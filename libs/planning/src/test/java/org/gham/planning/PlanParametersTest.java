package org.gham.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.gham.solar.hours.HourlyWeather;
import org.gham.solar.hours.SiteSamples;
import org.gham.solar.pv.PvDesign;
import org.gham.solar.station.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanParametersTest {

    @Test
    void nothingGivenIsTheDefaultDesign() {
        assertThat(given("other=1").design()).usingRecursiveComparison().isEqualTo(PvDesign.DEFAULT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "kwp=0",
                "kwp=NaN",
                "kwp=1e999",
                "kwp=2d",
                "kwp=1,5",
                "tilt=91",
                "tilt=-1",
                "azimuth=-90",
                "losses=100",
                "albedo=20",
                "temperatureCoefficient=0.4",
                "horizon=10,,20",
                "horizon=10,95",
                "timeZone=Lumle"
            })
    void anImpossibleParameterIsNamed(String query) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> {
                    given(query).design();
                    given(query).timeZone();
                })
                .withMessageStartingWith(query.substring(0, query.indexOf('=')) + " must be");
    }

    @ParameterizedTest
    @ValueSource(strings = {"+05:45", " 05:45", "5:45", "UTC 5:45", "Asia/Kathmandu"})
    void nepalsZoneCanBeWrittenInManyWays(String zone) {
        assertThat(HourlyWeather.clock(
                        SiteSamples.weather(SiteSamples.KATHMANDU, "2021-01", date -> 0.5)
                                .site(),
                        given("timeZone=" + zone).timeZone()))
                .isEqualTo(ZoneOffset.of("+05:45"));
    }

    @Test
    void anImpossibleLoadOrBatteryIsNamed() {
        assertRefused(Map.of("batteryKwh", "1"), "loadKwh is needed");
        assertRefused(Map.of("loadKwh", "1"), "batteryKwh is needed");
        assertRefused(Map.of("loadKwh", "0"), "loadKwh must be from");
        assertRefused(Map.of("loadKwh", "1", "profile", "1,2,3"), "profile must have 24 numbers");
        assertRefused(Map.of("loadKwh", "1", "profile", "0 ".repeat(24)), "profile must have a number above 0");
        assertRefused(Map.of("loadKwh", "1", "profile", "1 ".repeat(5000)), "profile may have at most");
        assertRefused(Map.of("loadKwh", "1", "cutoff", "100"), "cutoff must be from 0 to 99 (%), not '100'");
        assertRefused(Map.of("loadKwh", "1", "batteryEfficiency", "0.85"), "batteryEfficiency must be from 1");
    }

    private static void assertRefused(Map<String, String> texts, String message) {
        PlanParameters given = new PlanParameters(texts::get);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> {
                    given.load();
                    given.battery();
                })
                .withMessageStartingWith(message);
    }

    private static PlanParameters given(String query) {
        Map<String, String> texts = new HashMap<>();
        for (String pair : query.split("&", -1)) {
            String[] parts = pair.split("=", 2);
            texts.put(parts[0], parts[parts.length - 1]);
        }
        return new PlanParameters(texts::get);
    }

    @Test
    void aGivenElevationComesBeforeTheGrids() {
        Map<String, String> texts = new HashMap<>(Map.of("latitude", "27.7", "longitude", " -85.3"));
        PlanParameters given = new PlanParameters(texts::get);
        assertThat(given.place((north, east) -> OptionalDouble.of(9))).isEqualTo(new Place(27.7, -85.3, 9));
        texts.put("elevation", "1.3e3");
        assertThat(given.place((north, east) -> OptionalDouble.of(9))).isEqualTo(new Place(27.7, -85.3, 1300));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''   | 85    | 0    | latitude is needed
            91   | 85    | 0    | latitude must be from -90 to 90
            NaN  | 85    | 0    | latitude must be a number
            27,7 | 85    | 0    | latitude must be a number
            27   | 85d   | 0    | longitude must be a number
            27   | 1e999 | 0    | longitude must be from -180 to 180
            27   | 85    | 9001 | elevation must be from -500 to 9000 (m)
            27   | 85    | ''   | elevation is needed
            """)
    void namesAnImpossiblePlace(String latitude, String longitude, String elevation, String cause) {
        PlanParameters given =
                new PlanParameters(Map.of("latitude", latitude, "longitude", longitude, "elevation", elevation)::get);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> given.place((north, east) -> OptionalDouble.empty()))
                .withMessageStartingWith(cause);
    }
}
