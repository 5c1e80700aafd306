package org.gham.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MapGridTest {

    @Test
    void theGridIsTheFinestThatFitsAndCoversItsExtent() {
        assertThat(MapGrid.over(new Extent(80.06, 26.35, 88.2, 30.45)))
                .isEqualTo(new MapGrid(80.05, 30.45, 0.05, 163, 82));
        assertThat(MapGrid.over(new Extent(-180, -90, 180, 90))).isEqualTo(new MapGrid(-180, 90, 2, 180, 90));
        assertThat(MapGrid.over(new Extent(85, 27, 85.000_000_000_001, 27.001)).cells())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"80,26,88", "80,26,88,x", "88,26,80,31", "80,26,88,91", "NaN,26,88,31", "80,26,88,31,"})
    void refusesAnImpossibleExtent(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> Extent.parse(text));
    }
}
