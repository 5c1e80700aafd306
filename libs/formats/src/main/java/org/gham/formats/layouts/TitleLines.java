package org.gham.formats.layouts;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gham.formats.columns.Numbers;

/** Separates what a title's lines say of the year and the station from what they say of the quantity. */
final class TitleLines {

    private static final String YEAR =
            "(?<![\\d./–-]|\\d[:,])((?:18|19|20)\\d\\d)(?!\\d|[./–-]\\d| ?[–-] ?\\d| ?m(?![a-z]))";
    private static final Pattern ANY_YEAR = Pattern.compile(YEAR);
    private static final Pattern LABELLED_YEAR =
            Pattern.compile("(?i)(?:year|साल|वर्ष)[\\s:=,-]{0,4}+((?:18|19|20)\\d\\d)(?!\\d| ?[/–-] ?\\d)");
    private static final Pattern OTHER_YEAR = Pattern.compile(
            "(?i)print|©|copyright|establish|estd|since|publish|issued|download|creat|generat|updat|source");

    /** A name ends where the next label, the year or the quantity starts. */
    private static final String NAME = "([^,;:(]{1,60}?)(?= *(?:[,;(]|$|\\b(?:\\w+\\.? ?(?:no\\.? ?)?:|\\d{4}|"
            + "(?:year|daily|rain|precip|max|min|temp|sunshine|relative|humid|wind |solar|global|radiation|for |in )[a-z]*)))";

    private static final Pattern STATION = Pattern.compile(
            "(?:(?i:(?:station|location|site)(?: name)?) ?[:=][ ,]*|\\b(?:at|AT) (?=\\p{Lu}))(?i:" + NAME + ")");
    private static final Pattern DETAIL =
            Pattern.compile("(?i)\\b(?:district|source|type|zone|basin|region) ?[:=][ ,]*" + NAME
                    + "|\\b(?:index|station|lat(?:itude)?|lon(?:g|gitude)?|elev(?:ation)?|alt(?:itude)?)\\.?(?: ?(?:id|no|number|code|index))?"
                    + "[ .:=,]*-?\\d[\\d.°'\" ]*(?:(?:m|ft|[nsew])(?![a-z]))?");
    private static final Pattern FILLER = Pattern.compile(
            "(?i)(?<![a-z])(?:(?:for|of|in|during) (?:the )?)?(?:years?|month|records?|station|units?|element|parameter|table|page \\d+)(?![a-z])[ :=]*"
                    + "|(?:(?<![a-z])(?:for|of|in|during) )?(?<!\\d)(?:18|19|20)\\d\\d(?!\\d)");

    private TitleLines() {}

    /** The year after the word "year", or else one that stands alone in its line; the last such, or 0. */
    static int year(List<String> lines) {
        int labelled = 0;
        int bare = 0;
        for (String line : lines) {
            String text = DETAIL.matcher(Numbers.ascii(line)).replaceAll(" ");
            Matcher label = LABELLED_YEAR.matcher(text);
            List<String> years = ANY_YEAR.matcher(text)
                    .results()
                    .map(MatchResult::group)
                    .distinct()
                    .toList();
            if (OTHER_YEAR.matcher(text).find() && !label.find(0)) {
                continue;
            }
            labelled = label.find(0) ? Integer.parseInt(label.group(1)) : labelled;
            bare = years.size() == 1 ? Integer.parseInt(years.get(0)) : bare;
        }
        return labelled > 0 ? labelled : bare;
    }

    /** The station's index, or else its name; empty if the lines give neither. */
    static String station(List<String> lines) {
        String index = TableContext.station(String.join("\n", lines));
        return index != null
                ? index
                : lines.stream()
                        .flatMap(line -> STATION.matcher(line).results())
                        .map(match -> match.group(1).strip())
                        .reduce("", (one, next) -> next);
    }

    /** A line without the station, its place and the year. Their words would rule out the quantity, or alter it. */
    static String withoutDetails(String line) {
        String text = STATION.matcher(DETAIL.matcher(Numbers.ascii(line)).replaceAll(" "))
                .replaceAll(" ");
        return FILLER.matcher(text)
                .replaceAll(" ")
                .replaceAll("[\\s,;_]+", " ")
                .replaceAll("^[ #:-]+|(?<![ :-])[ :-]++$", "");
    }
}
