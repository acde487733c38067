package io.busbar.dispatch;

import io.busbar.platform.operations.Standalone;

/** Runs the dispatch service as a process of its own. */
public final class DispatchApplication {
    private DispatchApplication() {}

    public static void main(String[] arguments) {
        Standalone.run(DispatchService.class, arguments);
    }
}
