package org.commonwatt.market.tariffs;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Wording;
import org.commonwatt.contracts.prices.Tariff;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.Listing;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.platform.Stored;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.commonwatt.platform.uploads.FileParameters;
import org.commonwatt.platform.uploads.IncomingFile;
import org.commonwatt.platform.uploads.ListUpload;
import org.springframework.stereotype.Component;

/** Sets tariffs, one at a time or from a list. */
@Component
class TariffChanges {
    private static final int MAX_ROWS = 1000;
    private static final String ID = "tariff|tariff_id|id";
    private static final Listing.Columns COLUMNS = new Listing.Columns(
            List.of(ID, "import_price", "export_price"),
            List.of("from"),
            List.of("import_price", "export_price"),
            List.of("from"));

    private final Changes changes;
    private final Tariffs tariffs;

    TariffChanges(Changes changes, Tariffs tariffs) {
        this.changes = changes;
        this.tariffs = tariffs;
    }

    Stored<Tariff> put(Author author, Community community, String id, TariffInput input) {
        return changes.make(author, community, () -> tariffs.put(community, input.toTariff(id, community)));
    }

    ListUpload.ListReport importList(
            Author author, Community community, FileParameters parameters, IncomingFile incoming) throws IOException {
        return changes.make(author, community, () -> {
            ListUpload<Tariff> list = read(community, parameters, incoming);
            tariffs.reprice(community, list.items());
            return list.report();
        });
    }

    private static ListUpload<Tariff> read(Community community, FileParameters parameters, IncomingFile incoming)
            throws IOException {
        Set<List<?>> seen = new HashSet<>();
        return ListUpload.read(incoming, parameters, COLUMNS, true, MAX_ROWS, (row, clock) -> {
            Tariff change = Tariff.flat(
                    ListUpload.id(row, ID),
                    ListUpload.moment(row, "from", clock, community.calendar()),
                    new GridPrices(
                            PriceUnit.PER_KWH.read(row, "import_price"), PriceUnit.PER_KWH.read(row, "export_price")));
            if (!seen.add(Arrays.asList(change.id(), change.from()))) {
                throw new BadValueException(
                        Wording.ENGLISH.of(Message.of("tariffs.row-repeated").with("tariff", change.id())));
            }
            return change;
        });
    }
}
