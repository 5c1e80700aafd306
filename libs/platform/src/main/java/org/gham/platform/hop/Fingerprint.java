package org.gham.platform.hop;

import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/** Tells whether a value is the one sent before, in eight bytes. */
final class Fingerprint {

    private Fingerprint() {}

    /** Two CRCs that processors have instructions for. Their polynomials share no factor, so they make one of 64 bits. */
    static byte[] of(byte[] value) {
        long both = sum(new CRC32C(), value) << Integer.SIZE | sum(new CRC32(), value);
        byte[] bytes = new byte[Long.BYTES];
        for (int i = bytes.length - 1; i >= 0; i--, both >>>= Byte.SIZE) {
            bytes[i] = (byte) both;
        }
        return bytes;
    }

    private static long sum(Checksum sum, byte[] value) {
        sum.update(value, 0, value.length);
        return sum.getValue();
    }
}
