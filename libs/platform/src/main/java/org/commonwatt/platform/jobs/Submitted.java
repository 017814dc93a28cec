package org.commonwatt.platform.jobs;

import java.net.URI;
import org.commonwatt.platform.Outcome;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;

/** A job that has been queued, and where to follow it. */
public record Submitted(Job job, URI location) implements Outcome {

    @Override
    public int status() {
        return HttpStatus.ACCEPTED.value();
    }

    public ResponseEntity<Job> toResponse() {
        return ResponseEntity.status(status()).location(location).body(job);
    }
}
