package org.commonwatt.billing.core.sharing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.commonwatt.kernel.Apportionment;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Price;

/** Matches two sides at one price: the shorter in full, the longer pro rata. */
final class Matching {
    private Matching() {}

    static List<Share> proRata(long[] wanted, LineKind purchase, long[] offered, LineKind sale, Price price) {
        long matched =
                Math.min(Arrays.stream(wanted).sum(), Arrays.stream(offered).sum());
        List<Share> shares = new ArrayList<>(wanted.length);
        add(shares, Apportionment.split(matched, wanted), purchase, price);
        add(shares, Apportionment.split(matched, offered), sale, price);
        return shares;
    }

    static void add(List<Share> shares, long[] milliwattHours, LineKind kind, Price price) {
        for (int position = 0; position < milliwattHours.length; position++) {
            if (milliwattHours[position] > 0) {
                shares.add(Share.at(price, position, kind, new Energy(milliwattHours[position])));
            }
        }
    }
}
