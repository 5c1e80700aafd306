package org.gham.formats.rows;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gham.formats.receipt.RefusedFileException;

/**
 * Decodes a text file: by its byte-order mark, as UTF-16 if every other byte is zero, and otherwise as UTF-8 with each
 * byte that is not UTF-8 taken as Windows-1252. Digits and English names are the same in every Windows code page.
 */
final class TextDecoder extends Reader {

    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private final InputStream in;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes;
    private final CharBuffer chars;
    private final String file;
    private final int longestLine;
    private boolean ended;
    private int line = 1;
    private int column;
    private char previous;

    /** For text whose lines may have any length. */
    TextDecoder(Path path) throws IOException {
        this(path, "", Integer.MAX_VALUE);
    }

    /** {@code file} is what the refusal of a longer line calls it. */
    TextDecoder(Path path, String file, int longestLine) throws IOException {
        this.file = file;
        // A feed's file of one day is opened several times, and needs no large buffer.
        int size = (int) Math.min(1 << 16, Files.size(path) + 16);
        this.bytes = ByteBuffer.allocate(size);
        this.chars = CharBuffer.allocate(size).limit(0);
        this.in = Files.newInputStream(path);
        this.longestLine = longestLine;
        try {
            bytes.limit(in.readNBytes(bytes.array(), 0, bytes.capacity()));
        } catch (IOException e) {
            in.close();
            throw e;
        }
        this.decoder = charset().newDecoder();
    }

    private Charset charset() {
        int first = bytes.limit() < 4 ? 0x20202020 : bytes.getInt(0);
        if (first >>> 8 == 0xEFBBBF) {
            bytes.position(3);
        } else if (first == 0xFFFE0000 || first == 0xFEFF) {
            return Charset.forName("UTF-32");
        } else if (first >>> 16 == 0xFFFE || first >>> 16 == 0xFEFF) {
            return StandardCharsets.UTF_16;
        } else if ((first & 0x00FF00FF) == 0 && first != 0) {
            return StandardCharsets.UTF_16LE;
        } else if ((first & 0xFF00FF00) == 0 && first != 0) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }

    /** Whether all has been read, and no line break came last. */
    boolean endsWithinLine() {
        return ended && !bytes.hasRemaining() && !chars.hasRemaining() && column > 0;
    }

    /** The first characters of a file. */
    static String head(Path path, int length) throws IOException {
        try (TextDecoder text = new TextDecoder(path)) {
            CharBuffer head = CharBuffer.allocate((int) Math.min(length, Files.size(path)));
            int read = 0;
            while (read >= 0 && head.hasRemaining()) {
                read = text.read(head);
            }
            return head.flip().toString();
        }
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended && !bytes.hasRemaining()) {
                return -1;
            }
            decode();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        for (int i = offset; i < offset + count; i++) {
            char c = target[i];
            if (c == '\n' || c == '\r') {
                line += c == '\n' && previous == '\r' ? 0 : 1;
                column = 0;
            } else if (++column > longestLine) {
                String cause = "the line is longer than the limit of " + longestLine + " characters";
                throw RefusedFileException.overLimit(file, line, cause);
            }
            previous = c;
        }
        return count;
    }

    private void decode() throws IOException {
        bytes.compact();
        int read = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
        ended = read < bytes.remaining();
        bytes.position(bytes.position() + read).flip();
        chars.clear();
        CoderResult result = decoder.decode(bytes, chars, ended);
        while (result.isError() && chars.hasRemaining()) {
            boolean utf8 = decoder.charset().equals(StandardCharsets.UTF_8);
            chars.put(utf8 ? new String(bytes.array(), bytes.position(), 1, WINDOWS) : "\uFFFD");
            bytes.position(bytes.position() + (utf8 ? 1 : result.length()));
            result = decoder.decode(bytes, chars, ended);
        }
        chars.flip();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
