package org.gham.platform.hop;

import java.nio.ByteBuffer;
import java.util.Arrays;
import net.jpountz.lz4.LZ4Compressor;
import net.jpountz.lz4.LZ4Factory;
import net.jpountz.lz4.LZ4SafeDecompressor;
import org.jspecify.annotations.Nullable;

/**
 * A value for each day of a month. As stored, it is a version byte, four bytes whose bit n is set if day n has a value, four
 * for the size of what follows once unpacked, and an LZ4 block of the values in order, each after its length in four bytes.
 * Packed here once, a month costs little in the store and its changelog. One with no values is stored as null.
 */
final class MonthPage {

    static final int LAST_DAY = 31;

    private static final byte VERSION = 1;
    private static final int HEADER = 1 + 2 * Integer.BYTES;
    private static final LZ4Compressor PACKER = LZ4Factory.fastestInstance().fastCompressor();
    private static final LZ4SafeDecompressor UNPACKER =
            LZ4Factory.fastestInstance().safeDecompressor();

    private final byte[] @Nullable [] values = new byte[LAST_DAY + 1][];

    MonthPage(byte @Nullable [] stored) {
        if (stored != null) {
            ByteBuffer header = Page.open(stored, VERSION);
            int days = header.getInt();
            ByteBuffer page =
                    ByteBuffer.wrap(UNPACKER.decompress(stored, HEADER, stored.length - HEADER, header.getInt()));
            for (; days != 0; days &= days - 1) {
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
        int size = 0;
        for (int day = 1; day <= LAST_DAY; day++) {
            byte[] value = values[day];
            if (value != null) {
                days |= 1 << day;
                size += Integer.BYTES + value.length;
            }
        }
        if (days == 0) {
            return null;
        }
        ByteBuffer page = ByteBuffer.allocate(size);
        for (byte[] value : values) {
            if (value != null) {
                Page.write(page, value);
            }
        }
        byte[] stored = ByteBuffer.allocate(HEADER + PACKER.maxCompressedLength(size))
                .put(VERSION)
                .putInt(days)
                .putInt(size)
                .array();
        return Arrays.copyOf(stored, HEADER + PACKER.compress(page.array(), 0, size, stored, HEADER));
    }
}
