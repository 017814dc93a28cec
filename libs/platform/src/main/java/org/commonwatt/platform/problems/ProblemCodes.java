package org.commonwatt.platform.problems;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Documents the problems that are particular to a route, each as its status and code: {@code "409 gate-closed"}. Those
 * that any route, JSON body, upload or job can meet are added without being named.
 */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
public @interface ProblemCodes {
    String[] value() default {};

    /** What the job that the route starts can fail with. */
    String[] job() default {};
}
