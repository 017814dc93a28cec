package org.commonwatt.billing.runs;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.commonwatt.platform.problems.ProblemException;
import org.commonwatt.platform.web.Names;

/** What a run notices about its data. Gaps stop it; the rest become warnings. */
final class Findings {
    private final SortedMap<String, Instant> firstGaps = new TreeMap<>();
    private final Set<String> estimated = new TreeSet<>();
    private final Set<String> unowned = new TreeSet<>();
    private final Set<String> lateExport = new TreeSet<>();
    private long gaps;
    private int periodsWithoutAuction;

    void gap(String meterId, Instant start) {
        firstGaps.putIfAbsent(meterId, start);
        gaps++;
    }

    void estimate(String meterId) {
        estimated.add(meterId);
    }

    void exportNotMeteredYet(String meterId) {
        lateExport.add(meterId);
    }

    void energyWithoutOwner(String meterId) {
        unowned.add(meterId);
    }

    void noAuction() {
        periodsWithoutAuction++;
    }

    void refuseGaps() {
        if (gaps > 0) {
            throw ProblemException.unprocessable(
                    "readings-missing",
                    gaps + (gaps == 1 ? " reading is" : " readings are") + " missing: meter "
                            + Names.some(firstGaps.entrySet().stream()
                                    .map(gap -> gap.getKey() + " (first at " + gap.getValue() + ")")
                                    .toList())
                            + ". Import them, estimate them with POST /estimations, or set the meter's from and to.");
        }
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!estimated.isEmpty()) {
            warnings.add("Some readings of meter " + Names.some(estimated) + " are estimates.");
        }
        if (!lateExport.isEmpty()) {
            warnings.add("The export readings of meter " + Names.some(lateExport)
                    + " begin only later. Until then its export counts as zero.");
        }
        if (!unowned.isEmpty()) {
            warnings.add("Meter " + Names.some(unowned)
                    + " has energy at times when no member held it. That is on no bill.");
        }
        if (periodsWithoutAuction > 0) {
            warnings.add(
                    periodsWithoutAuction
                            + " periods have no auction and were shared by the residual method; replay them to settle them by auction.");
        }
        return warnings;
    }
}
