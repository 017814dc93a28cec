package org.commonwatt.billing.core.settlement;

import static java.util.Comparator.comparing;

import java.util.Collections;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.commonwatt.billing.core.sharing.Positions;
import org.commonwatt.billing.core.sharing.SupplyDemandRatio;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Price;

/**
 * Finds the compensation for {@link SupplyDemandRatio} by trying each on the same periods (Long et al., 2018). A member's saving does not rise or fall steadily with
 * it, so there is no quicker way.
 */
public final class CompensationSearch {
    /** {@code losers} pay more than alone. */
    public record Trial(Price compensation, Money worstSaving, List<String> losers) {}

    /** The lowest compensation with no loser, or else the one whose worst saving is best. */
    public record SearchResult(Trial best, List<Trial> trials) {}

    private final SortedMap<Price, Settlement> settlements = new TreeMap<>();

    /** {@code settling} starts a settlement by the method that it is given. */
    public CompensationSearch(List<Price> candidates, Function<SupplyDemandRatio, Settlement> settling) {
        candidates.forEach(price -> settlements.put(price, settling.apply(new SupplyDemandRatio(price))));
    }

    public void add(Positions positions) {
        settlements.values().forEach(settlement -> settlement.add(positions));
    }

    public SearchResult close(Currency currency) {
        List<Trial> trials = settlements.entrySet().stream()
                .map(entry ->
                        trial(entry.getKey(), entry.getValue().close(currency).statements()))
                .toList();
        return new SearchResult(
                trials.stream()
                        .filter(trial -> trial.losers().isEmpty())
                        .findFirst()
                        .orElseGet(() -> Collections.max(trials, comparing(Trial::worstSaving))),
                trials);
    }

    private static Trial trial(Price compensation, SortedMap<String, Statement> statements) {
        return new Trial(
                compensation,
                statements.values().stream()
                        .map(Statement::saving)
                        .min(Comparator.naturalOrder())
                        .orElse(Money.ZERO),
                statements.entrySet().stream()
                        .filter(entry -> entry.getValue().saving().compareTo(Money.ZERO) < 0)
                        .map(Map.Entry::getKey)
                        .toList());
    }
}
