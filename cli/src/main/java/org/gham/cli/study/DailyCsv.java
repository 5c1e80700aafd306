package org.gham.cli.study;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gham.solar.calibration.CalibratedModel;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.study.Study;
import org.jspecify.annotations.Nullable;

/** A study's days, with a column for each model that has any value. */
final class DailyCsv {

    private static final List<String> COLUMNS = List.of(
            "date",
            "extraterrestrial",
            "measured",
            "suspect",
            "transmissivity",
            "inSample",
            "model",
            "gsr",
            "low",
            "high");

    private DailyCsv() {}

    static void write(Study study, Writer out) throws IOException {
        List<String> models =
                study.models().stream().map(CalibratedModel::model).toList();
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        List<String> header = new ArrayList<>(COLUMNS);
        header.addAll(models);
        csv.writeRecord(header);
        for (Estimate day : study.estimates()) {
            List<String> cells = new ArrayList<>(List.of(
                    day.date().toString(),
                    number(day.extraterrestrial()),
                    number(day.measured()),
                    Boolean.toString(day.suspect()),
                    number(transmissivity(day)),
                    Boolean.toString(day.inSample()),
                    Objects.toString(day.model(), ""),
                    number(day.gsr()),
                    number(day.low()),
                    number(day.high())));
            models.forEach(model -> cells.add(number(day.models().get(model))));
            csv.writeRecord(cells);
        }
        csv.flush();
    }

    private static @Nullable Double transmissivity(Estimate day) {
        Double measured = day.measured();
        return measured == null || day.extraterrestrial() == 0
                ? null
                : Double.valueOf(Math.rint(1000 * measured / day.extraterrestrial()) / 1000);
    }

    private static String number(@Nullable Double value) {
        return value == null
                ? ""
                : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
