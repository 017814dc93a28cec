package org.commonwatt.metering.imports;

import java.io.IOException;
import java.io.InputStream;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.commonwatt.platform.jobs.Jobs;
import org.commonwatt.platform.jobs.Submitted;
import org.commonwatt.platform.uploads.FileParameters;
import org.commonwatt.platform.uploads.IncomingFile;
import org.springframework.stereotype.Component;

/** Queues the import of a meter file, or the withdrawal of an import. */
@Component
class Imports {
    private final Changes changes;
    private final Jobs jobs;
    private final ImportJob importJob;
    private final WithdrawalJob withdrawalJob;
    private final ImportLog log;
    private final Mappings mappings;

    Imports(
            Changes changes,
            Jobs jobs,
            ImportJob importJob,
            WithdrawalJob withdrawalJob,
            ImportLog log,
            Mappings mappings) {
        this.changes = changes;
        this.jobs = jobs;
        this.importJob = importJob;
        this.withdrawalJob = withdrawalJob;
        this.log = log;
        this.mappings = mappings;
    }

    /** The file is received only once the audit entry is written, so an upload that never ends is recorded too. */
    Submitted submit(
            Author author, Community community, ImportParameters parameters, FileParameters file, IncomingFile incoming)
            throws IOException {
        return changes.make(author, community, () -> {
            if (parameters.format() != null) {
                mappings.formats(community).requireKnown(parameters.format());
            }
            ImportJob.Input input = parameters.toInput(file.toOptions());
            try (InputStream body = incoming.receive(ImportJob.MAX_UPLOAD_BYTES)) {
                return jobs.submit(community, importJob, input, body);
            }
        });
    }

    Submitted withdraw(Author author, Community community, String importId) {
        return changes.make(
                author,
                community,
                () -> jobs.submit(
                        community,
                        withdrawalJob,
                        new WithdrawalJob.Input(log.require(community, importId).id())));
    }
}
