package org.commonwatt.platform.web;

import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;

/** What a {@code PUT} left in place, and whether it is new. */
public record Stored<T>(T value, boolean created) {
    public ResponseEntity<T> toResponse() {
        return ResponseEntity.status(created ? HttpStatus.CREATED : HttpStatus.OK)
                .body(value);
    }
}
