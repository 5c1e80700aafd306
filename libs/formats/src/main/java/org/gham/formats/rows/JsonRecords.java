package org.gham.formats.rows;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.gham.formats.hints.ReadLimits;
import org.gham.formats.receipt.Problem;
import org.gham.formats.receipt.RefusedFileException;
import org.jspecify.annotations.Nullable;

/**
 * Streams the objects of a JSON or JSON Lines file, each flattened to names and texts. An object that holds a list of
 * objects is a wrapper, whose own members, such as the station, apply to all in the list.
 */
final class JsonRecords implements Closeable {

    /** One object. It is complete when {@link #next} returns it. */
    static final class Item {
        /** Counts objects from the start of the file. */
        final int id;

        final int line;
        /** The name of the list that it is in; empty if that has none. */
        final String list;

        final @Nullable Item wrapper;
        final Map<String, String> members = new LinkedHashMap<>();
        boolean isWrapper;

        @Nullable
        String fault;

        Item(int id, int line, String list, @Nullable Item wrapper) {
            this.id = id;
            this.line = line;
            this.list = list;
            this.wrapper = wrapper;
        }
    }

    private final String file;
    private final ReadLimits limits;
    private final JsonFactory factory;
    private final BufferedReader text;
    private final boolean byLine;

    private final Deque<String> prefixes = new ArrayDeque<>();
    private JsonParser parser;
    private @Nullable Item current;
    private int line;
    private int objects;

    /** In JSON Lines, which the first lines show, each line is parsed separately, so that a bad line loses only itself. */
    JsonRecords(Path path, String file, List<String> head, ReadLimits limits) throws IOException {
        this.file = file;
        this.limits = limits;
        List<String> lines = JsonTable.content(head);
        this.byLine = lines.size() > 1
                && lines.get(0).matches("(?s)\\{.*}")
                && lines.get(1).startsWith("{");
        this.factory = factory(limits);
        this.text = new BufferedReader(new TextDecoder(path, file, byLine ? limits.lineLength() : Integer.MAX_VALUE));
        if (head.get(0).startsWith("```")) {
            line++;
            text.readLine();
        }
        this.parser = byLine ? factory.createParser("") : factory.createParser(text);
    }

    static JsonFactory factory(ReadLimits limits) {
        return JsonFactory.builder()
                .enable(
                        JsonReadFeature.ALLOW_JAVA_COMMENTS,
                        JsonReadFeature.ALLOW_YAML_COMMENTS,
                        JsonReadFeature.ALLOW_TRAILING_COMMA,
                        JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                        JsonReadFeature.ALLOW_SINGLE_QUOTES)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(limits.jsonDepth())
                        .maxStringLength(limits.lineLength())
                        .build())
                .build();
    }

    /** The next object to end; null after the last. */
    @Nullable
    Item next() throws IOException {
        try {
            while (true) {
                JsonToken token = parser.nextToken();
                if (token == null && !(byLine && nextLine())) {
                    return null;
                }
                Item item = token == null ? null : take(token);
                if (item != null) {
                    return item;
                }
            }
        } catch (StreamConstraintsException e) {
            throw RefusedFileException.overLimit(
                    file,
                    here(),
                    "the JSON passes the limit of " + limits.jsonDepth() + " levels, or of " + limits.lineLength()
                            + " characters in a value");
        } catch (JsonProcessingException e) {
            return broken(e);
        }
    }

    private @Nullable Item broken(JsonProcessingException e) throws IOException {
        String detail =
                Problem.printable(String.valueOf(e.getOriginalMessage())).replaceFirst("(: | \\((start|for) ).*", "");
        if (current == null && parser.getParsingContext().inRoot() && detail.contains("'`'")) {
            // The backticks that end a Markdown code block, which was copied with the JSON.
            return null;
        } else if (!byLine) {
            throw RefusedFileException.faulty(file, here(), "the JSON is not valid: " + detail);
        }
        current = null;
        prefixes.clear();
        parser = factory.createParser("");
        Item item = new Item(objects++, line, "", null);
        item.fault = "the JSON is not valid: " + detail;
        return item;
    }

    private boolean nextLine() throws IOException {
        String next = text.readLine();
        if (next == null) {
            return false;
        }
        line++;
        String content = Row.strip(next);
        parser.close();
        parser = factory.createParser(
                content.startsWith("```")
                        ? ""
                        : content.substring(0, content.length() - (content.endsWith(",") ? 1 : 0)));
        return true;
    }

    private int here() {
        return byLine ? line : line + parser.currentLocation().getLineNr();
    }

    private @Nullable Item take(JsonToken token) throws IOException {
        if (token == JsonToken.START_OBJECT) {
            if (parser.getParsingContext().getParent().inObject()) {
                prefixes.push(prefixes.element() + parser.currentName() + " ");
            } else {
                if (current != null) {
                    current.isWrapper = true;
                }
                JsonStreamContext owner = parser.getParsingContext().getParent().getParent();
                String list = owner == null ? "" : Objects.toString(owner.getCurrentName(), "");
                current = new Item(objects++, here(), list, current);
                prefixes.push("");
            }
        } else if (token == JsonToken.END_OBJECT && prefixes.pop().isEmpty()) {
            Item done = Objects.requireNonNull(current);
            current = done.wrapper;
            return done;
        } else if (token.isScalarValue()
                && current != null
                && parser.getParsingContext().inObject()) {
            String name = (prefixes.element() + parser.currentName()).strip().toLowerCase(Locale.ROOT);
            String value = token == JsonToken.VALUE_NULL ? "" : Row.strip(parser.getText());
            current.members.merge(name, value, (one, other) -> one.equals(other) ? one : one + " or " + other);
            limits.checkColumns(file, here(), current.members.size());
        }
        return null;
    }

    @Override
    public void close() throws IOException {
        parser.close();
        text.close();
    }
}
