package io.busbar.platform.json;

import io.busbar.kernel.value.Exact;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;

/** {@link Exact} as a JSON number. A month's statement reads millions, so short decimals skip BigDecimal. */
final class ExactJson {
    private static final int SHORT_LENGTH = 18;
    private static final int MAX_DIGITS = 60;

    private ExactJson() {}

    static final class Writer extends ValueSerializer<Exact> {
        @Override
        public void serialize(Exact value, JsonGenerator json, SerializationContext context) {
            json.writeNumber(value.toDecimal().toPlainString());
        }
    }

    static final class Reader extends ValueDeserializer<Exact> {
        @Override
        public Exact deserialize(JsonParser json, DeserializationContext context) {
            if (json.currentToken().isNumeric() && json.getStringLength() <= SHORT_LENGTH) {
                Exact value = plain(json.getStringCharacters(), json.getStringOffset(), json.getStringLength());
                if (value != null) {
                    return value;
                }
            }
            BigDecimal decimal = context.readValue(json, BigDecimal.class);
            if (decimal == null || decimal.precision() > MAX_DIGITS || Math.abs((long) decimal.scale()) > MAX_DIGITS) {
                return context.reportInputMismatch(this, "must be a number of at most %d digits", MAX_DIGITS);
            }
            return Exact.of(decimal);
        }

        /** Null if the number has an exponent. */
        private static @Nullable Exact plain(char[] text, int offset, int length) {
            int end = offset + length;
            boolean negative = text[offset] == '-';
            long digits = 0;
            int scale = 0;
            for (int at = negative ? offset + 1 : offset; at < end; at++) {
                if (text[at] == '.') {
                    scale = end - at - 1;
                } else if (text[at] >= '0' && text[at] <= '9') {
                    digits = digits * 10 + (text[at] - '0');
                } else {
                    return null;
                }
            }
            return Exact.of(negative ? -digits : digits, scale);
        }
    }
}
