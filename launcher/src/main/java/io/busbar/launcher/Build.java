package io.busbar.launcher;

import java.util.ResourceBundle;

/** Versions that the build wrote down. */
public final class Build {
    private static final ResourceBundle VALUES = ResourceBundle.getBundle("busbar-build");
    public static final String VERSION = VALUES.getString("version");
    public static final String POSTGRES_VERSION = VALUES.getString("postgres");

    private Build() {}
}
