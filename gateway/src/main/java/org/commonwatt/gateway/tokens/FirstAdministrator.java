package org.commonwatt.gateway.tokens;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Makes sure, before the gateway takes requests, that somebody can sign in. */
@Component
class FirstAdministrator implements SmartInitializingSingleton {
    private static final Logger log = LoggerFactory.getLogger(FirstAdministrator.class);
    private static final int ADVISED_LENGTH = 20;

    private final Tokens tokens;
    private final String configured;

    FirstAdministrator(Tokens tokens, Environment environment) {
        this.tokens = tokens;
        this.configured = environment.getProperty("commonwatt.admin-token", "").strip();
    }

    @Override
    @SuppressWarnings("SystemOut") // The secret must reach the person at the console, and stay out of the log.
    public void afterSingletonsInstantiated() {
        if (configured.isEmpty()) {
            tokens.createAdministratorIfNone()
                    .ifPresent(first ->
                            System.out.println("Administrator's token, shown only this once: " + first.token()));
            return;
        }
        if (configured.length() < ADVISED_LENGTH) {
            log.warn(
                    "COMMONWATT_ADMIN_TOKEN is short enough to guess; use {} or more random characters.",
                    ADVISED_LENGTH);
        }
        tokens.configureAdministrator(configured);
    }
}
