package org.gham.formats.rows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads columns that are separated by spaces. A blank cell is found from the positions of the other cells. */
final class SpacedRows {

    private static final Pattern WIDE_GAP = Pattern.compile("\\s{2,}|\t");

    private static final Pattern NAMED_DATE =
            Pattern.compile("(\\d{1,2} \\p{L}{3,9}|\\p{L}{3,9} \\d{1,2},) \\d{4}(?!\\S)");

    private static final Pattern HALF_DAY = Pattern.compile("(?i) [ap]m(?!\\S)");

    private final int usualWidth;

    /** The latest row with every column filled. */
    private List<Word> template;

    private record Word(String text, int start, int end) {}

    SpacedRows(List<String> head) {
        Map<Integer, List<List<Word>>> byWidth = head.stream()
                .map(SpacedRows::words)
                .filter(SpacedRows::isData)
                .collect(Collectors.groupingBy(List::size, TreeMap::new, Collectors.toList()));
        List<List<Word>> usual =
                byWidth.values().stream().reduce(List.of(), (one, next) -> next.size() >= one.size() ? next : one);
        this.template = usual.isEmpty() ? List.of() : usual.get(0);
        this.usualWidth = template.size();
    }

    boolean read(TextLines lines, RowSource.Visitor visitor) throws IOException {
        return lines.read(line -> {
            List<Word> words = words(line.cell(0));
            List<String> cells = isData(words) ? aligned(words) : names(line.cell(0), words);
            return visitor.visit(new Row(line.line(), cells).within(lines.limits(), lines.file()));
        });
    }

    private static List<Word> words(String text) {
        List<Word> words = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            if (Row.isBlank(text.charAt(start))) {
                start++;
                continue;
            }
            int quote = text.charAt(start) == '"' ? text.indexOf('"', start + 1) : -1;
            int end = quote + 1;
            if (quote < 0) {
                Matcher named = NAMED_DATE.matcher(text).region(start, text.length());
                end = words.size() < 2 && named.lookingAt() ? named.end() : start;
                while (end < text.length() && !Row.isBlank(text.charAt(end))) {
                    end++;
                }
                if (end - start > 3
                        && text.charAt(end - 3) == ':'
                        && HALF_DAY.matcher(text).region(end, text.length()).lookingAt()) {
                    end += 3;
                }
            }
            words.add(new Word(quote < 0 ? text.substring(start, end) : text.substring(start + 1, quote), start, end));
            start = end;
        }
        return words;
    }

    private static boolean isData(List<Word> words) {
        long numbers = Lists.count(words, word -> Row.isNumeric(word.text()));
        return numbers > 0
                && (numbers * 3 >= words.size() || Row.isNumeric(words.get(0).text()));
    }

    /** Fills a short row with blank cells, if each of its words is aligned with a column of a full row. */
    private List<String> aligned(List<Word> words) {
        if (words.size() >= template.size()) {
            template = words.size() == template.size() ? words : template;
            return texts(words);
        }
        boolean columnar = IntStream.range(1, template.size())
                .anyMatch(i -> template.get(i).start() - template.get(i - 1).end() > 1);
        List<String> cells = new ArrayList<>();
        int next = 0;
        for (Word column : template) {
            Word word = words.get(Math.min(next, words.size() - 1));
            boolean under = next < words.size() && (word.end() == column.end() || word.start() == column.start());
            cells.add(under ? words.get(next++).text() : "");
        }
        return columnar && next == words.size() ? cells : texts(words);
    }

    /** Splits a header. A name may have a space before its unit, or anywhere if the columns have wider gaps. */
    private List<String> names(String text, List<Word> words) {
        List<String> names = new ArrayList<>();
        boolean unitsAlone = words.stream().limit(2).allMatch(word -> opens(word.text()));
        boolean open = false;
        for (Word word : words) {
            if (!names.isEmpty() && (open || (opens(word.text()) && !unitsAlone))) {
                names.set(names.size() - 1, names.get(names.size() - 1) + " " + word.text());
            } else if (!names.isEmpty() || !word.text().equals("#")) {
                names.add(word.text());
            }
            open = (open || opens(word.text()))
                    && !word.text().contains(")")
                    && !word.text().contains("]")
                    && names.get(names.size() - 1).length() < 100;
        }
        List<String> wide = List.of(WIDE_GAP.split(Row.strip(text), -1));
        return names.size() > usualWidth && wide.size() >= Math.max(2, usualWidth - 1) ? wide : names;
    }

    private static boolean opens(String word) {
        return word.startsWith("(") || word.startsWith("[");
    }

    private static List<String> texts(List<Word> words) {
        return words.stream().map(Word::text).toList();
    }
}
