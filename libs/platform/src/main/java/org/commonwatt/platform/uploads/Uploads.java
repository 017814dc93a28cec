package org.commonwatt.platform.uploads;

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
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.Scratch;
import org.commonwatt.kernel.PeriodCalendar;

/** Takes in the file of a request, sent as the body or as a multipart field. */
public final class Uploads {
    private static final int MAX_PARTS = 1000;

    private Uploads() {}

    public static IncomingFile of(HttpServletRequest request) {
        return maxBytes -> receive(request, maxBytes);
    }

    /**
     * Copies the file to scratch space, so that a slow client holds no transaction open. Several multipart files
     * become one zip.
     */
    private static InputStream receive(HttpServletRequest request, long maxBytes) throws IOException {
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
                throw new ProblemException(ProblemCode.MALFORMED_FILE, Message.of("platform.no-file"));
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
            throw new ProblemException(
                    ProblemCode.MALFORMED_FILE,
                    Message.of("platform.bad-multipart").with("reason", Objection.faultOf(e)));
        }
        zip.finish();
    }

    private static String nameOf(FileItemStream part, Set<String> taken) {
        if (part.isFormField() && !"file".equals(part.getFieldName())) {
            throw new ProblemException(
                    ProblemCode.UNKNOWN_FIELD,
                    Message.of("platform.multipart-field")
                            .with("name", BadValueException.quote(String.valueOf(part.getFieldName()))));
        }
        if (taken.size() == MAX_PARTS) {
            throw new ProblemException(
                    ProblemCode.TOO_LARGE, Message.of("platform.too-many-parts").with("limit", MAX_PARTS));
        }
        String given = requireNonNullElse(part.getName(), "");
        String name = given.isEmpty() || given.startsWith(".") || given.endsWith("/") ? "file" : given;
        String unique = taken.contains(name) ? taken.size() + "/" + name : name;
        taken.add(unique);
        return unique;
    }

    private static ProblemException tooLarge(long maxBytes) {
        return new ProblemException(
                ProblemCode.TOO_LARGE, Message.of("platform.upload-too-large").with("mib", maxBytes >> 20));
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
