package org.commonwatt.postgres.backup;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.commonwatt.contracts.Json;
import org.commonwatt.postgres.Database;
import org.commonwatt.postgres.LaunchException;
import org.postgresql.PGConnection;

/** Writes every table, as of one instant, to a zip that only its owner can read. The file appears whole or not at all. */
public final class Backup {
    private Backup() {}

    public static void write(Database database, Path file) throws IOException, SQLException {
        Path folder = file.toAbsolutePath().getParent();
        if (Files.exists(file) || folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new LaunchException("--file " + file + " must be a new file in a folder that you can write to.");
        }
        Path partial = Files.createTempFile(folder, "backup", ".partial");
        try (Connection connection = database.connect();
                FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE);
                ZipOutputStream zip =
                        new ZipOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)))) {
            connection.setAutoCommit(false);
            connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            connection.setReadOnly(true);
            zip.setLevel(Deflater.BEST_SPEED);
            copy(connection, zip);
            zip.finish();
            zip.flush();
            channel.force(true);
            Files.move(partial, file);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static void copy(Connection connection, ZipOutputStream zip) throws IOException, SQLException {
        Catalogue catalogue = new Catalogue(connection);
        List<Manifest.Migration> migrations = catalogue.migrations();
        if (migrations.isEmpty()) {
            throw new LaunchException("this database holds no data of Commonwatt's.");
        }
        for (String table : catalogue.tables()) {
            zip.putNextEntry(new ZipEntry(Manifest.entryOf(table)));
            OutputStream rows = new BufferedOutputStream(zip, 1 << 16);
            connection.unwrap(PGConnection.class).getCopyAPI().copyOut("COPY " + table + " TO STDOUT", rows);
            rows.flush();
        }
        zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
        zip.write(Json.LENIENT.writeValueAsBytes(new Manifest(Manifest.FORMAT, migrations, catalogue.sequences())));
    }
}
