package org.commonwatt.platform.problems;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.commonwatt.contracts.Json;
import org.commonwatt.contracts.problems.Problem;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** A {@link Problem} as an HTTP answer. */
public final class ProblemAnswers {

    private ProblemAnswers() {}

    /** For a filter, which has no handler to return it from. */
    public static void write(Problem problem, HttpServletResponse response) throws IOException {
        response.setStatus(problem.status());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.getOutputStream().write(Json.LENIENT.writeValueAsBytes(problem));
    }

    static ResponseEntity<Problem> of(Problem problem) {
        return ResponseEntity.status(problem.status())
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(problem);
    }
}
