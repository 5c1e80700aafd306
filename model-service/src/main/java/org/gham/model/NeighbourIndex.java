package org.gham.model;

import static org.gham.schemas.Topics.OFFERS;
import static org.gham.schemas.Topics.STATIONS;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gham.avro.StationOfferValue;
import org.gham.platform.mapping.SharedYears;
import org.gham.platform.streams.Change;
import org.gham.platform.streams.ResultPublisher;
import org.gham.platform.streams.StationState;
import org.gham.platform.streams.Step;
import org.gham.solar.fusion.Learned;
import org.gham.solar.fusion.Neighbourhood;
import org.gham.solar.fusion.Offer;
import org.gham.solar.station.DateRange;
import org.gham.solar.station.Place;
import org.jspecify.annotations.Nullable;

/** Every station's offer, and the neighbours of one task's stations, in memory. It tells whom a changed offer concerns. */
final class NeighbourIndex {

    /** The step in which a station chooses its neighbours. */
    static final Step CHOOSE = new Step(1, true);

    /** A station's neighbours, and its own offer when they were chosen. */
    record Choice(Offer offer, Neighbourhood neighbourhood) {}

    private final Map<String, Offer> offers = new HashMap<>();
    private final Map<String, Choice> choices = new HashMap<>();

    /** The stations whose estimates are known to follow their choice. After a start, they may follow an earlier one. */
    private final Set<String> followed = new HashSet<>();

    /** What is missing here is learned again. */
    private final Map<String, Learned> learned = new HashMap<>();

    private NeighbourIndex(StationState task) {
        task.ofEveryStation(OFFERS).forEach(offer -> offers.put(offer.getStation(), SharedYears.readOffer(offer)));
        task.ofEveryStation(STATIONS).forEach(station -> chosen(task.of(station.getId())));
    }

    static NeighbourIndex of(StationState state) {
        return state.perTask(NeighbourIndex.class, NeighbourIndex::new);
    }

    Collection<Offer> offers() {
        return offers.values();
    }

    Map<String, Learned> learned() {
        return learned;
    }

    Optional<Choice> choice(String station) {
        return Optional.ofNullable(choices.get(station));
    }

    /** Chooses a station's neighbours from the offers, and has the years estimated again in which they differ. */
    static void choose(StationState state, DateRange changed, ResultPublisher results) {
        of(state)
                .chooseAgain(state)
                .map(new ModelState(state)::withinRecord)
                .ifPresent(days -> state.invalidate(EstimateStep.STEP, days));
    }

    private Optional<DateRange> chooseAgain(StationState state) {
        Choice before = followed.add(state.station()) ? null : choices.get(state.station());
        Choice now = chosen(state);
        if (before == null || now == null) {
            learned.remove(state.station());
            return Optional.of(DateRange.ALL);
        }
        Optional<DateRange> differing = now.neighbourhood.changedFrom(before.neighbourhood);
        differing
                .filter(days -> now.neighbourhood.learnsFrom(days) || before.neighbourhood.learnsFrom(days))
                .ifPresent(days -> learned.remove(state.station()));
        return differing;
    }

    private @Nullable Choice chosen(StationState state) {
        ModelState model = new ModelState(state);
        Optional<Choice> choice = model.station()
                .map(station -> Offer.of(station, model.ownYears()))
                .map(offer -> new Choice(offer, Neighbourhood.of(offer, offers())));
        return choices.compute(state.station(), (id, before) -> choice.orElse(null));
    }

    /** The stations that draw on the sender estimate its changed months again. If it has more news, those near it choose again. */
    static void offerChanged(Change<StationOfferValue> change, StationState sender) {
        NeighbourIndex index = of(sender);
        Offer before = change.before() == null ? null : SharedYears.readOffer(change.before());
        Offer now = change.now() == null ? null : SharedYears.readOffer(change.now());
        index.offers.compute(sender.station(), (id, old) -> now);
        List<DateRange> months = SharedYears.changedMonths(change.before(), change.now());
        List<Place> places = Objects.equals(before, now)
                ? List.of()
                : Stream.of(before, now)
                        .filter(Objects::nonNull)
                        .map(Offer::place)
                        .distinct()
                        .toList();
        // The choice is always made whole. These days only say how large the change is, and so how long it waits.
        DateRange size = months.stream().reduce(DateRange::span).orElse(DateRange.ALL);
        index.choices.forEach((id, choice) -> {
            Neighbourhood site = choice.neighbourhood;
            if (!id.equals(sender.station())
                    && places.stream().anyMatch(place -> site.place().kilometresTo(place) <= Neighbourhood.REACH_KM)) {
                sender.of(id).invalidate(CHOOSE, size);
            }
            site.neighbours().stream()
                    .filter(neighbour -> neighbour.station().equals(sender.station()))
                    .flatMap(neighbour -> months.stream()
                            .filter(some -> neighbour.isWantedIn(some.from().getYear())))
                    .reduce(DateRange::span)
                    .ifPresent(changed -> sender.of(id).invalidate(EstimateStep.STEP, changed));
        });
    }
}
