package org.gham.platform.hop;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A value for each day of a month. As stored, it is a version byte, four bytes whose bit n is set if day n has a value, and
 * those values in order, each after its length in four bytes. A month with no values is stored as null.
 */
final class MonthPage {

    static final int LAST_DAY = 31;

    private static final byte VERSION = 1;

    private final byte[] @Nullable [] values = new byte[LAST_DAY + 1][];

    MonthPage(byte @Nullable [] stored) {
        if (stored != null) {
            ByteBuffer page = Page.open(stored, VERSION);
            for (int days = page.getInt(); days != 0; days &= days - 1) {
                values[Integer.numberOfTrailingZeros(days)] = Page.read(page);
            }
        }
    }

    /** The days that a stored page has, as its bits. */
    static int days(byte[] stored) {
        return Page.open(stored, VERSION).getInt();
    }

    byte @Nullable [] get(int day) {
        return values[day];
    }

    /** Returns whether that changed the day. Null removes its value. */
    boolean set(int day, byte @Nullable [] value) {
        boolean differs = !Arrays.equals(values[day], value);
        values[day] = value;
        return differs;
    }

    byte @Nullable [] stored() {
        int days = 0;
        int size = 1 + Integer.BYTES;
        for (int day = 1; day <= LAST_DAY; day++) {
            byte[] value = values[day];
            if (value != null) {
                days |= 1 << day;
                size += Integer.BYTES + value.length;
            }
        }
        ByteBuffer page = ByteBuffer.allocate(size).put(VERSION).putInt(days);
        for (byte[] value : values) {
            if (value != null) {
                Page.write(page, value);
            }
        }
        return days == 0 ? null : page.array();
    }
}
