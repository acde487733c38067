package io.busbar.platform.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.busbar.kernel.rule.Refusal;
import io.busbar.platform.log.StoredEvent;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class LogArchiveTest {
    private static final List<StoredEvent> EVENTS = chain();

    @Test
    void eventsComeBackExactly() throws IOException {
        List<StoredEvent> read = new ArrayList<>();
        LogArchive.Trailer trailer = LogArchive.read(new ByteArrayInputStream(archive()), read::add);
        assertThat(read).isEqualTo(EVENTS);
        assertThat(trailer).isEqualTo(new LogArchive.Trailer(3, EVENTS.get(2).hash()));
    }

    @Test
    void aFileCutAtAnyByteBeforeItsTrailerEndsIsRefused() throws IOException {
        byte[] whole = archive();
        // The last bytes are gzip's own, and hold nothing of the log.
        for (int length = 0; length < whole.length - 12; length++) {
            assertRefused(Arrays.copyOf(whole, length), "log-archive");
        }
    }

    @Test
    void aFileEditedAndCompressedAgainIsRefused() throws IOException {
        assertRefused(edited(text -> text.replaceAll("\\{\"events\".*\n", "")), "cut off");
        assertRefused(edited(text -> text.replaceAll("\\{\"position\":3.*\n", "")), "its trailer does not agree");
        assertRefused(edited(text -> text.replace("event-2", "event-9")), "event 2 was changed");
        assertRefused(edited(text -> text + text), "its trailer does not agree");
        assertRefused(edited(text -> text.replace("\"version\":1}", "\"version\":2}")), "newer release");
        assertRefused("resource,start,end".getBytes(UTF_8), "not written by 'busbar export'");
    }

    private static void assertRefused(byte[] file, String reason) {
        assertThatThrownBy(() -> LogArchive.read(new ByteArrayInputStream(file), event -> {}))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(reason);
    }

    private static byte[] archive() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        LogArchive.write(EVENTS.stream(), out);
        return out.toByteArray();
    }

    private static byte[] edited(UnaryOperator<String> edit) throws IOException {
        String text = new String(new GZIPInputStream(new ByteArrayInputStream(archive())).readAllBytes(), UTF_8);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (OutputStream zipped = new GZIPOutputStream(out)) {
            zipped.write(edit.apply(text).getBytes(UTF_8));
        }
        return out.toByteArray();
    }

    private static List<StoredEvent> chain() {
        List<StoredEvent> events = new ArrayList<>();
        String hash = StoredEvent.GENESIS;
        for (int position = 1; position <= 3; position++) {
            hash = StoredEvent.link(hash, event(position, "").digest());
            events.add(event(position, hash));
        }
        return events;
    }

    private static StoredEvent event(int position, String hash) {
        Instant time = Instant.parse("2026-02-03T10:00:00.000001Z");
        return new StoredEvent(
                position,
                "event-" + position,
                "Toy",
                "toy",
                position,
                "toy",
                "1",
                time,
                true,
                "{}",
                "{\"é\": 1.50,\n\"a\":\"😀\"}",
                hash);
    }
}
