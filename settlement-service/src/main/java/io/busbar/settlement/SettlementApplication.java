package io.busbar.settlement;

import io.busbar.platform.Platform;

/** Runs the settlement service as a process of its own. */
public final class SettlementApplication {
    private SettlementApplication() {}

    public static void main(String[] arguments) {
        Platform.hosting(SettlementService.class).run(arguments);
    }
}
