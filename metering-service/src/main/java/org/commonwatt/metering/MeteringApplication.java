package org.commonwatt.metering;

import org.commonwatt.platform.Service;
import org.commonwatt.platform.jobs.Jobs;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Import;

@SpringBootApplication(proxyBeanMethods = false)
@Import(Jobs.class)
public class MeteringApplication {
    public static void main(String[] args) {
        Service.METERING.run(MeteringApplication.class, args);
    }
}
