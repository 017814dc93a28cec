package org.commonwatt.market.networks.flexibility;

import org.commonwatt.contracts.balancing.ReserveContract;
import org.commonwatt.platform.documents.DocumentTable;
import org.commonwatt.platform.documents.Register;
import org.springframework.stereotype.Component;

/** The members' reserve contracts. */
@Component
class ReserveContracts extends Register<ReserveContract> {

    ReserveContracts(DocumentTable table) {
        super(table, "reserve-contract", ReserveContract.class);
    }
}
