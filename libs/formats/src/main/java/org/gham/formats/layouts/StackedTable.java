package org.gham.formats.layouts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gham.formats.columns.ColumnNames;
import org.gham.formats.columns.Field;
import org.gham.formats.columns.KeyNames;
import org.gham.formats.columns.Meaning;
import org.gham.formats.columns.Numbers;
import org.gham.formats.receipt.Problem;
import org.gham.formats.receipt.RefusedFileException;
import org.gham.formats.rows.Lists;
import org.gham.formats.rows.Row;
import org.gham.formats.rows.Sheet;
import org.gham.formats.tables.Table;

/**
 * A table whose rows say what their value is, or its unit, as databases export them: {@code date, element, value, unit}
 * or {@code date, rain, rain_unit}. It is read as a table with a column for each element.
 */
final class StackedTable implements Layout {

    static final Set<String> ELEMENT =
            Set.of("element", "parameter", "parametername", "variable", "quantity", "datatype", "measurement");
    private static final int MOST_ELEMENTS = 200;

    /** A column of values, and those that say what they are; -1 for none. */
    private record Stack(int value, int element, int unit) {}

    @Override
    public Optional<Table> recognise(SheetHead head) throws IOException {
        for (int top = 0;
                top < head.rows().size() && !SheetHead.isData(head.rows().get(top));
                top++) {
            Row header = head.rows().get(top);
            List<Stack> stacks = header.width() > MOST_ELEMENTS ? List.of() : stacks(header, head.sample(top));
            if (!stacks.isEmpty()
                    && header.cells().stream()
                            .anyMatch(name -> KeyNames.recognise(name).isPresent())) {
                return new GeneralTable().recognise(head.of(unstacked(head, top, stacks)));
            }
        }
        return Optional.empty();
    }

    private static List<Stack> stacks(Row header, List<Row> sample) {
        List<String> names = header.cells().stream().map(KeyNames::lettersOf).toList();
        int element = Lists.indexOf(names, ELEMENT::contains);
        int value = names.indexOf("value");
        if (element >= 0 && value >= 0) {
            return List.of(new Stack(value, element, Math.max(names.indexOf("unit"), names.indexOf("units"))));
        }
        List<Stack> stacks = new ArrayList<>();
        for (int unit = 1; unit < names.size(); unit++) {
            if (!names.get(unit).endsWith("unit") && !names.get(unit).endsWith("units")) {
                continue;
            }
            String subject = names.get(unit).substring(0, names.get(unit).lastIndexOf("unit"));
            boolean shared = subject.isEmpty() && Collections.frequency(names, names.get(unit)) == 1;
            for (int i = 0; i < names.size(); i++) {
                Meaning meaning = ColumnNames.recognise(header.cell(i)).orElse(null);
                // A single column "unit" applies to every column that can have that unit.
                boolean fits = meaning != null
                        && meaning.unit() == null
                        && (shared
                                ? holdsUnit(sample, unit, meaning.field())
                                : subject.isEmpty()
                                        ? i == unit - 1
                                        : names.get(i).equals(subject));
                if (fits || (shared && i == value)) {
                    stacks.add(new Stack(i, -1, unit));
                }
            }
        }
        return stacks;
    }

    private static boolean holdsUnit(List<Row> sample, int at, Field field) {
        return sample.stream()
                .anyMatch(row -> ColumnNames.soleUnit(field, row.cell(at)).isPresent());
    }

    private static Sheet unstacked(SheetHead head, int top, List<Stack> stacks) throws IOException {
        Row header = head.rows().get(top);
        int size = header.cells().size();
        List<Integer> kept = IntStream.range(0, size)
                .filter(at -> stacks.stream()
                        .noneMatch(stack -> at == stack.value() || at == stack.element() || at == stack.unit()))
                .boxed()
                .toList();
        List<String> names = new ArrayList<>(kept.stream().map(header::cell).toList());
        Map<String, Integer> places = new HashMap<>();
        findElements(head, top, stacks).forEach((name, unit) -> {
            places.put(name, names.size());
            names.add(unit.isEmpty() ? name : name + " (" + unit + ")");
        });
        return head.sheet().reshaped(head.sheet().kind(), (position, row) -> {
            if (position >= top && row.cells().equals(header.cells())) {
                return List.of(new Row(row.line(), names));
            } else if (position < top || row.fault() != null || !SheetHead.isData(row)) {
                return List.of(row);
            } else if (row.width() > size
                    || (row.cells().size() < size && head.sheet().kind() == Sheet.Kind.SPACED)) {
                return List.of(Row.faulty(
                        row.line(), "the row has " + row.width() + " cells where the table has " + size + " columns"));
            }
            List<String> cells = new ArrayList<>(kept.stream().map(row::cell).toList());
            cells.addAll(Collections.nCopies(places.size(), ""));
            for (Stack stack : stacks) {
                Integer place = places.get(name(header, row, stack));
                if (place != null) {
                    cells.set(place, row.cell(stack.value()));
                }
            }
            return List.of(new Row(row.line(), cells));
        });
    }

    /** Each element with its unit, which is empty if no row gives one. */
    private static Map<String, String> findElements(SheetHead head, int top, List<Stack> stacks) throws IOException {
        Row header = head.rows().get(top);
        Map<String, String> units = new LinkedHashMap<>();
        head.sheet().read(top + 1, row -> {
            for (Stack stack : stacks) {
                if (!SheetHead.isData(row)
                        || row.width() > header.cells().size()
                        || Numbers.isMissing(row.cell(stack.value()))) {
                    continue;
                }
                String name = name(header, row, stack);
                String unit = row.cell(stack.unit());
                String first = units.merge(name, unit, (before, now) -> before.isEmpty() ? now : before);
                if (!unit.isEmpty() && !unit.equalsIgnoreCase(first)) {
                    throw head.faulty(
                            row.line(),
                            "the unit of " + Problem.quote(name) + " changes from " + Problem.quote(first) + " to "
                                    + Problem.quote(unit) + "; send one unit a file");
                } else if (units.size() > MOST_ELEMENTS) {
                    throw RefusedFileException.tooMany(head.sheet().label(), row.line(), MOST_ELEMENTS, "elements");
                }
            }
        });
        return units;
    }

    private static String name(Row header, Row row, Stack stack) {
        String name = stack.element() < 0 ? header.cell(stack.value()) : row.cell(stack.element());
        // Without the look behind, a long run of marks would be searched again from each of them.
        return ColumnNames.plain(name).toLowerCase(Locale.ROOT).replaceAll("^[*_]+|(?<![*_.])[*_.]++$", "");
    }
}
