package org.commonwatt.metering.members;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.io.IOException;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.uploads.FileBody;
import org.commonwatt.platform.uploads.FileParameters;
import org.commonwatt.platform.uploads.IncomingFile;
import org.commonwatt.platform.uploads.ListUpload;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Members and meters")
@RestController
class MemberListController {
    private final MemberListImport lists;

    MemberListController(MemberListImport lists) {
        this.lists = lists;
    }

    @Operation(summary = "Import a list of members and their meters", description = """
            Columns: `member` and `name`; optionally `from`, `to`, `tariff`, `meter`, `connection`, `meter_from`, `meter_to`, `max_import_kw` and `max_export_kw`. \
            A member keeps what the list has no column for. A member with several meters has a row for each.""")
    @Access(Role.OPERATOR)
    @FileBody
    @ProblemCodes({ProblemCode.COMMUNITY_CHANGED, ProblemCode.METER_IN_USE})
    @PostMapping(Routes.COMMUNITY + "/member-imports")
    ListUpload.ListReport importMembers(
            Author author,
            Community community,
            @Valid @ParameterObject FileParameters parameters,
            IncomingFile incoming)
            throws IOException {
        return lists.importList(author, community, parameters, incoming);
    }
}
