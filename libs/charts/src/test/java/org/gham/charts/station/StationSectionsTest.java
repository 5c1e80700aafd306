package org.gham.charts.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.gham.charts.Samples.HILLS;
import static org.gham.charts.Samples.PLACE;
import static org.gham.charts.Samples.readings;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gham.charts.Pages;
import org.gham.charts.Samples;
import org.gham.charts.figure.Block;
import org.gham.charts.figure.Chart;
import org.gham.charts.figure.DataTable;
import org.gham.charts.figure.Figure;
import org.gham.charts.figure.Note;
import org.gham.charts.neighbours.NetworkView;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.calibration.Reason;
import org.gham.solar.drift.Alert;
import org.gham.solar.simulation.Climate;
import org.gham.solar.simulation.Simulation;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.station.Station;
import org.gham.solar.weather.Quantity;
import org.gham.solar.weather.Reading;
import org.junit.jupiter.api.Test;

class StationSectionsTest {

    @Test
    void aChoiceIsKeptWithinTheRecord() {
        assertThat(new Selection(HILLS, PageQuery.DEFAULT).years()).containsExactly(2020, 2021, 2022);
        assertThat(new Selection(HILLS, PageQuery.parse("", "2018", List.of())).years())
                .containsExactly(2017, 2018);
        assertThat(new Selection(HILLS, PageQuery.parse("9999", "2021", List.of())).years())
                .containsExactly(2021, 2022);
        assertThat(new Selection(HILLS, PageQuery.DEFAULT).models())
                .contains("BC", "CD", "DB", "DCBB", "BLEND")
                .hasSize(6);
    }

    @Test
    void aWrongChoiceIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PageQuery.parse("last", null, List.of()))
                .withMessage("from must be a year such as 2021, not 'last'");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PageQuery.parse(null, null, List.of("M10")))
                .withMessageContaining("there is no model 'M10'");
    }

    @Test
    void keepsTheDaysFittedOnApartFromTestDays() {
        Selection selection = new Selection(HILLS, new PageQuery(2017, 2019, List.of()));
        ModelComparison compared = ModelComparison.of(selection, selection.estimates(), "CD");
        int fitted = HILLS.chain().get(0).model("CD").orElseThrow().days();
        assertThat(compared.fitted()).hasSize(fitted);
        assertThat(compared.test()).hasSize(1095 - fitted);
    }

    @Test
    void theModelThatGaveEveryBestEstimateIsListedOnce() {
        assertThat(ModelComparison.all(new Selection(HILLS, PageQuery.DEFAULT)))
                .extracting(ModelComparison::name)
                .startsWith("Best estimate: BLEND", "BC")
                .doesNotContain("BLEND");
    }

    @Test
    void marksRefitsAndSuspectPeriodsAndWarnsOfAnOpenAlert() {
        LocalDate refit = LocalDate.of(2020, 5, 1);
        LocalDate since = LocalDate.of(2022, 9, 1);
        Calibration base = HILLS.chain().get(0);
        History history = new History(
                HILLS.station(),
                HILLS.observations(),
                HILLS.estimates(),
                List.of(base, Calibration.of(Reason.DRIFT, refit, base.trained(), null, base.models(), List.of("won"))),
                List.of(new Alert(
                        Alert.Kind.SENSOR, since.plusDays(40), since, null, null, null, "reads <low>", Map.of())));

        Chart chart = (Chart)
                RollingFigure.of(new Selection(history, PageQuery.DEFAULT)).plot();
        assertThat(((Chart.Timeline) chart.x()).periods())
                .extracting(period -> period.name() + " " + LocalDate.ofEpochDay(period.from()))
                .contains("Refit 2020-05-01", "Suspect 2022-09-01", "Excluded 2021-06-01");
        assertThat(Pages.station(history, NetworkView.EMPTY, PageQuery.DEFAULT, null))
                .contains("The pyranometer is suspect since 2022-09-01", "reads &lt;low&gt;", "Earlier coefficients")
                .contains("What each refit found", "Won.");
    }

    @Test
    void withNoPyranometerItSaysThatNothingCanBeChecked() {
        List<Block> blocks = blocks(PLACE, Simulation.without(readings("2021..2022"), Quantity.GSR, Quantity.WIND));
        assertThat(figures(blocks))
                .contains("twelve-months", "daily-2022", "monthly-models")
                .doesNotContain("scatter-best", "rolling-error", "seasonal-wind-papers");
        assertThat(notes(blocks))
                .contains("P50 and P90 need 5 complete years; the record has 2.", "No readings in 2021 to 2022: wind.")
                .anyMatch(note -> note.contains("cannot be checked"));
    }

    @Test
    void twoHundredDaysGiveTheirMonthsButNoYear() {
        List<Block> blocks = blocks(PLACE, readings("2019-04-18..2019-11-03"));
        DataTable table = only(DataTable.class, blocks).findFirst().orElseThrow();
        assertThat(table.rows())
                .filteredOn(row -> !row.get(1).text().kwh().isEmpty())
                .extracting(row -> row.get(0).text().kwh())
                .containsExactly("May", "Jun", "Jul", "Aug", "Sep", "Oct");
        assertThat(notes(blocks)).anyMatch(note -> note.contains("need all twelve months"));
        assertThat(only(DataTable.class, blocks).filter(each -> each.style() == DataTable.Style.OPEN))
                .as("three test days are too few to lead with")
                .extracting(DataTable::id)
                .contains("errors-fitted")
                .doesNotContain("errors-test");
    }

    @Test
    void southernSummerStartsInDecember() {
        Selection selection = new Selection(history(new Place(-27, 30, 1200), readings("2022")), PageQuery.DEFAULT);
        Figure seasons = (Figure) SeasonsSection.of(selection).blocks().get(1);
        assertThat(((Chart.Categories) ((Chart) seasons.plot()).x()).labels()).startsWith("Summer\nDec–Feb");
    }

    @Test
    void noRecordHoweverThinOrStrangeBreaksThePage() {
        Place pole = new Place(-90, 0, 2835);
        Climate polar = new Climate(pole, Climate.DHANKUTA.radiation(), 100);
        Quantity[] allButRadiation =
                Quantity.ALL.stream().filter(each -> each != Quantity.GSR).toArray(Quantity[]::new);
        Quantity[] allButWind =
                Quantity.ALL.stream().filter(each -> each != Quantity.WIND).toArray(Quantity[]::new);
        List<History> histories = List.of(
                history(PLACE, readings("2022-12-31")),
                history(PLACE, Simulation.without(readings("2022"), allButRadiation)),
                history(PLACE, Simulation.without(readings("2022"), allButWind)),
                history(
                        PLACE,
                        Stream.concat(readings("1960-01").stream(), readings("2022-01").stream())
                                .toList()),
                history(pole, Simulation.readings(polar, DateRange.ofYear(2022), 1)),
                history(pole, Simulation.readings(polar, DateRange.parse("2022-06"), 1)),
                new History(HILLS.station(), HILLS.observations(), List.of(), List.of(), List.of()),
                new History(HILLS.station(), List.of(), HILLS.estimates(), List.of(), List.of()));
        for (History history : histories) {
            for (PageQuery choice :
                    List.of(PageQuery.DEFAULT, PageQuery.EVERYTHING, new PageQuery(1990, 1990, List.of("M9")))) {
                assertThat(Pages.station(history, NetworkView.EMPTY, choice, null))
                        .contains("id=\"calendar\"")
                        .doesNotContain("NaN", "Infinity");
            }
        }
    }

    private static History history(Place place, List<Reading> readings) {
        return Samples.history(new Station("site", "Site", place), readings);
    }

    private static List<Block> blocks(Place place, List<Reading> readings) {
        return StationSections.of(new Selection(history(place, readings), PageQuery.DEFAULT), NetworkView.EMPTY)
                .stream()
                .flatMap(section -> section.blocks().stream())
                .toList();
    }

    private static List<String> figures(List<Block> blocks) {
        return only(Figure.class, blocks).map(Figure::id).toList();
    }

    private static List<String> notes(List<Block> blocks) {
        return only(Note.class, blocks).map(Note::words).toList();
    }

    private static <T> Stream<T> only(Class<T> type, List<Block> blocks) {
        return blocks.stream().filter(type::isInstance).map(type::cast);
    }
}
