package org.gham.charts.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.gham.planning.PlanParameter.AZIMUTH;
import static org.gham.planning.PlanParameter.BATTERY_KWH;
import static org.gham.planning.PlanParameter.KWP;
import static org.gham.planning.PlanParameter.LOAD_KWH;
import static org.gham.planning.PlanParameter.LOSSES;
import static org.gham.planning.PlanParameter.TILT;
import static org.gham.planning.PlanParameter.UNSERVED_PERCENT;
import static org.gham.planning.PlanParameters.plain;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gham.charts.figure.Wording;
import org.gham.planning.PlanParameter;
import org.gham.planning.PlanParameters;

/**
 * The form of a site's page, filled in from the page's address.
 *
 * @param problem why there is no answer; empty if there is one, or if nothing is asked yet
 */
public record PlanForm(PlanParameters given, String problem) {

    /** The others are folded away until one is filled in. */
    private static final List<PlanParameter> SHOWN =
            List.of(KWP, TILT, AZIMUTH, LOSSES, LOAD_KWH, BATTERY_KWH, UNSERVED_PERCENT);

    /** Fields under one heading. */
    public record Group(String title, List<Input> inputs) {}

    /**
     * One field.
     *
     * @param least empty for a field of text, as is {@code most}
     * @param usual what counts if it is left empty
     */
    public record Input(
            String name,
            String label,
            String hint,
            String least,
            String most,
            String usual,
            String value,
            boolean invalid) {}

    public boolean isForStation() {
        return !given.text("station").isEmpty();
    }

    /** Whether the address names a station, or any part of a place. */
    public boolean hasSite() {
        return isForStation()
                || !texts(Stream.of("latitude", "longitude", "elevation")).isEmpty();
    }

    /** Whether the elevation comes from a click on a map that has no heights. */
    public boolean isGuessed() {
        return given.text("guessed").equals("true");
    }

    public List<Group> groups() {
        List<Group> groups = new ArrayList<>();
        if (!isForStation()) {
            groups.add(new Group("Place", inputs(one -> one.part == PlanParameter.Part.PLACE)));
        }
        groups.add(new Group("Array", inputs(one -> SHOWN.contains(one) && one.part == PlanParameter.Part.ARRAY)));
        groups.add(new Group(
                "Off the grid", inputs(one -> SHOWN.contains(one) && one.part == PlanParameter.Part.OFF_GRID)));
        return groups;
    }

    public List<Input> more() {
        return inputs(one -> !SHOWN.contains(one) && one.part != PlanParameter.Part.PLACE);
    }

    public boolean showsMore() {
        return more().stream().anyMatch(input -> !input.value().isEmpty());
    }

    /** The parameters that the form passes on without showing them. */
    public Map<String, String> hidden() {
        return texts(Stream.of("station", "simulated"));
    }

    /** The problem as a sentence, with a field's label in place of its parameter's name. */
    public String message() {
        return Stream.concat(groups().stream().flatMap(group -> group.inputs().stream()), more().stream())
                .filter(Input::invalid)
                .findFirst()
                .map(input -> Wording.sentence(
                        input.label() + problem.substring(input.name().length())))
                .orElseGet(() -> problem.isEmpty() ? "" : Wording.sentence(problem));
    }

    /** The address of one of the site's routes, from the root of the site, with its clock. */
    String route(String path, Map<String, String> fixed) {
        Map<String, String> query = texts(
                isForStation()
                        ? Stream.of("timeZone")
                        : Stream.of("latitude", "longitude", "elevation", "simulated", "timeZone"));
        query.putAll(fixed);
        String site = isForStation() ? "stations/" + URLEncoder.encode(given.text("station"), UTF_8) : "point";
        return "api/v1/" + site + "/" + path
                + query.entrySet().stream()
                        .map(each -> each.getKey() + "=" + URLEncoder.encode(each.getValue(), UTF_8))
                        .collect(Collectors.joining("&", query.isEmpty() ? "" : "?", ""));
    }

    private Map<String, String> texts(Stream<String> names) {
        Map<String, String> texts = new TreeMap<>();
        names.filter(name -> !given.text(name).isEmpty()).forEach(name -> texts.put(name, given.text(name)));
        return texts;
    }

    private List<Input> inputs(Predicate<PlanParameter> chosen) {
        return Stream.of(PlanParameter.values()).filter(chosen).map(this::input).toList();
    }

    private Input input(PlanParameter one) {
        String least = one.isNumber() ? plain(one.least) : "";
        String most = one.isNumber() ? plain(one.most) : "";
        boolean invalid = problem.startsWith(one.key + " ");
        return new Input(one.key, one.label, one.hint, least, most, one.usual, given.text(one.key), invalid);
    }
}
