package org.gham.formats.days;

import java.util.Arrays;
import org.gham.formats.receipt.Origin;
import org.gham.solar.weather.Quantity;

/** One station's daily values of one quantity from one column, held compactly. */
public final class Series {

    /** The rank of values that a file gives for the day; those worked out from samples rank behind. */
    static final int STATED = 0;

    /** Stands in for a trace of rain. */
    public static final double TRACE = Double.MIN_VALUE;

    final String file;
    final Channel channel;
    final Quantity quantity;
    final int rank;

    private int size;
    private int[] days = new int[4];
    private int[] lines = new int[4];
    private double[] values = new double[4];
    private String[] files = new String[4];
    private int lastSlot;
    private int averaged;

    Series(String file, Channel channel, Quantity quantity, int rank) {
        this.file = file;
        this.channel = channel;
        this.quantity = quantity;
        this.rank = rank;
    }

    /**
     * Adds a day's value. Humidity and wind read at several times of one day are averaged.
     *
     * @param slot tells the times of a day apart
     */
    void add(int day, int slot, double value, String file, int line) {
        boolean mean = quantity == Quantity.RH_MEAN || quantity == Quantity.WIND;
        boolean again = mean && size > 0 && days[size - 1] == day && slot != lastSlot;
        lastSlot = slot;
        if (again) {
            values[size - 1] += (value - values[size - 1]) / ++averaged;
            return;
        }
        if (size == days.length) {
            int capacity = size + size / 2;
            days = Arrays.copyOf(days, capacity);
            lines = Arrays.copyOf(lines, capacity);
            values = Arrays.copyOf(values, capacity);
            files = Arrays.copyOf(files, capacity);
        }
        averaged = 1;
        days[size] = day;
        lines[size] = line;
        values[size] = value;
        files[size++] = file;
    }

    int size() {
        return size;
    }

    /** Days since 1970. */
    int day(int i) {
        return days[i];
    }

    /** To six decimals, which drops the noise of a conversion and nothing that was measured. */
    double value(int i) {
        return Math.rint(values[i] * 1e6) / 1e6;
    }

    boolean isTrace(int i) {
        return quantity == Quantity.RAIN && values[i] > 0 && values[i] < 1e-300;
    }

    Origin origin(int i) {
        return new Origin(files[i], lines[i]);
    }

    /** The value that this share of the values does not pass. */
    double quantile(double share) {
        double[] sorted = Arrays.copyOf(values, size);
        Arrays.sort(sorted);
        return sorted[(int) (share * (size - 1))];
    }

    void clear() {
        size = 0;
    }
}
