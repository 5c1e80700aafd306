package org.gham.solar.resource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Month;
import org.gham.solar.sun.Sun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TiltedPlaneTest {

    /** Madison, 43° N, at a tilt of 60°. The book rounds each step to two digits. */
    @ParameterizedTest
    @CsvSource({
        "JANUARY, 6.44, 0.7, 13.7", "FEBRUARY, 9.89, 0.7, 17.2", "MARCH, 12.86, 0.4, 15.8",
        "APRIL, 16.05, 0.2, 14.7", "MAY, 21.36, 0.2, 16.6", "JUNE, 23.04, 0.2, 16.5",
        "JULY, 22.58, 0.2, 16.8", "AUGUST, 20.33, 0.2, 17.5", "SEPTEMBER, 14.59, 0.2, 15.6",
        "OCTOBER, 10.48, 0.2, 15.2", "NOVEMBER, 6.37, 0.2, 11.4", "DECEMBER, 5.74, 0.4, 12.7"
    })
    void matchesDuffieAndBeckmanExample2_19_1(Month month, double horizontal, double albedo, double tilted) {
        assertThat(new TiltedPlane(43, month, horizontal, albedo).radiation(60)).isCloseTo(tilted, within(0.1));
    }

    @Test
    void facesNorthInTheSouth() {
        double clearness = 0.55;
        double june = clearness * Sun.at(-35).extraterrestrial(162);
        double december = clearness * Sun.at(35).extraterrestrial(344);
        double south = new TiltedPlane(-35, Month.JUNE, june, 0.2).radiation(45) / june;
        double north = new TiltedPlane(35, Month.DECEMBER, december, 0.2).radiation(45) / december;
        assertThat(south).isGreaterThan(1.5).isCloseTo(north, withinPercentage(1));
    }

    @Test
    void aFlatPlaneGetsTheHorizontalRadiationAndNoPlaneMoreThanTheSunGives() {
        for (int latitude = -90; latitude <= 90; latitude += 3) {
            for (Month month : Month.values()) {
                double horizontal = 0.6 * Sun.at(latitude).potential(month.firstDayOfYear(false) + 14);
                TiltedPlane plane = new TiltedPlane(latitude, month, horizontal, 0.2);
                assertThat(plane.radiation(0)).isCloseTo(horizontal, within(1e-9));
                assertThat(plane.radiation(90)).isBetween(0.0, 40.0);
            }
        }
    }
}
