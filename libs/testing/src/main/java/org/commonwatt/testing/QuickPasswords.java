package org.commonwatt.testing;

import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.security.crypto.password.Pbkdf2PasswordEncoder;

/**
 * Gives every service that starts in a test's JVM a password hash of few rounds. The product's takes seconds there, with
 * no optimising compiler. {@code PasswordHashingTest} and the packaged launcher's tests use the real one.
 */
final class QuickPasswords implements ApplicationContextInitializer<GenericApplicationContext> {

    @Override
    public void initialize(GenericApplicationContext starting) {
        starting.registerBean(
                "quickPasswords",
                PasswordEncoder.class,
                () -> new Pbkdf2PasswordEncoder(
                        "", 16, 10, Pbkdf2PasswordEncoder.SecretKeyFactoryAlgorithm.PBKDF2WithHmacSHA256),
                bean -> bean.setPrimary(true));
    }
}
