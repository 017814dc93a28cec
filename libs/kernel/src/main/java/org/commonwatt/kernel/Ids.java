package org.commonwatt.kernel;

import java.util.regex.Pattern;

/** The one rule for ids that callers choose. An id is safe as a path segment and as a spreadsheet cell. */
public final class Ids {
    public static final String RULE =
            "an id has up to 64 letters, digits, inner spaces or . _ - : @ +, and starts with a letter or digit";

    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._:@+ -]{0,63}(?<! )");

    private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d+[eE]\\+\\d+");

    private Ids() {}

    public static boolean isValid(String id) {
        return ID.matcher(id).matches() && !ROUNDED.matcher(id).matches();
    }

    /** Why an id is not valid. */
    public static String objection(String id) {
        return ROUNDED.matcher(id).matches()
                ? "a spreadsheet has rounded this long number; format its column as text and save the original again"
                : RULE;
    }
}
