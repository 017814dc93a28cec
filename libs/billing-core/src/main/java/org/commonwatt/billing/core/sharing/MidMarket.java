package org.commonwatt.billing.core.sharing;

import org.commonwatt.contracts.messages.Message;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Price;

/** Halfway between the import and export prices, so that buyers and sellers gain alike. */
record MidMarket() implements PeriodMethod, PriceRule {
    @Override
    public Price localPrice(Energy supply, Energy demand, GridPrices grid) {
        return grid.midpoint();
    }

    @Override
    public Message rule() {
        return PriceRule.ruleWith(Message.of("bill.rule.mid-market"));
    }
}
