package org.gham.formats.rows;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordFactory;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.gham.formats.hints.ReadLimits;
import org.gham.formats.receipt.RefusedFileException;
import org.jspecify.annotations.Nullable;

/**
 * An {@code .xls} workbook of Excel 97 to 2003. Its records are streamed with Apache POI, whose workbook model would
 * need many times the file's size in memory. Only the records of cells, texts and formats are parsed.
 */
final class XlsWorkbook {

    private static final int EXCEL_97 = 0x600;
    private static final int BYTES_OF_AN_EMPTY_TEXT = 16;

    /** Excel saves cells in blocks of 32 rows, so a row is complete once the cells are this much further down. */
    private static final int OPEN_ROWS = 64;

    private final String file;
    private final RowSpool spool;
    private final NavigableMap<Integer, String> namesByOffset = new TreeMap<>();
    private final List<String> sharedTexts = new ArrayList<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private final Map<Integer, String> formats = new HashMap<>();
    private final NavigableMap<Integer, List<String>> openRows = new TreeMap<>();
    private CellText texts = new CellText(false);
    private long heldBytes;
    private int lastSaved;
    private @Nullable FormulaRecord formula;

    private XlsWorkbook(String file, RowSpool spool) {
        this.file = file;
        this.spool = spool;
    }

    static Sheets open(Path path, String file, ReadLimits limits) throws IOException {
        return RowSpool.sheets(file, Files.size(path), limits, spool -> {
            try (POIFSFileSystem container = container(path, file)) {
                new XlsWorkbook(file, spool).read(container.getRoot());
            } catch (RuntimeException e) {
                throw Sheets.damaged(file);
            }
        });
    }

    private static POIFSFileSystem container(Path path, String file) throws RefusedFileException {
        try {
            return new POIFSFileSystem(path.toFile(), true);
        } catch (IOException e) {
            throw Sheets.damaged(file);
        }
    }

    private void read(DirectoryNode root) throws IOException {
        if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
            throw withPassword();
        } else if (!root.hasEntryCaseInsensitive("Workbook")) {
            throw root.hasEntryCaseInsensitive("Book")
                    ? tooOld()
                    : RefusedFileException.unrecognised(file, "this document is no spreadsheet");
        }
        try (InputStream in = stream(root)) {
            int size = in.available();
            RecordInputStream records = new RecordInputStream(in);
            readLists(records);
            while (!namesByOffset.isEmpty()) {
                Map.Entry<Integer, String> sheet = namesByOffset.pollFirstEntry();
                int gap = sheet.getKey() - (size - in.available());
                if (gap < 0 || gap > in.available()) {
                    throw Sheets.damaged(file);
                }
                in.skipNBytes(gap);
                spool.startSheet(sheet.getValue());
                readSheet(new RecordInputStream(in));
            }
        }
    }

    private InputStream stream(DirectoryNode root) throws RefusedFileException {
        try {
            return root.createDocumentInputStream(root.getEntryCaseInsensitive("Workbook"));
        } catch (IOException e) {
            throw Sheets.damaged(file);
        }
    }

    /** Reads what all sheets share. */
    private void readLists(RecordInputStream in) throws RefusedFileException {
        if (next(in) != BOFRecord.sid || new BOFRecord(in).getVersion() < EXCEL_97) {
            throw tooOld();
        }
        for (int type = next(in); type != EOFRecord.sid; type = next(in)) {
            hold(in.remaining());
            switch (type) {
                case FilePassRecord.sid -> throw withPassword();
                case DateWindow1904Record.sid -> texts = new CellText(new DateWindow1904Record(in).getWindowing() == 1);
                case ExtendedFormatRecord.sid ->
                    formatOfStyle.add(new ExtendedFormatRecord(in).getFormatIndex() & 0xFFFF);
                case FormatRecord.sid -> {
                    FormatRecord format = new FormatRecord(in);
                    formats.put(format.getIndexCode() & 0xFFFF, format.getFormatString());
                }
                case BoundSheetRecord.sid -> {
                    BoundSheetRecord sheet = new BoundSheetRecord(in);
                    namesByOffset.put(sheet.getPositionOfBof(), sheet.getSheetname());
                }
                case SSTRecord.sid -> readTexts(in);
                default -> hold(-in.remaining());
            }
        }
    }

    /** POI's record for the texts would hold as many as the file claims to have. */
    private void readTexts(RecordInputStream in) throws RefusedFileException {
        in.readInt();
        for (int left = in.readInt(); left > 0; left--) {
            if (in.remaining() == 0 && in.getNextSid() != ContinueRecord.sid) {
                return;
            }
            String text = new UnicodeString(in).getString();
            hold(BYTES_OF_AN_EMPTY_TEXT + text.length());
            sharedTexts.add(text);
        }
    }

    private void hold(int bytes) throws RefusedFileException {
        heldBytes += bytes;
        ReadLimits.checkWorkbookText(file, heldBytes);
    }

    private void readSheet(RecordInputStream in) throws IOException {
        if (next(in) != BOFRecord.sid) {
            throw Sheets.damaged(file);
        }
        lastSaved = -1;
        // A chart lies within its sheet, and has cells of its own.
        for (int depth = 1; depth > 0; ) {
            int type = next(in);
            depth += type == BOFRecord.sid ? 1 : type == EOFRecord.sid ? -1 : 0;
            if (depth == 1) {
                readCells(type, in);
            }
        }
        saveRowsBefore(Integer.MAX_VALUE);
    }

    private void readCells(int type, RecordInputStream in) throws IOException {
        switch (type) {
            case NumberRecord.sid -> put(new NumberRecord(in));
            case RKRecord.sid -> put(RecordFactory.convertToNumberRecord(new RKRecord(in)));
            case MulRKRecord.sid -> {
                for (NumberRecord number : RecordFactory.convertRKRecords(new MulRKRecord(in))) {
                    put(number);
                }
            }
            case LabelSSTRecord.sid -> {
                LabelSSTRecord label = new LabelSSTRecord(in);
                put(label, sharedTexts.get(label.getSSTIndex()));
            }
            case LabelRecord.sid -> {
                LabelRecord label = new LabelRecord(in);
                put(label, label.getValue());
            }
            case BoolErrRecord.sid -> {
                BoolErrRecord cell = new BoolErrRecord(in);
                put(cell, cell.isError() ? error(cell.getErrorValue()) : String.valueOf(cell.getBooleanValue()));
            }
            case FormulaRecord.sid -> {
                formula = new FormulaRecord(in);
                put(formula, result(formula));
            }
            // A formula's text is in the record after it.
            case StringRecord.sid -> {
                if (formula != null) {
                    put(formula, new StringRecord(in).getString());
                }
            }
            default -> {}
        }
    }

    private String result(FormulaRecord cell) {
        return switch (cell.getCachedResultTypeEnum()) {
            case NUMERIC -> number(cell, cell.getValue());
            case BOOLEAN -> String.valueOf(cell.getCachedBooleanValue());
            case ERROR -> error(cell.getCachedErrorValue());
            default -> "";
        };
    }

    private static String error(int code) {
        return FormulaError.forInt(code).getString();
    }

    private String number(CellValueRecordInterface cell, double value) {
        int format = formatOfStyle.get(cell.getXFIndex());
        return texts.of(value, format, formats.get(format));
    }

    private void put(NumberRecord cell) throws IOException {
        put(cell, number(cell, cell.getValue()));
    }

    private void put(CellValueRecordInterface cell, String text) throws IOException {
        String stripped = Row.strip(text);
        if (stripped.isEmpty()) {
            return;
        } else if (cell.getRow() <= lastSaved) {
            throw Sheets.damaged(file);
        }
        int column = cell.getColumn() & 0xFFFF;
        spool.checkWidth(cell.getRow() + 1, column + 1L);
        List<String> cells = openRows.computeIfAbsent(cell.getRow(), unused -> new ArrayList<>());
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, stripped.substring(0, Math.min(stripped.length(), RowSpool.LONGEST_CELL)));
        if (openRows.size() > OPEN_ROWS) {
            saveRowsBefore(openRows.firstKey() + 1);
        }
    }

    private void saveRowsBefore(int end) throws IOException {
        while (!openRows.isEmpty() && openRows.firstKey() < end) {
            Map.Entry<Integer, List<String>> row = openRows.pollFirstEntry();
            lastSaved = row.getKey();
            spool.add(lastSaved + 1, row.getValue());
        }
    }

    /** Passes the rest of the current record, and returns the type of the next. */
    private int next(RecordInputStream in) throws RefusedFileException {
        in.readRemainder();
        if (!in.hasNextRecord()) {
            throw Sheets.damaged(file);
        }
        in.nextRecord();
        return in.getSid();
    }

    private RefusedFileException withPassword() {
        return RefusedFileException.unrecognised(file, "the workbook has a password; save it without one");
    }

    private RefusedFileException tooOld() {
        return RefusedFileException.unrecognised(
                file, "the workbook is of Excel 95 or older; open it in a spreadsheet and save it as .xlsx or CSV");
    }
}
