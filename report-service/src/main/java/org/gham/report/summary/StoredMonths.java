package org.gham.report.summary;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gham.platform.streams.StationState;
import org.gham.solar.station.Place;
import org.gham.solar.summary.Figures;
import org.gham.solar.summary.PeriodKind;
import org.gham.solar.summary.Summary;
import org.jspecify.annotations.Nullable;

/**
 * Stores what the long-term resource needs of each month, without rounding: the means of its radiation and temperature.
 * Each new day has all of them read, so they are plain numbers and not Avro.
 */
final class StoredMonths {

    private static final String NAME = "months ";
    private static final int BYTES_A_MONTH = 4 * Double.BYTES + 5 * Integer.BYTES;

    private StoredMonths() {}

    /** Replaces a year's months. */
    static void put(StationState state, int year, List<Summary> months) {
        ByteBuffer out = ByteBuffer.allocate(BYTES_A_MONTH * months.size());
        for (Summary month : months) {
            out.putInt((int) month.period().dates().from().toEpochDay());
            putMean(out, month.radiation());
            putMean(out, month.temperature());
            out.putInt(month.measuredDays()).putDouble(Objects.requireNonNullElse(month.clearness(), Double.NaN));
            out.putInt(month.fusedDays()).putDouble(Objects.requireNonNullElse(month.fusedBias(), Double.NaN));
        }
        state.putLocal(NAME + year, months.isEmpty() ? null : out.array());
    }

    /** They have no other quantity, and a month's mean stands in for its extremes. */
    static List<Summary> all(StationState state, Place place) {
        List<Summary> months = new ArrayList<>();
        for (byte[] year : state.localsStartingWith(NAME)) {
            for (ByteBuffer in = ByteBuffer.wrap(year); in.hasRemaining(); ) {
                LocalDate first = LocalDate.ofEpochDay(in.getInt());
                Figures radiation = mean(in, first);
                Figures temperature = mean(in, first);
                months.add(new Summary(
                        PeriodKind.MONTH.containing(first, place),
                        radiation,
                        in.getInt(),
                        number(in),
                        false,
                        null,
                        null,
                        temperature,
                        null,
                        null,
                        null,
                        in.getInt(),
                        number(in)));
            }
        }
        return months;
    }

    private static void putMean(ByteBuffer out, @Nullable Figures figures) {
        out.putInt(figures == null ? 0 : figures.days()).putDouble(figures == null ? 0 : figures.mean());
    }

    private static @Nullable Figures mean(ByteBuffer in, LocalDate first) {
        int days = in.getInt();
        double mean = in.getDouble();
        return days == 0 ? null : new Figures(days, mean, null, days * mean, mean, first, mean, first);
    }

    private static @Nullable Double number(ByteBuffer in) {
        double number = in.getDouble();
        return Double.isNaN(number) ? null : Double.valueOf(number);
    }
}
