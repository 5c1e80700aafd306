package org.gham.planning;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.time.LocalDate;
import org.gham.solar.hours.HourlyWeather;
import org.gham.solar.offgrid.Battery;
import org.gham.solar.offgrid.BatterySizes;
import org.gham.solar.offgrid.Load;
import org.gham.solar.offgrid.OffGrid;
import org.gham.solar.pv.PvArray;
import org.gham.solar.pv.PvDesign;
import org.gham.solar.pv.PvYield;
import org.gham.solar.site.SiteHistory;
import org.gham.solar.site.UsedStation;

/** A planner's answers as JSON, for the routes and for {@code gham study}. Each repeats the inputs that it used. */
public record PlanJson(HourlyWeather weather, PvArray array) {

    private static final ObjectMapper JSON = new ObjectMapper()
            .registerModule(new SimpleModule().addSerializer(LocalDate.class, ToStringSerializer.instance));

    /** A record's components as members. */
    public static ObjectNode object(Record record) {
        return JSON.valueToTree(record);
    }

    public ObjectNode of(PvYield answer) {
        return withInputs(answer, inputs().put("kwp", array.design().kwp()));
    }

    public ObjectNode of(OffGrid answer, Battery battery, Load load) {
        return withInputs(
                answer, inputs(battery, load).put("kwp", array.design().kwp()).put("batteryKwh", battery.kwh()));
    }

    public ObjectNode of(BatterySizes answer, Battery kind, Load load, double unservedPercent) {
        return withInputs(answer, inputs(kind, load).put("unservedPercent", unservedPercent));
    }

    private ObjectNode withInputs(Record answer, ObjectNode inputs) {
        ObjectNode json = object(answer).put("simulated", weather.site().simulated());
        json.set("system", inputs);
        json.set("site", site());
        return json;
    }

    private ObjectNode site() {
        SiteHistory site = weather.site();
        ObjectNode json = JSON.createObjectNode().put("station", site.station()).put("name", site.name());
        json.put("latitude", site.place().latitude())
                .put("longitude", site.place().longitude())
                .put("elevation", site.place().elevation())
                .put("from", weather.period().from().toString())
                .put("to", weather.period().to().toString())
                .put("timeZone", weather.clock().getId());
        site.stations().stream().map(UsedStation::id).forEach(json.putArray("stations")::add);
        site.resource().notes().forEach(json.putArray("notes")::add);
        return json;
    }

    private ObjectNode inputs() {
        PvDesign design = array.design();
        ObjectNode json = JSON.createObjectNode()
                .put("tilt", array.tilt())
                .put("azimuth", array.azimuth())
                .put("losses", design.losses())
                .put("albedo", design.albedo())
                .put("temperatureCoefficient", design.temperatureCoefficient());
        json.set("horizon", JSON.valueToTree(design.horizon().heights()));
        return json;
    }

    private ObjectNode inputs(Battery battery, Load load) {
        ObjectNode json = inputs().put("cutoff", battery.cutoff())
                .put("batteryEfficiency", battery.efficiency())
                .put("loadKwh", load.dailyKwh());
        json.set("profile", JSON.valueToTree(load.profile()));
        return json;
    }
}
