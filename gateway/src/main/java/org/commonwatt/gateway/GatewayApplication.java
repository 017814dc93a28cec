package org.commonwatt.gateway;

import org.commonwatt.platform.Service;
import org.commonwatt.platform.clients.MeteringClient;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Import;

@SpringBootApplication(proxyBeanMethods = false)
@Import(MeteringClient.class)
public class GatewayApplication {
    public static void main(String[] args) {
        Service.GATEWAY.run(GatewayApplication.class, args);
    }
}
