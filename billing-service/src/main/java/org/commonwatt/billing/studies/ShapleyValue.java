package org.commonwatt.billing.studies;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.commonwatt.billing.core.sharing.Position;
import org.commonwatt.billing.core.sharing.Positions;
import org.commonwatt.kernel.Side;

/**
 * Each member's mean addition to the saving, over every order in which the members could have joined. A group saves, in each period, the surplus and need that coincide
 * within it, times the gap between its mean import and export prices.
 */
final class ShapleyValue {
    static final int MAX_MEMBERS = 12;

    private final Map<String, Integer> numbers = new HashMap<>();
    /** By group, which is a set of members as bits. */
    private final double[] savings;

    private final double[] need;
    private final double[] needWorth;
    private final double[] surplus;
    private final double[] surplusWorth;

    ShapleyValue(Collection<String> members) {
        members.forEach(member -> numbers.put(member, numbers.size()));
        savings = new double[1 << members.size()];
        need = savings.clone();
        needWorth = savings.clone();
        surplus = savings.clone();
        surplusWorth = savings.clone();
    }

    void add(Positions positions) {
        if (positions.total(Side.SELL).isZero()) {
            return;
        }
        for (int alone = 1; alone < savings.length; alone <<= 1) {
            need[alone] = needWorth[alone] = surplus[alone] = surplusWorth[alone] = 0;
        }
        for (Position position : positions.all()) {
            int alone = 1 << requireNonNull(numbers.get(position.site().memberId()));
            double imported = position.imported().milliwattHours() / 1e6;
            double exported = position.exported().milliwattHours() / 1e6;
            need[alone] += imported;
            needWorth[alone] += imported * position.tariff().avoidedPerKwh();
            surplus[alone] += exported;
            surplusWorth[alone] += exported
                    * position.tariff().backstop().exportPrice().perKwh().doubleValue();
        }
        for (int group = 1; group < savings.length; group++) {
            int first = Integer.lowestOneBit(group);
            need[group] = need[first] + need[group - first];
            needWorth[group] = needWorth[first] + needWorth[group - first];
            surplus[group] = surplus[first] + surplus[group - first];
            surplusWorth[group] = surplusWorth[first] + surplusWorth[group - first];
            double shared = Math.min(need[group], surplus[group]);
            savings[group] += shared > 0
                    ? shared * Math.max(0, needWorth[group] / need[group] - surplusWorth[group] / surplus[group])
                    : 0;
        }
    }

    Map<String, Double> byMember() {
        int count = numbers.size();
        // The chance that a member joins just after one particular group of each size.
        double[] chance = new double[count];
        for (int size = 0; size < count; size++) {
            chance[size] = size == 0 ? 1.0 / count : chance[size - 1] * size / (count - size);
        }
        return numbers.entrySet().stream()
                .collect(toMap(
                        Map.Entry::getKey,
                        member -> IntStream.range(0, savings.length)
                                .filter(group -> (group & (1 << member.getValue())) == 0)
                                .mapToDouble(group -> chance[Integer.bitCount(group)]
                                        * (savings[group | (1 << member.getValue())] - savings[group]))
                                .sum()));
    }
}
