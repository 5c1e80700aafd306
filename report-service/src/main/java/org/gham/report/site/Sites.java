package org.gham.report.site;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.Function;
import org.gham.charts.figure.Wording;
import org.gham.charts.station.History;
import org.gham.platform.http.ConcurrencyLimit;
import org.gham.platform.http.ProblemException;
import org.gham.report.state.Overviews;
import org.gham.report.state.SharedStations;
import org.gham.report.state.StationViews;
import org.gham.solar.hours.ShortRecordException;
import org.gham.solar.site.PlaceSeries;
import org.gham.solar.site.SiteHistory;
import org.gham.solar.station.Place;
import org.gham.terrain.Geography;
import org.jspecify.annotations.Nullable;

/** Finds the record of a station, or works out that of a place, for a few requests at a time. */
@Singleton
public final class Sites {

    /** More at once would only share the processors, and a century of hours takes some tens of megabytes. */
    private static final int AT_ONCE = 4;

    private static final int UNPROCESSABLE = 422;

    private final StationViews stations;
    private final Overviews overviews;
    private final SharedStations shared;
    private final Geography geography;
    private final ConcurrencyLimit limit = new ConcurrencyLimit(
            AT_ONCE, Duration.ofSeconds(10), "too many places and PV systems are being asked for at once");

    Sites(StationViews stations, Overviews overviews, SharedStations shared, Geography geography) {
        this.stations = stations;
        this.overviews = overviews;
        this.shared = shared;
        this.geography = geography;
    }

    public <T> T answer(SiteQuery site, Function<SiteHistory, T> answer) {
        return answer(site.station(), site, answer);
    }

    /**
     * Answers from the record of the station with an id, or, if that is null, of the place. Ends the request as
     * {@link StationViews#open} or {@link #atPlace} does, or with a 422 if the record is too short.
     */
    public <T> T answer(@Nullable String id, SiteQuery point, Function<SiteHistory, T> answer) {
        try {
            if (id == null) {
                return atPlace(
                        point,
                        place -> answer.apply(place.history(Wording.place(place.place()), overviews.stations())));
            }
            return limit.run(() -> {
                History history = stations.history(id);
                return answer.apply(SiteHistory.of(history.station(), history.results()));
            });
        } catch (ShortRecordException e) {
            throw new ProblemException(UNPROCESSABLE, String.valueOf(e.getMessage()));
        }
    }

    /** Ends the request with a 400 at a faulty parameter, a 422 if the place is too far from the stations, or a 503. */
    <T> T atPlace(SiteQuery point, Function<PlaceSeries, T> answer) {
        Place place = ProblemException.checking(() -> point.given().place(geography::elevationAt));

        return limit.run(() -> {
            SharedStations.Snapshot now = shared.current();
            boolean simulated = now.simulated(point.simulated());
            return answer.apply(PlaceSeries.of(place, simulated, now.network())
                    .orElseThrow(() -> new ProblemException(
                            UNPROCESSABLE,
                            PlaceSeries.refusal(place, simulated, now.network().offers()))));
        });
    }
}
