package org.commonwatt.contracts;

import java.math.BigDecimal;
import java.util.function.Function;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Price;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.EnumNamingStrategies;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.deser.jdk.StringDeserializer;
import tools.jackson.databind.deser.std.StdScalarDeserializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** How the product reads and writes JSON: strictly, with quantities as exact plain numbers. */
public final class Json {
    /** For what the services store and send to one another, where a newer writer may have added fields. */
    public static final JsonMapper LENIENT = configure(JsonMapper.builder())
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private Json() {}

    public static JsonMapper.Builder configure(JsonMapper.Builder builder) {
        SimpleModule module = new SimpleModule();
        // A total may be larger than the limit on one reading, so only what is read passes through that limit.
        number(module, Energy.class, Energy::ofKwh, energy -> energy.kwh().stripTrailingZeros());
        number(module, Price.class, Price::new, Price::perKwh);
        number(module, Money.class, Money::new, Money::amount);
        module.addDeserializer(String.class, new PrintableText());
        return builder.addModule(module)
                .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
                .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .disable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY);
    }

    private static <T> void number(
            SimpleModule module, Class<T> type, Function<BigDecimal, T> read, Function<T, BigDecimal> write) {
        module.addSerializer(type, new ValueSerializer<T>() {
            @Override
            public void serialize(T value, JsonGenerator out, SerializationContext context) {
                out.writeNumber(write.apply(value));
            }
        });
        module.addDeserializer(type, new StdScalarDeserializer<T>(type) {
            @Override
            public @Nullable T deserialize(JsonParser in, DeserializationContext context) {
                BigDecimal number = context.readValue(in, BigDecimal.class);
                return number == null ? null : read.apply(number);
            }
        });
    }

    private static final class PrintableText extends StringDeserializer {
        @Override
        public String deserialize(JsonParser in, DeserializationContext context) {
            String text = super.deserialize(in, context);
            for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
                int c = text.codePointAt(i);
                if (Character.isISOControl(c) || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)) {
                    throw new IllegalArgumentException("must not hold control characters or half of a surrogate pair");
                }
            }
            return text;
        }
    }
}
