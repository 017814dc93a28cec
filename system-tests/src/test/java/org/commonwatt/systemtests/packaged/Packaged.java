package org.commonwatt.systemtests.packaged;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.commonwatt.systemtests.support.Launched;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.AtExit;
import org.springframework.util.FileSystemUtils;

/** One packaged launcher, with its own choice of JVM options, for all tests that need not stop it. */
final class Packaged {

    static final Path DATA;
    static final Api ADMIN;

    static {
        try {
            Path data = Files.createTempDirectory("commonwatt data");
            AtExit.close(() -> FileSystemUtils.deleteRecursively(data));
            Launched launcher = Launched.serve(data);
            AtExit.close(launcher::close);
            DATA = data;
            ADMIN = launcher.whenReady();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Packaged() {}

    /** The lines of the database's lock file, which start with its process id and have its port fourth. */
    static List<String> lockFile(Path data) throws IOException {
        return Files.readAllLines(data.resolve("postgres/cluster/postmaster.pid"));
    }
}
