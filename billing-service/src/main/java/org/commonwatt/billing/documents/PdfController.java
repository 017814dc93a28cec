package org.commonwatt.billing.documents;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.util.Objects;
import org.commonwatt.billing.bills.Bill;
import org.commonwatt.billing.bills.Bills;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Wording;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Caller;
import org.commonwatt.platform.security.Role;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Billing")
@Access({Role.OPERATOR, Role.MEMBER})
@RestController
class PdfController {
    private final Bills bills;
    private final BillPdfs pdfs;

    PdfController(Bills bills, BillPdfs pdfs) {
        this.bills = bills;
        this.pdfs = pdfs;
    }

    @Operation(summary = "Download a bill as PDF", description = "An operator may also see a draft.")
    @ApiResponse(
            responseCode = "200",
            description = "OK",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_PDF_VALUE,
                            schema = @Schema(type = "string", format = "binary")))
    @ProblemCodes(ProblemCode.BILL_NOT_FOUND)
    @GetMapping(Routes.COMMUNITY + "/members/{member}/bills/{bill}/pdf")
    ResponseEntity<byte[]> downloadBill(
            Caller caller, Community community, @PathVariable String member, @PathVariable String bill)
            throws IOException {
        Bill found = bills.require(caller, community, member, bill);

        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_PDF)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        "inline; filename=bill-" + Objects.toString(found.number(), "draft") + ".pdf")
                .body(pdfs.of(community, found, Wording.ENGLISH));
    }
}
