package org.commonwatt.contracts.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.commonwatt.contracts.Json;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.junit.jupiter.api.Test;

class ProblemTest {

    @Test
    void aValuesObjectionKeepsItsKeyAndGainsTheField() {
        assertThatThrownBy(() -> ProblemException.checking("hours", () -> {
                    throw new Objection(Message.of("problems.daily-hours"));
                }))
                .isInstanceOfSatisfying(
                        ProblemException.class,
                        thrown -> assertThat(thrown.problem())
                                .extracting(
                                        Problem::status, Problem::code, Problem::detail, Problem::field, Problem::key)
                                .containsExactly(
                                        422,
                                        "invalid-field",
                                        "hours: from and to must be times such as 07:00.",
                                        "hours",
                                        "problems.daily-hours"));
    }

    @Test
    void aProblemPassesFromOneServiceThroughAnotherWhole() {
        Problem problem = ProblemException.notFound(ProblemCode.BILLING_RUN_NOT_FOUND, "r1")
                .problem();

        assertThat(problem.detail()).isEqualTo("There is no billing run 'r1'.");
        assertThat(Json.LENIENT.readValue(Json.LENIENT.writeValueAsString(problem), Problem.class))
                .isEqualTo(problem);
    }

    @Test
    void aProblemOfReleaseOneIsStillRead() {
        Problem problem = Json.LENIENT.readValue("""
                {"title":"Conflict","status":409,"code":"gate-closed","detail":"Too late.","type":"about:blank"}""", Problem.class);

        assertThat(problem).isEqualTo(new Problem("Conflict", 409, "gate-closed", "Too late.", null, null, null));
    }
}
