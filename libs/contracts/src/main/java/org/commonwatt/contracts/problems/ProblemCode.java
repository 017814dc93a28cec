package org.commonwatt.contracts.problems;

import org.commonwatt.contracts.Names;

/** Every error that the API names, with its HTTP status. {@code GATE_CLOSED} is the code {@code gate-closed}. */
public enum ProblemCode {
    BAD_REQUEST(400),
    MALFORMED_JSON(400),

    UNAUTHENTICATED(401),

    FORBIDDEN(403),

    ACCOUNT_NOT_FOUND(404),
    ASSET_NOT_FOUND(404),
    AUCTION_NOT_FOUND(404),
    BILL_NOT_FOUND(404),
    BILLING_RUN_NOT_FOUND(404),
    COMMUNITY_NOT_FOUND(404),
    HELD_READING_NOT_FOUND(404),
    IMPORT_NOT_FOUND(404),
    JOB_NOT_FOUND(404),
    LINE_NOT_FOUND(404),
    MAPPING_NOT_FOUND(404),
    MEMBER_NOT_FOUND(404),
    METER_NOT_FOUND(404),
    NETWORK_NOT_FOUND(404),
    NOT_FOUND(404),
    PAYMENT_ORDER_NOT_FOUND(404),
    PRICE_SERIES_NOT_FOUND(404),
    PROVIDER_NOT_FOUND(404),
    RESERVE_CONTRACT_NOT_FOUND(404),
    TARIFF_NOT_FOUND(404),
    TOKEN_NOT_FOUND(404),

    NOT_ACCEPTABLE(406),

    ALREADY_BILLED(409),
    ALREADY_DECIDED(409),
    BALANCE_OUTSTANDING(409),
    CANCELLED(409),
    COMMUNITY_CHANGED(409),
    COMMUNITY_IN_USE(409),
    CORRECTION_OUTDATED(409),
    CORRECTION_WINDOW_CLOSED(409),
    DRAFT_OUTDATED(409),
    FILE_ERASED(409),
    GATE_CLOSED(409),
    ID_TAKEN(409),
    METER_IN_USE(409),
    NETWORK_UNDETERMINED(409),
    NO_RESULT(409),
    NOT_CLEARED(409),
    NOT_ISSUED(409),
    NOTHING_CALCULATED(409),
    ORDER_DIFFERS(409),
    PAYMENT_DIFFERS(409),
    PERIOD_ENDED(409),
    STILL_A_MEMBER(409),

    TOO_LARGE(413),

    UNSUPPORTED_MEDIA_TYPE(415),

    AMBIGUOUS_FILE(422),
    INVALID_FIELD(422),
    INVALID_NETWORK(422),
    LINK_EXPIRED(422),
    MALFORMED_FILE(422),
    MESHED_NETWORK(422),
    NO_READINGS(422),
    NO_SOLUTION(422),
    NOT_EURO(422),
    NOT_ON_NETWORK(422),
    NOT_STORAGE(422),
    NOTHING_TO_BILL(422),
    NOTHING_TO_PAY(422),
    READINGS_MISSING(422),
    SETTINGS_MISSING(422),
    TARIFF_MISSING(422),
    TOO_LITTLE_DATA(422),
    TOO_MANY_ORDERS(422),
    UNKNOWN_FIELD(422),
    UNKNOWN_FORMAT(422),
    UNKNOWN_METERS(422),

    COMMUNITY_BUSY(429),
    RATE_LIMITED(429),
    TOO_MANY_ATTEMPTS(429),
    TOO_MANY_JOBS(429),

    INTERNAL_ERROR(500),
    UNBALANCED(500),

    UNAVAILABLE(503);

    private final int status;

    ProblemCode(int status) {
        this.status = status;
    }

    public int status() {
        return status;
    }

    public String code() {
        return Names.of(this);
    }

    /** The status's reason phrase in RFC 9110. */
    String title() {
        return switch (status) {
            case 400 -> "Bad Request";
            case 401 -> "Unauthorized";
            case 403 -> "Forbidden";
            case 404 -> "Not Found";
            case 406 -> "Not Acceptable";
            case 409 -> "Conflict";
            case 413 -> "Content Too Large";
            case 415 -> "Unsupported Media Type";
            case 422 -> "Unprocessable Content";
            case 429 -> "Too Many Requests";
            case 500 -> "Internal Server Error";
            case 503 -> "Service Unavailable";
            default -> throw new IllegalStateException("No title for " + status);
        };
    }
}
