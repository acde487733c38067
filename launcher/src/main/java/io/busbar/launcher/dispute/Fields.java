package io.busbar.launcher.dispute;

import io.busbar.kernel.value.Exact;
import io.busbar.kernel.value.Keyword;
import io.busbar.launcher.Failure;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;

/** An option's value that has several parts, with commas between them. */
final class Fields {
    private final Deque<String> left;

    private Fields(String text) {
        left = new ArrayDeque<>(List.of(text.split(",", -1)));
    }

    /** Refuses a value with too few or too many parts, or with one that cannot be read. */
    static <T> T read(String text, String form, Function<Fields, T> reader) {
        Fields fields = new Fields(text);
        try {
            T value = reader.apply(fields);
            if (!fields.more()) {
                return value;
            }
        } catch (NoSuchElementException | NumberFormatException e) {
            throw wrong(text, form, "");
        } catch (DateTimeParseException e) {
            throw wrong(text, form, "; a time has an offset, as in 2026-02-03T14:00-05:00, and a month is as 2026-02");
        }
        throw wrong(text, form, "");
    }

    boolean more() {
        return !left.isEmpty();
    }

    String text() {
        return left.removeFirst().strip();
    }

    Instant time() {
        return OffsetDateTime.parse(text()).toInstant();
    }

    Exact number() {
        String text = text();
        if (!text.matches("-?\\d{1,12}(\\.\\d{1,12})?")) {
            throw Failure.refused("'%s' is not a number such as -12.5".formatted(text));
        }
        return Exact.of(text);
    }

    <E extends Enum<E> & Keyword> E keyword(Class<E> type) {
        String text = text();
        return Keyword.parse(type, text)
                .orElseThrow(() -> Failure.refused("'%s' must be one of: %s".formatted(text, Keyword.choices(type))));
    }

    private static Failure wrong(String text, String form, String hint) {
        return Failure.refused("'%s' must be %s%s".formatted(text, form, hint));
    }
}
