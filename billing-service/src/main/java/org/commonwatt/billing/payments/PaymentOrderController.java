package org.commonwatt.billing.payments;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Payments")
@Access(Role.OPERATOR)
@RestController
@RequestMapping(Routes.COMMUNITY + "/payment-orders")
class PaymentOrderController {
    private final PaymentDesk desk;
    private final PaymentOrders orders;

    PaymentOrderController(PaymentDesk desk, PaymentOrders orders) {
        this.desk = desk;
        this.orders = orders;
    }

    @Operation(
            summary = "Order the bank to settle members' balances",
            description = "They are booked as paid at once. Sending it again changes nothing.")
    @ProblemCodes({
        ProblemCode.ORDER_DIFFERS,
        ProblemCode.NOT_EURO,
        ProblemCode.NOTHING_TO_PAY,
        ProblemCode.SETTINGS_MISSING
    })
    @PutMapping("/{order}")
    ResponseEntity<PaymentOrder> putPaymentOrder(
            Author author,
            Community community,
            @PathVariable String order,
            @Valid @RequestBody PaymentOrderInput input) {
        return desk.placeOrder(author, community, order, input).toResponse();
    }

    @Operation(summary = "List the payment orders")
    @GetMapping
    Page<PaymentOrder> listPaymentOrders(Community community, @Valid @ParameterObject Paging paging) {
        return paging.page(orders.after(community, paging.afterId(), paging.fetch()), PaymentOrder::id);
    }

    @Operation(
            summary = "Download an order's SEPA file",
            description = "pain.008.001.08 for direct debits, and pain.001.001.09 for credit transfers.")
    @ApiResponse(
            responseCode = "200",
            description = "OK",
            content = @Content(mediaType = MediaType.APPLICATION_XML_VALUE, schema = @Schema(type = "string")))
    @ProblemCodes({ProblemCode.PAYMENT_ORDER_NOT_FOUND, ProblemCode.FILE_ERASED})
    @GetMapping("/{order}/file")
    ResponseEntity<byte[]> downloadPaymentOrder(Community community, @PathVariable String order) {
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_XML)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=sepa.xml")
                .body(orders.file(community, order).getBytes(UTF_8));
    }
}
