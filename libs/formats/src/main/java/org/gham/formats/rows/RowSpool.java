package org.gham.formats.rows;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.function.IOConsumer;
import org.gham.formats.hints.ReadLimits;
import org.gham.formats.receipt.RefusedFileException;

/**
 * Keeps the rows of a workbook in a scratch file. A workbook whose sheets share one stream is then parsed once, and is
 * never whole in memory.
 */
final class RowSpool {

    /** A longer cell is a note, and its end is not needed. */
    static final int LONGEST_CELL = 10_000;

    /** A cell can be repeated in a few bytes, but real workbooks have far less text than this many times their size. */
    private static final int MOST_GROWTH = 50;

    private static final int END_OF_SHEET = -1;

    private final Path path;
    private final DataOutputStream out;
    private final String file;
    private final ReadLimits limits;
    private final int mostBytes;
    private final List<Sheet> sheets = new ArrayList<>();

    private RowSpool(Path path, DataOutputStream out, String file, long size, ReadLimits limits) {
        this.path = path;
        this.out = out;
        this.file = file;
        this.limits = limits;
        this.mostBytes = (int) Math.min(Math.min(limits.unpackedBytes(), MOST_GROWTH * size), 1 << 30);
    }

    /** The sheets of a workbook that has this many bytes when unpacked. Closing them deletes the scratch file. */
    static Sheets sheets(String file, long size, ReadLimits limits, IOConsumer<RowSpool> filler) throws IOException {
        Path path = Files.createTempFile("gham-rows-", "");
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(path)))) {
            RowSpool spool = new RowSpool(path, out, file, size, limits);
            filler.accept(spool);
            out.writeInt(END_OF_SHEET);
            return new Sheets(spool.sheets, () -> Files.deleteIfExists(path));
        } catch (Throwable e) {
            Files.deleteIfExists(path);
            throw e;
        }
    }

    void startSheet(String name) throws IOException {
        if (sheets.size() == Sheets.MOST) {
            throw RefusedFileException.tooMany(file, 0, Sheets.MOST, "sheets");
        }
        out.writeInt(END_OF_SHEET);
        int start = out.size();
        sheets.add(new Sheet(file, Sheets.nameOf(name), Sheet.Kind.WORKBOOK, visitor -> read(start, visitor)));
    }

    /** Refuses the workbook if a row of the current sheet has a cell this far to the right. */
    void checkWidth(int line, long width) throws RefusedFileException {
        limits.checkColumns(sheets.get(sheets.size() - 1).label(), line, (int) Math.min(width, Integer.MAX_VALUE));
    }

    /** Adds a row that is not blank to the current sheet. */
    void add(int line, List<String> cells) throws IOException {
        checkWidth(line, cells.size());
        out.writeInt(cells.size());
        out.writeInt(line);
        for (String cell : cells) {
            out.writeUTF(cell.length() > LONGEST_CELL ? cell.substring(0, LONGEST_CELL) : cell);
        }
        if (out.size() > mostBytes) {
            throw RefusedFileException.overLimit(
                    file,
                    0,
                    "its cells unpack to more than the limit of " + ReadLimits.size(mostBytes) + "; save it as CSV");
        }
    }

    private boolean read(int start, RowSource.Visitor visitor) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(path)))) {
            in.skipNBytes(start);
            for (int size = in.readInt(); size != END_OF_SHEET; size = in.readInt()) {
                int line = in.readInt();
                List<String> cells = new ArrayList<>(size);
                while (cells.size() < size) {
                    cells.add(in.readUTF());
                }
                if (!visitor.visit(new Row(line, cells))) {
                    return false;
                }
            }
            return true;
        }
    }
}
