package org.commonwatt.files;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a file's stamps, remembering the last: one row's end is usually the next one's start. */
public final class StampCache {
    private final Supplier<DateOrder> order;
    private String lastText = "";
    private @Nullable Stamp last;

    StampCache(Supplier<DateOrder> order) {
        this.order = order;
    }

    public Stamp parse(String text) {
        if (last == null || !text.equals(lastText)) {
            last = Stamps.parse(text, order);
            lastText = text;
        }
        return last;
    }
}
