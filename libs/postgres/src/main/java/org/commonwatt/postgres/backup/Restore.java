package org.commonwatt.postgres.backup;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.commonwatt.contracts.Json;
import org.commonwatt.postgres.Database;
import org.commonwatt.postgres.LaunchException;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.postgresql.PGConnection;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Builds the schema as it was at a backup, and loads the rows in one transaction. The services then migrate it, as after any upgrade. */
public final class Restore implements Closeable {
    private final ZipFile zip;

    private Restore(ZipFile zip) {
        this.zip = zip;
    }

    public static Restore of(Path file) {
        try {
            return new Restore(new ZipFile(file.toFile()));
        } catch (IOException e) {
            throw new LaunchException(
                    "--file " + file + (Files.isReadable(file) ? " is not a whole backup." : " cannot be read."));
        }
    }

    public void into(Database database) throws IOException, SQLException {
        Manifest manifest = manifest();
        try (Connection connection = database.connect()) {
            Catalogue catalogue = new Catalogue(connection);
            if (catalogue.hasRows()
                    || catalogue.migrations().size() > manifest.migrations().size()) {
                throw new LaunchException(
                        "the database is already in use; restore into a new one, such as a new --data folder.");
            }
            buildSchema(database, manifest.migrations());
            connection.setAutoCommit(false);
            for (String table : catalogue.tables()) {
                try (InputStream rows = open(Manifest.entryOf(table))) {
                    connection.unwrap(PGConnection.class).getCopyAPI().copyIn("COPY " + table + " FROM STDIN", rows);
                }
            }
            manifest.sequences()
                    .forEach((name, value) -> catalogue
                            .jdbc()
                            .sql("SELECT setval(quote_ident(?), ?)")
                            .params(name, value)
                            .query()
                            .singleRow());
            catalogue
                    .jdbc()
                    .sql("ANALYZE " + String.join(", ", catalogue.tables()))
                    .update();
            connection.commit();
        }
    }

    private static void buildSchema(Database database, List<Manifest.Migration> migrations) {
        FluentConfiguration flyway = Flyway.configure(Restore.class.getClassLoader())
                .dataSource(new DriverManagerDataSource(database.url(), database.user(), database.password()));
        List<Manifest.Migration> known = Stream.of(flyway.load().info().all())
                .map(migration -> new Manifest.Migration(migration.getVersion().getVersion(), migration.getChecksum()))
                .toList();
        if (Collections.indexOfSubList(known, migrations) != 0) {
            throw new LaunchException(
                    "the backup has a schema that this release does not know; restore it with the release that made it, or a later one.");
        }
        flyway.target(migrations.get(migrations.size() - 1).version()).load().migrate();
    }

    private Manifest manifest() throws IOException {
        try (InputStream json = open(Manifest.ENTRY)) {
            Manifest manifest = Json.LENIENT.readValue(json, Manifest.class);
            if (manifest.format() != Manifest.FORMAT) {
                throw new LaunchException("the backup was made by a later release; restore it with that one.");
            }
            return manifest;
        }
    }

    /** Checked first, because {@link ZipFile} itself does not notice damage. */
    private InputStream open(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null || !isIntact(entry)) {
            throw new LaunchException(
                    "--file " + zip.getName() + " is not a whole backup: its " + name + " is missing or damaged.");
        }
        return zip.getInputStream(entry);
    }

    private boolean isIntact(ZipEntry entry) throws IOException {
        try (CheckedInputStream bytes = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            bytes.transferTo(OutputStream.nullOutputStream());
            return bytes.getChecksum().getValue() == entry.getCrc();
        } catch (ZipException | EOFException e) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
