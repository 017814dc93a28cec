package org.commonwatt.gateway.signin;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.security.crypto.password.PasswordEncoder;

class PasswordHashingTest {
    /** The salt, then the key of Python's {@code hashlib.pbkdf2_hmac("sha256", b"correct horse", salt, 600000)}. */
    private static final String STORED = "{pbkdf2-600k}000102030405060708090a0b0c0d0e0f"
            + "96a5904c2e08c8da42305dbcc5d7cf18ead2636d49f59526b606f26696281473";

    @Test
    void passwordsAreHashedWithSixHundredThousandRounds() {
        PasswordEncoder hashes = new PasswordHashing().passwordHashes();

        assertThat(hashes.matches("correct horse", STORED)).isTrue();
        assertThat(hashes.upgradeEncoding(STORED))
                .as("new hashes use another scheme")
                .isFalse();
    }
}
