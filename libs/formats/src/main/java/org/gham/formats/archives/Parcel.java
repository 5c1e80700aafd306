package org.gham.formats.archives;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gham.formats.receipt.Problem;

/**
 * A file or folder to read.
 *
 * @param name what its sender calls it; it may give a station or a year
 * @param enclosed whether it was found in a folder or an archive
 */
public record Parcel(Path path, String name, boolean enclosed) {

    private static final int LONGEST_NAME = 400;

    public Parcel {
        name = Problem.printable(name.substring(Math.max(0, name.length() - LONGEST_NAME)))
                .replace('\\', '/');
    }

    public Parcel(Path path, String name) {
        this(path, name, false);
    }

    /** Whether it is a plain file of at most this many bytes, which cannot unpack to more. */
    public boolean isAtMost(long bytes) throws IOException {
        return Files.isRegularFile(path) && Files.size(path) <= bytes && Wrapping.of(path) == Wrapping.NONE;
    }

    public static Parcel of(Path path) {
        Path name = path.toAbsolutePath().normalize().getFileName();
        return new Parcel(path, String.valueOf(name == null ? path : name));
    }
}
