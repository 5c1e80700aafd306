package org.gham.schemas;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.apache.kafka.common.utils.Utils;

/** A key is a station's id, alone or followed by a slash and more. The id alone decides the partition. */
public final class Keys {

    private Keys() {}

    public static String station(String key) {
        int slash = key.indexOf('/');
        return slash < 0 ? key : key.substring(0, slash);
    }

    /** Where Java's default partitioner would put the station's id. */
    public static int partition(String key, int partitions) {
        return partition(key.getBytes(UTF_8), partitions);
    }

    /** The same, for a key as it is sent. */
    public static int partition(byte[] key, int partitions) {
        int slash = 0;
        while (slash < key.length && key[slash] != '/') {
            slash++;
        }
        return Utils.toPositive(Utils.murmur2(Arrays.copyOf(key, slash))) % partitions;
    }
}
