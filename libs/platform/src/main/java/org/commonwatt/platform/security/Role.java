package org.commonwatt.platform.security;

/** What a caller is. {@link #SERVICE} is another of the four services, and is never given to a token. */
public enum Role {
    ADMIN,
    OPERATOR,
    MEMBER,
    DSO,
    DEVICE,
    SERVICE
}
