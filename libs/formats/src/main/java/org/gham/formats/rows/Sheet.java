package org.gham.formats.rows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.gham.formats.receipt.RefusedFileException;

/**
 * A text table, a JSON file or one sheet of a workbook. It can be read many times, so that none need be held in memory.
 *
 * @param name of a workbook's sheet; otherwise empty
 */
public record Sheet(String file, String name, Kind kind, Opener opener) {

    /** How cells are told apart. */
    public enum Kind {
        DELIMITED,
        SPACED,
        WORKBOOK,
        JSON
    }

    /** Starts a pass. */
    @FunctionalInterface
    public interface Opener {
        Rows open() throws IOException, RefusedFileException;
    }

    /** What messages call it. */
    public String label() {
        return name.isEmpty() ? file : file + " [" + name + "]";
    }

    /** The file's name without its folders. */
    public String fileName() {
        return file.substring(file.lastIndexOf('/') + 1);
    }

    /** The file's name without its folders and its extension. */
    public String stem() {
        return fileName().replaceFirst("(?<=.)\\.[A-Za-z]\\w{0,5}$", "");
    }

    /** The folder or archive that the file lies in, without an archive's extension; empty if there is none. */
    public String folderName() {
        String[] parts = file.split("/", -1);
        return parts.length < 2 ? "" : parts[parts.length - 2].replaceFirst("(?i)\\.(zip|tar|tgz)$", "");
    }

    public Rows open() throws IOException, RefusedFileException {
        return opener.open();
    }

    /** Starts a pass below this many rows. */
    public Rows openAfter(int skipped) throws IOException, RefusedFileException {
        Rows rows = open();
        try {
            for (int i = 0; i < skipped; i++) {
                rows.next();
            }
            return rows;
        } catch (IOException | RefusedFileException e) {
            rows.close();
            throw e;
        }
    }

    /** The first rows. */
    public List<Row> head(int count) throws IOException, RefusedFileException {
        List<Row> head = new ArrayList<>();
        try (Rows rows = open()) {
            for (Row row = rows.next(); row != null; row = head.size() < count ? rows.next() : null) {
                head.add(row.clipped());
            }
        }
        return head;
    }
}
