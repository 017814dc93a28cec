package org.commonwatt.market.core.bidding;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.SettlementPeriod;

/** How a member bids without ever placing an order. To add one, write a record that implements this, and name it below. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = LimitPrices.class, name = "limit-prices"),
    @JsonSubTypes.Type(value = ElasticCurves.class, name = "elastic-curves"),
    @JsonSubTypes.Type(value = OfferAtCost.class, name = "levelised-cost"),
    @JsonSubTypes.Type(value = PriceBand.class, name = "price-band")
})
public interface Strategy {

    /** Some energy at one price. */
    record Block(Energy energy, Price price, boolean optional) {}

    /**
     * What a meter is expected to draw or to feed in. It is not zero.
     *
     * @param stored how much of a surplus comes out of a battery
     * @param wearCost of that battery, for each kWh in or out
     */
    record Expectation(SettlementPeriod period, Energy energy, GridPrices grid, Energy stored, Price wearCost) {

        List<Block> whole(Price price) {
            return List.of(new Block(energy, price, false));
        }
    }

    /** The blocks that are not optional add up to the need. */
    default List<Block> bids(Expectation need) {
        return need.whole(need.grid().importPrice());
    }

    /** They add up to the surplus. */
    List<Block> offers(Expectation surplus);
}
