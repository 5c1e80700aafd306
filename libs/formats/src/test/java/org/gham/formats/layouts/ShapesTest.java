package org.gham.formats.layouts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gham.formats.Packing;
import org.gham.formats.Packing.Tab;
import org.gham.formats.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that are not one row for each day, and tables that are really several. */
class ShapesTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'date':{'0':1649808000000,'1':1649894400000},'tmax':{'0':27.5,'1':26.5},'tmin':{'0':15,'1':null}}",
                "{'tmax':{'1649808000000':27.5,'1649894400000':26.5},'tmin':{'1649808000000':15}}",
                "{'2022-04-13':{'tmax':27.5,'tmin':15},'2022-04-14':{'tmax':26.5}}",
                "{'columns':['tmax','tmin'],'index':['2022-04-13','2022-04-14'],'data':[[27.5,15],[26.5,null]]}",
                "[['date','tmax','tmin'],['2022-04-13',27.5,15],['2022-04-14',26.5,null]]",
                "{'daily_units':{'tmin':'°F'},'daily':{'time':['2022-04-13','2022-04-14'],'tmax':[27.5,26.5],'tmin':[59,null]}}",
                "date,element,value,unit\n2022-04-13,TMAX,27.5,C\n2022-04-13,TMIN,59,F\n2022-04-14,TMAX,26.5,C\n",
                "date,tmax,tmin,unit\n2022-04-13,81.5,59,F\n2022-04-14,79.7,,F\n",
                "date,tmax,tmin,tmin_unit\n2022-04-13,27.5,59,F\n2022-04-14,26.5,,\n",
                "'date,tmax,tmin'\n'2022-04-13,27.5,15'\n'2022-04-14,26.5,'\n"
            })
    void everyShapeGivesTheSameDays(String text) {
        assertThat(TestFiles.of(text.replace('\'', '"')).days())
                .containsExactly("2022-04-13 tmax=27.5 tmin=15", "2022-04-14 tmax=26.5");
    }

    @Test
    void onlyTheMarksAroundAnElementsNameAreDropped() {
        String other = "2022-04-13,a" + "*".repeat(50_000) + "b,1\n";

        assertThat(TestFiles.of("date,element,value\n2022-04-13,*TMAX*.,27.5\n" + other)
                        .days())
                .containsExactly("2022-04-13 tmax=27.5");
    }

    @Test
    void linesInAWorkbooksFirstColumnAreSplit() {
        byte[] book = Packing.workbook(Tab.of("Sheet1", List.of("date;tmax"), List.of("13.04.2022;27,5")));

        assertThat(TestFiles.of("site.xlsx", book).days()).containsExactly("2022-04-13 tmax=27.5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'Ilam':[{'date':'2022-04-13','tmax':27}],'Lumle':[{'date':'2022-04-14','tmax':21}]}",
                "location,date,tmax\nIlam,2022-04-13,27\nLumle,2022-04-14,21\n"
            })
    void daysOfTwoPlacesStayApart(String text) {
        assertThat(TestFiles.of(text.replace('\'', '"')).stationDays())
                .containsExactly("Ilam 2022-04-13 tmax=27", "Lumle 2022-04-14 tmax=21");
    }

    @Test
    void anIdIsTheStationOnlyWhereItPartsRowsOfOneDate() {
        assertThat(TestFiles.of("id,date,tmax\na,2022-04-13,27\nb,2022-04-13,21\na,2022-04-14,26\nb,2022-04-14,22\n")
                        .stationDays())
                .contains("a 2022-04-14 tmax=26", "b 2022-04-13 tmax=21");
        assertThat(TestFiles.of("id,date,tmax\n1,2022-04-13,27\n2,2022-04-14,21\n")
                        .contents()
                        .records())
                .hasSize(1);
    }

    @Test
    void aRowForEachMonthIsUnrolled() {
        String days = IntStream.rangeClosed(1, 31).mapToObj(Integer::toString).collect(Collectors.joining(","));

        TestFiles grid = TestFiles.of(
                "Daily maximum temperature\nYear,Month," + days + "\n2021,2," + "20,".repeat(27) + "22,,,\n");

        assertThat(grid.days()).hasSize(28).endsWith("2021-02-28 tmax=22");
    }

    @Test
    void severalTablesInOneAreRefusedByName() {
        assertThat(TestFiles.of("Index No: 1307\ndate,tmax\n2022-04-13,27\nIndex No: 0814\ndate,tmax\n2022-04-14,21\n")
                        .refusal())
                .contains("line 4", "another station");
        assertThat(TestFiles.of("date,tmax,date,rain\n2022-04-13,27,2022-04-15,3\n")
                        .refusal())
                .contains("side by side");
        assertThat(TestFiles.of("{\"a\":{\"2022-04-13\":{\"tmax\":27}},\"b\":{\"2022-04-14\":{\"tmax\":21}}}")
                        .refusal())
                .contains("2 tables");
        assertThat(TestFiles.of("{\"time\":[\"2022-04-13\",\"2022-04-14\"],\"tmax\":[27]}")
                        .refusal())
                .contains("not equally long");
        assertThat(TestFiles.of("date,gsr,unit\n2022-04-13,5,kWh/m2\n2022-04-14,18,MJ/m2\n")
                        .refusal())
                .contains("line 3", "changes");
    }

    @Test
    void aFrameIsHeldWholeAndSoHasALimit() {
        assertThat(TestFiles.of("{\"tmax\":[" + "0,".repeat(400_000) + "0]}").refusal())
                .contains("400000 values");
    }

    @Test
    void aTitleThatIsRepeatedOnEveryPageDoesNoHarm() {
        assertThat(TestFiles.of(
                                "Station: Ilam page 1\ndate,tmax\n2022-04-13,27\nStation: Ilam page 2\ndate,tmax\n2022-04-14,21\n")
                        .days())
                .hasSize(2);
    }
}
