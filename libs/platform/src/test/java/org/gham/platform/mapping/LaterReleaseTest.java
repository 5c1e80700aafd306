package org.gham.platform.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gham.platform.mapping.ValueMapper.VALUES;
import static org.gham.platform.streams.TestTopology.CODECS;
import static org.gham.schemas.Topics.ESTIMATES;
import static org.gham.schemas.Topics.OBSERVATIONS;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.gham.avro.CalibratedModelValue;
import org.gham.avro.CalibrationValue;
import org.gham.avro.EstimateValue;
import org.gham.avro.FlagValue;
import org.gham.avro.ObservationValue;
import org.gham.avro.OriginValue;
import org.gham.avro.OverviewValue;
import org.gham.avro.ReasonValue;
import org.gham.avro.SkillValue;
import org.gham.avro.StationValue;
import org.gham.solar.calibration.CalibratedModel;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.simulation.Climate;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Flag;
import org.gham.solar.weather.Observation;
import org.gham.solar.weather.Quantity;
import org.junit.jupiter.api.Test;

/** In a rolling upgrade a replica reads what a later release wrote. It uses what it knows, and passes over the rest. */
class LaterReleaseTest {

    private static final LocalDate DAY = LocalDate.of(2022, 8, 1);

    @Test
    void aDayWithAFlagOnAnUnknownFieldKeepsItsValuesAndOtherFlags() {
        ObservationValue value = ObservationValue.newBuilder()
                .setStation("1307")
                .setDate(DAY)
                .setTmax(27.5)
                .setFlags(List.of(
                        new FlagValue("RANGE", "ozone", 9.0, true, ""), new FlagValue("NEW", "rain", 1.0, false, "")))
                .build();

        Observation day = ObservationCodec.OBSERVED_DAYS.decode(
                CODECS.of(OBSERVATIONS), "1307", CODECS.of(OBSERVATIONS).encode(value));

        assertThat(day.values().orNull(Quantity.TMAX)).isEqualTo(27.5);
        assertThat(day.flags()).extracting(Flag::quantity).containsExactly(Quantity.RAIN);
    }

    @Test
    void anEstimateOfUnknownOriginKeepsItsRadiation() {
        EstimateValue value = EstimateValue.newBuilder()
                .setStation("1307")
                .setDate(DAY)
                .setExtraterrestrial(39)
                .setGsr(18.0)
                .setOrigin(OriginValue.UNKNOWN)
                .setCalibration("")
                .build();

        Estimate day = EstimateCodec.ESTIMATED_DAYS.decode(
                CODECS.of(ESTIMATES), "1307", CODECS.of(ESTIMATES).encode(value));

        assertThat(day.gsr()).isEqualTo(18.0);
        assertThat(day.origin()).isNull();
    }

    @Test
    void aStationAndItsOverviewKeepTheCoefficientsOfKnownModels() {
        StationValue value = VALUES.stationValue(new Station("1307", "Dhankuta", Climate.DHANKUTA.place()));
        value.setCoefficients(Map.of("M1", Map.of("a", 0.25, "b", 0.5), "M99", Map.of("z", 1.0)));
        OverviewValue overview = OverviewValue.newBuilder()
                .setStation(value)
                .setReason(ReasonValue.UNKNOWN)
                .build();

        assertThat(Stations.readOverview(overview).station().settings().coefficients())
                .containsOnlyKeys("M1");
    }

    @Test
    void aCalibrationKeepsItsKnownModels() {
        CalibrationValue value = CalibrationValue.newBuilder()
                .setStation("1307")
                .setId("0a")
                .setReason(ReasonValue.BASE)
                .setModels(List.of(
                        model("M1", OriginValue.FITTED),
                        model("M99", OriginValue.FITTED),
                        model("M2", OriginValue.UNKNOWN)))
                .build();

        assertThat(Calibrations.read(value).models())
                .extracting(CalibratedModel::model)
                .containsExactly("M1");
    }

    private static CalibratedModelValue model(String name, OriginValue origin) {
        return CalibratedModelValue.newBuilder()
                .setModel(name)
                .setOrigin(origin)
                .setCoefficients(Map.of())
                .setDays(1)
                .setSkill(new SkillValue(1.0, -1.0, 1.0))
                .build();
    }
}
