package org.gham.formats.rows;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.gham.formats.hints.ReadLimits;
import org.gham.formats.receipt.Problem;
import org.gham.formats.receipt.RefusedFileException;
import org.jspecify.annotations.Nullable;

/**
 * The sheets of one file, whose kind is recognised from its content.
 *
 * @param resource what must stay open while the sheets are read
 */
public record Sheets(List<Sheet> list, Closeable resource) implements Closeable {

    /** The most sheets of a workbook. */
    static final int MOST = 5000;

    private static final int LONGEST_NAME = 200;
    private static final int HEAD = 1 << 16;
    private static final int ZIP = 0x504B0304;
    private static final int OLE = 0xD0CF11E0;

    private static final Pattern MARKUP = Pattern.compile("(?i)<(\\?xml|!doctype|html|table)");

    /** Opens the file that messages call {@code file}. */
    public static Sheets open(Path path, String file, ReadLimits limits) throws IOException {
        int magic = magic(path);
        if (magic == ZIP) {
            return zipped(path, file, limits);
        } else if (magic == OLE) {
            return XlsWorkbook.open(path, file, limits);
        }
        return new Sheets(List.of(text(path, file, limits)), () -> {});
    }

    private static Sheets zipped(Path path, String file, ReadLimits limits) throws IOException {
        boolean styled;
        try (ZipFile zip = ZipFile.builder().setPath(path).get()) {
            if (zip.getEntry(OdsWorkbook.CONTENT) != null) {
                return OdsWorkbook.open(zip, file, limits);
            }
            styled = Collections.list(zip.getEntries()).stream()
                    .anyMatch(entry -> entry.getName().toLowerCase(Locale.ROOT).contains("style"));
        }
        return XlsxWorkbook.open(path, styled, file, limits);
    }

    /** A file's first four bytes. */
    private static int magic(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(4), 4)).getInt();
        }
    }

    private static Sheet text(Path path, String file, ReadLimits limits) throws IOException {
        String start = TextDecoder.head(path, HEAD);
        String content = Row.strip(start);
        if (content.isEmpty()) {
            throw RefusedFileException.unrecognised(file, "the file is empty");
        } else if (content.startsWith("%PDF") || isBinary(content)) {
            throw RefusedFileException.unrecognised(file, "this is not a text table, a workbook or JSON");
        } else if (MARKUP.matcher(content).lookingAt()) {
            throw RefusedFileException.unrecognised(
                    file,
                    "this is a web page or XML, whatever its name; open it in a spreadsheet and save it as .xlsx or CSV");
        }
        List<String> all = start.lines().toList();
        List<String> lines = start.length() == HEAD && all.size() > 1 ? all.subList(0, all.size() - 1) : all;
        List<String> stripped = lines.stream().map(Row::strip).toList();
        if (JsonTable.matches(stripped)) {
            RowSource frame = JsonFrame.read(path, file, limits).orElse(null);
            return new Sheet(
                    file, "", Sheet.Kind.JSON, frame != null ? frame : new JsonTable(path, file, stripped, limits));
        }
        char separator = Separator.of(lines);
        boolean spaced = separator == Separator.SPACES;
        TextLines text = new TextLines(path, file, limits);
        RowSource rows = spaced
                ? visitor -> new SpacedRows(lines).read(text, visitor)
                : visitor -> new DelimitedRows(file, limits).read(path, separator, visitor);
        return new Sheet(file, "", spaced ? Sheet.Kind.SPACED : Sheet.Kind.DELIMITED, new RowCache(rows), text);
    }

    private static boolean isBinary(String content) {
        int controls = 0;
        for (int i = 0; i < content.length(); i++) {
            char c = content.charAt(i);
            controls += c > 0 && c < '\t' ? 1 : 0;
        }
        return controls * 100 > content.length();
    }

    /** A sheet's name, made safe for messages. */
    static String nameOf(@Nullable String written) {
        String name = written == null ? "" : written.substring(0, Math.min(written.length(), LONGEST_NAME));
        return Problem.printable(name).strip();
    }

    static RefusedFileException damaged(String label) {
        return RefusedFileException.faulty(
                label,
                0,
                "the workbook is damaged, has a password or is in a rare form; open it in a spreadsheet and save it as .xlsx");
    }

    @Override
    public void close() throws IOException {
        resource.close();
    }
}
