package org.commonwatt.platform.problems;

import static org.assertj.core.api.Assertions.assertThat;

import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.Problem;
import org.commonwatt.contracts.problems.ProblemCode;
import org.junit.jupiter.api.Test;
import org.springframework.http.HttpStatus;

class ProblemTitlesTest {

    /** The contracts have no Spring to ask, so they list the phrases themselves. */
    @Test
    void eachCodesTitleIsTheReasonPhraseOfItsStatus() {
        assertThat(ProblemCode.values())
                .allSatisfy(code -> assertThat(
                                Problem.of(code, Message.verbatim("")).title())
                        .isEqualTo(HttpStatus.valueOf(code.status()).getReasonPhrase()));
    }
}
