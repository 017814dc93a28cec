package org.commonwatt.kernel;

import java.math.BigInteger;
import java.util.Arrays;

/** Splits a whole number by largest remainder, so that the parts always add up to it. */
public final class Apportionment {
    private Apportionment() {}

    /**
     * Splits {@code total} in proportion to the weights. Among equal remainders the lower index wins, so callers pass
     * the weights in a fixed order, such as by id.
     */
    public static long[] split(long total, long[] weights) {
        long weightSum = 0;
        for (long weight : weights) {
            if (weight < 0) {
                throw new IllegalArgumentException("a weight must not be negative, but is " + weight);
            }
            weightSum = Math.addExact(weightSum, weight);
        }
        if (total < 0 || (total > 0 && weightSum == 0)) {
            throw new IllegalArgumentException("cannot split " + total + " over weights that sum to " + weightSum);
        }
        if (total == weightSum) {
            return weights.clone();
        }
        long[] parts = new long[weights.length];
        long[] remainders = new long[weights.length];
        long left = total;
        for (int i = 0; i < weights.length; i++) {
            parts[i] = floorOfProduct(total, weights[i], weightSum);
            // Both products may wrap around; their difference is below the sum of weights and so comes out exact.
            remainders[i] = total * weights[i] - parts[i] * weightSum;
            left -= parts[i];
        }
        if (left > 0) {
            giveToLargest(parts, remainders, (int) left);
        }
        return parts;
    }

    private static long floorOfProduct(long a, long b, long divisor) {
        if (Math.multiplyHigh(a, b) == 0 && a * b >= 0) {
            return a * b / divisor;
        }
        return BigInteger.valueOf(a)
                .multiply(BigInteger.valueOf(b))
                .divide(BigInteger.valueOf(divisor))
                .longValueExact();
    }

    private static void giveToLargest(long[] parts, long[] remainders, int units) {
        long[] ascending = remainders.clone();
        Arrays.sort(ascending);
        long threshold = ascending[ascending.length - units];
        int left = units;
        for (int i = 0; i < parts.length; i++) {
            if (remainders[i] > threshold) {
                parts[i]++;
                left--;
            }
        }
        for (int i = 0; left > 0; i++) {
            if (remainders[i] == threshold) {
                parts[i]++;
                left--;
            }
        }
    }
}
