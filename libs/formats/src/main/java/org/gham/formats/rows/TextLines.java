package org.gham.formats.rows;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gham.formats.hints.ReadLimits;

/** The lines of a text file that are not blank. Each is one cell, which keeps its spaces. */
record TextLines(Path path, String file, ReadLimits limits) implements RowSource {

    @Override
    public boolean read(Visitor visitor) throws IOException {
        try (BufferedReader reader = new BufferedReader(new TextDecoder(path, file, limits.lineLength()))) {
            int line = 0;
            for (String text = reader.readLine(); text != null; text = reader.readLine()) {
                line++;
                // Joined files have a byte-order mark at the start of each.
                String own = text.startsWith("\uFEFF") ? text.substring(1) : text;
                if (!Row.strip(own).isEmpty() && !visitor.visit(new Row(line, List.of(own)))) {
                    return false;
                }
            }
            return true;
        }
    }
}
