package org.gham.report.state;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StoreQueryParameters;
import org.apache.kafka.streams.state.QueryableStoreTypes;
import org.apache.kafka.streams.state.ReadOnlyKeyValueStore;
import org.gham.avro.StationOfferValue;
import org.gham.avro.StationYearValue;
import org.gham.platform.http.ProblemException;
import org.gham.platform.kafka.Clients;
import org.gham.platform.kafka.Codecs;
import org.gham.platform.kafka.Offsets;
import org.gham.platform.kafka.TopicTable;
import org.gham.platform.mapping.SharedYears;
import org.gham.platform.streams.StoreBehindException;
import org.gham.schemas.Codec;
import org.gham.schemas.Topics;
import org.gham.solar.fusion.Offer;
import org.gham.solar.fusion.StationNetwork;
import org.gham.solar.fusion.StationYear;
import org.gham.solar.fusion.StationYears;
import org.jspecify.annotations.Nullable;

/** Every station's offer and years, which each replica holds. So a place or a map needs no other replica. */
@Singleton
public final class SharedStations {

    private static final long PAUSE_MILLIS = 20;

    /** Of a few kilobytes each. A place reads fewer, and a map of a large network more. */
    private static final int MOST_YEARS_KEPT = 10_000;

    private record Row(Offer offer, StationOfferValue value) {}

    /**
     * The stations at one moment. Not thread-safe.
     *
     * @param state differs for any two moments at which a station shared anything else
     */
    public record Snapshot(StationNetwork network, List<StationOfferValue> state) {

        /** The kind that was asked for; by default simulated only if such stations are the only ones with readings. */
        public boolean simulated(@Nullable String asked) {
            List<Offer> read = network.offers().stream()
                    .filter(offer -> !offer.years().isEmpty())
                    .toList();
            return switch (asked == null ? "" : asked.strip()) {
                case "" -> !read.isEmpty() && read.stream().allMatch(Offer::simulated);
                case "true" -> true;
                case "false" -> false;
                default -> throw ProblemException.badRequest("simulated must be true or false, not '" + asked + "'");
            };
        }
    }

    private final TopicTable<StationOfferValue, Row> offers;
    private final StationViews views;
    private final KafkaStreams streams;
    private final Codec<StationYearValue> codec;

    SharedStations(Clients clients, Offsets offsets, Codecs codecs, StationViews views, KafkaStreams streams) {
        offers = new TopicTable<>(
                Topics.OFFERS, value -> new Row(SharedYears.readOffer(value), value), clients, offsets, codecs);
        codec = codecs.of(Topics.STATION_YEARS);
        this.views = views;
        this.streams = streams;
    }

    /** No older than this call. */
    public Snapshot current() {
        views.requireRunning();
        List<Row> rows = List.copyOf(offers.current().values());
        ReadOnlyKeyValueStore<String, byte[]> store = streams.store(
                StoreQueryParameters.fromNameAndType(Topics.STATION_YEARS.name(), QueryableStoreTypes.keyValueStore()));
        Map<Map.Entry<String, Integer>, Optional<StationYear>> read = new HashMap<>();
        StationYears years = (station, year) -> {
            if (read.size() > MOST_YEARS_KEPT) {
                read.clear();
            }
            return read.computeIfAbsent(Map.entry(station, year), absent -> year(store, station, year))
                    .orElse(null);
        };
        return new Snapshot(
                new StationNetwork(rows.stream().map(Row::offer).toList(), years),
                rows.stream().map(Row::value).toList());
    }

    /** Waits until the global store and the station's latest offer agree. */
    private Optional<StationYear> year(ReadOnlyKeyValueStore<String, byte[]> store, String station, int year) {
        long deadline = System.nanoTime() + Clients.TIMEOUT.toNanos();
        for (Row row = offers.known().get(station); ; row = offers.current().get(station)) {
            try {
                return Optional.ofNullable(row)
                        .map(known -> SharedYears.offered(
                                known.value,
                                year,
                                key -> Optional.ofNullable(store.get(key)).map(codec::decode)));
            } catch (StoreBehindException behind) {
                if (System.nanoTime() - deadline > 0) {
                    throw ProblemException.unavailable(
                            "this replica is still reading the years of station '" + station + "'");
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
            }
        }
    }
}
