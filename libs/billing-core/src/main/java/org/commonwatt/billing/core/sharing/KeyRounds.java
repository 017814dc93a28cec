package org.commonwatt.billing.core.sharing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.commonwatt.kernel.Apportionment;

/** The arithmetic of keys, in milliwatt-hours. */
final class KeyRounds {
    private KeyRounds() {}

    /**
     * After any round, those still in need hold all that the others have not taken, in proportion to their keys. So each round is one split, and rounding does not add up.
     *
     * @param unassigned the part of the first round that is offered to nobody
     */
    static long[] allocate(long offered, long[] needs, long[] keys, long unassigned, int rounds) {
        long[] received = new long[needs.length];
        long[] open = Arrays.copyOf(keys, keys.length + 1);
        open[keys.length] = unassigned;
        long left = offered;
        boolean anyUnused = true;
        for (int round = 0; round < rounds && anyUnused && Arrays.stream(open).sum() > 0; round++) {
            long[] offers = Apportionment.split(left, open);
            anyUnused = open[keys.length] > 0;
            open[keys.length] = 0;
            for (int i = 0; i < needs.length; i++) {
                if (open[i] > 0) {
                    received[i] = Math.min(needs[i], offers[i]);
                    if (offers[i] >= needs[i]) {
                        open[i] = 0;
                        left -= needs[i];
                        anyUnused = true;
                    }
                }
            }
        }
        return received;
    }

    /** Hands out what is left of the offer in proportion to unmet need. */
    static void topUp(long[] received, long offered, long[] needs) {
        long[] unmet = IntStream.range(0, needs.length)
                .mapToLong(i -> needs[i] - received[i])
                .toArray();
        long[] more = Apportionment.split(
                Math.min(
                        offered - Arrays.stream(received).sum(),
                        Arrays.stream(unmet).sum()),
                unmet);
        Arrays.setAll(received, i -> received[i] + more[i]);
    }
}
