package org.gham.formats.rows;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.gham.formats.hints.ReadLimits;
import org.gham.formats.receipt.RefusedFileException;

/** An {@code .xlsx} workbook. Each sheet is a part of its own, which is parsed again for each pass. */
record XlsxWorkbook(ReadLimits limits, CellText texts) {

    /** The library fails if it is asked for the formats of a workbook that has no styles. */
    static Sheets open(Path path, boolean styled, String file, ReadLimits limits) throws IOException {
        ReadableWorkbook source =
                parse(file, () -> new ReadableWorkbook(path.toFile(), new ReadingOptions(styled, true)));
        XlsxWorkbook workbook = new XlsxWorkbook(limits, new CellText(source.isDate1904()));
        List<Sheet> sheets = new ArrayList<>();
        for (var sheet : source.getSheets().toList()) {
            String name = Sheets.nameOf(sheet.getName());
            String label = file + " [" + name + "]";
            sheets.add(new Sheet(file, name, Sheet.Kind.WORKBOOK, visitor -> workbook.read(sheet, label, visitor)));
        }
        if (sheets.size() > Sheets.MOST) {
            source.close();
            throw RefusedFileException.tooMany(file, 0, Sheets.MOST, "sheets");
        }
        return new Sheets(sheets, source);
    }

    private boolean read(org.dhatim.fastexcel.reader.Sheet sheet, String label, RowSource.Visitor visitor)
            throws IOException {
        try (var stream = parse(label, sheet::openStream)) {
            var rows = stream.iterator();
            while (parse(label, rows::hasNext)) {
                Row row = parse(label, () -> row(rows.next())).within(limits, label);
                if (row.width() > 0 && !visitor.visit(row)) {
                    return false;
                }
            }
            return true;
        }
    }

    /** The workbook library reports bad XML with exceptions of many kinds. */
    private static <T> T parse(String label, Callable<T> step) throws RefusedFileException {
        try {
            return step.call();
        } catch (Exception e) {
            throw Sheets.damaged(label);
        }
    }

    private Row row(org.dhatim.fastexcel.reader.Row source) {
        return new Row(
                source.getRowNum(),
                source.stream().map(cell -> cell == null ? "" : text(cell)).toList());
    }

    private String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            int format = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
            return texts.of(number.doubleValue(), format, cell.getDataFormatString());
        }
        String value = Objects.toString(cell.getValue() == null ? cell.getRawValue() : cell.getValue(), "");
        if (cell.getFormula() == null) {
            // A strict workbook's date has been given the type of a formula's text.
            return cell.getType() == CellType.FORMULA ? CellText.ofIso(Row.strip(value)) : Row.strip(value);
        }
        // A formula with no saved result was never calculated, unless it is one that can give an empty text.
        boolean uncomputed =
                cell.getValue() == null && value.isEmpty() && !cell.getFormula().contains("\"\"");
        return uncomputed ? "=" + cell.getFormula() : CellText.ofIso(Row.strip(value));
    }
}
