package org.gham.report.api;

import static org.gham.platform.mapping.EstimateCodec.ESTIMATED_DAYS;
import static org.gham.platform.mapping.ObservationCodec.OBSERVED_DAYS;
import static org.gham.platform.mapping.ValueMapper.VALUES;
import static org.gham.report.summary.ReportMapper.REPORTS;
import static org.gham.schemas.Topics.ERRORS;
import static org.gham.schemas.Topics.OBSERVATIONS;
import static org.gham.schemas.Topics.STATIONS;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.gham.avro.CalibrationValue;
import org.gham.avro.ErrorsValue;
import org.gham.avro.ResourceValue;
import org.gham.charts.station.History;
import org.gham.planning.EstimateJson;
import org.gham.platform.http.DateParameters;
import org.gham.platform.http.Json;
import org.gham.platform.mapping.Alerts;
import org.gham.platform.mapping.Calibrations;
import org.gham.platform.mapping.Stations;
import org.gham.platform.streams.StationView;
import org.gham.report.state.StationViews;
import org.gham.report.summary.ResourceTable;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.gham.solar.summary.PeriodKind;
import org.gham.solar.summary.Summaries;
import org.gham.solar.summary.Summary;
import org.jboss.resteasy.reactive.RestPath;

/** Reads one station's results. Lists are in date order, and are not paged. */
@Path("/api/v1")
@RolesAllowed("read")
public class ResultRoutes {

    private final StationViews stations;

    ResultRoutes(StationViews stations) {
        this.stations = stations;
    }

    @GET
    @Path("/stations/{id}/observations")
    @Operation(summary = "The merged and validated days, with their flags")
    public Response observations(
            @RestPath String id, @BeanParam DateParameters days, @BeanParam ResponseFormat format) {
        return format.rows(stations.open(id).days(OBSERVATIONS, days.period(), Json::of));
    }

    @GET
    @Path("/stations/{id}/estimates")
    @Operation(summary = "Each day's radiation by every model, in MJ/m²/day")
    public Response estimates(@RestPath String id, @BeanParam DateParameters days, @BeanParam ResponseFormat format) {
        List<Estimate> estimates = stations.open(id).days(ESTIMATED_DAYS, days.period());
        return format.rows(
                estimates.stream().map(day -> EstimateJson.of(id, day)).toList(), EstimateJson::columns);
    }

    @GET
    @Path("/stations/{id}/calibrations")
    @Operation(summary = "The calibrations that cover any of the days, the base first")
    public Response calibrations(
            @RestPath String id, @BeanParam DateParameters days, @BeanParam ResponseFormat format) {
        DateRange period = days.period();
        List<CalibrationValue> covering = new ArrayList<>();
        for (Calibration calibration : Calibrations.chain(stations.open(id))) {
            LocalDate validFrom = calibration.validFrom();
            if (validFrom != null && !validFrom.isAfter(period.from())) {
                covering.clear();
            }
            if (validFrom == null || !validFrom.isAfter(period.to())) {
                covering.add(VALUES.calibrationValue(id, calibration));
            }
        }
        return format.list(covering);
    }

    @GET
    @Path("/stations/{id}/errors")
    @Operation(summary = "The errors of each model over the last 30, 90 and 365 days with a measurement")
    public Response errors(@RestPath String id, @BeanParam ResponseFormat format) {
        return format.list(
                stations.open(id).one(ERRORS).map(ErrorsValue::getErrors).orElse(List.of()));
    }

    @GET
    @Path("/stations/{id}/alerts")
    @Operation(summary = "The drifts and sensor faults raised on any of the days")
    public Response alerts(@RestPath String id, @BeanParam DateParameters days, @BeanParam ResponseFormat format) {
        DateRange period = days.period();
        return format.list(Alerts.raised(stations.open(id)).stream()
                .filter(alert -> period.contains(alert.date()))
                .map(alert -> VALUES.alertValue(id, alert))
                .toList());
    }

    @GET
    @Path("/stations/{id}/summaries")
    @Operation(summary = "Each month, season or year that holds any of the days; seasons are the papers' or DHM's")
    public Response summaries(
            @RestPath String id,
            @BeanParam PeriodParameters periods,
            @BeanParam DateParameters days,
            @BeanParam ResponseFormat format) {
        PeriodKind kind = periods.kind();
        DateRange requested = days.period();
        StationView station = stations.open(id);
        Place place = station.one(STATIONS).map(Stations::read).orElseThrow().place();
        DateRange whole = PeriodParameters.whole(kind, requested, place);
        List<Summary> summaries =
                Summaries.of(kind, place, station.days(OBSERVED_DAYS, whole), station.days(ESTIMATED_DAYS, whole));
        return format.list(summaries.stream()
                .map(summary -> REPORTS.summaryValue(id, summary))
                .toList());
    }

    @GET
    @Path("/stations/{id}/resource")
    @Operation(summary = "The long-term twelve months and the year in kWh/m², level and tilted, with P50 and P90")
    public Response resource(@RestPath String id, @BeanParam ResponseFormat format) {
        History history = stations.history(id);
        ResourceValue resource =
                REPORTS.resourceValue(id, history.station().settings().simulated(), history.resource());
        return format.jsonOrTable(Json.of(resource), ResourceTable.rows(resource));
    }
}
