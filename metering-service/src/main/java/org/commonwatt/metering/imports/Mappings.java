package org.commonwatt.metering.imports;

import org.commonwatt.contracts.community.Community;
import org.commonwatt.metering.core.formats.Mapping;
import org.commonwatt.metering.core.formats.MeterFormats;
import org.commonwatt.platform.documents.DocumentTable;
import org.commonwatt.platform.documents.Register;
import org.springframework.stereotype.Component;

/** The layouts of meter files that a community's operators have described. */
@Component
class Mappings extends Register<Mapping> {
    Mappings(DocumentTable table) {
        super(table, "mapping", Mapping.class);
    }

    /** The community's mappings together with the built-in formats. */
    MeterFormats formats(Community community) {
        return new MeterFormats(all(community));
    }
}
