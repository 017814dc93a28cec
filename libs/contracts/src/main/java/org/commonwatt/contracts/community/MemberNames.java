package org.commonwatt.contracts.community;

import java.util.Map;

/** The name of each member, by id. */
public record MemberNames(Map<String, String> names) {}
