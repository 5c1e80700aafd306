package org.gham.schemas;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.apache.avro.io.BinaryData;

/** Avro's primitive values in an array of bytes, from the specification's "Binary Encoding". */
final class Wire {

    private Wire() {}

    static final class Out {
        private static final int LONGEST_NUMBER = 10;
        private static final int USUAL_SIZE = 256;

        private byte[] bytes;
        private int size;

        Out(byte[] header) {
            bytes = Arrays.copyOf(header, USUAL_SIZE);
            size = header.length;
        }

        void number(long value) {
            makeRoom(LONGEST_NUMBER);
            size += BinaryData.encodeLong(value, bytes, size);
        }

        void real(double value) {
            makeRoom(Double.BYTES);
            size += BinaryData.encodeDouble(value, bytes, size);
        }

        void truth(boolean value) {
            makeRoom(1);
            size += BinaryData.encodeBoolean(value, bytes, size);
        }

        void text(String value) {
            byte[] text = value.getBytes(UTF_8);
            number(text.length);
            makeRoom(text.length);
            System.arraycopy(text, 0, bytes, size, text.length);
            size += text.length;
        }

        byte[] toArray() {
            return Arrays.copyOf(bytes, size);
        }

        private void makeRoom(int more) {
            if (size + more > bytes.length) {
                bytes = Arrays.copyOf(bytes, 2 * (size + more));
            }
        }
    }

    /** Throws a RuntimeException at bytes that are not what was asked for. No garbled length makes it allocate. */
    static final class In {
        private final byte[] bytes;
        private final ByteBuffer reals;
        private int at;

        In(byte[] bytes, int start) {
            this.bytes = bytes;
            reals = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
            at = start;
        }

        long number() {
            long zigzag = 0;
            for (int shift = 0; shift < Long.SIZE; shift += 7) {
                byte next = bytes[at++];
                zigzag |= (next & 0x7fL) << shift;
                if (next >= 0) {
                    return (zigzag >>> 1) ^ -(zigzag & 1);
                }
            }
            throw new IllegalArgumentException("a number does not end");
        }

        int integer() {
            return Math.toIntExact(number());
        }

        /** How many bytes or items follow. */
        int length() {
            int length = integer();
            if (length < 0 || length > bytes.length - at) {
                throw new IllegalArgumentException("a length of " + length + " does not fit");
            }
            return length;
        }

        double real() {
            at += Double.BYTES;
            return reals.getDouble(at - Double.BYTES);
        }

        boolean truth() {
            return bytes[at++] == 1;
        }

        String text() {
            int length = length();
            at += length;
            return new String(bytes, at - length, length, UTF_8);
        }

        boolean isAtEnd() {
            return at == bytes.length;
        }
    }
}
