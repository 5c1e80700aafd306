package org.gham.model;

import java.util.List;
import org.gham.avro.CalibrationValue;
import org.gham.avro.LoanValue;
import org.gham.avro.NeighbourhoodValue;
import org.gham.avro.OfferValue;
import org.gham.platform.mapping.Calibrations;
import org.gham.platform.mapping.Neighbours;
import org.gham.solar.station.StationId;

/** Makes, reads and checks the records of {@code gham.loans}. */
final class Messages {

    private Messages() {}

    static LoanValue empty(String to, String from) {
        return new LoanValue(to, from, false, null, null, null, List.of(), List.of(), null, List.of());
    }

    /** Throws an IllegalArgumentException at a record that would make its receiver's computation fail. */
    static void check(LoanValue message) {
        NeighbourhoodValue chosen = message.getNeighbourhood();
        if (chosen == null) {
            StationId.check(message.getFrom());
        } else {
            chosen.getNeighbours()
                    .forEach(other ->
                            StationId.check(Neighbours.readNeighbour(other).station()));
        }
        CalibrationValue lent = message.getLent();
        if (lent != null && Calibrations.isKnown(lent)) {
            Calibrations.read(lent);
        }
        OfferValue offer = message.getOffer();
        if (offer != null) {
            Neighbours.readOffer(message.getFrom(), offer);
        }
        if (message.getYear() != null) {
            YearMessages.check(message);
        }
    }
}
