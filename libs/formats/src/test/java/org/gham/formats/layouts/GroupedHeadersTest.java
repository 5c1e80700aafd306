package org.gham.formats.layouts;

import static org.assertj.core.api.Assertions.assertThat;

import org.gham.formats.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GroupedHeadersTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Date,Temperature,,Humidity,\n,Max,Min,Max,Min\n2020-04-01,25,12,45,30",
                "Date,,Temperature,,Humidity\n,Max,Min,Max,Min\n2020-04-01,25,12,45,30",
                ",Humidity,,Temperature,\nMin,Max,Min,Max,Date\n30,45,12,25,2020-04-01",
                "Date,,Temperature,,,Humidity,\n,Max,Mean,Min,Max,Mean,Min\n2020-04-01,25,,12,45,,30"
            })
    void aGroupsNameMayStandAboveAnyOfItsColumns(String text) {
        assertThat(TestFiles.of(text).days()).containsExactly("2020-04-01 tmax=25 tmin=12 rh_max=45 rh_min=30");
    }

    @Test
    void aGroupTakesNoColumnThatStandsByItself() {
        assertThat(TestFiles.of(",,,Rain\nDate,Max,Min,Total\n2020-04-01,25,12,3")
                        .days())
                .containsExactly("2020-04-01 tmax=25 tmin=12 rain=3");
        assertThat(TestFiles.of(",,Rain\nDate,Octas,Total\n2020-04-01,6,3").days())
                .containsExactly("2020-04-01 rain=3");
    }

    @Test
    void betweenSpacesANameBelongsToTheColumnsUnderIt() {
        assertThat(TestFiles.of("""
                        Date          Temperature (F)   Rainfall   Solar radiation
                                       Max     Min        (in)       (kWh/m2)
                        2020-04-01    77.0    50.0         1.0         5.0
                        """).days()).containsExactly("2020-04-01 tmax=25 tmin=10 rain=25.4 gsr=18");
        assertThat(TestFiles.of("""
                                           Soil Temperature      Air Temperature         RH
                        Year Month Day       Max     Min          Max     Min        Max    Min
                        2020     4   1      30.0    15.0         25.0    12.0         90     40
                        """).days()).containsExactly("2020-04-01 tmax=25 tmin=12 rh_max=90 rh_min=40");
    }

    @Test
    void betweenSpacesAUnitBelongsToTheNameAboveIt() {
        assertThat(TestFiles.of("""
                        Date         Rain   Tmax   Tmin
                                     (in)
                        2020-04-01    1.0   25.0   12.0
                        """).days()).containsExactly("2020-04-01 tmax=25 tmin=12 rain=25.4");
    }

    @Test
    void groupsThatStandAboveNoColumnsAreRefused() {
        assertThat(TestFiles.of(
                                "Date Temperature Rainfall Solar radiation\nMax Min (mm) (MJ/m2)\n2020-04-01 25 12 1 18")
                        .refusal())
                .contains("--column");
    }
}
