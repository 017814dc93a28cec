package org.commonwatt.benchmarks;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.postgresql.PGConnection;

/** Imports against a bare {@code COPY}, at ten times the size, and on disk. The launcher's heap is held to 512 MB. */
final class ImportBenchmark implements Benchmarks.Benchmark {
    private static final int ROUNDS = 5;
    private static final int TIMES = 10;
    private static final double REFERENCE_KWH = 183_014.898;
    private static final int REFERENCE_HALF_HOURS = 963_600;
    private static final String IMPORT = "/imports?unknownMeters=register";

    @Override
    public void run(Setup setup, Report report) throws IOException, InterruptedException, SQLException {
        byte[] year = setup.referenceReadings();
        byte[] text = new GZIPInputStream(new ByteArrayInputStream(year)).readAllBytes();
        byte[] tenfold = setup.repeatedReadings(TIMES);
        try (Product product = new Product(setup.jar(), "-Xmx512m");
                Connection database = product.connect()) {
            double[] imports = new double[ROUNDS];
            double[] keyed = new double[ROUNDS];
            double[] keyless = new double[ROUNDS];
            for (int round = 0; round < ROUNDS; round++) {
                imports[round] = product.newCommunity("year-" + round)
                        .job(IMPORT, year)
                        .secondsIf("importKwh", REFERENCE_KWH, 0);
                keyed[round] = copy(database, text, ", PRIMARY KEY (meter, starts_at)");
                keyless[round] = copy(database, text, "");
            }
            report.note("Import the reference year", median(imports), "s");
            report.note("`COPY` it, a row a reading, into a table with a key", median(keyed), "s");
            report.note("The same with no key", median(keyless), "s");
            report.atMost("Import against `COPY` with a key", median(imports) / median(keyed), 1.5, "times");
            report.note("Import against `COPY` with no key", median(imports) / median(keyless), "times");

            long before = bytesOnDisk(database);
            double large = product.newCommunity("tenfold")
                    .job(IMPORT, tenfold)
                    .secondsIf("importKwh", TIMES * REFERENCE_KWH, 1e-6);
            report.atMost("Ten times the homes, against the reference year", large / median(imports), 12, "times");
            report.atMost(
                    "Disk for each half-hour of a meter",
                    (bytesOnDisk(database) - before) / (double) (TIMES * REFERENCE_HALF_HOURS),
                    25,
                    "bytes");
        }
    }

    /** From text that is already unpacked and in memory, straight into the same PostgreSQL. */
    private static double copy(Connection database, byte[] text, String key) throws SQLException, IOException {
        try (Statement statement = database.createStatement()) {
            statement.execute(
                    "CREATE TABLE bare (meter text, starts_at timestamptz, ends_at timestamptz, import_kwh numeric, export_kwh numeric"
                            + key + ")");
            long start = System.nanoTime();
            database.unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn("COPY bare FROM STDIN (FORMAT csv, HEADER)", new ByteArrayInputStream(text));
            double seconds = (System.nanoTime() - start) / 1e9;
            statement.execute("DROP TABLE bare");
            return seconds;
        }
    }

    /** All tables and indexes, after a vacuum has given back the space of the upload itself. */
    private static long bytesOnDisk(Connection database) throws SQLException {
        try (Statement statement = database.createStatement()) {
            statement.execute("VACUUM job_attachment");
            try (ResultSet size = statement.executeQuery("SELECT pg_database_size(current_database())")) {
                size.next();
                return size.getLong(1);
            }
        }
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
