package io.busbar.platform.imports;

import io.busbar.kernel.event.BusbarEvent;
import io.busbar.kernel.event.EventType;
import io.busbar.kernel.event.Subject;
import io.busbar.platform.intake.FileKind;
import java.util.Map;

/**
 * A file landed. It is an event so that a restored log still knows which files it has seen.
 *
 * @param sha256 of the content, out of any archive
 * @param options the read options that were given, by their parameter names
 * @param part tells apart imports of the same bytes that record different things; empty for most
 */
@EventType("file-imported")
public record FileImported(
        String name,
        String sha256,
        FileKind kind,
        String part,
        Map<String, String> options,
        int rows,
        long added,
        long corrected,
        long unchanged)
        implements BusbarEvent {
    static String streamOf(String sha256) {
        return "import/" + sha256;
    }

    @Override
    public Subject subject() {
        return Subject.system("imports");
    }
}
