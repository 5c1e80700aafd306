package org.gham.platform.mapping;

import java.time.LocalDate;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.gham.schemas.Codec;
import org.gham.schemas.Topic;
import org.gham.schemas.Wire;

/**
 * Reads and writes the values of a daily topic without Avro's generated classes. Days are nearly all that Gham moves, and
 * each is decoded several times. A subclass follows its schema field by field, and a test holds it to Avro's own bytes.
 */
public abstract class DayCodec<T> {

    private static final String[] NUMBERS =
            IntStream.range(0, 32).mapToObj(n -> (n < 10 ? "-0" : "-") + n).toArray(String[]::new);

    private final Topic<?> topic;
    private final BiFunction<String, Wire.In, T> fields = this::readOf;

    DayCodec(Topic<?> topic) {
        this.topic = topic;
    }

    public final Topic<?> topic() {
        return topic;
    }

    /** Such as {@code 1307/2022-08-07}. It is made several times for each day, and LocalDate's own text is slow. */
    public static String key(String station, LocalDate date) {
        return date.getYear() < 1000 || date.getYear() > 9999
                ? station + "/" + date
                : station + "/" + date.getYear() + NUMBERS[date.getMonthValue()] + NUMBERS[date.getDayOfMonth()];
    }

    public abstract LocalDate date(T day);

    /** Reads the fields after the station and the date, with which every such schema starts. */
    abstract T read(LocalDate date, Wire.In in);

    /** Writes the same fields. */
    abstract void write(T day, Wire.Out out);

    /** Throws an IllegalArgumentException at a day of another station, or one that no result could be made of. */
    public final T decode(Codec<?> codec, String station, byte[] bytes) {
        return codec.decode(bytes, station, fields);
    }

    private T readOf(String station, Wire.In in) {
        if (!in.skips(station)) {
            throw new IllegalArgumentException("the value belongs under the key " + in.text() + "/" + in.date());
        }
        return read(in.date(), in);
    }

    public final byte[] encode(Codec<?> codec, String station, T day) {
        Wire.Out out = codec.begin();
        writeOf(station, day, out);
        return out.toArray();
    }

    final void writeOf(String station, T day, Wire.Out out) {
        out.text(station);
        out.date(date(day));
        write(day, out);
    }
}
