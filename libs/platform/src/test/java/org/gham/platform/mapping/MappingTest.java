package org.gham.platform.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gham.platform.mapping.ValueMapper.VALUES;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.avro.specific.SpecificRecord;
import org.gham.platform.streams.TestTopology;
import org.gham.schemas.Codec;
import org.gham.schemas.Topic;
import org.gham.schemas.Topics;
import org.gham.solar.batch.Batch;
import org.gham.solar.batch.Results;
import org.gham.solar.error.RollingError;
import org.gham.solar.simulation.Climate;
import org.gham.solar.simulation.Simulation;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Settings;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;
import org.junit.jupiter.api.Test;

class MappingTest {

    @Test
    void aStationComesBackWithEverySetting() {
        Settings settings = new Settings(
                DateRange.parse("2021"),
                Map.of("M1", Map.of("a", 0.25, "b", 0.5)),
                "0814",
                List.of(DateRange.parse("2022-03")),
                List.of(DateRange.parse("2023-01-05")),
                ZoneId.of("Asia/Kathmandu"),
                true);
        Station station = new Station("1307", "धनकुटा", Climate.DHANKUTA.place(), settings);

        comeBack(Topics.STATIONS, List.of(station), (id, value) -> VALUES.stationValue(value), Stations::read);
    }

    @Test
    void everyResultComesBackFromItsTopicUnchanged() {
        List<Reading> readings = Simulation.readings(Climate.DHANKUTA, DateRange.parse("2018..2021"), 3);
        readings = Simulation.altered(readings, DateRange.parse("2021"), Quantity.TMAX, tmax -> tmax + 6);
        readings = Simulation.altered(readings, DateRange.parse("2019-04-06"), Quantity.GSR, gsr -> 37.59);
        Results results = new Batch().results(new Station("1307", "Dhankuta", Climate.DHANKUTA.place()), readings);

        comeBack(Topics.CALIBRATIONS, results.chain(), VALUES::calibrationValue, Calibrations::read);
        comeBack(Topics.ALERTS, results.alerts(), VALUES::alertValue, VALUES::alert);
        comeBack(Topics.REFIT_REQUESTS, results.requests(), VALUES::requestValue, VALUES::request);
        comeBack(
                Topics.ERRORS,
                List.of(RollingError.of(results.estimates())),
                RollingErrors::write,
                RollingErrors::read);
    }

    private static <V extends SpecificRecord, T> void comeBack(
            Topic<V> topic, List<T> records, BiFunction<String, T, V> write, Function<V, T> read) {
        Codec<V> codec = TestTopology.CODECS.of(topic);

        assertThat(records.stream().map(record -> read.apply(codec.decode(codec.encode(write.apply("1307", record))))))
                .as(topic.name())
                .isNotEmpty()
                .isEqualTo(records);
    }
}
