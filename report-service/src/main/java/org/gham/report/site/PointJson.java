package org.gham.report.site;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.ZoneId;
import java.util.List;
import org.gham.solar.resource.Normal;
import org.gham.solar.site.SiteHistory;
import org.gham.solar.site.UsedStation;
import org.gham.solar.station.Place;

/** A place's answers as JSON. Fields that a station's answers have too are named as there. */
final class PointJson {

    private PointJson() {}

    static ObjectNode overview(SiteHistory place) {
        List<String> days =
                place.days().stream().map(day -> day.date().toString()).toList();
        Normal year = place.resource().year();
        ZoneId zone = place.timeZone();
        ObjectNode json = with(JsonNodeFactory.instance.objectNode(), place.place())
                .put("timeZone", zone == null ? null : zone.getId())
                .put("simulated", place.simulated())
                .put("firstDay", days.isEmpty() ? null : days.get(0))
                .put("lastDay", days.isEmpty() ? null : days.get(days.size() - 1))
                .put("dailyKwh", year == null ? null : Double.valueOf(year.dailyKwh()))
                .put("bias", place.resource().bias());
        json.putArray("stations").addAll(stations(place));
        place.resource().notes().forEach(json.putArray("notes")::add);
        return json;
    }

    static List<ObjectNode> stations(SiteHistory place) {
        return place.stations().stream().map(PointJson::station).toList();
    }

    private static ObjectNode station(UsedStation station) {
        ObjectNode json =
                JsonNodeFactory.instance.objectNode().put("id", station.id()).put("name", station.name());
        with(json, station.place())
                .put("distanceKm", Math.rint(10 * station.distance()) / 10)
                .put("rise", Math.rint(station.rise()) + 0.0)
                .put("weight", station.weight());
        ArrayNode sources = json.putArray("sources");
        station.sources().forEach(source -> sources.add(source.name()));
        return json;
    }

    private static ObjectNode with(ObjectNode json, Place place) {
        return json.put("latitude", place.latitude())
                .put("longitude", place.longitude())
                .put("elevation", place.elevation());
    }
}
