package org.commonwatt.platform.problems;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import tools.jackson.databind.json.JsonMapper;

/** An RFC 9457 problem. */
public record Problem(
        String title,
        int status,

        @Schema(description = "Stable; programs may branch on it.", example = "readings-missing")
        String code,

        @Schema(description = "Names the field, row or element at fault, and the cure.")
        String detail) {

    public static Problem of(HttpStatusCode status, String code, String detail) {
        HttpStatus known = HttpStatus.resolve(status.value());
        return new Problem(known == null ? "Error" : known.getReasonPhrase(), status.value(), code, detail);
    }

    @JsonProperty
    public String type() {
        return "about:blank";
    }

    /** For a filter, which has no handler to return it from. */
    public void writeTo(HttpServletResponse response) throws IOException {
        response.setStatus(status);
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.getOutputStream().write(JsonMapper.shared().writeValueAsBytes(this));
    }

    public ResponseEntity<Problem> toResponse() {
        return ResponseEntity.status(status)
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(this);
    }
}
