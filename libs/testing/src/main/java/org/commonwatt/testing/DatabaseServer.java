package org.commonwatt.testing;

import java.io.Closeable;
import java.io.IOException;
import org.commonwatt.postgres.Database;

/** A PostgreSQL server for tests. Closing it discards its data. */
interface DatabaseServer extends Closeable {

    /** Starts it, and returns its first database. */
    Database start() throws IOException;

    /** For the line that says which server the tests use. */
    String description();

    /** Another database of the same server. A container's URL has parameters after the name. */
    static Database sibling(Database database, String name) {
        return new Database(
                database.url().replaceFirst("/\\w+(?=\\?|$)", "/" + name),
                database.user(),
                database.password(),
                database.ready());
    }
}
