package io.busbar.platform.intake.format;

import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import java.io.IOException;
import java.util.function.Function;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Parses JSON within the limits. Comments and trailing commas, which people type, are let through. */
public final class JsonText {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxNumberLength(Limits.DIGITS)
                    .maxStringLength(Limits.LINE_CHARACTERS)
                    .maxNameLength(Limits.NAME_CHARACTERS)
                    .build())
            .build();

    private JsonText() {}

    public static <T> T parse(Text text, Function<JsonParser, T> reader) throws IOException {
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), text.open())) {
            try {
                return reader.apply(parser);
            } catch (StreamConstraintsException e) {
                throw Refusal.of(Limits.passed(
                                "JSON may nest %d deep, with numbers of %d digits, names of %d characters and texts of %,d",
                                Limits.NESTING, Limits.DIGITS, Limits.NAME_CHARACTERS, Limits.LINE_CHARACTERS)
                        .atLine(line(parser)));
            } catch (JacksonException e) {
                throw Damage.of("JSON", e, parser.currentLocation().getLineNr());
            }
        }
    }

    public static int line(JsonParser parser) {
        return Math.max(1, parser.currentTokenLocation().getLineNr());
    }

    /** Refuses a second document after the first, which would otherwise go unread. */
    public static void requireEnd(JsonParser parser) {
        if (parser.nextToken() != null) {
            throw Refusal.of(Problem.of("format", "more follows the end of the JSON document")
                    .atLine(line(parser)));
        }
    }
}
