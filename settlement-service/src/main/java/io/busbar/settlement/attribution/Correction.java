package io.busbar.settlement.attribution;

import io.busbar.platform.log.LogEntry;
import io.busbar.platform.log.Provenance;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One file or one request: the events that became known together.
 *
 * @param position where it ended in the log
 * @param via {@code api}, {@code cli} or {@code console}
 * @param cause what it followed from, such as {@code dispute:3}
 * @param events the types of those of its events that bear on the statement
 */
public record Correction(
        long position,
        Instant recordedAt,
        String user,
        String via,
        @Nullable String file,
        @Nullable String fileSha256,
        @Nullable String cause,
        List<String> events) {
    static Correction of(long position, List<LogEntry> entries) {
        LogEntry last = entries.get(entries.size() - 1);
        Provenance provenance = last.metadata().provenance();
        Provenance.SourceFile file = provenance.file();
        return new Correction(
                position,
                last.recordedAt(),
                provenance.user(),
                provenance.via(),
                file == null ? null : file.name(),
                file == null ? null : file.sha256(),
                provenance.cause(),
                entries.stream().map(LogEntry::type).distinct().toList());
    }

    String describe() {
        if (file != null) {
            return file;
        }
        return String.join(", ", events) + (cause == null ? " through the " + via : " for " + cause);
    }
}
