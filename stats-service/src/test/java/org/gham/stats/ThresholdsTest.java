package org.gham.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.SmallRyeConfig;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gham.solar.drift.DriftLimits;
import org.gham.solar.drift.SensorLimits;
import org.gham.solar.drift.Watch;
import org.junit.jupiter.api.Test;

class ThresholdsTest {

    private static Watch watch(Map<String, String> environment) {
        SmallRyeConfig config = new SmallRyeConfigBuilder()
                .withMapping(Thresholds.Drift.class)
                .withMapping(Thresholds.Sensor.class)
                .withSources(new EnvConfigSource(environment, EnvConfigSource.ORDINAL))
                .build();
        return Thresholds.watch(
                config.getConfigMapping(Thresholds.Drift.class), config.getConfigMapping(Thresholds.Sensor.class));
    }

    @Test
    void theDefaultsAreTheBatchComputations() {
        assertThat(watch(Map.of())).isEqualTo(new Watch());
    }

    @Test
    void eachSettingReachesItsLimit() {
        Map<String, String> environment = new HashMap<>();
        environment.put("GHAM_DRIFT_WINDOWS", "200,100");
        environment.put("GHAM_DRIFT_SCORE", "5");
        environment.put("GHAM_DRIFT_BIAS", "0.1");
        environment.put("GHAM_DRIFT_RMSE_RATIO", "2");
        environment.put("GHAM_DRIFT_FOLLOW_UPS", "300");
        environment.put("GHAM_SENSOR_WINDOWS", "45");
        environment.put("GHAM_SENSOR_TOLERANCE", "0.08");
        environment.put("GHAM_SENSOR_SCORE", "3");
        environment.put("GHAM_SENSOR_HAZE_DAYS", "12");
        environment.put("GHAM_SENSOR_CLEAR_DAYS", "9");

        assertThat(watch(environment))
                .isEqualTo(new Watch(
                        new DriftLimits(List.of(100, 200), 5, 0.1, 2, List.of(300)),
                        new SensorLimits(List.of(45), 0.08, 3, 12, 9)));
    }

    @Test
    void aPercentageGivenForAShareIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> watch(Map.of("GHAM_DRIFT_BIAS", "5")))
                .withMessage("drift bias must be from 0.0 to 1.0, not 5.0");
    }
}
