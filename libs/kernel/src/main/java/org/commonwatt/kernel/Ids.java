package org.commonwatt.kernel;

import java.util.regex.Pattern;

/** The one rule for ids that callers choose. An id is safe as a path segment and as a spreadsheet cell. */
public final class Ids {
    public static final String RULE =
            "an id has up to 64 letters, digits, inner spaces or . _ - : @ +, and starts with a letter or digit";

    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._:@+ -]{0,63}(?<! )");

    private Ids() {}

    public static boolean isValid(String id) {
        return ID.matcher(id).matches();
    }
}
