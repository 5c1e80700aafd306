package org.gham.platform.mapping;

import static org.gham.platform.mapping.ReadingCodec.READ_DAYS;

import java.util.List;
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
        List<SourcedReading> readings = in.items(() -> {
            // The submission's station is the one that counts.
            in.text();
            return READ_DAYS.read(in.date(), in);
        });
        return new Submission(
                readings,
                in.present()
                        ? new RetractionValue(new DateRangeValue(in.date(), in.date()), in.items(in::text))
                        : null);
    }
}
