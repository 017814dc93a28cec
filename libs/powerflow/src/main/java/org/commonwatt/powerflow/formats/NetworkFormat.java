package org.commonwatt.powerflow.formats;

import java.io.IOException;
import java.util.function.Consumer;
import org.commonwatt.files.BadValueException;
import org.commonwatt.powerflow.model.Network;

/** A way of writing a network down. To add one, implement this and list it in {@link NetworkFormats}. */
public interface NetworkFormat {

    /** Why an element is refused. */
    String UNSUPPORTED =
            "this kind of element is not supported, and would change the answer; remove it, or model it as a load";

    static String regulatorHeld(String transformer) {
        return "The regulator of transformer " + BadValueException.quote(transformer)
                + " does not move: it is held at the model's tap, or at that of the setting taps.";
    }

    /** The value of the {@code format} parameter. */
    String id();

    boolean recognises(ModelFiles files) throws IOException;

    /** Tells {@code warnings} of everything that it assumed or left out. */
    Network read(ModelFiles files, Consumer<String> warnings) throws IOException;
}
