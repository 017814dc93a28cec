package org.commonwatt.platform.web;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.io.BufferedOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.tomcat.util.http.fileupload.FileItemIterator;
import org.apache.tomcat.util.http.fileupload.FileItemStream;
import org.apache.tomcat.util.http.fileupload.FileUpload;
import org.apache.tomcat.util.http.fileupload.servlet.ServletRequestContext;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.Scratch;
import org.commonwatt.files.UnreadableFileException;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.platform.problems.ProblemException;

/** Takes in the file of a request, sent as the body or as a multipart field. */
public final class Uploads {
    private static final int MAX_PARTS = 1000;

    private Uploads() {}

    /**
     * Copies the file to scratch space, so that a slow client holds no transaction open. Several multipart files
     * become one zip. The caller closes the stream.
     */
    public static InputStream receive(HttpServletRequest request, long maxBytes) throws IOException {
        if (request.getContentLengthLong() > maxBytes) {
            throw tooLarge(maxBytes);
        }
        FileChannel scratch = Scratch.open();
        try {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(scratch), 1 << 16);
            copy(request, maxBytes, out);
            out.flush();
            return Channels.newInputStream(scratch.position(0));
        } catch (IOException | RuntimeException e) {
            scratch.close();
            throw e;
        }
    }

    private static void copy(HttpServletRequest request, long maxBytes, OutputStream out) throws IOException {
        try (InputStream body = new Body(request.getInputStream(), maxBytes)) {
            if (String.valueOf(request.getContentType())
                    .toLowerCase(Locale.ROOT)
                    .startsWith("multipart/")) {
                zipParts(request, body, out);
            } else if (body.transferTo(out) == 0) {
                throw UnreadableFileException.malformed(
                        "The request has no file; send it as the body, or as a multipart field.");
            }
        }
    }

    private static void zipParts(HttpServletRequest request, InputStream body, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.NO_COMPRESSION);
        Set<String> names = new HashSet<>();
        try {
            FileItemIterator parts = new FileUpload().getItemIterator(new ServletRequestContext(request) {
                @Override
                public InputStream getInputStream() {
                    return body;
                }
            });
            while (parts.hasNext()) {
                FileItemStream part = parts.next();
                ZipEntry entry = new ZipEntry(nameOf(part, names));
                // The same parts must give the same bytes, so that sending them again changes nothing.
                entry.setTime(PeriodCalendar.EARLIEST.toEpochMilli());
                zip.putNextEntry(entry);
                part.openStream().transferTo(zip);
            }
        } catch (IOException | IllegalArgumentException e) {
            throw UnreadableFileException.malformed("The multipart body cannot be read: " + e.getMessage());
        }
        zip.finish();
    }

    private static String nameOf(FileItemStream part, Set<String> taken) {
        if (part.isFormField() && !"file".equals(part.getFieldName())) {
            throw ProblemException.unprocessable(
                    "unknown-field",
                    BadValueException.quote(String.valueOf(part.getFieldName()))
                            + ": a multipart body holds only files; put parameters in the query.");
        }
        if (taken.size() == MAX_PARTS) {
            throw ProblemException.tooLarge("A multipart body may hold " + MAX_PARTS + " files; zip them instead.");
        }
        String given = requireNonNullElse(part.getName(), "");
        String name = given.isEmpty() || given.startsWith(".") || given.endsWith("/") ? "file" : given;
        String unique = taken.contains(name) ? taken.size() + "/" + name : name;
        taken.add(unique);
        return unique;
    }

    private static ProblemException tooLarge(long maxBytes) {
        return ProblemException.tooLarge("An upload here may be " + (maxBytes >> 20) + " MiB; compress or split it.");
    }

    /** Blames the request for what goes wrong in reading it. */
    private static final class Body extends FilterInputStream {
        private final long maxBytes;
        private long received;

        Body(InputStream in, long maxBytes) {
            super(in);
            this.maxBytes = maxBytes;
        }

        @Override
        public int read(byte[] target, int offset, int length) {
            try {
                int read = super.read(target, offset, length);
                received += Math.max(read, 0);
                if (received > maxBytes) {
                    throw tooLarge(maxBytes);
                }
                return read;
            } catch (IOException e) {
                throw ProblemException.cutShort();
            }
        }
    }
}
