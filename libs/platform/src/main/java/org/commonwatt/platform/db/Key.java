package org.commonwatt.platform.db;

import jakarta.persistence.Embeddable;
import java.io.Serializable;

/** The key of a row that its community's operator named. */
@Embeddable
public record Key(String communityId, String id) implements Serializable {}
