package org.commonwatt.kernel;

/** How a supplier pays for export. */
public enum ExportRule {
    /** At the export price. */
    PRICE,
    /** Each kWh takes back a kWh of import, with its fees and VAT. */
    NET_METERING,
    /** At a share of the month's mean energy price, and less in a month with more export than import. */
    NET_BILLING;

    /** Of energy traded with the supplier, what bears the network fees and the levy. Below zero they are paid back. */
    public long feeBase(long importedMwh, long exportedMwh) {
        return this == NET_METERING ? importedMwh - exportedMwh : importedMwh;
    }
}
