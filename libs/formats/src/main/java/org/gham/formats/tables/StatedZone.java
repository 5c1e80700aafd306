package org.gham.formats.tables;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gham.formats.columns.KeyNames;
import org.gham.formats.columns.Numbers;
import org.gham.formats.hints.Hints;
import org.gham.formats.receipt.Problem;
import org.gham.formats.rows.Row;
import org.gham.solar.station.Place;
import org.jspecify.annotations.Nullable;

/**
 * The time zone that a table states for its stamps.
 *
 * @param inTitle false if it stands in the name of the column of times
 */
record StatedZone(ZoneId zone, boolean inTitle) {

    private static final String UTC =
            "(?:utc|gmt)(?: ?[+-] ?\\d{1,2}(?::?\\d\\d|\\.\\d\\d?)?)?(?![a-z\\d]| ?[+-] ?\\d|[.:]\\d)";
    private static final String LABEL =
            "time[ _-]?(?:zone|reference|standard|base)|tz|(?:utc|gmt)[ _]offset(?:[ _]?(?:seconds|hours))?";
    private static final Pattern LABEL_ALONE = Pattern.compile("(?i)[#\\s]*+(" + LABEL + ")(?: ?\\(\\w+\\))?:?");
    private static final Pattern LABELLED =
            Pattern.compile("(?i)(?<![a-z]|local )(" + LABEL + ")(?: is| of (?:the )?\\w+)?[\\s:=,(\"']{1,4}(" + UTC
                    + "|[a-z]{2,}/[a-z_/]{3,}|[+-]?\\d{1,5}(?::\\d\\d|\\.\\d\\d?)?(?!\\d))");
    private static final Pattern SAID = Pattern.compile(
            "(?i)(?:(?<!local )(?:times?|stamps?|hours?|dates?) (?:are|is|in)(?: given| recorded| expressed)?(?: in)?|through [\\d/]+ in)\\W{1,3}("
                    + UTC + ")");

    /** Not after a time of day, which is that of a download or of one observation. */
    private static final Pattern MENTION = Pattern.compile(
            "(?i)(?<![a-z\\d]|\\d[ (]|\\d \\()(" + UTC + ")|(?:coordinated )?universal time|greenwich mean time");

    private static final Pattern OTHER_SUBJECT =
            Pattern.compile("(?i)local|\\bnot\\b|convert|creat|generat|download|export|updat|retriev|print");

    /** The surest statement wins: a column's name, a labelled value, a sentence, and then a mere mention. */
    static Optional<StatedZone> of(Table table) throws IOException {
        try {
            for (int index : table.columns().keys().values()) {
                Optional<String> named = KeyNames.zone(table.header().names().get(index));
                if (named.isPresent()) {
                    return Optional.of(new StatedZone(Hints.zone(named.get()), false));
                }
            }
            List<Row> rows = new ArrayList<>(table.header().title());
            rows.add(new Row(0, table.header().names()));
            table.sheet().readWhile(table.header().height(), row -> !rows.add(row));
            return underLabel(rows)
                    .or(() -> in(table.header().title().stream().map(Row::text).toList()))
                    .map(zone -> new StatedZone(zone, true));
        } catch (IllegalArgumentException e) {
            throw table.sheet().faulty(table.header().line(), e.getMessage() + "; give the hint --time-zone");
        }
    }

    /** A row of names above a row of values, as Open-Meteo describes a place; or a column of the table itself. */
    private static Optional<ZoneId> underLabel(List<Row> rows) {
        for (int i = 0; i + 1 < rows.size(); i++) {
            Row names = rows.get(i);
            for (int at = 0; at < names.width() && names.width() > 2; at++) {
                Matcher label = LABEL_ALONE.matcher(names.cell(at));
                Matcher value = label.matches()
                        ? LABELLED.matcher(
                                label.group(1) + " " + rows.get(i + 1).cell(at))
                        : null;
                if (value != null && value.matches() && names.cells().stream().noneMatch(Row::isNumeric)) {
                    return Optional.of(parse(value.group(2)));
                }
            }
        }
        return Optional.empty();
    }

    static boolean isUtcIn(String note) {
        try {
            return in(List.of(note))
                    .filter(zone -> zone.normalized().equals(ZoneOffset.UTC))
                    .isPresent();
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /** The zone that some lines of text state. */
    private static Optional<ZoneId> in(List<String> lines) {
        return first(lines.stream(), SAID, 1)
                .or(() -> first(lines.stream(), LABELLED, 2))
                .or(() -> first(
                        lines.stream()
                                .filter(line -> !OTHER_SUBJECT.matcher(line).find()),
                        MENTION,
                        1));
    }

    private static Optional<ZoneId> first(Stream<String> lines, Pattern pattern, int group) {
        return lines.flatMap(line -> pattern.matcher(Numbers.ascii(line)).results())
                .findFirst()
                .map(match -> match.group(group) == null ? ZoneOffset.UTC : parse(match.group(group)));
    }

    /** A number is hours, or seconds if it is too large for hours and minutes. */
    private static ZoneId parse(String text) {
        String zone = text.replaceFirst("(?i)^(utc|gmt) ?(?=[+-])", "").replace(" ", "");
        if (!zone.matches("[+-]?[\\d.]+") || zone.matches("[+-](0\\d|1[0-4])(00|30|45)")) {
            return Hints.zone(zone);
        }
        double number = Double.parseDouble(zone);
        // 5.45 is written for 5:45 as often as 5.75 is.
        double hours = zone.matches(".*\\.(30|45)") ? (int) number + number % 1 / 0.6 : number;
        long seconds = Math.round(Math.abs(number) >= 900 ? number : hours * 3600);
        if (seconds % 900 != 0 || Math.abs(seconds) > 14 * 3600) {
            throw new IllegalArgumentException(Problem.quote(text) + " is not a time zone");
        }
        return ZoneOffset.ofTotalSeconds((int) seconds);
    }

    /** Whether this only names the clock of the place, whose days are then those of the stamps as written. */
    boolean isLocalAt(@Nullable Place place) {
        if (!inTitle || zone.normalized().equals(ZoneOffset.UTC)) {
            return false;
        }
        double hours = zone.getRules()
                        .getStandardOffset(Instant.parse("2020-01-01T00:00:00Z"))
                        .getTotalSeconds()
                / 3600.0;
        return place == null || Math.abs(Math.IEEEremainder(hours - place.longitude() / 15, 24)) <= 1.5;
    }
}
