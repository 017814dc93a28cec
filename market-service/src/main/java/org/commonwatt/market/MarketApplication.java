package org.commonwatt.market;

import org.commonwatt.market.core.optimisation.Programme;
import org.commonwatt.platform.Service;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.jobs.Jobs;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.annotation.Import;
import org.springframework.context.event.EventListener;

@SpringBootApplication(proxyBeanMethods = false)
@Import({Jobs.class, MeteringClient.class})
public class MarketApplication {
    /** So that no gate waits for it. */
    @EventListener(ApplicationReadyEvent.class)
    void prepareSolver() {
        new Thread(() -> Programme.prepare(), "solver").start();
    }

    public static void main(String[] args) {
        Service.MARKET.run(MarketApplication.class, args);
    }
}
