package org.gham.platform.hop;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import org.apache.kafka.streams.errors.ProcessorStateException;
import org.jspecify.annotations.Nullable;

/**
 * One value of the store: a version byte, then entries in the order of their names. An entry is its name and its value,
 * each after its length in four bytes. A page with no entries is null.
 */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer here wraps a whole array.
final class Page {

    private static final byte VERSION = 1;
    private static final byte[] EMPTY = {VERSION};

    private Page() {}

    static byte @Nullable [] of(SortedMap<String, byte[]> entries) {
        int size = EMPTY.length;
        for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
            size += 2 * Integer.BYTES + entry.getKey().getBytes(UTF_8).length + entry.getValue().length;
        }
        ByteBuffer page = ByteBuffer.allocate(size).put(VERSION);
        entries.forEach((name, value) -> write(page, name.getBytes(UTF_8), value));
        return entries.isEmpty() ? null : page.array();
    }

    static void forEach(byte @Nullable [] page, BiConsumer<String, byte[]> action) {
        ByteBuffer entries = open(page);
        while (entries.hasRemaining()) {
            action.accept(new String(read(entries), UTF_8), read(entries));
        }
    }

    static int count(byte @Nullable [] page) {
        int count = 0;
        for (ByteBuffer entries = open(page); entries.hasRemaining(); count++) {
            skip(entries);
            skip(entries);
        }
        return count;
    }

    static byte @Nullable [] get(byte @Nullable [] page, String name) {
        ByteBuffer entries = open(page);
        if (!seek(entries, name.getBytes(UTF_8))) {
            return null;
        }
        skip(entries);
        return read(entries);
    }

    /** A copy of the page with this entry set, or left out if the value is null. */
    static byte @Nullable [] with(byte @Nullable [] page, String name, byte @Nullable [] value) {
        byte[] key = name.getBytes(UTF_8);
        ByteBuffer entries = open(page);
        boolean found = seek(entries, key);
        int before = entries.position();
        if (found) {
            skip(entries);
            skip(entries);
        }
        int added = value == null ? 0 : 2 * Integer.BYTES + key.length + value.length;
        ByteBuffer changed = ByteBuffer.allocate(before + added + entries.remaining());
        changed.put(entries.array(), 0, before);
        if (value != null) {
            write(changed, key, value);
        }
        return changed.capacity() == EMPTY.length ? null : changed.put(entries).array();
    }

    private static ByteBuffer open(byte @Nullable [] page) {
        ByteBuffer entries = ByteBuffer.wrap(page == null ? EMPTY : page);
        if (entries.get() != VERSION) {
            throw new ProcessorStateException("the store was written by a later release of Gham");
        }
        return entries;
    }

    /** Moves to the entry with this name, or else to where it would stand. */
    private static boolean seek(ByteBuffer entries, byte[] name) {
        byte[] page = entries.array();
        int at = entries.position();
        int order = -1;
        while (at < page.length) {
            int end = after(page, at);
            order = compare(page, at + Integer.BYTES, end, name);
            if (order >= 0) {
                break;
            }
            at = after(page, end);
        }
        entries.position(at);
        return order == 0;
    }

    /** On the bare array, as this runs for every entry that a record passes. */
    private static int after(byte[] page, int at) {
        return at
                + Integer.BYTES
                + (page[at] << 24 | (page[at + 1] & 0xff) << 16 | (page[at + 2] & 0xff) << 8 | (page[at + 3] & 0xff));
    }

    private static int compare(byte[] page, int start, int end, byte[] name) {
        for (int i = 0; i < name.length && start + i < end; i++) {
            if (page[start + i] != name[i]) {
                return Byte.compareUnsigned(page[start + i], name[i]);
            }
        }
        return end - start - name.length;
    }

    private static void skip(ByteBuffer entries) {
        int length = entries.getInt();
        entries.position(entries.position() + length);
    }

    private static byte[] read(ByteBuffer entries) {
        byte[] bytes = new byte[entries.getInt()];
        entries.get(bytes);
        return bytes;
    }

    private static void write(ByteBuffer page, byte[] name, byte[] value) {
        page.putInt(name.length).put(name).putInt(value.length).put(value);
    }
}
