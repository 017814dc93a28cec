package org.commonwatt.files;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The lines of a text with any line ending, numbered from 1 and limited in length. */
public final class Lines implements Closeable {
    static final int MAX_LINE_CHARS = 1 << 20;

    private final BufferedReader reader;
    private final Deque<String> putBack = new ArrayDeque<>();
    private long number;

    public Lines(Reader text, String label) {
        reader = new BufferedReader(new LengthGuard(text, label), 1 << 16);
    }

    public @Nullable String next() throws IOException {
        String line = putBack.isEmpty() ? reader.readLine() : putBack.removeFirst();
        if (line != null) {
            number++;
        }
        return line;
    }

    /** The number of the line that {@link #next} gave last. */
    public long number() {
        return number;
    }

    void putBack(String line) {
        putBack.addFirst(line);
        number--;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private final class LengthGuard extends FilterReader {
        private final String label;
        private long lineLength;

        LengthGuard(Reader in, String label) {
            super(in);
            this.label = label;
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            int read = super.read(target, offset, length);
            int tail = 0;
            while (tail < read
                    && target[offset + read - 1 - tail] != '\n'
                    && target[offset + read - 1 - tail] != '\r') {
                tail++;
            }
            lineLength = tail == read ? lineLength + read : tail;
            if (lineLength > MAX_LINE_CHARS) {
                throw UnreadableFileException.tooLarge("Line " + (number + 1) + " of " + label + " is longer than "
                        + MAX_LINE_CHARS + " characters; check that it is a text file with one record a line.");
            }
            return read;
        }
    }
}
