package org.commonwatt.market;

import org.commonwatt.platform.Service;
import org.commonwatt.platform.community.MeteringClient;
import org.commonwatt.platform.jobs.Jobs;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Import;

@SpringBootApplication(proxyBeanMethods = false)
@Import({Jobs.class, MeteringClient.class})
public class MarketApplication {
    public static void main(String[] args) {
        Service.MARKET.run(MarketApplication.class, args);
    }
}
