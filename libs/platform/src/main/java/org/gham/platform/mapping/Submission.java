package org.gham.platform.mapping;

import static org.gham.platform.mapping.ReadingCodec.READ_DAYS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.gham.avro.DateRangeValue;
import org.gham.avro.RetractionValue;
import org.gham.avro.SubmissionValue;
import org.gham.platform.mapping.ReadingCodec.SourcedReading;
import org.gham.schemas.Codec;
import org.gham.schemas.Wire;
import org.jspecify.annotations.Nullable;

/** Follows {@code SubmissionValue}, so that its readings pass through their {@link DayCodec}. */
public record Submission(
        List<SourcedReading> readings, @Nullable RetractionValue retraction) {

    /** A submission of readings alone. */
    public static byte[] encode(Codec<SubmissionValue> codec, String station, List<SourcedReading> readings) {
        Wire.Out out = codec.begin();
        out.text(station);
        if (!readings.isEmpty()) {
            out.number(readings.size());
            readings.forEach(reading -> READ_DAYS.writeOf(station, reading, out));
        }
        out.number(0);
        out.present(false);
        return out.toArray();
    }

    /** Throws an IllegalArgumentException at a submission whose key is not its station. */
    public static Submission decode(Codec<SubmissionValue> codec, String key, byte[] bytes) {
        return codec.decode(bytes, key, Submission::read);
    }

    private static Submission read(String key, Wire.In in) {
        String station = in.text();
        if (!station.equals(key)) {
            throw new IllegalArgumentException("the value belongs under the key " + station);
        }
        List<SourcedReading> readings = items(in, () -> {
            // The submission's station is the one that counts.
            in.text();
            return READ_DAYS.read(in.date(), in);
        });
        return new Submission(
                readings,
                in.present()
                        ? new RetractionValue(new DateRangeValue(in.date(), in.date()), items(in, in::text))
                        : null);
    }

    private static <T> List<T> items(Wire.In in, Supplier<T> item) {
        List<T> items = new ArrayList<>();
        for (int block = in.length(); block > 0; block = in.length()) {
            for (int i = 0; i < block; i++) {
                items.add(item.get());
            }
        }
        return items;
    }
}
