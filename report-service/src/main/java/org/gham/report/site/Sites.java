package org.gham.report.site;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gham.charts.figure.Wording;
import org.gham.charts.map.Geography;
import org.gham.charts.station.History;
import org.gham.platform.http.ProblemException;
import org.gham.platform.http.Turns;
import org.gham.report.api.QueryValues;
import org.gham.report.state.NeighbourTable;
import org.gham.report.state.Overviews;
import org.gham.report.state.StationViews;
import org.gham.solar.fusion.Offer;
import org.gham.solar.site.PlaceSeries;
import org.gham.solar.site.SiteHistory;
import org.gham.solar.site.StationYear;
import org.gham.solar.site.Surroundings;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;

/** Finds the record of a station, or works out that of a place. Call it on the thread that serves the request. */
@Singleton
public final class Sites {

    /** More places at once would only share the processors, and each holds some megabytes. */
    private static final int PLACES_AT_ONCE = 8;

    private static final int UNPROCESSABLE = 422;

    private final StationViews stations;
    private final Overviews overviews;
    private final NeighbourTable network;
    private final StationYears years;
    private final Geography geography;
    private final Turns turns =
            new Turns(PLACES_AT_ONCE, Duration.ofSeconds(10), "too many places are being asked for at once");

    Sites(StationViews stations, Overviews overviews, NeighbourTable network, StationYears years, Geography geography) {
        this.geography = geography;
        this.stations = stations;
        this.overviews = overviews;
        this.network = network;
        this.years = years;
    }

    /** Ends the request as {@link StationViews#open} does. */
    public SiteHistory station(String id) {
        History history = stations.history(id);
        return SiteHistory.of(history.station(), history.observations(), history.estimates(), history.resource());
    }

    /** Ends the request with a 400 at a faulty parameter, a 422 if the place is too far from the stations, or a 503. */
    public SiteHistory point(PointParameters point) {
        Surroundings around = surroundings(point);
        return answer(
                around, DateRange.ALL, series -> series.history(Wording.place(around.place()), overviews.stations()));
    }

    Surroundings surroundings(PointParameters point) {
        Place place = point.place(geography::elevationAt);
        var asked = QueryValues.truth("simulated", point.simulated());
        stations.requireRunning();
        List<Offer> offers = network.offers();
        boolean simulated = asked.orElseGet(() -> NeighbourTable.areAllSimulated(offers));
        return Surroundings.of(place, simulated, offers)
                .orElseThrow(() -> new ProblemException(UNPROCESSABLE, Surroundings.refusal(place, simulated, offers)));
    }

    /** Reads what the period needs of the stations, and answers from it. */
    <T> T answer(Surroundings around, DateRange period, Function<PlaceSeries, T> answer) {
        return turns.take(() -> {
            Map<String, List<StationYear>> told = new HashMap<>();
            around.needed(period).forEach((id, wanted) -> told.put(id, years.of(id, wanted)));
            return answer.apply(new PlaceSeries(around, period, told));
        });
    }
}
