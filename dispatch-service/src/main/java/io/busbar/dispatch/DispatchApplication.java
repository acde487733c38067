package io.busbar.dispatch;

import io.busbar.platform.Platform;

/** Runs the dispatch service as a process of its own. */
public final class DispatchApplication {
    private DispatchApplication() {}

    public static void main(String[] arguments) {
        Platform.hosting(DispatchService.class).run(arguments);
    }
}
