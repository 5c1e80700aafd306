package org.gham.cli.table;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;

/** A table for a terminal. The first columns hold words and align left; the others hold numbers and align right. */
public final class TextTable {

    /** Shown for a figure that cannot be calculated. */
    public static final String NONE = "-";

    private final int wordColumns;
    private final List<List<String>> headers = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();

    public TextTable(int wordColumns) {
        this.wordColumns = wordColumns;
    }

    public static String number(@Nullable Double value, int decimals) {
        return value == null
                ? NONE
                : String.format(Locale.ROOT, "%." + decimals + "f", value).replaceFirst("^-(?=[0.]+$)", "");
    }

    public static <T> double median(Collection<T> items, ToDoubleFunction<T> figure) {
        return new Median().evaluate(items.stream().mapToDouble(figure).toArray());
    }

    /** Adds a line of headings, which are separated by {@code |}. */
    public TextTable header(String headings) {
        headers.add(List.of(headings.split("\\|", -1)));
        return this;
    }

    public void row(List<String> cells) {
        rows.add(List.copyOf(cells));
    }

    public void row(String... cells) {
        row(List.of(cells));
    }

    /** Leaves a blank line before the next row, unless that is the first. */
    public void gap() {
        if (!rows.isEmpty()) {
            rows.add(List.of());
        }
    }

    /** Prints a title and the table, or nothing if it has no rows. */
    public void print(String title, PrintWriter out) {
        if (rows.isEmpty()) {
            return;
        }
        int[] widths = widths();
        out.println();
        out.println(title);
        headers.forEach(line -> out.println(line(line, widths, "  ").stripTrailing()));
        out.println("-".repeat(IntStream.of(widths).sum() + 2 * (widths.length - 1)));
        rows.forEach(line -> out.println(line(line, widths, "  ").stripTrailing()));
    }

    /** Prints a title and the table as Markdown, which allows one line of headings. */
    public void printMarkdown(String title, PrintWriter out) {
        out.printf("%n### %s%n%n", title);
        int[] widths = widths();
        List<String> rule = IntStream.range(0, widths.length)
                .mapToObj(i -> "-".repeat(widths[i] - 1) + (i < wordColumns ? "-" : ":"))
                .toList();
        List<List<String>> lines = new ArrayList<>(List.of(headers.get(0), rule));
        lines.addAll(rows);
        lines.forEach(line -> out.println("| " + line(line, widths, " | ") + " |"));
    }

    private int[] widths() {
        int[] widths = new int[headers.get(0).size()];
        for (List<List<String>> lines : List.of(headers, rows)) {
            for (List<String> line : lines) {
                for (int i = 0; i < line.size(); i++) {
                    widths[i] = Math.max(widths[i], line.get(i).length());
                }
            }
        }
        return widths;
    }

    private String line(List<String> cells, int[] widths, String between) {
        return IntStream.range(0, cells.size())
                .mapToObj(i -> {
                    String padding = " ".repeat(widths[i] - cells.get(i).length());
                    return i < wordColumns ? cells.get(i) + padding : padding + cells.get(i);
                })
                .collect(Collectors.joining(between));
    }
}
