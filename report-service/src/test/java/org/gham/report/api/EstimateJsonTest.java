package org.gham.report.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gham.planning.EstimateJson;
import org.gham.platform.http.Json;
import org.gham.platform.mapping.Estimates;
import org.gham.solar.calibration.Origin;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.estimate.Support;
import org.junit.jupiter.api.Test;

class EstimateJsonTest {

    private static final String RELEASED = "station,date,extraterrestrial,measured,suspect,model,origin,gsr,low,high,"
            + "models.BLEND,reference,calibration,inSample,provisional";

    private static final String ADDED = ",modelAlone,support.own,support.satellite,support.pyranometers,"
            + "support.sunshineRecorders,support.otherStations,support.bias,models.HS,models.FUSED";

    private final Estimate alone = estimate(Map.of("BLEND", 18.0, "HS", 19.0), null);
    private final Estimate fused = estimate(Map.of("FUSED", 17.5), new Support(false, true, 3, 1, 0, 0.04));

    private static Estimate estimate(Map<String, Double> models, Support support) {
        return new Estimate(
                LocalDate.of(2021, 5, 1),
                38,
                17.0,
                true,
                "BLEND",
                Origin.FITTED,
                18.0,
                15.0,
                21.0,
                models,
                16.0,
                "base",
                true,
                false,
                null,
                support);
    }

    @Test
    void hasTheFieldsOfTheTopicInTheirOrder() {
        for (Estimate day : List.of(alone, fused)) {
            assertThat(EstimateJson.of("a", day))
                    .hasToString(Json.of(Estimates.write("a", day)).toString());
        }
    }

    @Test
    void theColumnsOfTheFirstReleaseComeFirstWithOrWithoutFused() {
        assertThat(csv(alone)).first().isEqualTo(RELEASED + ADDED);
        assertThat(csv(fused, alone)).first().isEqualTo(RELEASED + ADDED);
        assertThat(csv(fused, alone).get(1)).endsWith(",false,true,3,1,0,0.04,,17.5");
        assertThat(csv(fused, alone).get(2)).endsWith("false,,,,,,,,19,");
    }

    private static List<String> csv(Estimate... days) {
        return Csv.of(Stream.of(days)
                        .map(day -> EstimateJson.of("a", day))
                        .map(EstimateJson::columns)
                        .toList())
                .lines()
                .toList();
    }
}
