package org.gham.formats.stations;

import java.io.IOException;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gham.formats.columns.KeyNames;
import org.gham.formats.columns.Numbers;
import org.gham.formats.hints.Hints;
import org.gham.formats.receipt.ColumnUse;
import org.gham.formats.receipt.ListedStation;
import org.gham.formats.receipt.Problem;
import org.gham.formats.receipt.Problems;
import org.gham.formats.receipt.RefusedFileException;
import org.gham.formats.receipt.TableReport;
import org.gham.formats.rows.Lists;
import org.gham.formats.rows.Row;
import org.gham.formats.rows.Sheet;
import org.gham.solar.station.Place;

/** A table of stations with their places, such as DHM's own or the {@code Stations} sheet of a portal workbook. */
public record StationList(Sheet sheet, Row header, Map<Part, Integer> columns) {

    private static final int MOST_STATIONS = 20_000;
    private static final int LONGEST_NAME = 200;
    private static final double METRES_IN_A_FOOT = 0.3048;
    private static final Pattern ANGLE = Pattern.compile(
            "([nsew])? ?([+-])?(\\d{1,3}(?:\\.\\d+)?)(?:[°d: ]+(\\d{1,2}(?:\\.\\d+)?)(?:['′’: ]+(\\d{1,2}(?:\\.\\d+)?))?)?[°'′’\"” ]*([nsew])?");

    /** What a name in another script becomes in the wrong code page. */
    private static final Pattern GARBLED =
            Pattern.compile("[\\u00A1-\\u00FF\\u0152-\\u02DC\\u2018-\\u2122]{3}|\\?{3}|\\uFFFD");

    private static final Pattern HEIGHT = Pattern.compile("(-?\\d+(?:\\.\\d+)?) ?(m|masl|amsl|ft)?\\.?");

    /** A column of the list, with the patterns of its header. The most likely pattern is first. */
    enum Part {
        ID(
                "(station|stn|st|site)(id|index|indexno|indexnumber|code)|index(no|number)",
                "id",
                "index|code|(station|stn|st)(no|number)"),
        NAME("(station|stn|site)?name|nameof(the)?stations?", "stations?|site|location"),
        LATITUDE("(station|location|place)?lat(itude)?(n|dd|deg|degrees)?"),
        LONGITUDE("(station|location|place)?(lon|long|lng|longitude)(e|dd|deg|degrees)?"),
        ELEVATION(
                "(station|location|place)?(ele|elev|elv|elevation|alt|altitude|height)(in)?(m|masl|amsl|meters?|metres?|ft|feet)?"),
        ZONE("timezone|tz");

        @SuppressWarnings("ImmutableEnumChecker")
        private final List<String> headers;

        Part(String... headers) {
            this.headers = List.of(headers);
        }
    }

    public static Optional<StationList> recognise(Sheet sheet, List<Row> firstRows) {
        for (Row row : firstRows) {
            if (row.text().toLowerCase(Locale.ROOT).contains("lat")) {
                Map<Part, Integer> columns = columns(row);
                boolean placed = columns.containsKey(Part.LATITUDE) && columns.containsKey(Part.LONGITUDE);
                boolean numbers = row.cells().stream().anyMatch(cell -> cell.matches("-?\\d+[.,]\\d+\\D{0,3}"));
                if (placed && !numbers && (columns.containsKey(Part.ID) || columns.containsKey(Part.NAME))) {
                    return Optional.of(new StationList(sheet, row, columns));
                }
            }
        }
        return Optional.empty();
    }

    private static Map<Part, Integer> columns(Row row) {
        List<String> names = row.cells().stream()
                .map(cell -> KeyNames.lettersOf(cell.replaceFirst("[(\\[].*", "")))
                .toList();
        Map<Part, Integer> columns = new EnumMap<>(Part.class);
        for (Part part : Part.values()) {
            for (String pattern : part.headers) {
                int at = Lists.indexOf(names, name -> name.matches(pattern));
                if (at >= 0) {
                    columns.putIfAbsent(part, at);
                }
            }
        }
        // In "station, name, latitude" the station is the id.
        if (names.contains("station") && columns.getOrDefault(Part.NAME, -1) != names.indexOf("station")) {
            columns.putIfAbsent(Part.ID, names.indexOf("station"));
        }
        return columns;
    }

    /**
     * Enters every station.
     *
     * @param replaces whether the list corrects the stations that are known, rather than only adding to them
     */
    public TableReport readInto(StationResolver resolver, Problems problems, boolean replaces) throws IOException {
        if (!columns.containsKey(Part.ELEVATION)) {
            throw sheet.faulty(header.line(), "the station list has no column for the elevation, in metres");
        }
        AtomicInteger count = new AtomicInteger();
        sheet.read(0, row -> {
            boolean note = row.width() == 1 || row.cell(0).startsWith("#");
            if (row.line() <= header.line() || note || row.text().equalsIgnoreCase(header.text())) {
                return;
            } else if (count.incrementAndGet() > MOST_STATIONS) {
                throw RefusedFileException.tooMany(sheet.label(), row.line(), MOST_STATIONS, "stations");
            }
            try {
                ListedStation station = station(row, resolver);
                if (GARBLED.matcher(station.name()).find()) {
                    String message =
                            "the name " + Problem.quote(station.name()) + " looks garbled; save the list as UTF-8";
                    problems.add(new Problem(sheet.label(), row.line(), "station", message, station.id()));
                }
                if (!resolver.list(station, sheet.file(), replaces)) {
                    throw new IllegalArgumentException(
                            "station " + station.id() + " is already known at another place, which is kept");
                }
            } catch (IllegalArgumentException e) {
                problems.refuse(sheet.problem(row.line(), "station", e.getMessage() + "; the row is skipped"));
            }
        });
        return report();
    }

    private ListedStation station(Row row, StationResolver resolver) {
        if (row.fault() != null) {
            throw new IllegalArgumentException(row.fault());
        } else if (sheet.kind() != Sheet.Kind.WORKBOOK
                && row.width() > header.cells().size()) {
            throw new IllegalArgumentException(
                    "the row has more cells than the header; put quotation marks around a name that holds the separator");
        }
        String written = StationResolver.tidy(cell(row, columns.containsKey(Part.ID) ? Part.ID : Part.NAME));
        boolean index = KeyNames.lettersOf(cell(header, Part.ID)).contains("index");
        String id = StationResolver.idOf(index ? StationResolver.withZero(written) : written)
                .orElseThrow(() -> new IllegalArgumentException(Problem.quote(written) + " cannot be a station's id"));
        String name = Problem.printable(Normalizer.normalize(cell(row, Part.NAME), Normalizer.Form.NFC));
        if (name.length() > LONGEST_NAME) {
            throw new IllegalArgumentException("the name is longer than " + LONGEST_NAME + " characters");
        }
        if (cell(row, Part.LATITUDE).isEmpty() || cell(row, Part.ELEVATION).isEmpty()) {
            resolver.name(id, name, sheet.file());
        }
        Place place = new Place(angle(row, Part.LATITUDE), angle(row, Part.LONGITUDE), elevation(row));
        // Nepal's coordinates, when swapped, lie in the Arctic Ocean.
        if (place.latitude() > 80
                && place.latitude() < 88.5
                && place.longitude() > 26
                && place.longitude() < 30.5
                && place.elevation() > 50) {
            throw new IllegalArgumentException("the latitude and the longitude look swapped");
        }
        String zone = cell(row, Part.ZONE);
        return new ListedStation(id, name.isEmpty() ? id : name, place, zone.isEmpty() ? null : Hints.zone(zone));
    }

    private String cell(Row row, Part part) {
        return row.cell(columns.getOrDefault(part, -1));
    }

    /** Decimal degrees, or degrees, minutes and seconds, with a sign or a compass letter. */
    private double angle(Row row, Part part) {
        Matcher angle = ANGLE.matcher(withoutExponent(cell(row, part))
                .toLowerCase(Locale.ROOT)
                .replace(',', '.')
                .replace("â", ""));
        if (!angle.matches() || number(angle, 4) >= 60 || number(angle, 5) >= 60) {
            throw unreadable(row, part);
        }
        String compass = angle.group(1) != null ? angle.group(1) : angle.group(6) != null ? angle.group(6) : "";
        if (!(part == Part.LATITUDE ? "ns" : "ew").contains(compass)) {
            throw unreadable(row, part);
        }
        boolean headerIsSouthOrWest = cell(header, part).matches("(?i).*[(\\[](deg |°)?[sw][)\\]]");
        boolean negative = "-".equals(angle.group(2))
                || compass.equals("s")
                || compass.equals("w")
                || (compass.isEmpty() && headerIsSouthOrWest);
        return (negative ? -1 : 1) * (number(angle, 3) + number(angle, 4) / 60 + number(angle, 5) / 3600);
    }

    private double elevation(Row row) {
        String text = withoutExponent(cell(row, Part.ELEVATION)).toLowerCase(Locale.ROOT);
        if (cell(row, Part.LATITUDE).contains(",")) {
            // Beside decimal commas, a point groups thousands.
            text = text.replaceAll("\\.|(?<=\\d) (?=\\d)", "");
        } else {
            text = text.replaceFirst("^(\\d)[, ](\\d{3})(?!\\d)", "$1$2");
        }
        Matcher height = HEIGHT.matcher(text.replace(',', '.'));
        if (!height.matches()) {
            throw unreadable(row, Part.ELEVATION);
        }
        boolean feet = height.group(2) == null
                ? cell(header, Part.ELEVATION).matches("(?i).*(ft|feet).*")
                : height.group(2).equals("ft");
        return number(height, 1) * (feet ? METRES_IN_A_FOOT : 1);
    }

    private static String withoutExponent(String cell) {
        String text = Numbers.ascii(cell);
        return text.matches("-?\\d\\.\\d{1,17}[eE][+-]?0?\\d") ? new BigDecimal(text).toPlainString() : text;
    }

    private static double number(Matcher matcher, int group) {
        return matcher.group(group) == null ? 0 : Double.parseDouble(matcher.group(group));
    }

    private IllegalArgumentException unreadable(Row row, Part part) {
        String cell = cell(row, part);
        return new IllegalArgumentException(
                "the " + key(part) + (cell.isEmpty() ? " is blank" : " " + Problem.quote(cell) + " cannot be read"));
    }

    private static String key(Part part) {
        return part.name().toLowerCase(Locale.ROOT);
    }

    private TableReport report() {
        List<ColumnUse> uses = new ArrayList<>();
        header.cells().forEach(name -> uses.add(new ColumnUse(name, null, "")));
        columns.forEach((part, index) -> uses.set(index, new ColumnUse(header.cell(index), key(part), "")));
        uses.removeIf(use -> use.header().isEmpty());
        return new TableReport(sheet.label(), "station list", uses);
    }
}
