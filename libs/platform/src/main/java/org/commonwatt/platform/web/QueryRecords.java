package org.commonwatt.platform.web;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.beans.PropertyAccessor;
import org.springframework.beans.PropertyAccessorFactory;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.ServletModelAttributeMethodProcessor;

/** Binds and validates a record of query parameters as Spring does. For no query at all, that is done once for each route, since it is a tenth of the cost of a poll. */
final class QueryRecords implements HandlerMethodArgumentResolver {
    private final HandlerMethodArgumentResolver binder = new ServletModelAttributeMethodProcessor(true);
    private final Map<MethodParameter, Object> blanks = new ConcurrentHashMap<>();

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.hasParameterAnnotation(ParameterObject.class)
                && parameter.getParameterType().isRecord();
    }

    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer model,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders)
            throws Exception {
        boolean blank = request.getParameterMap().isEmpty();
        Object bound = blank ? blanks.get(parameter) : null;
        if (bound == null) {
            bound = requireNonNull(binder.resolveArgument(parameter, model, request, binders));
            // Spring also binds headers and path variables of the same names, and those differ between requests.
            if (blank && holdsNothing(bound)) {
                blanks.put(parameter, bound);
            }
        }
        return bound;
    }

    private static boolean holdsNothing(Object bound) {
        PropertyAccessor fields = PropertyAccessorFactory.forDirectFieldAccess(bound);
        return Stream.of(bound.getClass().getRecordComponents())
                .allMatch(component -> fields.getPropertyValue(component.getName()) == null);
    }
}
