package io.busbar.platform.intake.format;

import static java.util.Objects.requireNonNullElse;

import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** A reply of Data Miner's API: objects under {@code items}, or a bare list. The first one's names are the header. */
public record JsonTable(Text text) implements Table {
    @Override
    public void scan(Predicate<Cells> visitor) throws IOException {
        JsonText.parse(text, parser -> {
            boolean wanted = true;
            if (parser.nextToken() == JsonToken.START_ARRAY) {
                wanted = items(parser, visitor);
            } else {
                while (wanted && parser.nextToken() == JsonToken.PROPERTY_NAME) {
                    boolean items = parser.currentName().equalsIgnoreCase("items");
                    if (parser.nextToken() == JsonToken.START_ARRAY && items) {
                        wanted = items(parser, visitor);
                    } else {
                        parser.skipChildren();
                    }
                }
            }
            if (wanted) {
                JsonText.requireEnd(parser);
            }
            return wanted;
        });
    }

    private static boolean items(JsonParser parser, Predicate<Cells> visitor) {
        List<String> header = null;
        while (parser.nextToken() == JsonToken.START_OBJECT) {
            int line = JsonText.line(parser);
            Map<String, String> item = item(parser);
            if (header == null) {
                header = List.copyOf(item.keySet());
                if (!visitor.test(new Cells(line, header.toArray(String[]::new)))) {
                    return false;
                }
            }
            String[] texts = header.stream()
                    .map(name -> requireNonNullElse(item.remove(name), ""))
                    .toArray(String[]::new);
            if (!item.isEmpty()) {
                throw Refusal.of(Problem.of("format", "this item has fields that the first lacks: " + item.keySet())
                        .atLine(line));
            }
            if (!visitor.test(new Cells(line, texts))) {
                return false;
            }
        }
        if (parser.currentToken() != JsonToken.END_ARRAY) {
            throw Refusal.of(Problem.of("format", "each item must be an object").atLine(JsonText.line(parser)));
        }
        return true;
    }

    private static Map<String, String> item(JsonParser parser) {
        Map<String, String> item = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
            String name = parser.currentName();
            item.put(name, parser.nextToken() == JsonToken.VALUE_NULL ? "" : Cells.trim(parser.getString()));
            parser.skipChildren();
            if (item.size() > Limits.COLUMNS) {
                throw Refusal.of(Limits.passed("an item may have %,d fields", Limits.COLUMNS));
            }
        }
        return item;
    }

    @Override
    public String describe() {
        return "a JSON list";
    }
}
