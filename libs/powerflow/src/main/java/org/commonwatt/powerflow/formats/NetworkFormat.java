package org.commonwatt.powerflow.formats;

import java.io.IOException;
import java.util.function.Consumer;
import org.commonwatt.powerflow.model.Network;

/** A way of writing a network down. To add one, implement this and list it in {@link NetworkFormats}. */
interface NetworkFormat {
    /** The value of the {@code format} parameter. */
    String id();

    boolean recognises(ModelFiles files) throws IOException;

    /** Tells {@code warnings} of everything that it assumed or left out. */
    Network read(ModelFiles files, Consumer<String> warnings) throws IOException;
}
