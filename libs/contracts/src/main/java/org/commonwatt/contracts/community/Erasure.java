package org.commonwatt.contracts.community;

/** The order, from the gateway to a service, to erase a former member's personal details; and its answer. */
public record Erasure(String memberId) {
    /** What is left in place of a name. The schema's trigger on bills has the same words. */
    public static final String NAME = "Former member";
}
