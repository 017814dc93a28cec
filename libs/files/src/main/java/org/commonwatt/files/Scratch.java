package org.commonwatt.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** Temporary files that vanish when closed, and on Unix even if the process is killed. */
public final class Scratch {
    private Scratch() {}

    public static FileChannel open() throws IOException {
        return FileChannel.open(
                Files.createTempFile("commonwatt", null),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }
}
