package org.commonwatt.contracts.messages;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.json.JsonMapper;

/** A {@link Value} as JSON. Texts, numbers and lists are plain; the other types are objects, so that none is mistaken. */
final class ValueJson {

    private ValueJson() {}

    static final class Writer extends ValueSerializer<Value> {

        @Override
        public void serialize(Value value, JsonGenerator out, SerializationContext context) {
            if (value instanceof Value.Text text) {
                out.writeString(text.text());
            } else if (value instanceof Value.Decimal decimal) {
                out.writeNumber(decimal.number().toPlainString());
            } else if (value instanceof Value.Day day) {
                context.writeValue(out, Map.of("date", day.date().toString()));
            } else if (value instanceof Value.Time time) {
                context.writeValue(out, Map.of("instant", time.instant().toString()));
            } else if (value instanceof Value.Phrase phrase) {
                context.writeValue(out, phrase.message());
            } else {
                context.writeValue(out, ((Value.Items) value).items());
            }
        }
    }

    static final class Reader extends ValueDeserializer<Value> {

        /** 1.50 must not come back as 1.5. */
        private static final ObjectReader EXACT = JsonMapper.shared()
                .reader()
                .with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .without(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES);

        @Override
        public Value deserialize(JsonParser in, DeserializationContext context) {
            JsonNode node = EXACT.readTree(in);
            return valueOf(node);
        }

        private static Value valueOf(JsonNode node) {
            if (node.isNumber()) {
                return new Value.Decimal(node.decimalValue());
            }
            if (node.isArray()) {
                return new Value.Items(node.valueStream().map(Reader::valueOf).toList());
            }
            if (node.has("date")) {
                return new Value.Day(LocalDate.parse(node.path("date").asString()));
            }
            if (node.has("instant")) {
                return new Value.Time(Instant.parse(node.path("instant").asString()));
            }
            if (node.has("key")) {
                Map<String, Value> values = new TreeMap<>();
                node.path("values").forEachEntry((name, inner) -> values.put(name, valueOf(inner)));
                return new Value.Phrase(new Message(node.path("key").asString(), values));
            }
            return new Value.Text(node.asString());
        }
    }
}
