package org.gham.report.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {

    private static final ObjectMapper JSON = new ObjectMapper();

    @Test
    void nestedFieldsOfAnyRowBecomeColumns() throws JsonProcessingException {
        String csv = Csv.of(List.of(
                JSON.readTree("{\"models\": {}, \"tmin\": -3.0, \"flags\": []}"),
                JSON.readTree("{\"models\": {\"BC\": 0.0001}, \"tmin\": null, \"flags\": [1, 2]}")));

        assertThat(csv.lines()).containsExactly("models.BC,tmin,flags", ",-3,", "0.0001,,\"[1,2]\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "\tx", " =1"})
    void textThatASpreadsheetWouldRunIsMadeInert(String name) {
        assertThat(Csv.of(List.of(JSON.valueToTree(Map.of("name", name)))).lines())
                .containsExactly("name", "'" + name);
    }
}
