package org.commonwatt.platform.db;

import jakarta.persistence.Embeddable;
import java.io.Serializable;

/** The key of one version, counted from 1, of something that its community's operator named. */
@Embeddable
public record VersionKey(String communityId, String id, int version) implements Serializable {}
