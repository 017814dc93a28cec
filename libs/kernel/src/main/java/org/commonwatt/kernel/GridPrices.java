package org.commonwatt.kernel;

/** What a member's own supplier charges for import and pays for export in one period. */
public record GridPrices(Price importPrice, Price exportPrice) {
    public Price on(Side side) {
        return side == Side.BUY ? importPrice : exportPrice;
    }

    /** The price at which buyer and seller gain alike. */
    public Price midpoint() {
        return importPrice.midpoint(exportPrice);
    }
}
