package io.busbar.platform.json;

import static java.util.Objects.requireNonNullElse;

import io.busbar.kernel.time.DayRange;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;

/** Reads a time as files give it: ISO 8601 with an offset, with or without seconds. */
final class InstantReader extends ValueDeserializer<Instant> {
    @Override
    public Instant deserialize(JsonParser json, DeserializationContext context) {
        String text = requireNonNullElse(json.getValueAsString(), "");
        try {
            OffsetDateTime time = OffsetDateTime.parse(text);
            return DayRange.ALWAYS.contains(time.toLocalDate()) ? time.toInstant() : refuse(text, context);
        } catch (DateTimeParseException e) {
            return refuse(text, context);
        }
    }

    private Instant refuse(String text, DeserializationContext context) {
        return context.reportInputMismatch(
                this, "'%s' is not a time with an offset, such as 2026-02-03T14:05-05:00", text);
    }
}
