package org.commonwatt.platform.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.commonwatt.files.BadValueException;
import org.commonwatt.kernel.Ids;
import org.commonwatt.platform.problems.ProblemException;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/** Refuses ids that break the rule, and query parameters that a route would otherwise ignore. */
final class StrictRequests implements HandlerInterceptor {
    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (!(handler instanceof HandlerMethod route)) {
            return true;
        }
        PathVariables.of(request).forEach((name, value) -> {
            if (!Ids.isValid(value)) {
                throw ProblemException.invalidField(
                        name, BadValueException.quote(value) + " is not allowed; " + Ids.RULE);
            }
        });
        request.getParameterMap().forEach((name, values) -> {
            List<String> known = queryParameters(route);
            if (!known.contains(name)) {
                throw ProblemException.unprocessable(
                        "unknown-field",
                        BadValueException.quote(name) + ": there is no such parameter; this route takes "
                                + (known.isEmpty() ? "none" : String.join(", ", known)) + ".");
            }
            if (values.length > 1 || values[0].chars().anyMatch(Character::isISOControl)) {
                throw ProblemException.invalidField(name, "must be given once, and without control characters");
            }
        });
        return true;
    }

    private static List<String> queryParameters(HandlerMethod route) {
        List<String> names = new ArrayList<>();
        for (java.lang.reflect.Parameter parameter : route.getMethod().getParameters()) {
            if (parameter.isAnnotationPresent(RequestParam.class)) {
                names.add(parameter.getName());
            } else if (parameter.isAnnotationPresent(ParameterObject.class)) {
                Stream.of(parameter.getType().getRecordComponents())
                        .map(RecordComponent::getName)
                        .forEach(names::add);
            }
        }
        return names;
    }
}
