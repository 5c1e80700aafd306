package org.gham.formats.rows;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.ENTITY_REFERENCE;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.gham.formats.hints.ReadLimits;
import org.gham.formats.receipt.RefusedFileException;

/**
 * An OpenDocument spreadsheet, {@code .ods}. It is streamed with an XML parser, because the libraries for this format
 * load a whole document into memory.
 */
record OdsWorkbook(XMLStreamReader xml, RowSpool spool) {

    /** The part that holds all sheets. */
    static final String CONTENT = "content.xml";

    private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private static final String TABLE = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private static final String TEXT = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";
    private static final String LIBREOFFICE = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";
    private static final Set<String> ROW_GROUPS = Set.of("table-header-rows", "table-rows", "table-row-group");

    static Sheets open(ZipFile zip, String file, ReadLimits limits) throws IOException {
        ZipArchiveEntry content = zip.getEntry(CONTENT);
        return RowSpool.sheets(file, content.getSize(), limits, spool -> {
            try (InputStream in = zip.getInputStream(content)) {
                new OdsWorkbook(parser(in), spool).document(file);
            } catch (XMLStreamException | RuntimeException e) {
                throw Sheets.damaged(file);
            }
        });
    }

    private static XMLStreamReader parser(InputStream in) throws XMLStreamException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory.createXMLStreamReader(in);
    }

    private void document(String file) throws XMLStreamException, IOException {
        while (xml.next() != START_ELEMENT || !is(OFFICE, "body")) {
            if (!xml.hasNext()) {
                throw Sheets.damaged(file);
            }
        }
        if (!nextChild() || !is(OFFICE, "spreadsheet")) {
            throw RefusedFileException.unrecognised(file, "this document is no spreadsheet");
        }
        while (nextChild()) {
            if (is(TABLE, "table")) {
                spool.startSheet(attribute(TABLE, "name"));
                table();
            } else {
                skip();
            }
        }
    }

    private void table() throws XMLStreamException, IOException {
        int line = 1;
        for (int depth = 1; depth > 0; ) {
            if (!nextChild()) {
                depth--;
            } else if (ROW_GROUPS.contains(xml.getLocalName())) {
                depth++;
            } else if (is(TABLE, "table-row")) {
                int end = Math.addExact(line, repeats("number-rows-repeated"));
                List<String> cells = row(line);
                for (; line < end && !cells.isEmpty(); line++) {
                    spool.add(line, cells);
                }
                line = end;
            } else {
                skip();
            }
        }
    }

    /** The cells up to the last that is not empty. A row often ends with thousands of empty ones. */
    private List<String> row(int line) throws XMLStreamException, RefusedFileException {
        List<String> cells = new ArrayList<>();
        long column = 0;
        while (nextChild()) {
            int repeats = repeats("number-columns-repeated");
            String cell = "";
            if (is(TABLE, "table-cell")) {
                cell = cell();
            } else {
                // A cell that is hidden under a merged one.
                skip();
            }
            if (!cell.isEmpty()) {
                spool.checkWidth(line, column + repeats);
                cells.addAll(Collections.nCopies((int) column - cells.size(), ""));
                cells.addAll(Collections.nCopies(repeats, cell));
            }
            column += repeats;
        }
        return cells;
    }

    /** The stored value, since the text that is shown may be rounded or in a local form. */
    private String cell() throws XMLStreamException {
        String type = attribute(LIBREOFFICE, "value-type").equals("error") ? "string" : attribute(OFFICE, "value-type");
        String value = switch (type) {
            case "float", "currency" -> CellText.plain(Double.parseDouble(attribute(OFFICE, "value")));
            case "percentage" -> CellText.plain(100 * Double.parseDouble(attribute(OFFICE, "value"))) + "%";
            case "date" -> CellText.ofIso(attribute(OFFICE, "date-value"));
            case "time" ->
                CellText.clock(Duration.parse(attribute(OFFICE, "time-value"))
                        .plusMillis(500)
                        .toSeconds());
            case "boolean" -> attribute(OFFICE, "boolean-value");
            default -> attribute(OFFICE, "string-value");
        };
        // A formula with no saved result was never calculated, unless it is one that can give an empty text.
        String formula = attribute(TABLE, "formula");
        String uncomputed = type.isEmpty() && !formula.contains("\"\"") ? formula : "";
        String shown = Row.strip(shownText());
        return !value.isEmpty() ? Row.strip(value) : !shown.isEmpty() ? shown : uncomputed;
    }

    /** The paragraphs of the current cell, without its comments and drawings. */
    private String shownText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            boolean room = text.length() < RowSpool.LONGEST_CELL;
            if (event == END_ELEMENT) {
                depth--;
            } else if (event == ENTITY_REFERENCE) {
                throw new XMLStreamException("entities are not expanded");
            } else if (event == START_ELEMENT && !TEXT.equals(xml.getNamespaceURI())) {
                skip();
            } else if (event == START_ELEMENT) {
                depth++;
                text.append(room && !is(TEXT, "span") && !is(TEXT, "a") ? " " : "");
            } else if (xml.isCharacters() && depth > 1 && room) {
                text.append(xml.getText());
            }
        }
        return text.toString();
    }

    private int repeats(String name) {
        String count = attribute(TABLE, name);
        return count.isEmpty() ? 1 : Math.max(1, Integer.parseInt(count));
    }

    /** Moves to the next child of the current element, or else to that element's end. */
    private boolean nextChild() throws XMLStreamException {
        int event = xml.next();
        while (event != START_ELEMENT && event != END_ELEMENT) {
            event = xml.next();
        }
        return event == START_ELEMENT;
    }

    private void skip() throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            depth += nextChild() ? 1 : -1;
        }
    }

    private boolean is(String namespace, String name) {
        return name.equals(xml.getLocalName()) && namespace.equals(xml.getNamespaceURI());
    }

    private String attribute(String namespace, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(namespace, name), "");
    }
}
