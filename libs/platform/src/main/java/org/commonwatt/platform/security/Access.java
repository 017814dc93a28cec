package org.commonwatt.platform.security;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.jspecify.annotations.Nullable;
import org.springframework.web.method.HandlerMethod;

/**
 * The roles that may call a route, besides administrators. A route without this annotation is closed to everyone.
 *
 * <p>The path variables {@code community} and {@code member} must be the caller's own.
 */
@Target({ElementType.METHOD, ElementType.TYPE})
@Retention(RetentionPolicy.RUNTIME)
public @interface Access {
    Role[] value();

    static final class Lookup {
        private Lookup() {}

        public static @Nullable Access on(HandlerMethod handler) {
            Access own = handler.getMethodAnnotation(Access.class);
            return own != null ? own : handler.getBeanType().getAnnotation(Access.class);
        }
    }
}
