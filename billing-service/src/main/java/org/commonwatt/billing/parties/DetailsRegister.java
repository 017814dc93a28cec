package org.commonwatt.billing.parties;

import org.commonwatt.platform.documents.DocumentTable;
import org.commonwatt.platform.documents.Register;
import org.springframework.stereotype.Component;

/** Every version of each member's billing details, by the member's id. The schema lets only this kind be erased. */
@Component
class DetailsRegister extends Register<BillingDetails> {

    DetailsRegister(DocumentTable table) {
        super(table, "billing-details", BillingDetails.class);
    }
}
