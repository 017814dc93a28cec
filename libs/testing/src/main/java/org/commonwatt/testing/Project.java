package org.commonwatt.testing;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where the project's files are, whichever module's tests are running. */
public final class Project {

    public static final Path ROOT = rootAbove(Path.of("").toAbsolutePath());

    private Project() {}

    private static Path rootAbove(Path folder) {
        return Files.exists(folder.resolve("docs/openapi.json")) ? folder : rootAbove(folder.getParent());
    }
}
