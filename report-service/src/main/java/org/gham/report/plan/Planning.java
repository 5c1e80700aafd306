package org.gham.report.plan;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gham.platform.http.ProblemException;
import org.gham.platform.http.Turns;
import org.gham.solar.hours.ShortRecordException;
import org.gham.solar.site.SiteHistory;

/** Runs the work on a site's hours, for a few requests at a time. */
@Singleton
final class Planning {

    /** Each keeps a processor busy, and a century of hours takes some tens of megabytes. */
    private static final int AT_ONCE = 4;

    private static final int UNPROCESSABLE = 422;

    private final Turns turns =
            new Turns(AT_ONCE, Duration.ofSeconds(10), "too many PV systems and hours are being asked for at once");

    /** The site is read only when its turn has come. Ends the request with a 422 if its record is too short. */
    <T> T answer(Supplier<SiteHistory> site, Function<SiteHistory, T> work) {
        try {
            return turns.take(() -> work.apply(site.get()));
        } catch (ShortRecordException e) {
            throw new ProblemException(UNPROCESSABLE, String.valueOf(e.getMessage()));
        }
    }
}
