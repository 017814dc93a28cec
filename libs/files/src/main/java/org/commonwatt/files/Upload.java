package org.commonwatt.files;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.CloseShieldInputStream;

/** An upload, unpacked into scratch space: a plain file, a gzip, a zip, or these inside one another. A workbook counts as one file. */
public final class Upload implements Closeable {
    private static final int MAX_FILES = 10_000;
    private static final int MAX_NESTING = 3;
    private static final long MAX_WORKBOOK_BYTES = 100L << 20;

    private static final byte[] GZIP = {0x1f, (byte) 0x8b};
    static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] EMPTY_ZIP = {'P', 'K', 5, 6};

    private final FileChannel content = Scratch.open();
    private final List<Document> documents = new ArrayList<>();
    private final List<String> emptyFiles = new ArrayList<>();
    private final byte[] buffer = new byte[1 << 16];
    private final long maxUnpackedBytes;
    private long unpackedBytes;
    private int entries;
    private DoubleConsumer progress = share -> {};

    private Upload(long maxUnpackedBytes) throws IOException {
        this.maxUnpackedBytes = maxUnpackedBytes;
    }

    public static Upload unpack(InputStream body, long maxUnpackedBytes) throws IOException {
        Upload upload = new Upload(maxUnpackedBytes);
        try {
            upload.add("", body, 0);
        } catch (ZipException | EOFException e) {
            upload.close();
            throw damaged(e);
        } catch (IOException | RuntimeException e) {
            upload.close();
            throw e;
        }
        if (upload.documents.isEmpty()) {
            upload.close();
            throw UnreadableFileException.malformed(
                    "The upload is empty; send the file as the body, or as a multipart field.");
        }
        upload.documents.sort(comparing(Document::path));
        return upload;
    }

    /** Tells the listener, from 0 to 1, how far into the upload its files are being read. */
    public void onProgress(DoubleConsumer listener) {
        progress = listener;
    }

    /** Its files that hold anything, ordered by path. */
    public List<Document> documents() {
        return Collections.unmodifiableList(documents);
    }

    /** The paths of the rest. */
    public List<String> emptyFiles() {
        return Collections.unmodifiableList(emptyFiles);
    }

    private void add(String path, InputStream source, int depth) throws IOException {
        InputStream in = new BufferedInputStream(source, buffer.length);
        boolean gzip = startsWith(in, GZIP);
        boolean zip = startsWith(in, ZIP) || startsWith(in, EMPTY_ZIP);
        if ((gzip || zip) && depth == MAX_NESTING) {
            throw UnreadableFileException.tooLarge(
                    "Archives may be nested " + MAX_NESTING + " deep; unpack this one first.");
        }
        if (gzip) {
            try (InputStream unpacked = new GZIPInputStream(CloseShieldInputStream.wrap(in), buffer.length)) {
                add(path.replaceFirst("(?i)\\.gz$", ""), unpacked, depth + 1);
            }
        } else if (zip) {
            addZip(path, in, depth + 1);
        } else {
            keep(path, in);
        }
    }

    private void keep(String path, InputStream in) throws IOException {
        long offset = content.size();
        long size = copy(in, content);
        if (size > 0) {
            documents.add(new Document(
                    path, content, offset, size, position -> progress.accept(position / (double) unpackedBytes)));
        } else {
            emptyFiles.add(path);
        }
    }

    /** A workbook stays packed, so its parts are measured here, by what they really unpack to. */
    private void keepWorkbook(String path, ZipFile zip, FileChannel packed) throws IOException {
        if (packed.size() > MAX_WORKBOOK_BYTES) {
            throw UnreadableFileException.tooLarge(
                    "A workbook may be " + (MAX_WORKBOOK_BYTES >> 20) + " MiB; save it as CSV.");
        }
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            long limit = entry.getName().contains("worksheets/") ? maxUnpackedBytes : MAX_WORKBOOK_BYTES;
            try (InputStream part = zip.getInputStream(entry)) {
                long size = entry.getSize() > limit ? entry.getSize() : IOUtils.skip(part, limit + 1);
                if (size > limit) {
                    throw UnreadableFileException.tooLarge(
                            "A part of the workbook unpacks to more than " + (limit >> 20) + " MiB; save it as CSV.");
                }
                unpackedBytes += size;
                checkSize(unpackedBytes);
            }
        }
        keep(path, Channels.newInputStream(packed.position(0)));
    }

    private void addZip(String path, InputStream in, int depth) throws IOException {
        try (FileChannel packed = Scratch.open()) {
            copy(in, packed);
            try (ZipFile zip = openZip(packed)) {
                if (zip.getEntry("[Content_Types].xml") != null) {
                    keepWorkbook(path, zip, packed);
                    return;
                }
                for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                    if (++entries > MAX_FILES) {
                        throw UnreadableFileException.tooLarge("An upload may hold " + MAX_FILES + " files; split it.");
                    }
                    String name = entry.getName().replace('\\', '/');
                    if (!entry.isDirectory() && !isDesktopLitter(name)) {
                        addEntry(path.isEmpty() ? name : path + "/" + name, zip, entry, depth);
                    }
                }
            }
        }
    }

    private void addEntry(String path, ZipFile zip, ZipArchiveEntry entry, int depth) throws IOException {
        if (!zip.canReadEntryData(entry)) {
            throw UnreadableFileException.malformed(BadValueException.quote(path)
                    + " is encrypted or packed by an unusual method; zip it again without a password.");
        }
        checkSize(unpackedBytes + entry.getSize());
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            add(path, in, depth);
            if (in.read() < 0 && in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("the checksum of " + BadValueException.quote(path) + " is wrong");
            }
        }
    }

    private static ZipFile openZip(FileChannel packed) {
        try {
            return ZipFile.builder().setSeekableByteChannel(packed).get();
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    private long copy(InputStream in, FileChannel to) throws IOException {
        long start = to.size();
        long position = start;
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            unpackedBytes += read;
            checkSize(unpackedBytes);
            ByteBuffer bytes = ByteBuffer.wrap(buffer, 0, read);
            while (bytes.hasRemaining()) {
                position += to.write(bytes, position);
            }
        }
        return position - start;
    }

    private void checkSize(long bytes) {
        if (bytes > maxUnpackedBytes) {
            throw UnreadableFileException.tooLarge(
                    "The upload unpacks to more than " + (maxUnpackedBytes >> 20) + " MiB; split it.");
        }
    }

    private static boolean isDesktopLitter(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        return path.startsWith("__MACOSX/") || name.startsWith(".") || name.equalsIgnoreCase("Thumbs.db");
    }

    private static boolean startsWith(InputStream in, byte[] magic) throws IOException {
        in.mark(magic.length);
        byte[] start = in.readNBytes(magic.length);
        in.reset();
        return Arrays.equals(start, magic);
    }

    private static UnreadableFileException damaged(IOException cause) {
        return UnreadableFileException.malformed("The archive is damaged or cut short ("
                + requireNonNullElse(cause.getMessage(), "it ends early") + "); pack and send it again.");
    }

    @Override
    public void close() throws IOException {
        content.close();
    }
}
