package org.gham.formats.layouts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gham.formats.columns.KeyNames;
import org.gham.formats.rows.Row;

/** Puts the names in a header of several lines over their columns, where only spaces part them. */
final class SpacedHeader {
    private static final Pattern PHRASE = Pattern.compile("\\S++(?: \\S++){0,20}+");

    private SpacedHeader() {}

    /**
     * The header's rows with a cell for each column. A name above several columns is in each of their cells.
     *
     * @return empty if the names do not stand plainly above the values
     */
    static Optional<List<Row>> aligned(SheetHead head, List<Row> header, List<Row> sample) {
        List<MatchResult> columns = sample.stream()
                .map(row -> LineCells.words(head.line(row)))
                .reduce(List.of(), (one, next) -> next.size() > one.size() ? next : one);
        if (columns.size() < 2 || sample.stream().noneMatch(row -> row.cells().size() == columns.size())) {
            return Optional.empty();
        }
        List<Row> rows = new ArrayList<>();
        for (Row row : header) {
            String line = head.line(row);
            Optional<List<String>> cells = line.contains("  ") && !line.contains("\t") && !line.startsWith("#")
                    ? cells(line, columns)
                    : Optional.empty();
            if (cells.isEmpty()) {
                return Optional.empty();
            }
            rows.add(new Row(row.line(), cells.get()));
        }
        return Optional.of(rows);
    }

    private static Optional<List<String>> cells(String line, List<MatchResult> columns) {
        List<String> cells = new ArrayList<>(Collections.nCopies(columns.size(), ""));
        for (MatchResult phrase : PHRASE.matcher(line).results().toList()) {
            List<Integer> under = under(phrase.start(), phrase.end(), columns);
            List<MatchResult> words = LineCells.words(phrase.group());
            // "Year Month Day" is three names, and "Air Temperature" one for all its columns.
            boolean separate = words.size() > 1
                    && words.size() == under.size()
                    && words.stream().allMatch(word -> isName(word.group()));
            for (int i = 0; i < under.size(); i++) {
                if (!cells.set(under.get(i), separate ? words.get(i).group() : phrase.group())
                        .isEmpty()) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(cells);
    }

    /** Whether a word can head a column by itself, in the upper or a lower line. */
    private static boolean isName(String word) {
        return word.matches("(?i)(max|min)\\w*\\.?|mean|avg|\\d\\d?:\\d\\d")
                || KeyNames.recognise(word).isPresent();
    }

    /** The columns that a name overlaps. If there are none it is the nearest, or both if the name stands midway. */
    private static List<Integer> under(int start, int end, List<MatchResult> columns) {
        int[] gaps = columns.stream()
                .mapToInt(column -> Math.max(0, Math.max(column.start() - end, start - column.end()) + 1))
                .toArray();
        int least = IntStream.of(gaps).min().orElseThrow();
        return IntStream.range(0, gaps.length)
                .filter(i -> gaps[i] == least)
                .boxed()
                .toList();
    }
}
