package org.commonwatt.platform.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Value;
import org.commonwatt.contracts.problems.Problem;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.files.BadValueException;
import org.commonwatt.kernel.Ids;
import org.commonwatt.platform.PathVariables;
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
                        name,
                        Message.of("platform.not-an-id")
                                .with("value", BadValueException.quote(value))
                                .with("rule", Message.of("platform.id-rule")));
            }
        });
        request.getParameterMap().forEach((name, values) -> {
            List<String> known = queryParameters(route);
            if (!known.contains(name)) {
                throw new ProblemException(Problem.ofField(
                        ProblemCode.UNKNOWN_FIELD,
                        BadValueException.quote(name),
                        known.isEmpty()
                                ? Message.of("platform.no-parameters")
                                : Message.of("platform.no-such-parameter").with("parameters", Value.texts(known))));
            }
            if (values.length > 1 || values[0].chars().anyMatch(Character::isISOControl)) {
                throw ProblemException.invalidField(name, Message.of("platform.parameter-once"));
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
