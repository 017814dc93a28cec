package org.commonwatt.billing.household;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import org.commonwatt.billing.bills.Bills;
import org.commonwatt.billing.core.sharing.LineKind;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Caller;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Paging;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Billing")
@Access({Role.OPERATOR, Role.MEMBER})
@RestController
class ExplanationController {
    private final Bills bills;
    private final Explanations explanations;

    ExplanationController(Bills bills, Explanations explanations) {
        this.bills = bills;
        this.explanations = explanations;
    }

    @Operation(
            summary = "Explain a line of a bill",
            description =
                    "Each period's reading, price and amount, from the very data that the bill was made of. `limit` counts periods.")
    @ProblemCodes({ProblemCode.BILL_NOT_FOUND, ProblemCode.LINE_NOT_FOUND, ProblemCode.NOTHING_CALCULATED})
    @GetMapping(Routes.COMMUNITY + "/members/{member}/bills/{bill}/lines/{kind}")
    Explanation explainLine(
            Caller caller,
            Community community,
            @PathVariable String member,
            @PathVariable String bill,
            @PathVariable LineKind kind,
            @Parameter(description = "The start of the periods to show. It is the start of the bill unless given.")
                    @RequestParam(required = false)
                    @Nullable
                    Moment from,
            @Parameter(description = "The end of the periods to show. It is the end of the bill unless given.")
                    @RequestParam(required = false)
                    @Nullable
                    Moment to,
            @Valid @ParameterObject Paging paging) {
        return explanations.of(community, bills.require(caller, community, member, bill), kind, from, to, paging);
    }
}
