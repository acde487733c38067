package io.busbar.launcher.history;

import io.busbar.launcher.client.Route;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Whose books a command is about. */
public final class OwnerOption {
    @Option(names = "--owner", paramLabel = "NAME", description = "The owner, if you act for several.")
    private @Nullable String owner;

    public @Nullable String name() {
        return owner;
    }

    public Route narrow(Route route) {
        return route.with("owner", owner);
    }
}
