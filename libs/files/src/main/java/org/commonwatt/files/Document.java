package org.commonwatt.files;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.function.LongConsumer;
import org.apache.commons.compress.utils.BoundedSeekableByteChannelInputStream;
import org.jspecify.annotations.Nullable;

/** One unpacked file of an upload. It can be read any number of times while the {@link Upload} is open. */
public final class Document {
    private static final int HEAD_CHARS = 1 << 16;

    private final String path;
    private final FileChannel content;
    private final long offset;
    private final long size;

    private final LongConsumer reached;
    private @Nullable Charset charset;
    private boolean legacyText;

    Document(String path, FileChannel content, long offset, long size, LongConsumer reached) {
        this.reached = reached;
        this.path = path;
        this.content = content;
        this.offset = offset;
        this.size = size;
    }

    /** Where it lay in its archive; empty for an upload that is a single file. */
    public String path() {
        return path;
    }

    public String fileName() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** What to call it in a message. */
    public String label() {
        return path.isEmpty() ? "the file" : BadValueException.quote(path);
    }

    public long size() {
        return size;
    }

    InputStream bytes() {
        InputStream slice = new BoundedSeekableByteChannelInputStream(offset, size, content) {
            @Override
            protected int read(long position, ByteBuffer target) throws IOException {
                reached.accept(position);
                return super.read(position, target);
            }
        };
        return new BufferedInputStream(slice, 1 << 16);
    }

    public Reader text() throws IOException {
        return TextDecoding.open(bytes(), charset, () -> legacyText = true);
    }

    /** Says how the text is encoded, unless it has a byte-order mark. */
    void decodeAs(@Nullable Charset stated) {
        charset = stated;
    }

    /** Whether some of the text read so far was taken for Windows-1252. */
    boolean hasLegacyText() {
        return legacyText;
    }

    boolean startsWith(byte[] magic) throws IOException {
        try (InputStream in = bytes()) {
            return Arrays.equals(in.readNBytes(magic.length), magic);
        }
    }

    /** The start of the text, enough to tell its format. */
    public String head() throws IOException {
        try (Reader text = text()) {
            CharBuffer head = CharBuffer.allocate(HEAD_CHARS);
            int read = 0;
            while (head.hasRemaining() && read >= 0) {
                read = text.read(head);
            }
            return head.flip().toString();
        }
    }
}
