package org.gham.solar.sun;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SunTest {

    @Test
    void matchesDuffieAndBeckmanExample1_10_1() {
        assertThat(Sun.at(43).extraterrestrial(105)).isCloseTo(33.8, within(0.05));
    }

    @Test
    void matchesFao56Example10() {
        assertThat(Sun.at(-22.9).extraterrestrial(135)).isCloseTo(25.1, within(0.1));
        assertThat(Sun.at(-22.9).dayLength(135)).isCloseTo(10.9, within(0.1));
    }

    @Test
    void potentialFollowsCropSystWhereFao56Gives32_2() {
        assertThat(Sun.at(-20).potential(246)).isCloseTo(31.5447, within(1e-4));
    }

    @Test
    void polarNightIsDarkAndPolarDayLasts24Hours() {
        Sun arctic = Sun.at(70);
        assertThat(arctic.potential(15)).isZero();
        assertThat(arctic.dayLength(15)).isZero();
        assertThat(arctic.potential(172)).isCloseTo(42.4945, within(1e-4));
        assertThat(arctic.dayLength(172)).isEqualTo(24);
    }

    @Property(seed = "1", tries = 500)
    void theTwoFormulasAgreeEverywhere(
            @ForAll @DoubleRange(min = -90, max = 90) double latitude, @ForAll @IntRange(min = 1, max = 366) int day) {
        SunTable sun = new SunTable(latitude);
        assertThat(sun.potential(day)).isBetween(0.0, 48.4).isCloseTo(sun.extraterrestrial(day), within(2.5));
        assertThat(sun.dayLength(day)).isBetween(0.0, 24.0);
    }
}
