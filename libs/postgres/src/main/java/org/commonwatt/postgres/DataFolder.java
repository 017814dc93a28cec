package org.commonwatt.postgres;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import org.apache.commons.io.file.PathUtils;

/** The folder of {@code --data}, held by one launcher at a time. The lock ends with its process, however that ends. */
public record DataFolder(Path path, FileChannel lock) implements Closeable {
    public static DataFolder lock(Path folder) {
        return lockIfFree(folder)
                .orElseThrow(() -> new LaunchException(folder.toAbsolutePath().normalize()
                        + " is already in use by another launcher; stop that one, or pass another --data."));
    }

    public static Path postgresIn(Path folder) {
        return folder.resolve("postgres");
    }

    public static Optional<DataFolder> lockIfFree(Path folder) {
        Path path = folder.toAbsolutePath().normalize();
        try {
            if (!Files.exists(path) || PathUtils.isEmptyDirectory(path)) {
                createPrivate(path);
            }
            FileChannel lock = FileChannel.open(
                    path.resolve("launcher.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                return Optional.empty();
            }
            return Optional.of(new DataFolder(path.toRealPath(), lock));
        } catch (IOException e) {
            throw new LaunchException("cannot keep data in " + path + ": it must be a folder that you can write to.");
        }
    }

    /** A folder that only its owner can enter. */
    public static void createPrivate(Path folder) throws IOException {
        Files.setPosixFilePermissions(Files.createDirectories(folder), PosixFilePermissions.fromString("rwx------"));
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
