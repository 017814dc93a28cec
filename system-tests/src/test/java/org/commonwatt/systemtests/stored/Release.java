package org.commonwatt.systemtests.stored;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * What was recorded from one release. Each folder holds a backup that the release made, and what it answered from that.
 * Neither is ever changed. To record more, the release itself restores its last backup, adds to it, and writes a folder
 * such as {@code 0.1.0-variants}. So the last backup holds everything, and one start of the services is enough.
 */
record Release(String version, List<Path> folders) {
    static final Path FOLDER = Path.of("src/test/resources/releases");
    static final String BACKUP = "backup.zip";

    static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(FOLDER)) {
            return folders
                    .sorted()
                    .collect(groupingBy(
                            folder -> folder.getFileName().toString().replaceFirst("-.*", ""), TreeMap::new, toList()))
                    .entrySet()
                    .stream()
                    .map(release -> new Release(release.getKey(), release.getValue()))
                    .toList();
        }
    }

    Path backup() {
        return folders.get(folders.size() - 1).resolve(BACKUP);
    }

    /** The rows of each table in a backup, as {@code COPY} writes them. */
    static Map<String, List<String>> rows(Path backup) throws IOException {
        Map<String, List<String>> rows = new TreeMap<>();
        try (ZipFile zip = new ZipFile(backup.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().endsWith(".tsv")) {
                    rows.put(
                            entry.getName().replaceAll(".*/|\\.tsv", ""),
                            new String(zip.getInputStream(entry).readAllBytes(), UTF_8)
                                    .lines()
                                    .toList());
                }
            }
        }
        return rows;
    }

    @Override
    public String toString() {
        return version;
    }
}
