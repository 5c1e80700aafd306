package org.gham.platform.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gham.avro.StationOfferValue;
import org.gham.avro.StationYearValue;
import org.gham.platform.streams.TestTopology;
import org.gham.schemas.Codec;
import org.gham.schemas.Topics;
import org.gham.solar.batch.Batch;
import org.gham.solar.batch.LoneStation;
import org.gham.solar.calibration.Calibrator;
import org.gham.solar.fusion.StationYear;
import org.gham.solar.simulation.Climate;
import org.gham.solar.simulation.Simulation;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;
import org.junit.jupiter.api.Test;

class SharedYearsTest {

    private static final Station STATION = new Station("1307", "Dhankuta", Climate.DHANKUTA.place());
    private static final List<Reading> DAYS = Simulation.readings(Climate.DHANKUTA, DateRange.parse("2019..2020"), 1);

    private static LoneStation shared(List<Reading> days) {
        return LoneStation.of(new Calibrator(), STATION, new Batch().results(STATION, days));
    }

    private static StationOfferValue offer(List<Reading> days) {
        return SharedYears.writeOffer(shared(days).offer(), shared(days).years());
    }

    @Test
    void aYearAndAnOfferSurviveTheirBytes() {
        StationYear year = shared(DAYS).years().get(1);
        Codec<StationYearValue> codec = TestTopology.CODECS.of(Topics.STATION_YEARS);
        byte[] bytes = codec.encode(SharedYears.write("1307", year));

        assertThat(bytes.length).isLessThan(5500);
        assertThat(SharedYears.read(codec.decode(bytes)).series())
                .usingRecursiveComparison()
                .isEqualTo(year.series());
        assertThat(SharedYears.readOffer(offer(DAYS))).isEqualTo(shared(DAYS).offer());
    }

    @Test
    void twoOffersTellWhichMonthsChanged() {
        List<Reading> corrected =
                Simulation.altered(DAYS, DateRange.parse("2020-05-09"), Quantity.GSR, gsr -> gsr - 0.1);

        assertThat(SharedYears.changedMonths(offer(DAYS), offer(corrected)))
                .containsExactly(DateRange.parse("2020-05"));
        assertThat(SharedYears.changedMonths(offer(DAYS), offer(DAYS))).isEmpty();
        assertThat(SharedYears.changedMonths(offer(DAYS.subList(31, 100)), null))
                .containsExactly(DateRange.parse("2019-02..2019-04"));
    }
}
