package org.commonwatt.platform.openapi;

import io.swagger.v3.oas.models.media.NumberSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import java.util.Map;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Price;
import org.commonwatt.platform.Moment;

/** The schemas of the records that are sent as one number or one text. */
final class ValueSchemas {

    static final Map<Class<?>, Schema<?>> BY_TYPE = Map.of(
            Energy.class, quantity("kWh").description("Exact to six decimals."),
            Price.class, quantity("currency/kWh").description("Up to ten decimals."),
            Money.class, quantity("currency"),
            Moment.class,
                    new StringSchema()
                            .description("An ISO 8601 instant, or a date in the community's zone.")
                            .example("2024-03-01"));

    private ValueSchemas() {}

    private static Schema<?> quantity(String unit) {
        Schema<?> schema = new NumberSchema();
        schema.addExtension("x-unit", unit);
        return schema;
    }
}
