package io.busbar.platform.intake;

import io.busbar.platform.intake.format.Bytes;

/**
 * A file of a known kind, out of any archive.
 *
 * @param name as messages show it: the path as given, or {@code archive.zip/entry.csv}
 * @param size in bytes, or -1 where only unpacking would tell
 */
public record InputFile(String name, FileKind kind, Bytes bytes, long size) {
    /** Without its folders. */
    public String shortName() {
        return shortName(name);
    }

    static String shortName(String name) {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }
}
