package io.busbar.platform.backup;

import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import io.busbar.platform.audit.Tampering;
import io.busbar.platform.json.Json;
import io.busbar.platform.log.StoredEvent;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MappingIterator;

/** The log as a file: gzip of JSON lines. A header, each row exactly as stored, and a trailer that proves it whole. */
public final class LogArchive {
    private static final Header HEADER = new Header("busbar-log", 1);
    private static final int BUFFER = 1 << 16;

    private record Header(String format, int version) {}

    /** The last line: how many events there are, and the hash of the last. */
    public record Trailer(long events, String hash) {
        private static final Trailer EMPTY = new Trailer(0, StoredEvent.GENESIS);
    }

    private LogArchive() {}

    /** Leaves {@code out} open. If the events fail midway, no trailer is written. */
    public static void write(Stream<StoredEvent> events, OutputStream out) throws IOException {
        GZIPOutputStream zipped = new GZIPOutputStream(out, BUFFER);
        writeLine(HEADER, zipped);
        Trailer trailer = Trailer.EMPTY;
        for (Iterator<StoredEvent> rows = events.iterator(); rows.hasNext(); ) {
            StoredEvent event = rows.next();
            writeLine(event, zipped);
            trailer = new Trailer(event.position(), event.hash());
        }
        writeLine(trailer, zipped);
        zipped.finish();
    }

    /** Hands on each event as its link is checked. A {@link Refusal} may come at the very end, so keep none till then. */
    public static Trailer read(InputStream in, Consumer<StoredEvent> sink) throws IOException {
        try (MappingIterator<JsonNode> lines =
                Json.MAPPER.readerFor(JsonNode.class).readValues(new GZIPInputStream(in, BUFFER))) {
            requireHeader(lines.nextValue());
            Trailer reached = Trailer.EMPTY;
            boolean endsTransaction = true;
            JsonNode line = lines.nextValue();
            for (; line.has("position"); line = lines.nextValue()) {
                StoredEvent event = Json.MAPPER.treeToValue(line, StoredEvent.class);
                if (event.position() != reached.events() + 1 || !event.follows(reached.hash())) {
                    throw Refusal.of(Problem.of(
                            Tampering.RULE,
                            "event %d was changed, removed or inserted".formatted(reached.events() + 1)));
                }
                sink.accept(event);
                reached = new Trailer(event.position(), event.hash());
                endsTransaction = event.endsTransaction();
            }
            if (!Json.MAPPER.treeToValue(line, Trailer.class).equals(reached) || lines.hasNextValue()) {
                throw refusal("its trailer does not agree with its events");
            }
            if (!endsTransaction) {
                throw Refusal.of(Problem.of(Tampering.RULE, "the log ends in the middle of a transaction"));
            }
            return reached;
        } catch (ZipException | EOFException | JacksonException | NoSuchElementException e) {
            throw refusal("it is cut off or damaged, or was not written by 'busbar export'");
        }
    }

    private static void requireHeader(JsonNode line) {
        if (!HEADER.format().equals(line.path("format").asString(""))) {
            throw refusal("it was not written by 'busbar export'");
        }
        if (line.path("version").asInt(0) != HEADER.version()) {
            throw refusal("it was written by a newer release of Busbar; restore it with that release");
        }
    }

    private static void writeLine(Object value, OutputStream out) throws IOException {
        out.write(Json.MAPPER.writeValueAsBytes(value));
        out.write('\n');
    }

    static Refusal refusal(String reason) {
        return Refusal.of(Problem.of("log-archive", reason));
    }
}
