package org.gham.platform.hop;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.kafka.streams.errors.ProcessorStateException;
import org.jspecify.annotations.Nullable;

/**
 * Named values as one value of the store: a version byte, then entries in the order of their names. An entry is its name
 * and its value, each after its length in four bytes. A page with no entries is null.
 */
final class Page {

    private static final byte VERSION = 1;

    private Page() {}

    static byte @Nullable [] of(SortedMap<String, byte[]> entries) {
        int size = 1;
        for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
            size += 2 * Integer.BYTES + entry.getKey().getBytes(UTF_8).length + entry.getValue().length;
        }
        ByteBuffer page = ByteBuffer.allocate(size).put(VERSION);
        entries.forEach((name, value) -> {
            write(page, name.getBytes(UTF_8));
            write(page, value);
        });
        return entries.isEmpty() ? null : page.array();
    }

    static SortedMap<String, byte[]> entries(byte @Nullable [] stored) {
        SortedMap<String, byte[]> entries = new TreeMap<>();
        if (stored != null) {
            for (ByteBuffer page = open(stored, VERSION); page.hasRemaining(); ) {
                entries.put(new String(read(page), UTF_8), read(page));
            }
        }
        return entries;
    }

    /** Passes the version byte, with which a page of any kind starts. */
    static ByteBuffer open(byte[] stored, byte version) {
        ByteBuffer page = ByteBuffer.wrap(stored);
        if (page.get() != version) {
            throw new ProcessorStateException("the store was written by a later release of Gham");
        }
        return page;
    }

    static byte[] read(ByteBuffer page) {
        byte[] bytes = new byte[page.getInt()];
        page.get(bytes);
        return bytes;
    }

    static void write(ByteBuffer page, byte[] bytes) {
        page.putInt(bytes.length).put(bytes);
    }
}
