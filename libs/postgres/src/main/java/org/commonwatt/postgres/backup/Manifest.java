package org.commonwatt.postgres.backup;

import java.util.List;
import java.util.Map;

/**
 * What a backup holds beside its tables, each of which is an entry in the text format of {@code COPY}.
 *
 * @param migrations those that built its schema, in order
 * @param sequences the last value of each that has been used
 */
record Manifest(int format, List<Migration> migrations, Map<String, Long> sequences) {
    static final int FORMAT = 1;
    static final String ENTRY = "manifest.json";

    record Migration(String version, int checksum) {}

    static String entryOf(String table) {
        return "tables/" + table + ".tsv";
    }
}
