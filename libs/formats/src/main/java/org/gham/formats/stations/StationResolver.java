package org.gham.formats.stations;

import java.text.Normalizer;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.gham.formats.columns.Numbers;
import org.gham.formats.hints.ReadOptions;
import org.gham.formats.receipt.ListedStation;
import org.gham.formats.receipt.Problem;
import org.gham.formats.receipt.Problems;
import org.gham.formats.receipt.RefusedFileException;
import org.gham.formats.rows.Sheet;
import org.gham.solar.station.Place;
import org.gham.solar.station.StationId;
import org.jspecify.annotations.Nullable;

/** Finds the station id for a name or index in a file, from the caller's stations and the files' station lists. */
public final class StationResolver {

    private static final int LONGEST_ID = 64;
    private static final int MOST_SPELLINGS = 50_000;
    private static final double SAME_PLACE_DEGREES = 0.25;

    /** The year in a file's name, with any month and day, as in weewx's NOAA-2020-03.txt. */
    private static final Pattern PERIOD =
            Pattern.compile("[ _-]*(?<!\\d)(19|20)\\d\\d(-(0[1-9]|1[0-2])(-[0-3]\\d)?)?(?!\\d)");

    /** A site's code, its first year and the number of years. */
    private static final Pattern DSSAT_FILE = Pattern.compile("(?i)[a-z][a-z\\d]{3}\\d{4}\\.wth");

    private final ReadOptions options;
    private final Problems problems;
    private final Map<String, ListedStation> known = new HashMap<>();
    private final Map<String, ListedStation> listed = new LinkedHashMap<>();
    private final Map<String, Set<String>> idsByName = new HashMap<>();
    private final List<ListedStation> unindexed = new ArrayList<>();
    private final Map<List<String>, Set<String>> idsByFileAndName = new HashMap<>();
    private final Map<String, String> spellings = new HashMap<>();
    private final Set<String> named = new TreeSet<>();
    private final Set<String> skipped = new TreeSet<>();
    private @Nullable String alias;
    private @Nullable String site;

    public StationResolver(ReadOptions options, Problems problems) {
        this.options = options;
        this.problems = problems;
        options.knownStations().forEach(this::know);
    }

    private void know(ListedStation station) {
        known.put(station.id(), station);
        unindexed.add(station);
    }

    /** Built only when a name is looked up, so that an upload by id takes the same time in a network of any size. */
    private Map<String, Set<String>> idsByName() {
        for (ListedStation station : unindexed) {
            for (String name : List.of(station.name(), station.id())) {
                idsByName.computeIfAbsent(key(name), unused -> new TreeSet<>()).add(station.id());
            }
        }
        unindexed.clear();
        return idsByName;
    }

    /**
     * Adds a listed station. Returns false if it is already known at another place.
     *
     * @param replaces whether the list replaces the caller's stations; a list in a workbook of readings does not
     */
    boolean list(ListedStation station, String file, boolean replaces) {
        ListedStation first = listed.get(station.id());
        ListedStation before = known.get(station.id());
        if (replaces
                ? first != null && !first.place().equals(station.place())
                : before != null && isFar(before.place(), station.place())) {
            return false;
        }
        name(station.id(), station.name(), file);
        if (first == null && (before == null || replaces)) {
            String name = before != null && station.name().equals(station.id()) ? before.name() : station.name();
            ZoneId zone = before != null && station.zone() == null ? before.zone() : station.zone();
            ListedStation merged = new ListedStation(station.id(), name, station.place(), zone);
            listed.put(merged.id(), merged);
            know(merged);
        }
        return true;
    }

    /** DHM numbers its river gauges apart from its weather stations, so one index can stand for two places. */
    private static boolean isFar(Place one, Place other) {
        return Math.hypot(one.latitude() - other.latitude(), one.longitude() - other.longitude()) > SAME_PLACE_DEGREES;
    }

    /** Records a list's name for a station, even if the list does not give the station's place. */
    void name(String id, String name, String file) {
        idsByFileAndName
                .computeIfAbsent(List.of(file, key(name)), unused -> new TreeSet<>())
                .add(id);
    }

    /** The stations in the files' own lists. If one station is wanted, only that one. */
    public List<ListedStation> listed() {
        return listed.values().stream()
                .filter(station -> options.station() == null || station.id().equals(options.station()))
                .toList();
    }

    public @Nullable Place place(String id) {
        ListedStation station = known.get(id);
        return station == null ? options.place() : station.place();
    }

    public @Nullable ZoneId zone(String id) {
        ListedStation station = known.get(id);
        return station == null ? null : station.zone();
    }

    /** The known stations that an index or a name may mean. A workbook's own list is used before the others. */
    public List<String> matches(String written, String file) {
        String text = tidy(written);
        if (known.containsKey(text)) {
            return List.of(text);
        } else if (known.containsKey(withZero(text))) {
            return List.of(withZero(text));
        }
        String key = key(text);
        return key.isEmpty()
                ? List.of()
                : List.copyOf(idsByFileAndName.getOrDefault(
                        List.of(file, key), idsByName().getOrDefault(key, Set.of())));
    }

    /**
     * The id for an index or a name; empty if several stations have the name, or no id can be made of it.
     *
     * @param dhm whether a number is a DHM index
     */
    public Optional<String> resolve(String written, String file, boolean dhm) {
        List<String> matches = matches(written, file);
        if (!matches.isEmpty()) {
            return matches.size() == 1 ? Optional.of(matches.get(0)) : Optional.empty();
        }
        return idOf(dhm ? withZero(spelling(written)).toLowerCase(Locale.ROOT) : spelling(written));
    }

    /** Takes a table's stations, the commonest first, and returns how many different ones they are. */
    public long learnSpellings(List<String> written) {
        return written.stream().map(this::spelling).distinct().count();
    }

    /** Names that differ only in letter case, spaces or punctuation get the spelling seen first. Codes do not. */
    private String spelling(String written) {
        String text = tidy(written).replaceFirst("(?<=[\\p{L}\\d])[.,;: ]{1,3}$", "");
        String key = key(text);
        boolean name = key.length() > 2 && key.chars().noneMatch(Character::isDigit);
        return name && spellings.size() < MOST_SPELLINGS
                ? spellings.computeIfAbsent(key, unused -> text)
                : spellings.getOrDefault(key, text);
    }

    /** Why {@link #resolve} gave nothing. */
    public String whyUnresolved(String written, String file) {
        List<String> matches = matches(written, file);
        return written.isEmpty()
                ? "the station is blank"
                : "the station " + Problem.quote(written)
                        + (matches.isEmpty()
                                ? " is in no station list, and is no id"
                                : " may be " + String.join(" or ", matches))
                        + "; write its index instead";
    }

    /**
     * The station under which to keep what a file gives for this one; empty if another is wanted.
     *
     * @param alone whether its table names no other
     */
    public Optional<String> keptAs(String id, boolean alone) {
        String wanted = options.station();
        if (wanted == null) {
            return Optional.of(id);
        }
        named.add(id);
        if (withZero(id).equalsIgnoreCase(withZero(wanted))) {
            return Optional.of(wanted);
        }
        // One may be the station's index and the other its name.
        boolean mayBeSame = isNumber(id) != isNumber(wanted) || (!isNumber(id) && key(id).startsWith(key(wanted)));
        if (alone && mayBeSame && !known.containsKey(id)) {
            alias = id;
            return Optional.of(wanted);
        }
        skipped.add(id);
        return Optional.empty();
    }

    /**
     * The station of a table that names none; empty if another is wanted.
     *
     * @param nested whether its file is one of a folder or archive
     */
    public Optional<String> stationOf(Sheet sheet, boolean nested) throws RefusedFileException {
        String stem = sheet.stem();
        String yearless = DSSAT_FILE.matcher(sheet.fileName()).matches()
                ? stem.substring(0, 4)
                : PERIOD.matcher(stem).replaceAll("");
        List<String> candidates = new ArrayList<>(List.of(sheet.name().matches("\\d{1,2}") ? "" : sheet.name()));
        if (nested || options.station() == null) {
            candidates.addAll(List.of(
                    stem,
                    yearless,
                    stem.replaceFirst("_.*", ""),
                    stem.replaceFirst("^(\\d{3,4})\\D.*", "$1"),
                    sheet.folderName()));
        }
        for (String candidate : candidates) {
            List<String> matches = matches(candidate, sheet.file());
            if (matches.size() == 1) {
                return keptAs(matches.get(0), false);
            }
        }
        Optional<String> index = candidates.stream()
                .filter(candidate -> candidate.matches("(0\\d|1[0-4])\\d\\d"))
                .findFirst();
        if (index.isPresent() && (nested || options.station() == null)) {
            return keptAs(index.get(), true);
        } else if (options.station() != null) {
            return Optional.of(options.station());
        } else if (!options.mayInventIds()) {
            throw sheet.unrecognised(
                    "it has no station column and is named after no known station; say whose it is with --station, or name it after its station's id");
        }
        String id = idOf(yearless)
                .or(() -> idOf(sheet.folderName()))
                .or(() -> idOf(stem))
                .orElse("station");
        if (options.place() != null && site == null) {
            site = id;
        }
        return Optional.of(site != null ? site : id);
    }

    /** If a place is given, all files that name no station belong to one site. Its id comes from the first file. */
    public Optional<String> site() {
        return Optional.ofNullable(site);
    }

    /** Reports a column that is named after a station, but cannot be given to one. */
    public void skipColumn(Sheet sheet, String written, boolean twice) {
        String cause = twice ? "two columns are named " + Problem.quote(written) : whyUnresolved(written, sheet.file());
        problems.refuse(sheet.problem(0, "station", cause + "; the column is skipped"));
    }

    /** Reports the stations that were skipped because only one is wanted. */
    public void close(String name) throws RefusedFileException {
        if (alias != null && named.size() > 1) {
            throw RefusedFileException.faulty(
                    name,
                    0,
                    "the stations are " + Problem.some(named, 8, "more") + ", and it is not plain which of them is "
                            + options.station() + "; give the station as the files write it");
        } else if (alias != null || !skipped.isEmpty()) {
            String message = alias != null
                    ? "the station is written as " + alias + ", and is taken to be " + options.station()
                    : "only station " + options.station() + " is wanted; the readings of "
                            + Problem.some(skipped, 8, "more") + " are skipped";
            problems.add(new Problem(name, 0, "station", message));
        }
    }

    /** The text itself if it can be an id, or else its Latin letters and digits joined by hyphens. */
    public static Optional<String> idOf(String text) {
        if (StationId.isValid(text)) {
            return Optional.of(text);
        }
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
        String id = plain.replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
        // Dropping the letters of another script could make two names one.
        boolean whole = plain.chars().noneMatch(c -> c > 127 && Character.isLetter(c));
        return Optional.of(id).filter(made -> whole && made.length() <= LONGEST_ID && StationId.isValid(made));
    }

    /** Undoes what a spreadsheet does to a number: 1307.0, or '0814. */
    static String tidy(String written) {
        return Numbers.ascii(written).replaceFirst("^'?(\\d+)(?:[.,]0+)?$", "$1");
    }

    /** Restores the zero that a spreadsheet drops from a DHM index. */
    static String withZero(String index) {
        return index.matches("\\d{3}") ? "0" + index : index;
    }

    private static boolean isNumber(String id) {
        return id.matches("\\d+");
    }

    private static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "");
    }
}
