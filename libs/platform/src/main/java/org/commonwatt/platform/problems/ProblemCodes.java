package org.commonwatt.platform.problems;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.commonwatt.contracts.problems.ProblemCode;

/**
 * Documents the problems that are particular to a route. Those that any route, JSON body, upload or job can meet are
 * added without being named.
 */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
public @interface ProblemCodes {

    ProblemCode[] value() default {};

    /** What the job that the route starts can fail with. */
    ProblemCode[] job() default {};
}
