package org.commonwatt.billing.rules;

import java.util.List;
import java.util.stream.Stream;
import org.springframework.context.annotation.Primary;
import org.springframework.stereotype.Component;

/** Stands in for the registry in this module's tests. It has the product's versions, and a later one while a test says so. */
@Primary
@Component
class UpgradableRegistry extends RulesRegistry {

    private volatile boolean upgraded;

    void setUpgraded(boolean upgraded) {
        this.upgraded = upgraded;
    }

    @Override
    List<BillingRules> versions() {
        return upgraded
                ? Stream.concat(super.versions().stream(), Stream.of(new LaterRules()))
                        .toList()
                : super.versions();
    }
}
