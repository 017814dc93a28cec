package org.commonwatt.platform.security;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.platform.PathVariables;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpMethod;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/** Holds each route to its {@link Access} before any of the request is read. */
final class AccessInterceptor implements HandlerInterceptor {

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        Caller caller = Bearer.current().caller();
        Map<String, String> path = PathVariables.of(request);
        String community = path.get("community");
        if (community != null) {
            caller.requireOf(community);
        }
        if (handler instanceof HandlerMethod route && !HttpMethod.OPTIONS.matches(request.getMethod())) {
            checkRole(caller, Access.Lookup.on(route));
        }
        String member = path.get("member");
        if (member != null && !caller.maySee(member)) {
            throw new ProblemException(ProblemCode.FORBIDDEN, Message.of("platform.another-household"));
        }
        return true;
    }

    private static void checkRole(Caller caller, @Nullable Access access) {
        if (access == null
                || (caller.role() != Role.ADMIN && !List.of(access.value()).contains(caller.role()))) {
            throw new ProblemException(
                    ProblemCode.FORBIDDEN, Message.of("platform.role-forbidden").with("role", Names.of(caller.role())));
        }
    }
}
