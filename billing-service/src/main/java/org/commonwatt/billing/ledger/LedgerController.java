package org.commonwatt.billing.ledger;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Billing")
@Access(Role.OPERATOR)
@RestController
@RequestMapping(Routes.COMMUNITY + "/ledger")
class LedgerController {
    private final Ledger ledger;

    LedgerController(Ledger ledger) {
        this.ledger = ledger;
    }

    @Operation(summary = "List the ledger's entries")
    @GetMapping("/entries")
    Page<Ledger.LedgerEntry> listLedgerEntries(Community community, @Valid @ParameterObject Paging paging) {
        return paging.page(
                ledger.entries(community, paging.after(Long::parseLong).orElse(0L), paging.fetch()),
                entry -> String.valueOf(entry.number()));
    }

    @Operation(summary = "List the balance of each account", description = "The balances of all accounts sum to zero.")
    @GetMapping("/accounts")
    Page<Ledger.AccountBalance> listLedgerAccounts(Community community, @Valid @ParameterObject Paging paging) {
        return paging.page(
                ledger.balances(community, paging.afterId(), paging.fetch()), Ledger.AccountBalance::account);
    }
}
