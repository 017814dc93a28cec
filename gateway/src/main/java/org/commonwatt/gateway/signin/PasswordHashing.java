package org.commonwatt.gateway.signin;

import java.util.Map;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.crypto.password.DelegatingPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.security.crypto.password.Pbkdf2PasswordEncoder;

/** How passwords are stored. */
@Configuration(proxyBeanMethods = false)
class PasswordHashing {
    private static final String SCHEME = "pbkdf2-600k";
    private static final int ROUNDS = 600_000;
    private static final int SALT_BYTES = 16;

    /** The scheme is stored with each hash, so that a stronger one can be added beside it. */
    @Bean
    PasswordEncoder passwordHashes() {
        return new DelegatingPasswordEncoder(
                SCHEME,
                Map.of(
                        SCHEME,
                        new Pbkdf2PasswordEncoder(
                                "",
                                SALT_BYTES,
                                ROUNDS,
                                Pbkdf2PasswordEncoder.SecretKeyFactoryAlgorithm.PBKDF2WithHmacSHA256)));
    }
}
