package io.busbar.launcher.terminal;

import java.util.Locale;
import java.util.regex.Pattern;

/** Small helps with English. */
public final class Words {
    private static final Pattern LINE = Pattern.compile("(.{1,100})(?: |$)");

    private Words() {}

    /** {@code 1 day}, {@code 1,200 days}. */
    public static String count(long number, String noun) {
        return String.format(Locale.US, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** Breaks a long sentence between words, and indents what runs over. */
    public static String wrap(String text) {
        return LINE.matcher(text).replaceAll("$1\n  ").stripTrailing();
    }
}
