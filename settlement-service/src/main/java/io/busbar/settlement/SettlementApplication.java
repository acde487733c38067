package io.busbar.settlement;

import io.busbar.platform.operations.Standalone;

/** Runs the settlement service as a process of its own. */
public final class SettlementApplication {
    private SettlementApplication() {}

    public static void main(String[] arguments) {
        Standalone.run(SettlementService.class, arguments);
    }
}
