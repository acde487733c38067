package io.busbar.launcher.local;

import io.busbar.kernel.rule.Refusal;
import io.busbar.launcher.Failure;
import java.io.IOException;
import java.net.BindException;
import java.net.UnknownHostException;
import java.sql.SQLException;

/** Finds, under Spring's wrappings, the reason why a server did not start. */
final class StartFailures {
    private StartFailures() {}

    static RuntimeException explain(Exception fault, DataFolder folder, LocalServer.Settings settings) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof Failure failure) {
                return failure;
            } else if (cause instanceof Refusal refusal) {
                return refusal;
            } else if (cause instanceof BindException || cause instanceof UnknownHostException) {
                return Failure.refused("cannot listen on %s, port %d (%s); choose another with --address or --port"
                        .formatted(settings.address(), settings.port(), cause.getMessage()));
            } else if (cause instanceof SQLException) {
                return Failure.refused("cannot use the database: " + cause.getMessage());
            }
        }
        return Failure.fault(
                fault instanceof IOException
                        ? "cannot use the data folder %s: %s".formatted(folder.root(), fault.getMessage())
                        : "Busbar did not start; %s says why".formatted(folder.logFile()));
    }
}
