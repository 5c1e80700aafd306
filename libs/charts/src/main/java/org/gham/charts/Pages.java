package org.gham.charts;

import io.quarkus.qute.TemplateInstance;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gham.charts.figure.Section;
import org.gham.charts.figure.Wording;
import org.gham.charts.map.BoundaryScript;
import org.gham.charts.map.MapBlocks;
import org.gham.charts.map.MapView;
import org.gham.charts.neighbours.NetworkView;
import org.gham.charts.network.NetworkBlocks;
import org.gham.charts.network.NetworkSections;
import org.gham.charts.network.NetworkStudy;
import org.gham.charts.station.History;
import org.gham.charts.station.PageQuery;
import org.gham.charts.station.Selection;
import org.gham.charts.station.StationSections;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.fusion.Siting;
import org.gham.solar.study.Study;
import org.gham.terrain.MapLayer;
import org.jspecify.annotations.Nullable;

/** Whole HTML pages. Their links are relative, so they can be served under any path. */
public final class Pages {

    /** The header to serve them with: nothing inline, and nothing from elsewhere. */
    public static final String CONTENT_SECURITY_POLICY = "default-src 'none'; script-src 'self'; style-src 'self';"
            + " img-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private Pages() {}

    /** The page at {@code /}. */
    public static String network(NetworkView network, List<Siting> sitings, @Nullable BoundaryScript boundary) {
        UnaryOperator<String> href = id -> "stations/" + id;
        return withMaps("network", "./", boundary)
                .data("blocks", NetworkBlocks.blocks(network, href))
                .data("parts", NetworkSections.of(network, sitings, href))
                .render();
    }

    /** The page at {@code /stations/ID}. */
    public static String station(
            History history, NetworkView network, PageQuery query, @Nullable BoundaryScript boundary) {
        TemplateInstance page = network.neighboursOf(history.station().id()).isEmpty()
                ? served("station", "../", Asset.ECHARTS, Asset.SCRIPT)
                : withMaps("station", "../", boundary);
        return renderStation(page, history, query, selection -> StationSections.of(selection, network));
    }

    /** The page at {@code /map}. {@code view} is null while no station can support a map. */
    public static String map(@Nullable MapView view, MapLayer layer) {
        if (view == null) {
            return served("map", "./", Asset.SCRIPT)
                    .data("simulated", false)
                    .data("blocks", List.of())
                    .render();
        }
        String bbox = Objects.toString(view.chosen(), "");
        return withMaps("map", "./", view.boundary())
                .data("simulated", view.simulated())
                .data("layers", MapLayer.ALL)
                .data("layer", layer)
                .data("bbox", bbox)
                .data("query", "&simulated=" + view.simulated() + (bbox.isEmpty() ? "" : "&bbox=" + bbox))
                .data("blocks", MapBlocks.of(view, layer))
                .render();
    }

    /** An error page. {@code root} is the relative path from it to {@code /}, such as {@code ../}. */
    public static String problem(String root, String title, String message) {
        return served("problem", root)
                .data("title", title)
                .data("message", Wording.sentence(message))
                .render();
    }

    /**
     * The page at {@code /sign-in}.
     *
     * @param next the page to go on to, from the site's root
     * @param notice who is signed in, or why the last try failed; empty for none
     * @param provider whether to offer a sign-in through OpenID Connect
     */
    public static String signIn(String next, String notice, boolean signedIn, boolean provider) {
        return served("sign-in", "./")
                .data("next", next)
                .data("notice", notice)
                .data("signedIn", signedIn)
                .data("provider", provider)
                .render();
    }

    /**
     * A station's page with every year and model, as one file that needs no server. It opens in MJ, the papers' unit.
     *
     * @param estimates the study's, with FUSED among them where a satellite covers the day
     * @param notes what its reader should know before relying on it
     * @param dhmSeasons whether it opens with DHM's seasons in place of the papers'
     */
    public static String study(Study study, List<Estimate> estimates, List<String> notes, boolean dhmSeasons) {
        History history = new History(
                study.station(), study.observations(), estimates, List.of(study.calibration()), study.alerts());
        TemplateInstance page =
                selfContained("station", Asset.ECHARTS, Asset.SCRIPT).data("seasons", dhmSeasons ? "dhm" : "papers");
        return renderStation(
                page, history, PageQuery.EVERYTHING, selection -> StationSections.of(selection, study, notes));
    }

    /** A network's page with every station's weights, as one file that needs no server. */
    public static String study(NetworkStudy study, List<String> notes) {
        return selfContained("network", Asset.ECHARTS, Asset.OUTLINES, Asset.SCRIPT)
                .data("seasons", "papers")
                .data("blocks", NetworkBlocks.blocks(study.view(), NetworkSections::anchor))
                .data("parts", NetworkSections.of(study, notes))
                .render();
    }

    private static TemplateInstance selfContained(String template, Asset... scripts) {
        String policy = "default-src 'none'; script-src "
                + Stream.of(scripts).map(Asset::source).collect(Collectors.joining(" "))
                + "; style-src " + Asset.STYLE.source() + "; img-src data:; form-action 'none'; base-uri 'none'";
        return Templates.named(template)
                .data("served", false)
                .data("policy", policy)
                .data("style", Asset.STYLE)
                .data("scripts", List.of(scripts));
    }

    static TemplateInstance served(String template, String root, Asset... scripts) {
        return Templates.named(template)
                .data("served", true)
                .data("root", root)
                .data("icon", Asset.ICON)
                .data("style", Asset.STYLE)
                .data("scripts", List.of(scripts));
    }

    /** With the operator's boundary, the built-in outlines are not even loaded. */
    private static TemplateInstance withMaps(String template, String root, @Nullable BoundaryScript boundary) {
        return boundary == null
                ? served(template, root, Asset.ECHARTS, Asset.OUTLINES, Asset.SCRIPT)
                : served(template, root, Asset.ECHARTS, Asset.SCRIPT).data("boundary", boundary);
    }

    private static String renderStation(
            TemplateInstance page, History history, PageQuery query, Function<Selection, List<Section>> sections) {
        page.data("station", history.station())
                .data("place", Wording.place(history.station().place()))
                .data("alerts", history.openAlerts());
        if (history.days().isEmpty()) {
            return page.data("days", "").data("sections", List.of()).render();
        }
        Selection selection = new Selection(history, query);
        return page.data("days", Wording.dates(selection.record()))
                .data("selection", selection)
                .data("sections", sections.apply(selection))
                .render();
    }
}
