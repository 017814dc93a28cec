package org.commonwatt.platform.problems;

import static java.util.Comparator.comparing;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import java.util.List;
import org.commonwatt.contracts.ValidId;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.commonwatt.contracts.messages.Wording;
import org.commonwatt.contracts.problems.Problem;
import org.commonwatt.contracts.problems.ProblemCode;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.validation.FieldError;

/** The fields of a request that break the constraints on their record, as one problem. */
final class FieldProblems {

    private static final int LISTED = 20;

    private FieldProblems() {}

    static Problem of(List<FieldError> errors) {
        if (errors.size() == 1) {
            return Problem.ofField(ProblemCode.INVALID_FIELD, errors.get(0).getField(), fault(errors.get(0)));
        }
        return Problem.of(
                ProblemCode.INVALID_FIELD,
                Message.sentences(errors.stream()
                        .map(error -> Problem.ofField(error.getField(), fault(error)))
                        .sorted(comparing(sentence -> Wording.ENGLISH.of(sentence)))
                        .limit(LISTED)
                        .toList()));
    }

    static Message fault(TypeMismatchException mismatch) {
        Class<?> wanted = mismatch.getRequiredType();
        return wanted != null && wanted.isRecord()
                ? Objection.faultOf(mismatch.getMostSpecificCause())
                : JsonProblems.expected(wanted);
    }

    private static Message fault(FieldError error) {
        if (error.contains(TypeMismatchException.class)) {
            return fault(error.unwrap(TypeMismatchException.class));
        }
        Message known = error.contains(ConstraintViolation.class)
                ? fault(error.unwrap(ConstraintViolation.class)
                        .getConstraintDescriptor()
                        .getAnnotation())
                : null;
        return known != null ? known : Message.verbatim(String.valueOf(error.getDefaultMessage()));
    }

    private static @Nullable Message fault(Annotation broken) {
        if (broken instanceof NotNull) {
            return Message.of("platform.required");
        }
        if (broken instanceof NotBlank) {
            return Message.of("platform.blank");
        }
        if (broken instanceof NotEmpty) {
            return Message.of("platform.empty");
        }
        if (broken instanceof ValidId) {
            return Message.of("platform.id-rule");
        }
        if (broken instanceof Min min) {
            return least(BigDecimal.valueOf(min.value()), true);
        }
        if (broken instanceof DecimalMin min) {
            return least(new BigDecimal(min.value()), min.inclusive());
        }
        if (broken instanceof Max max) {
            return most(BigDecimal.valueOf(max.value()), true);
        }
        if (broken instanceof DecimalMax max) {
            return most(new BigDecimal(max.value()), max.inclusive());
        }
        if (broken instanceof Size size) {
            return Message.of("platform.size").with("least", size.min()).with("most", size.max());
        }
        if (broken instanceof Digits digits) {
            return Message.of("platform.digits").with("whole", digits.integer()).with("decimals", digits.fraction());
        }
        return null;
    }

    private static Message least(BigDecimal limit, boolean inclusive) {
        return inclusive
                ? Message.of("platform.at-least").with("limit", limit)
                : Message.of("platform.above").with("limit", limit);
    }

    private static Message most(BigDecimal limit, boolean inclusive) {
        return inclusive
                ? Message.of("platform.at-most").with("limit", limit)
                : Message.of("platform.below").with("limit", limit);
    }
}
