package org.commonwatt.metering.members;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import java.time.Instant;

/** A member's move to another tariff. */
@Embeddable
record TariffChange(@Column(name = "valid_from") Instant from, String tariffId) {}
