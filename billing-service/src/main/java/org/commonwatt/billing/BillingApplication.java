package org.commonwatt.billing;

import org.commonwatt.platform.Service;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.jobs.Jobs;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Import;

@SpringBootApplication(proxyBeanMethods = false)
@Import({Jobs.class, MeteringClient.class})
public class BillingApplication {
    public static void main(String[] args) {
        Service.BILLING.run(BillingApplication.class, args);
    }
}
