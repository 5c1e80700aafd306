package org.gham.report.plan;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.gham.charts.SitePage;
import org.gham.charts.plan.PlanForm;
import org.gham.planning.PlanParameters;
import org.gham.platform.http.ProblemDetails;
import org.gham.platform.http.ProblemException;
import org.gham.report.dashboard.PageRoutes;
import org.gham.report.site.SiteQuery;
import org.gham.report.site.Sites;

/** The page of a site. After an error it still has its form, with all that was typed. */
@Path("/site")
@RolesAllowed("read")
public class SitePageRoutes {

    private static final String HTML = "text/html; charset=utf-8";

    private final Sites sites;

    SitePageRoutes(Sites sites) {
        this.sites = sites;
    }

    @GET
    @Operation(summary = "The dashboard's page of a PV system at a place or station; it takes the routes' parameters")
    public Response site(@BeanParam SiteQuery point) {
        PlanParameters given = point.given();
        try {
            return PageRoutes.withHeaders(Response.ok(html(given, point), HTML), "private, no-cache");
        } catch (ProblemException e) {
            ProblemDetails problem = e.problem();
            String html = SitePage.of(new PlanForm(given, problem.detail()));
            return PageRoutes.withHeaders(problem.response().entity(html).type(HTML), "no-store");
        }
    }

    private String html(PlanParameters given, SiteQuery point) {
        PlanForm form = new PlanForm(given, "");
        if (!form.hasSite()) {
            return SitePage.of(form);
        }
        ProblemException.checking(given::checked);
        return sites.answer(form.isForStation() ? given.text("station") : null, point, site -> SitePage.of(form, site));
    }
}
