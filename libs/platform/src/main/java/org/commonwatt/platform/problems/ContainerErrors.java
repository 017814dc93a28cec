package org.commonwatt.platform.problems;

import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.Problem;
import org.commonwatt.contracts.problems.ProblemException;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Gives a problem to requests that fail before they reach a handler. */
@Hidden
@RestController
class ContainerErrors implements ErrorController {
    @RequestMapping("/error")
    ResponseEntity<Problem> error(HttpServletRequest request) {
        if (request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) instanceof Throwable error) {
            return ProblemAnswers.of(Problems.of(error instanceof IOException ? ProblemException.cutShort() : error));
        }
        int status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code ? code : 404;
        return ProblemAnswers.of(RequestProblems.ofStatus(
                HttpStatusCode.valueOf(status), Message.of("platform.request-not-acceptable")));
    }
}
