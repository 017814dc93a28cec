package org.commonwatt.billing.parties;

import org.commonwatt.platform.documents.DocumentTable;
import org.commonwatt.platform.documents.Register;
import org.springframework.stereotype.Component;

/** Every version of a community's billing settings. */
@Component
class SettingsRegister extends Register<BillingSettings> {

    SettingsRegister(DocumentTable table) {
        super(table, "billing-settings", BillingSettings.class);
    }
}
