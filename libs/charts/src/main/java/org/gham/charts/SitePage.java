package org.gham.charts;

import io.quarkus.qute.TemplateInstance;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.gham.charts.figure.Wording;
import org.gham.charts.plan.PlanForm;
import org.gham.charts.plan.PlanSections;
import org.gham.solar.site.SiteHistory;
import org.gham.solar.station.Place;

/** The page at {@code /site}: a form for a PV system at a station or a place, and the answers. */
public final class SitePage {

    private SitePage() {}

    /** The form alone, with its problem if it has one. */
    public static String of(PlanForm form) {
        return page(form)
                .data("name", "Plan a PV system")
                .data("id", "site")
                .data("place", "")
                .data("simulated", false)
                .data("sections", List.of())
                .render();
    }

    public static String of(PlanForm form, SiteHistory site) {
        Place place = site.place();
        String coordinates = String.format(Locale.ROOT, "%.4f_%.4f", place.latitude(), place.longitude());
        return page(form)
                .data("name", site.name())
                .data("id", Objects.requireNonNullElse(site.station(), coordinates))
                .data("place", site.station() == null ? "A place with no station" : Wording.place(place))
                .data("simulated", site.simulated())
                .data("sections", PlanSections.of(site, form))
                .render();
    }

    private static TemplateInstance page(PlanForm form) {
        return Pages.served("site", "./", Asset.ECHARTS, Asset.SCRIPT).data("form", form);
    }
}
