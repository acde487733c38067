package io.busbar.launcher.audit;

import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import io.busbar.launcher.Exit;
import io.busbar.launcher.terminal.Terminal;
import io.busbar.platform.audit.Tampering;
import java.io.IOException;

/** Ends a command that met a broken hash chain as verification would. */
final class BrokenChain {
    interface Work {
        void run() throws IOException;
    }

    private BrokenChain() {}

    static int guard(Terminal terminal, Work work) throws IOException {
        try {
            work.run();
            return Exit.DONE;
        } catch (Refusal refusal) {
            Problem problem = refusal.problems().get(0);
            if (!problem.rule().equals(Tampering.RULE)) {
                throw refusal;
            }
            terminal.say("FAILED: %s. Nothing was written.".formatted(problem.message()));
            return Exit.VERIFICATION_FAILED;
        }
    }
}
