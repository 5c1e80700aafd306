package org.gham.report.summary;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gham.platform.streams.StationState;
import org.gham.solar.station.Place;
import org.gham.solar.summary.Figures;
import org.gham.solar.summary.PeriodKind;
import org.gham.solar.summary.Summary;
import org.jspecify.annotations.Nullable;

/**
 * Stores what the long-term resource needs of each month, without rounding: its radiation and temperature. Each new day
 * has all of them read, so they are plain numbers and not Avro.
 */
final class StoredMonths {

    private static final String NAME = "months ";
    private static final int MOST_BYTES_A_MONTH = 160;

    private StoredMonths() {}

    /** Replaces a year's months. */
    static void put(StationState state, int year, List<Summary> months) {
        ByteBuffer out = ByteBuffer.allocate(MOST_BYTES_A_MONTH * months.size());
        for (Summary month : months) {
            putDate(out, month.period().dates().from());
            putFigures(out, month.radiation());
            out.putInt(month.measuredDays());
            putNumber(out, month.clearness());
            putFigures(out, month.temperature());
            out.putInt(month.fusedDays());
            putNumber(out, month.fusedBias());
        }
        state.putLocal(NAME + year, months.isEmpty() ? null : Arrays.copyOf(out.array(), out.position()));
    }

    static List<Summary> all(StationState state, Place place) {
        List<Summary> months = new ArrayList<>();
        for (byte[] year : state.localsStartingWith(NAME)) {
            for (ByteBuffer in = ByteBuffer.wrap(year); in.hasRemaining(); ) {
                months.add(new Summary(
                        PeriodKind.MONTH.containing(date(in), place),
                        figures(in),
                        in.getInt(),
                        number(in),
                        false,
                        null,
                        null,
                        figures(in),
                        null,
                        null,
                        null,
                        in.getInt(),
                        number(in)));
            }
        }
        return months;
    }

    private static void putFigures(ByteBuffer out, @Nullable Figures figures) {
        out.putInt(figures == null ? 0 : figures.days());
        if (figures != null) {
            putNumber(out.putDouble(figures.mean()), figures.standardError());
            putDate(out.putDouble(figures.sum()).putDouble(figures.max()), figures.maxDate());
            putDate(out.putDouble(figures.min()), figures.minDate());
        }
    }

    private static @Nullable Figures figures(ByteBuffer in) {
        int days = in.getInt();
        return days == 0
                ? null
                : new Figures(
                        days,
                        in.getDouble(),
                        number(in),
                        in.getDouble(),
                        in.getDouble(),
                        date(in),
                        in.getDouble(),
                        date(in));
    }

    private static void putNumber(ByteBuffer out, @Nullable Double number) {
        out.putDouble(number == null ? Double.NaN : number);
    }

    private static @Nullable Double number(ByteBuffer in) {
        double number = in.getDouble();
        return Double.isNaN(number) ? null : Double.valueOf(number);
    }

    private static void putDate(ByteBuffer out, LocalDate date) {
        out.putInt((int) date.toEpochDay());
    }

    private static LocalDate date(ByteBuffer in) {
        return LocalDate.ofEpochDay(in.getInt());
    }
}
