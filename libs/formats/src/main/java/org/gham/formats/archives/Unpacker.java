package org.gham.formats.archives;

import static java.util.Comparator.comparing;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.FileUtils;
import org.gham.formats.hints.ReadLimits;
import org.gham.formats.receipt.Problem;
import org.gham.formats.receipt.Problems;
import org.gham.formats.receipt.RefusedFileException;
import org.jspecify.annotations.Nullable;

/** Opens folders, zips, tars and gzips. What it unpacks lies in scratch files, named by number, until it is closed. */
public final class Unpacker implements Closeable {

    private static final String LIST = "stations.csv";
    private static final int DEEPEST = 4;
    private static final int BUFFER = 1 << 14;

    private static final Pattern SYSTEM_FILE =
            Pattern.compile("(?i)(^|/)(\\.[^./]|~\\$|__MACOSX(/|$)|thumbs\\.db$|desktop\\.ini$)");

    private final ReadLimits limits;
    private final Problems problems;
    private final List<InputFile> files = new ArrayList<>();

    private @Nullable Path tempFolder;
    private long bytes;
    private int count;

    public Unpacker(ReadLimits limits, Problems problems) {
        this.limits = limits;
        this.problems = problems;
    }

    /** Whether a path within a folder or archive is hidden, or something that systems and editors leave behind. */
    public static boolean isSystemFile(String path) {
        return SYSTEM_FILE.matcher(path).find();
    }

    /** Every plain file and workbook within these, those of a folder or archive in order of name. */
    public List<InputFile> unpack(List<InputFile> inputs) throws IOException {
        for (InputFile input : inputs) {
            int first = files.size();
            if (Files.isDirectory(input.path())) {
                folder(input);
            } else if (!Files.exists(input.path())) {
                throw RefusedFileException.faulty(
                        Problem.printable(input.path().toString()), 0, "there is no such file");
            } else if (Files.isRegularFile(input.path())) {
                file(input, 0);
            } else {
                // A pipe can be read only once.
                try (InputStream in = Files.newInputStream(input.path())) {
                    file(new InputFile(save(in, input.name(), -1), input.name()), 0);
                }
            }
            dropOtherNetworks(files.subList(first, files.size()), input.name());
        }
        return List.copyOf(files);
    }

    /** Skips a subfolder with its own {@code stations.csv}. It is another network, whose ids may mean other places. */
    private void dropOtherNetworks(List<InputFile> found, String name) {
        List<String> folders = found.stream()
                .map(InputFile::name)
                .filter(file -> file.endsWith("/" + LIST))
                .map(file -> file.substring(0, file.length() - LIST.length()))
                .toList();
        if (folders.contains(name + "/")) {
            for (String folder : folders) {
                if (!folder.equals(name + "/")
                        && found.removeIf(file -> file.name().startsWith(folder))) {
                    problems.add(new Problem(
                            folder, 0, null, "skipped: the folder has a " + LIST + " of its own; give it separately"));
                }
            }
        }
    }

    private void folder(InputFile folder) throws IOException {
        List<Path> children;
        try (Stream<Path> list = Files.list(folder.path())) {
            children = list.sorted().toList();
        }
        for (Path path : children) {
            String name = String.valueOf(path.getFileName());
            InputFile child = folder.child(path, name);
            if (isSystemFile(name)) {
                continue;
            }
            if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
                folder(child);
            } else if (Files.isRegularFile(path)) {
                count(folder.name());
                file(child, 0);
            }
        }
    }

    private void file(InputFile file, int depth) throws IOException {
        if (!Files.isReadable(file.path())) {
            throw RefusedFileException.faulty(file.name(), 0, "there is no permission to read the file");
        }
        ArchiveFormat format = ArchiveFormat.of(file.path());
        if (format == ArchiveFormat.NONE) {
            files.add(file);
            return;
        } else if (depth == DEEPEST) {
            throw RefusedFileException.overLimit(
                    file.name(), 0, "archives lie within each other deeper than the limit of " + DEEPEST);
        }
        List<InputFile> inside;
        try {
            inside = format == ArchiveFormat.GZIP ? gzip(file) : format == ArchiveFormat.ZIP ? zip(file) : tar(file);
        } catch (RefusedFileException | TempFileException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw damaged(file.name());
        }
        for (InputFile input :
                inside.stream().sorted(comparing(InputFile::name)).toList()) {
            file(input, depth + 1);
        }
    }

    private List<InputFile> gzip(InputFile file) throws IOException {
        try (InputStream raw = Files.newInputStream(file.path());
                InputStream in = new GZIPInputStream(raw, BUFFER)) {
            return List.of(new InputFile(
                    save(in, file.name(), -1), file.name().replaceFirst("(?i)\\.gz(ip)?$", ""), file.nested()));
        }
    }

    private List<InputFile> tar(InputFile file) throws IOException {
        List<InputFile> inside = new ArrayList<>();
        try (TarArchiveInputStream in = new TarArchiveInputStream(Files.newInputStream(file.path()), "UTF-8")) {
            for (TarArchiveEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                count(file.name());
                if (entry.isFile() && entry.getSize() > 0 && !isSystemFile(entry.getName())) {
                    inside.add(file.child(save(in, file.name(), -1), entry.getName()));
                }
            }
        }
        return inside;
    }

    private List<InputFile> zip(InputFile file) throws IOException {
        List<InputFile> inside = new ArrayList<>();
        try (ZipFile zip = ZipFile.builder().setPath(file.path()).get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            boolean document =
                    zip.getEntry("[Content_Types].xml") != null || zip.getEntry("META-INF/manifest.xml") != null;
            if (entries.size() > limits.files() - count) {
                throw tooMany(file.name());
            } else if (entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum()
                    > (double) (limits.unpackedBytes() - bytes)) {
                throw tooLarge(file.name());
            }
            boolean strict = false;
            for (ZipArchiveEntry entry : entries) {
                if (!zip.canReadEntryData(entry)) {
                    throw RefusedFileException.faulty(
                            file.name(),
                            0,
                            "the zip has a password or a rare compression; make a plain zip of the files");
                } else if (entry.isDirectory() || (!document && isSystemFile(entry.getName()))) {
                    continue;
                }
                try (InputStream in = zip.getInputStream(entry)) {
                    if (document) {
                        strict |= scan(in, entry, file.name()).isStrict();
                    } else {
                        count(file.name());
                        inside.add(file.child(save(in, file.name(), entry.getCrc()), entry.getName()));
                    }
                }
            }
            boolean workbook = zip.getEntry("content.xml") != null
                    || entries.stream().anyMatch(entry -> entry.getName().matches("(?s)xl/.*workbook\\.xml"));
            if (document && !workbook) {
                problems.skipOrThrow(
                        file.nested(),
                        RefusedFileException.unrecognised(
                                file.name(),
                                "this document is no workbook that can be read; if it is a spreadsheet, save it as .xlsx or CSV"));
            } else if (document) {
                files.add(strict ? transitional(zip, file) : file);
            }
        }
        return inside;
    }

    /** A workbook is not unpacked, so its real size, its checksums and its XML are checked here first. */
    private XmlPartScan scan(InputStream in, ZipArchiveEntry entry, String name) throws IOException {
        XmlPartScan scan = new XmlPartScan();
        long size = copy(in, scan, name, entry.getCrc());
        if (size != entry.getSize()) {
            throw damaged(name);
        } else if (scan.isOversized()) {
            throw RefusedFileException.overLimit(
                    name,
                    0,
                    "the workbook has a cell beyond the last column, or a row or text larger than the limit of "
                            + ReadLimits.size(XmlPartScan.LARGEST_PIECE) + "; save it as CSV");
        } else if (scan.isHeld()) {
            ReadLimits.checkWorkbookText(name, size);
        }
        return scan;
    }

    private InputFile transitional(ZipFile zip, InputFile file) throws IOException {
        Path target = scratchFile();
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(target))) {
            StrictWorkbook.rewrite(zip, out);
        } catch (IOException e) {
            throw new TempFileException(e);
        }
        return new InputFile(target, file.name(), file.nested());
    }

    private Path save(InputStream in, String name, long checksum) throws IOException {
        Path target = scratchFile();
        try (OutputStream out = Files.newOutputStream(target)) {
            copy(in, out, name, checksum);
        }
        return target;
    }

    private Path scratchFile() throws TempFileException {
        try {
            if (tempFolder == null) {
                tempFolder = Files.createTempDirectory("gham-unpacked-");
            }
            return Files.createTempFile(tempFolder, "", "");
        } catch (IOException e) {
            throw new TempFileException(e);
        }
    }

    /** Returns the number of bytes. A negative checksum is not compared. */
    private long copy(InputStream in, OutputStream out, String name, long checksum) throws IOException {
        long before = bytes;
        byte[] buffer = new byte[BUFFER];
        CRC32 crc = new CRC32();
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            bytes += read;
            if (bytes > limits.unpackedBytes()) {
                throw tooLarge(name);
            }
            crc.update(buffer, 0, read);
            try {
                out.write(buffer, 0, read);
            } catch (IOException e) {
                throw new TempFileException(e);
            }
        }
        if (checksum >= 0 && checksum != crc.getValue()) {
            throw damaged(name);
        }
        return bytes - before;
    }

    /** The fault is this machine's, such as a full disk, and not the archive's. */
    private static final class TempFileException extends IOException {

        private static final long serialVersionUID = 1L;

        TempFileException(IOException cause) {
            super("cannot unpack into the temporary folder: " + cause.getMessage(), cause);
        }
    }

    private void count(String name) throws RefusedFileException {
        if (++count > limits.files()) {
            throw tooMany(name);
        }
    }

    private RefusedFileException tooMany(String name) {
        return RefusedFileException.tooMany(name, 0, limits.files(), "files; send them in parts");
    }

    private RefusedFileException tooLarge(String name) {
        return RefusedFileException.overLimit(
                name,
                0,
                "it unpacks to more than the limit of " + ReadLimits.size(limits.unpackedBytes())
                        + "; send it in parts");
    }

    private static RefusedFileException damaged(String name) {
        return RefusedFileException.faulty(name, 0, "the archive or workbook is damaged or cut short; copy it again");
    }

    @Override
    public void close() throws IOException {
        if (tempFolder != null) {
            FileUtils.deleteDirectory(tempFolder.toFile());
        }
    }
}
