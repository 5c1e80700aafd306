package org.gham.formats.rows;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds what separates the cells of a text table. */
final class Separator {

    /** Stands for any run of spaces and tabs. */
    static final char SPACES = ' ';

    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([,;|\t])\"?");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern TWO_NUMBERS = Pattern.compile("(?:^|\t) *+-?[\\d.,]++ ++-?[\\d.,]++ *+(?:\t|$)");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[^,]*+|[+-]?\\d++,\\d++");

    private Separator() {}

    /** Uses only the lines with digits, because a title may hold any punctuation. */
    static char of(List<String> head) {
        Matcher declared = DECLARED.matcher(head.isEmpty() ? "" : head.get(0));
        if (declared.matches()) {
            return declared.group(1).charAt(0);
        }
        // Starts from the end of the sample, to avoid the notes at the top of the file.
        List<String> lines = IntStream.range(0, head.size())
                .mapToObj(back -> head.get(head.size() - 1 - back))
                .filter(line -> line.chars().anyMatch(Character::isDigit) && !line.startsWith("#"))
                .limit(200)
                .map(line -> QUOTED.matcher(line).replaceAll("q"))
                .toList();
        List<String> data = lines.isEmpty() ? head : lines;
        char best = commonest(data);
        // Every row of a table may have a semicolon in its text. Its header then has only the commas.
        if (best == ';' && head.get(0).indexOf(';') < 0 && hasAsManyCommas(head.get(0), data)) {
            return ',';
        }
        // A file may have few rows and many notes, so try again with only the lines that are mostly digits.
        return best != SPACES
                ? best
                : commonest(data.stream()
                        .filter(line -> line.chars().filter(Character::isDigit).count() * 2 > line.length())
                        .toList());
    }

    private static boolean hasAsManyCommas(String header, List<String> rows) {
        int cells = header.split(",", -1).length;
        return cells > 2 && rows.stream().allMatch(row -> row.split(",", -1).length == cells && separates(',', row));
    }

    private static char commonest(List<String> data) {
        char best = SPACES;
        long most = 0;
        for (char candidate : new char[] {'\t', ';', '|', ','}) {
            long count = Lists.count(data, line -> separates(candidate, line));
            // Commas must clearly outnumber the others, whose files often have decimal commas too.
            if (count > (candidate == ',' ? most * 1.5 : most) && count * 3 >= data.size()) {
                best = candidate;
                most = count;
            }
        }
        return best;
    }

    private static boolean separates(char candidate, String line) {
        if (line.indexOf(candidate) < 0) {
            return false;
        } else if (candidate == '\t') {
            return line.strip().indexOf('\t') >= 0
                    && !TWO_NUMBERS.matcher(line).find()
                    && !line.contains(",\t")
                    && !line.contains(";\t");
        } else if (candidate == ',') {
            String[] words = line.strip().split("[\\s;|]+", -1);
            return words.length < 2
                    || !Arrays.stream(words)
                            .allMatch(word -> DECIMAL_COMMA.matcher(word).matches());
        }
        return true;
    }
}
