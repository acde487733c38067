package io.busbar.platform.log;

import org.jspecify.annotations.Nullable;

/**
 * Who caused an event, and through what.
 *
 * @param via {@code api}, {@code cli} or {@code console}
 * @param correlationId ties the event to a request in the server's own logs
 * @param cause what it follows from, such as an accepted dispute
 */
public record Provenance(
        String user,
        String via,
        @Nullable String correlationId,
        @Nullable SourceFile file,
        @Nullable String cause) {

    /** The file that an event came from, and the first and last of its lines that the event was made of. */
    public record SourceFile(String name, String sha256, int firstLine, int lastLine) {}

    public static Provenance of(String user, String via) {
        return new Provenance(user, via, null, null, null);
    }

    public Provenance fromFile(String name, String sha256) {
        return new Provenance(user, via, correlationId, new SourceFile(name, sha256, 0, 0), cause);
    }

    public Provenance atLines(int first, int last) {
        return file == null
                ? this
                : new Provenance(user, via, correlationId, new SourceFile(file.name, file.sha256, first, last), cause);
    }

    public Provenance correlatedBy(@Nullable String id) {
        return new Provenance(user, via, id, file, cause);
    }

    public Provenance causedBy(String reason) {
        return new Provenance(user, via, correlationId, file, reason);
    }
}
