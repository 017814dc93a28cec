package org.commonwatt.platform.clients;

import java.time.Instant;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.contracts.community.MeteredSeries;
import org.jspecify.annotations.Nullable;

/**
 * Decides where a meter's import or export is not metered, and so counts as zero rather than as a gap. Corrections of
 * issued bills depend on the rule that their run had, so add a rule rather than change one.
 */
public interface ChannelRule {

    /** A meter need not measure both directions, and one that imports has no export before its first export reading. */
    ChannelRule EXPORT_FROM_FIRST_READING = (series, meter, imports, exportsFrom) -> {
        if (imports) {
            series.unmeteredBefore(meter, Channel.EXPORT, exportsFrom);
        } else {
            series.unmeteredBefore(meter, Channel.IMPORT, null);
        }
    };

    /**
     * For each meter that has an import or an export reading. These facts are today's, whatever the series' revision.
     *
     * @param imports whether it has any import reading
     * @param exportsFrom the start of its first export reading, if it has one
     */
    void mark(MeteredSeries series, int meter, boolean imports, @Nullable Instant exportsFrom);
}
