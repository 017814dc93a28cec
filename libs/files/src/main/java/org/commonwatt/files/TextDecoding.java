package org.commonwatt.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.jspecify.annotations.Nullable;

/** Turns bytes into text: by byte-order mark, else UTF-16 by its zero bytes, else UTF-8 with Windows-1252 for the rest. */
final class TextDecoding {
    private static final int SAMPLE_BYTES = 256;

    private TextDecoding() {}

    /** {@code onLegacyByte} hears of each byte that is not UTF-8, and so is read as Windows-1252. */
    static Reader open(InputStream bytes, @Nullable Charset stated, Runnable onLegacyByte) throws IOException {
        BOMInputStream in = BOMInputStream.builder()
                .setInputStream(bytes)
                .setByteOrderMarks(
                        ByteOrderMark.UTF_8,
                        ByteOrderMark.UTF_16LE,
                        ByteOrderMark.UTF_16BE,
                        ByteOrderMark.UTF_32LE,
                        ByteOrderMark.UTF_32BE)
                .get();
        String marked = in.getBOMCharsetName();
        InputStream rest = new BufferedInputStream(in);
        Charset charset = marked != null ? Charset.forName(marked) : stated != null ? stated : byZeroBytes(rest);
        return charset.equals(UTF_8) ? new Utf8OrWindows1252(rest, onLegacyByte) : new InputStreamReader(rest, charset);
    }

    private static Charset byZeroBytes(InputStream in) throws IOException {
        in.mark(SAMPLE_BYTES);
        byte[] sample = in.readNBytes(SAMPLE_BYTES);
        in.reset();
        int[] zeros = new int[2];
        for (int i = 0; i < sample.length; i++) {
            zeros[i % 2] += sample[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) <= sample.length / 4) {
            return UTF_8;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    /** Decides byte by byte, because the first accent of a legacy file may come after a million plain rows. */
    private static final class Utf8OrWindows1252 extends Reader {
        private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

        private final InputStream in;
        private final Runnable onLegacyByte;
        private final CharsetDecoder utf8 = UTF_8.newDecoder();
        private final ByteBuffer bytes = ByteBuffer.allocate(1 << 15).flip();
        private final CharBuffer chars = CharBuffer.allocate(1 << 15).flip();
        private boolean ended;

        Utf8OrWindows1252(InputStream in, Runnable onLegacyByte) {
            this.onLegacyByte = onLegacyByte;
            this.in = in;
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            while (!chars.hasRemaining()) {
                if (ended) {
                    return -1;
                }
                decodeMore();
            }
            int count = Math.min(length, chars.remaining());
            chars.get(target, offset, count);
            return count;
        }

        private void decodeMore() throws IOException {
            bytes.compact();
            int read = in.read(bytes.array(), bytes.position(), bytes.remaining());
            ended = read < 0;
            bytes.position(bytes.position() + Math.max(read, 0)).flip();
            chars.clear();
            while (utf8.decode(bytes, chars, ended).isError()) {
                onLegacyByte.run();
                chars.put(new String(new byte[] {bytes.get()}, WINDOWS_1252));
            }
            chars.flip();
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
