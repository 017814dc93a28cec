package org.commonwatt.billing.core.sharing;

/** A method for which each period stands alone. */
interface PeriodMethod extends SharingMethod, Sharing {
    @Override
    default Sharing start(Surroundings surroundings) {
        return this;
    }
}
