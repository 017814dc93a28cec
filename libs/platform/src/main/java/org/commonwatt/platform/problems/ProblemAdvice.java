package org.commonwatt.platform.problems;

import org.commonwatt.contracts.problems.Problem;
import org.springframework.http.ResponseEntity;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;

@RestControllerAdvice
class ProblemAdvice {
    @ExceptionHandler
    ResponseEntity<Problem> answer(Exception error) {
        ResponseEntity<Problem> response = ProblemAnswers.of(Problems.of(error));
        return error instanceof ErrorResponse withHeaders
                ? ResponseEntity.status(response.getStatusCode())
                        .headers(withHeaders.getHeaders())
                        .headers(response.getHeaders())
                        .body(response.getBody())
                : response;
    }

    @ExceptionHandler(AsyncRequestNotUsableException.class)
    void callerHungUp() {
        // Nobody is left to answer.
    }
}
