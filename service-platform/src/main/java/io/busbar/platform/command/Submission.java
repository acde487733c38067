package io.busbar.platform.command;

import io.busbar.platform.access.Caller;
import io.busbar.platform.log.Provenance;
import org.jspecify.annotations.Nullable;

/**
 * Who sends some commands, and how. A controller gets one by declaring it as a parameter.
 *
 * @param dryRun whether to report every refusal and finding but store nothing
 */
public record Submission(Caller caller, Provenance provenance, boolean dryRun, Once once) {
    public static Submission by(Caller caller, String via) {
        return new Submission(caller, Provenance.of(caller.name(), via), false, Once.EVERY_TIME);
    }

    public Submission fromFile(String name, String sha256) {
        return new Submission(caller, provenance.fromFile(name, sha256), dryRun, once);
    }

    public Submission causedBy(String cause) {
        return new Submission(caller, provenance.causedBy(cause), dryRun, once);
    }

    public Submission asDryRun(boolean dry) {
        return new Submission(caller, provenance, dry, once);
    }

    public Submission ofRequest(@Nullable String correlationId, Once guard) {
        return new Submission(caller, provenance.correlatedBy(correlationId), dryRun, guard);
    }
}
