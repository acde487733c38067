package io.busbar.launcher.audit;

import io.busbar.launcher.command.Output;
import io.busbar.launcher.command.Subcommand;
import io.busbar.launcher.dispute.BundleVerification;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "verify", description = "Prove that the log and every issued statement, or a bundle, are unaltered.")
public final class VerifyCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "BUNDLE", description = "An evidence bundle, in place of the log.")
    private @Nullable Path bundle;

    @Option(
            names = "--checkpoint",
            paramLabel = "FILE",
            description = "Also hold the chain to this earlier checkpoint.")
    private @Nullable Path checkpoint;

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() throws IOException {
        if (bundle != null) {
            return new BundleVerification(terminal(), output)
                    .run(bundle, checkpoint == null ? null : LogVerification.read(checkpoint));
        }
        return new LogVerification(terminal(), target(), output).run(checkpoint);
    }
}
