package org.commonwatt.contracts.problems;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Value;
import org.commonwatt.contracts.messages.Wording;
import org.jspecify.annotations.Nullable;

/** An RFC 9457 problem. Those that jobs of release 1 stored have no {@code field}, {@code key} or {@code values}. */
public record Problem(
        String title,
        int status,

        @Schema(description = "Stable; programs may branch on it.", example = "readings-missing")
        String code,

        @Schema(description = "Names the field, row or element at fault, and the cure.")
        String detail,

        @Schema(description = "The field or parameter at fault, where there is one. `detail` then starts with it.")
        @Nullable
        String field,

        @Schema(description = Message.KEY + " The sentence is `detail`, without the `field` that it starts with.")
        @Nullable
        String key,

        @Schema(description = Message.VALUES, implementation = Object.class, types = "object") @Nullable
        Map<String, Value> values) {

    public static Problem of(ProblemCode code, Message message) {
        return of(code.title(), code.status(), code.code(), message);
    }

    /** For a status that the server chose, and that has no {@link ProblemCode}. */
    public static Problem of(String title, int status, String code, Message message) {
        return new Problem(title, status, code, Wording.ENGLISH.of(message), null, message.key(), message.values());
    }

    /** The fault goes on from the field's name, with no full stop: "must not be negative". */
    public static Problem ofField(ProblemCode code, String field, Message fault) {
        return new Problem(
                code.title(),
                code.status(),
                code.code(),
                Wording.ENGLISH.of(ofField(field, fault)),
                field,
                fault.key(),
                fault.values());
    }

    /** A field and its fault, as a sentence. */
    public static Message ofField(String field, Message fault) {
        return Message.of("problems.field").with("field", field).with("fault", fault);
    }

    @JsonProperty
    public String type() {
        return "about:blank";
    }

    public boolean is(ProblemCode other) {
        return code.equals(other.code());
    }
}
