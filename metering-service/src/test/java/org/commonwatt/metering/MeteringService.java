package org.commonwatt.metering;

import org.commonwatt.platform.Service;
import org.commonwatt.testing.RunningService;

/** The metering service alone, started once for all of this module's tests. */
public final class MeteringService {

    public static final RunningService METERING = new RunningService(Service.METERING, MeteringApplication.class);

    private MeteringService() {}
}
