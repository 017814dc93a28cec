package org.commonwatt.platform;

import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;

/** What a {@code PUT} left in place, and whether it is new. */
public record Stored<T>(T value, boolean created) implements Outcome {

    @Override
    public int status() {
        return (created ? HttpStatus.CREATED : HttpStatus.OK).value();
    }

    public ResponseEntity<T> toResponse() {
        return ResponseEntity.status(status()).body(value);
    }
}
