package org.gham.model;

import java.util.List;
import org.gham.avro.LoanValue;
import org.gham.platform.streams.Recomputation;
import org.gham.platform.streams.ResultPublisher;
import org.gham.platform.streams.StationState;
import org.gham.platform.streams.Step;
import org.gham.solar.station.DateRange;

/** Sends a station's changed years to the neighbours that have asked for them. */
final class ShareStep implements Recomputation {

    static final Step STEP = new Step(2, Step.Wait.NOTHING);

    @Override
    public void recompute(StationState state, DateRange changed, ResultPublisher results) {
        ModelState model = new ModelState(state);
        if (model.offer().filter(offer -> offer.sharing().gives()).isPresent()) {
            List<LoanValue> own = model.ownYears(changed);
            for (LoanValue request : model.messages()) {
                if (!request.getWantedYears().isEmpty()) {
                    send(request.getFrom(), request.getWantedYears(), own, changed, results);
                }
            }
        }
    }

    /** Makes those of the station's own years that are wanted all that the receiver holds of the period. */
    static void send(String to, List<Integer> wanted, List<LoanValue> own, DateRange period, ResultPublisher results) {
        List<LoanValue> years = own.stream()
                .filter(year -> wanted.contains(year.getYear()))
                .map(year -> YearMessages.addressed(to, year))
                .toList();
        results.replaceYears(to, period, years);
    }
}
