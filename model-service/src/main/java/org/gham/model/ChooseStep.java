package org.gham.model;

import static org.gham.schemas.Topics.LOANS;

import java.util.ArrayList;
import java.util.List;
import org.gham.avro.LoanValue;
import org.gham.avro.OfferValue;
import org.gham.platform.mapping.Neighbours;
import org.gham.platform.streams.Recomputation;
import org.gham.platform.streams.ResultPublisher;
import org.gham.platform.streams.StationState;
import org.gham.platform.streams.Step;
import org.gham.solar.fusion.Neighbourhood;
import org.gham.solar.fusion.Offer;
import org.gham.solar.station.DateRange;

/** Runs for a {@link GridCell}: chooses the neighbours of each station in it, from the offers that it has received. */
final class ChooseStep implements Recomputation {

    /** In a backfill each new station would change the choice, and make others send all their years again. */
    static final Step STEP = new Step(3, Step.Wait.INPUT);

    @Override
    public void recompute(StationState state, DateRange changed, ResultPublisher results) {
        String cell = state.station();
        if (!GridCell.isCell(cell)) {
            return;
        }
        List<Offer> offers = new ArrayList<>();
        for (LoanValue message : new ModelState(state).messages()) {
            OfferValue offer = message.getOffer();
            if (offer != null) {
                offers.add(Neighbours.readOffer(message.getFrom(), offer));
            }
        }
        List<LoanValue> answers = new ArrayList<>();
        for (Offer offer : offers) {
            Neighbourhood chosen = GridCell.of(offer.place()).equals(cell) ? Neighbourhood.of(offer, offers) : null;
            if (chosen != null && !chosen.neighbours().isEmpty()) {
                LoanValue answer = Messages.empty(offer.station(), cell);
                answer.setNeighbourhood(Neighbours.writeNeighbourhood(chosen));
                answers.add(answer);
            }
        }
        results.replace(LOANS, answers, (id, answer) -> answer);
    }
}
