package org.commonwatt.billing.documents;

import static org.commonwatt.platform.web.CsvDownload.open;
import static org.commonwatt.platform.web.CsvDownload.text;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.commonwatt.billing.bills.Bill;
import org.commonwatt.billing.bills.Bills;
import org.commonwatt.billing.core.sharing.Position;
import org.commonwatt.billing.periods.Calculation;
import org.commonwatt.billing.runs.BillingRun;
import org.commonwatt.billing.runs.Runs;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.kernel.Side;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Billing")
@Access(Role.OPERATOR)
@ApiResponse(
        responseCode = "200",
        description = "OK",
        content = @Content(mediaType = "text/csv", schema = @Schema(type = "string")))
@RestController
@RequestMapping(Routes.COMMUNITY + "/billing-runs/{run}")
class CsvController {
    private static final int BILLS_AT_ONCE = 1000;

    private final Runs runs;
    private final Bills bills;

    CsvController(Runs runs, Bills bills) {
        this.runs = runs;
        this.bills = bills;
    }

    @Operation(summary = "Download a run's bills as CSV", description = "A row for each line.")
    @ProblemCodes(ProblemCode.BILLING_RUN_NOT_FOUND)
    @GetMapping("/bills.csv")
    void downloadBills(Community community, @PathVariable String run, HttpServletResponse response) throws IOException {
        String id = runs.require(community, run).id();
        try (CsvWriter csv = open(response, "bills.csv")) {
            csv.writeRecord(
                    "number", "member", "name", "from", "to", "kind", "description", "kwh", "amount", "currency");
            for (List<Bill> some = bills.ofRun(community, id, "", BILLS_AT_ONCE);
                    !some.isEmpty();
                    some = bills.ofRun(community, id, some.get(some.size() - 1).memberId(), BILLS_AT_ONCE)) {
                some.forEach(bill -> bill.lines()
                        .forEach(line -> csv.writeRecord(
                                Objects.toString(bill.number(), ""),
                                text(bill.memberId()),
                                text(bill.memberName()),
                                bill.from().toString(),
                                bill.to().toString(),
                                Names.of(line.kind()),
                                line.description(),
                                line.kwh().toPlainString(),
                                line.amount().toString(),
                                bill.currency())));
            }
        }
    }

    @Operation(
            summary = "Download a run's allocation as CSV",
            description = "What each meter took from the community and gave it, in each period.")
    @ProblemCodes({ProblemCode.BILLING_RUN_NOT_FOUND, ProblemCode.NOTHING_CALCULATED})
    @GetMapping("/allocation.csv")
    void downloadAllocation(Community community, @PathVariable String run, HttpServletResponse response)
            throws IOException {
        BillingRun found = runs.require(community, run);
        Calculation calculation = runs.calculation(community, found);
        try (CsvWriter csv = open(response, "allocation.csv")) {
            csv.writeRecord(
                    "meter",
                    "member",
                    "start",
                    "end",
                    "import_kwh",
                    "export_kwh",
                    "shared_import_kwh",
                    "shared_export_kwh");
            calculation.retrace(community.calendar().overlapping(found.from(), found.to()), (positions, allocation) -> {
                String start = positions.period().start().toString();
                String end = positions.period().end().toString();
                for (int i = 0; i < positions.all().size(); i++) {
                    Position position = positions.all().get(i);
                    csv.writeRecord(
                            text(position.site().meterId()),
                            text(position.site().memberId()),
                            start,
                            end,
                            position.imported().kwhText(),
                            position.exported().kwhText(),
                            allocation.shared(i, Side.BUY).kwhText(),
                            allocation.shared(i, Side.SELL).kwhText());
                }
            });
        }
    }
}
