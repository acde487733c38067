package io.busbar.platform.json;

import io.busbar.kernel.price.Price;
import io.busbar.kernel.value.Exact;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;

/** {@link Price} as the array that its annotations describe. By reflection, reading prices was a third of a statement. */
final class PriceJson {
    private PriceJson() {}

    static final class Writer extends ValueSerializer<Price> {
        @Override
        public void serialize(Price price, JsonGenerator json, SerializationContext context) {
            char[] text = new char[ExactJson.LONGEST_SHORT];
            json.writeStartArray();
            ExactJson.write(price.total(), json, text);
            ExactJson.write(price.energy(), json, text);
            ExactJson.write(price.congestion(), json, text);
            ExactJson.write(price.loss(), json, text);
            json.writeNumber(price.version());
            json.writeEndArray();
        }
    }

    static final class Reader extends ValueDeserializer<Price> {
        private final ExactJson.Reader numbers = new ExactJson.Reader();

        @Override
        public Price deserialize(JsonParser json, DeserializationContext context) {
            Exact total = json.isExpectedStartArrayToken() ? next(json, context) : null;
            if (total != null) {
                Exact energy = next(json, context);
                Exact congestion = next(json, context);
                Exact loss = next(json, context);
                if (json.nextToken() == JsonToken.VALUE_NUMBER_INT) {
                    int version = json.getIntValue();
                    if (json.nextToken() == JsonToken.END_ARRAY) {
                        return new Price(total, energy, congestion, loss, version);
                    }
                }
            }
            return context.reportInputMismatch(this, "must be [total, energy, congestion, loss, version]");
        }

        private @Nullable Exact next(JsonParser json, DeserializationContext context) {
            return json.nextToken() == JsonToken.VALUE_NULL ? null : numbers.deserialize(json, context);
        }
    }
}
