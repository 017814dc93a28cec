package org.commonwatt.billing.core.settlement;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Price;

/** For each of many places, a total of energy and its exact value at changing prices. Adding to it allocates nothing. */
final class PricedEnergy {

    /** The decimals of a price times an energy. */
    private static final int SCALE = Price.SCALE + 6;

    /** Three for each place: milliwatt-hours, then the high and low halves of a 128-bit value. */
    private final long[] sums;

    private Price price = Price.ZERO;
    private long priceUnits;

    PricedEnergy(int places) {
        sums = new long[3 * places];
    }

    @SuppressWarnings("ReferenceEquality") // Only a short cut.
    void add(int place, Price at, long milliwattHours) {
        if (at != price) {
            price = at;
            priceUnits = at.units();
        }
        long product = priceUnits * milliwattHours;
        long low = sums[3 * place + 2] + product;
        long carry = Long.compareUnsigned(low, product) < 0 ? 1 : 0;
        sums[3 * place] += milliwattHours;
        sums[3 * place + 1] += Math.multiplyHigh(priceUnits, milliwattHours) + carry;
        sums[3 * place + 2] = low;
    }

    /** Returns the place's total, and starts it again from nothing. */
    Line take(int place) {
        BigInteger value = new BigInteger(ByteBuffer.allocate(2 * Long.BYTES)
                .putLong(sums[3 * place + 1])
                .putLong(sums[3 * place + 2])
                .array());
        Line total = new Line(sums[3 * place], new Money(new BigDecimal(value, SCALE)), null);
        Arrays.fill(sums, 3 * place, 3 * place + 3, 0);
        return total;
    }
}
