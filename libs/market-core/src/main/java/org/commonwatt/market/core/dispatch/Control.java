package org.commonwatt.market.core.dispatch;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.time.Duration;
import java.util.List;
import org.commonwatt.contracts.messages.Message;
import org.jspecify.annotations.Nullable;

/** How a community's batteries and cars are run. To add a way, write a record that implements this through the {@link Planner}, and name it below. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = RuleControl.class, name = "rule"),
    @JsonSubTypes.Type(value = TwoStage.class, name = "two-stage"),
    @JsonSubTypes.Type(value = CentralFlattening.class, name = "central-flattening"),
    @JsonSubTypes.Type(value = LocalFlattening.class, name = "local-flattening"),
    @JsonSubTypes.Type(value = HouseholdCost.class, name = "household-cost"),
    @JsonSubTypes.Type(value = Coordinated.class, name = "coordinated"),
    @JsonSubTypes.Type(value = BandedSteering.class, name = "banded-tariff")
})
public interface Control {

    /** The power of each store in each period, in the order of the sites; or else why the rule is to run. */
    sealed interface Plan {

        record Schedule(List<double[]> kw) implements Plan {}

        /** {@code reason} is null where the rule was asked for. */
        record ByRule(@Nullable Message reason) implements Plan {}
    }

    Plan plan(Situation situation, Duration timeLimit);

    /** How far a battery may leave its plan to follow the community's real flow, as a fraction of its power, both ways together. */
    default double band() {
        return 0;
    }
}
