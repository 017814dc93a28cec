package org.commonwatt.billing.rules;

import static java.util.Comparator.comparingInt;

import java.util.Collections;
import java.util.List;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.springframework.stereotype.Component;

/** Every version of the billing rules that this release has. None is ever removed. */
@Component
public class RulesRegistry {

    private static final List<BillingRules> VERSIONS = List.of(new RulesVersion1());

    /** For new runs, estimates and studies. */
    public BillingRules newest() {
        return Collections.max(versions(), comparingInt(BillingRules::version));
    }

    /** A version that is not here came from a later release. The answer is a 503, since a replica of that release could serve the same request. */
    public BillingRules ofRun(String runId, int version) {
        return versions().stream()
                .filter(rules -> rules.version() == version)
                .findFirst()
                .orElseThrow(() -> new ProblemException(
                        ProblemCode.UNAVAILABLE,
                        Message.of("runs.unknown-rules").with("run", runId).with("version", version)));
    }

    List<BillingRules> versions() {
        return VERSIONS;
    }
}
