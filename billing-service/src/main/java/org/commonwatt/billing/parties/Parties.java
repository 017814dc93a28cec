package org.commonwatt.billing.parties;

import java.util.Map;
import org.commonwatt.contracts.community.Community;
import org.springframework.stereotype.Component;

/** The settings and details that stand. Issued bills and payment files keep their own copy of what they used. */
@Component
public class Parties {
    private final SettingsRegister settings;
    private final DetailsRegister details;

    Parties(SettingsRegister settings, DetailsRegister details) {
        this.settings = settings;
        this.details = details;
    }

    public BillingSettings settings(Community community) {
        return settings.sole(community).orElse(BillingSettings.DEFAULTS);
    }

    /** By member, for those that have any. It takes one query. */
    public Map<String, BillingDetails> details(Community community) {
        return details.all(community);
    }

    public BillingDetails details(Community community, String memberId) {
        return details.find(community, memberId).orElse(BillingDetails.NONE);
    }

    /** Removes every version of the member's details, within the caller's transaction. */
    public void erase(Community community, String memberId) {
        details.erase(community, memberId);
    }
}
