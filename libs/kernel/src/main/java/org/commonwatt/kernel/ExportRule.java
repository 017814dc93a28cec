package org.commonwatt.kernel;

/** How a supplier pays for export. */
public enum ExportRule {
    /** At the export price. */
    PRICE,
    /** Each kWh takes back a kWh of import, with its fees and VAT. */
    NET_METERING,
    /** At a share of the month's mean energy price, and less in a month with more export than import. */
    NET_BILLING
}
