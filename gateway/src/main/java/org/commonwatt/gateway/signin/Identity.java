package org.commonwatt.gateway.signin;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Whom the identity provider vouches for, and until when. */
record Identity(String subject, @Nullable String verifiedEmail, Instant expiresAt) {}
