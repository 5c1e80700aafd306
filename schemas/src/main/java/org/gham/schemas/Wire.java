package org.gham.schemas;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.apache.avro.io.BinaryData;
import org.jspecify.annotations.Nullable;

/** Avro's primitive values in an array of bytes, from the specification's "Binary Encoding". */
@Internal
public final class Wire {

    private static final VarHandle REALS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Wire() {}

    /** A text as it is written, its length included. */
    public static byte[] written(String text) {
        Out out = new Out(new byte[0]);
        out.text(text);
        return out.toArray();
    }

    /** A value being written. */
    public static final class Out {
        private static final int LONGEST_NUMBER = 10;
        private static final int USUAL_SIZE = 256;

        private byte[] bytes;
        private int size;

        Out(byte[] header) {
            bytes = Arrays.copyOf(header, USUAL_SIZE);
            size = header.length;
        }

        /** An int, a long, an enum's ordinal, or the size of a block of items. */
        public void number(long value) {
            makeRoom(LONGEST_NUMBER);
            size += BinaryData.encodeLong(value, bytes, size);
        }

        public void real(double value) {
            makeRoom(Double.BYTES);
            REALS.set(bytes, size, Double.doubleToRawLongBits(value));
            size += Double.BYTES;
        }

        public void truth(boolean value) {
            makeRoom(1);
            bytes[size++] = (byte) (value ? 1 : 0);
        }

        public void date(LocalDate value) {
            number(value.toEpochDay());
        }

        public void text(String value) {
            byte[] text = value.getBytes(UTF_8);
            number(text.length);
            makeRoom(text.length);
            System.arraycopy(text, 0, bytes, size, text.length);
            size += text.length;
        }

        /** The branch of a union of null and one other type, whose value must follow if it is present. */
        public void present(boolean present) {
            makeRoom(1);
            bytes[size++] = (byte) (present ? 2 : 0);
        }

        public void realOrNull(@Nullable Double value) {
            present(value != null);
            if (value != null) {
                real(value);
            }
        }

        public void textOrNull(@Nullable String value) {
            present(value != null);
            if (value != null) {
                text(value);
            }
        }

        public byte[] toArray() {
            return Arrays.copyOf(bytes, size);
        }

        private void makeRoom(int more) {
            if (size + more > bytes.length) {
                bytes = Arrays.copyOf(bytes, 2 * (size + more));
            }
        }
    }

    /** Throws a RuntimeException at bytes that are not what was asked for. No garbled length makes it allocate. */
    public static final class In {
        private final byte[] bytes;
        private int at;

        In(byte[] bytes, int start) {
            this.bytes = bytes;
            at = start;
        }

        public long number() {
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

        public int integer() {
            return Math.toIntExact(number());
        }

        /** How many bytes or items follow. */
        public int length() {
            int length = integer();
            if (length < 0 || length > bytes.length - at) {
                throw new IllegalArgumentException("a length of " + length + " does not fit");
            }
            return length;
        }

        /** An array, whose items the function reads. */
        public <T> List<T> items(Supplier<T> item) {
            List<T> items = new ArrayList<>();
            for (int block = length(); block > 0; block = length()) {
                for (int i = 0; i < block; i++) {
                    items.add(item.get());
                }
            }
            return items;
        }

        public double real() {
            at += Double.BYTES;
            return Double.longBitsToDouble((long) REALS.get(bytes, at - Double.BYTES));
        }

        public boolean truth() {
            return bytes[at++] == 1;
        }

        public LocalDate date() {
            return LocalDate.ofEpochDay(integer());
        }

        public String text() {
            int length = length();
            at += length;
            return new String(bytes, at - length, length, UTF_8);
        }

        /** Passes the next text if it is this one, which must be ASCII, and otherwise stays before it. */
        public boolean skips(String expected) {
            int start = at;
            int length = expected.length();
            boolean same = length() == length;
            for (int i = 0; same && i < length; i++) {
                same = bytes[at + i] == expected.charAt(i);
            }
            at = same ? at + length : start;
            return same;
        }

        /** Passes the next bytes if they are these. */
        public boolean skips(byte[] expected) {
            int end = Math.min(bytes.length, at + expected.length);
            boolean same = Arrays.equals(bytes, at, end, expected, 0, expected.length);
            at = same ? end : at;
            return same;
        }

        /** Whether a union of null and one other type holds the other, whose value then follows. */
        public boolean present() {
            byte branch = bytes[at++];
            if ((branch & ~2) != 0) {
                throw new IllegalArgumentException("no such branch");
            }
            return branch != 0;
        }

        public @Nullable Double realOrNull() {
            return present() ? Double.valueOf(real()) : null;
        }

        public @Nullable String textOrNull() {
            return present() ? text() : null;
        }

        boolean isAtEnd() {
            return at == bytes.length;
        }
    }
}
