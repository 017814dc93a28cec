package org.commonwatt.gateway.signin;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.headers.Header;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.http.HttpHeaders;

/** Documents a route that signs a browser in or out: the header that it needs, and the cookie that it sets. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@Parameter(
        name = Cookies.CSRF_HEADER,
        in = ParameterIn.HEADER,
        required = true,
        schema = @Schema(type = "string"),
        description =
                "Any value will do here. A form on another site cannot send a header, so it cannot sign a browser in or out.")
@ApiResponse(
        responseCode = "204",
        description = "No Content",
        headers =
                @Header(
                        name = HttpHeaders.SET_COOKIE,
                        schema = @Schema(type = "string"),
                        description = "Sets the cookie `" + Cookies.SESSION
                                + "`, or removes it on signing out. Any session that the browser had has ended."))
@interface SetsSessionCookie {}
