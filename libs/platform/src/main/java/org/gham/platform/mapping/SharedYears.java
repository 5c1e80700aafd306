package org.gham.platform.mapping;

import static org.gham.platform.mapping.ValueMapper.VALUES;

import java.nio.ByteBuffer;
import java.time.Month;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gham.avro.StationOfferValue;
import org.gham.avro.StationYearValue;
import org.gham.platform.streams.StoreBehindException;
import org.gham.solar.fusion.Offer;
import org.gham.solar.fusion.StationYear;
import org.gham.solar.station.DateRange;
import org.jspecify.annotations.Nullable;

/** Maps a station's years, and their checksums in its offer. */
public final class SharedYears {

    private static final int MONTHS = 12;

    private SharedYears() {}

    public static StationYearValue write(String station, StationYear year) {
        Map<String, ByteBuffer> series = new TreeMap<>();
        year.series().forEach((name, days) -> {
            ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * days.length);
            bytes.asShortBuffer().put(days);
            series.put(name, bytes);
        });
        return new StationYearValue(station, year.year(), series);
    }

    public static StationYear read(StationYearValue value) {
        Map<String, short[]> series = new HashMap<>();
        value.getSeries().forEach((name, bytes) -> {
            short[] days = new short[bytes.remaining() / Short.BYTES];
            bytes.asShortBuffer().get(days);
            series.put(name, days);
        });
        return new StationYear(value.getYear(), series);
    }

    /** With all of the station's years. */
    public static StationOfferValue writeOffer(Offer offer, List<StationYear> years) {
        Map<String, ByteBuffer> checksums = new TreeMap<>();
        years.forEach(year -> checksums.put(Integer.toString(year.year()), checksums(year)));
        return new StationOfferValue(offer.station(), VALUES.offerValue(offer), checksums);
    }

    /** Throws an IllegalArgumentException at a value that cannot be used. */
    public static Offer readOffer(StationOfferValue value) {
        value.getChecksums().forEach((year, sums) -> {
            if (!year.matches("\\d{4}") || sums.remaining() != MONTHS * Long.BYTES) {
                throw new IllegalArgumentException("the checksums of " + year + " are not those of a year's months");
            }
        });
        return Neighbours.readOffer(value.getStation(), value.getOffer());
    }

    /**
     * The year that an offer names; null if it names none.
     *
     * @param stored gives a value of {@code gham.station-years} by its key
     * @throws StoreBehindException if the stored year is not the one that was committed with this offer
     */
    public static @Nullable StationYear offered(
            StationOfferValue offer, int year, Function<String, Optional<StationYearValue>> stored) {
        ByteBuffer promised = offer.getChecksums().get(Integer.toString(year));
        String key = offer.getStation() + "/" + year;
        return promised == null
                ? null
                : stored.apply(key)
                        .map(SharedYears::read)
                        .filter(found -> checksums(found).equals(promised))
                        .orElseThrow(() -> new StoreBehindException(key));
    }

    /** For each year in which two offers of a station differ, from the first month that does to the last. */
    public static List<DateRange> changedMonths(@Nullable StationOfferValue before, @Nullable StationOfferValue now) {
        Map<String, ByteBuffer> old = before == null ? Map.of() : before.getChecksums();
        Map<String, ByteBuffer> later = now == null ? Map.of() : now.getChecksums();
        ByteBuffer none = ByteBuffer.allocate(MONTHS * Long.BYTES);
        return Stream.concat(old.keySet().stream(), later.keySet().stream())
                .distinct()
                .flatMap(year -> IntStream.range(0, MONTHS)
                        .filter(month -> old.getOrDefault(year, none).getLong(month * Long.BYTES)
                                != later.getOrDefault(year, none).getLong(month * Long.BYTES))
                        .mapToObj(month -> DateRange.of(YearMonth.of(Integer.parseInt(year), month + 1)))
                        .reduce(DateRange::span)
                        .stream())
                .toList();
    }

    private static ByteBuffer checksums(StationYear year) {
        ByteBuffer sums = ByteBuffer.allocate(MONTHS * Long.BYTES);
        Stream.of(Month.values()).forEach(month -> sums.putLong(year.checksum(month)));
        return sums.flip();
    }
}
