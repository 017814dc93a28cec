package org.commonwatt.metering.members;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonwatt.contracts.community.Capacity;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.Cells;
import org.commonwatt.files.Listing;
import org.commonwatt.files.WallClock;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.Validity;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.commonwatt.platform.uploads.FileParameters;
import org.commonwatt.platform.uploads.IncomingFile;
import org.commonwatt.platform.uploads.ListUpload;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Creates or changes the members and meters of an uploaded list. */
@Component
class MemberListImport {
    private static final int MAX_ROWS = 20_000;
    private static final int MAX_TEXT = 200;
    private static final String MEMBER = "member|member_id|id";
    private static final String METER = "meter|meter_id";
    private static final String TARIFF = "tariff|tariff_id";
    private static final List<String> METER_DETAILS =
            List.of("connection", "meter_from", "meter_to", "max_import_kw", "max_export_kw");
    private static final Listing.Columns COLUMNS = new Listing.Columns(
            List.of(MEMBER, "name"),
            Stream.concat(Stream.of("from", "to", TARIFF, METER), METER_DETAILS.stream())
                    .toList(),
            List.of("max_import_kw", "max_export_kw"),
            List.of("from", "to", "meter_from", "meter_to"));

    private record Entry(Membership.Listed listed, @Nullable MeterChange meter) {
        Member member() {
            return listed.member();
        }
    }

    private final Changes changes;
    private final Membership membership;

    MemberListImport(Changes changes, Membership membership) {
        this.changes = changes;
        this.membership = membership;
    }

    ListUpload.ListReport importList(
            Author author, Community community, FileParameters parameters, IncomingFile incoming) throws IOException {
        return changes.make(author, community, () -> readAndStore(community, parameters, incoming));
    }

    private ListUpload.ListReport readAndStore(Community community, FileParameters parameters, IncomingFile incoming)
            throws IOException {
        PeriodCalendar calendar = community.calendar();
        Map<String, Member> members = new LinkedHashMap<>();
        Map<String, List<Validity>> meters = new HashMap<>();
        ListUpload<Entry> list = ListUpload.read(incoming, parameters, COLUMNS, true, MAX_ROWS, (row, clock) -> {
            Entry entry = entry(row, clock, calendar);
            if (!entry.member().equals(members.getOrDefault(entry.member().id(), entry.member()))) {
                throw new BadValueException(
                        "an earlier row gives member '" + entry.member().id() + "' other details");
            }
            MeterChange meter = entry.meter();
            if (meter != null) {
                List<Validity> taken = meters.computeIfAbsent(meter.meterId(), id -> new ArrayList<>());
                if (taken.stream().anyMatch(meter.validity()::overlaps)) {
                    throw new BadValueException(
                            "an earlier row has meter '" + meter.meterId() + "' for some of the same time");
                }
                taken.add(meter.validity());
            }
            members.put(entry.member().id(), entry.member());
            return entry;
        });
        membership.putAll(
                community,
                list.items().stream().map(Entry::listed).distinct().toList(),
                list.items().stream().map(Entry::meter).filter(Objects::nonNull).toList());
        return list.report();
    }

    private static Entry entry(Cells row, WallClock clock, PeriodCalendar calendar) {
        Validity membership = validity(
                ListUpload.moment(row, "from", clock, calendar), ListUpload.moment(row, "to", clock, calendar));
        Member member = new Member(
                ListUpload.id(row, MEMBER),
                text(row, "name"),
                membership.from(),
                membership.to(),
                row.has(TARIFF) ? ListUpload.id(row, TARIFF) : null,
                List.of());
        Membership.Listed listed = new Membership.Listed(member, row.lists("from"), row.lists("to"), row.lists(TARIFF));
        if (!row.has(METER)) {
            METER_DETAILS.stream().filter(row::has).findFirst().ifPresent(detail -> {
                throw new BadValueException(detail + " is given, but no meter");
            });
            return new Entry(listed, null);
        }
        Validity held = validity(
                row.has("meter_from") ? ListUpload.moment(row, "meter_from", clock, calendar) : membership.from(),
                row.has("meter_to") ? ListUpload.moment(row, "meter_to", clock, calendar) : membership.to());
        return new Entry(
                listed,
                new MeterChange(
                        ListUpload.id(row, METER),
                        member.id(),
                        held,
                        row.has("connection") ? text(row, "connection") : null,
                        new Capacity(kilowatts(row, "max_import_kw"), kilowatts(row, "max_export_kw"))));
    }

    private static Validity validity(@Nullable Instant from, @Nullable Instant to) {
        try {
            return new Validity(from, to);
        } catch (IllegalArgumentException e) {
            throw new BadValueException(String.valueOf(e.getMessage()));
        }
    }

    private static String text(Cells row, String column) {
        if (row.text(column).length() > MAX_TEXT) {
            throw new BadValueException(column + " is longer than " + MAX_TEXT + " characters");
        }
        return row.text(column);
    }

    private static @Nullable BigDecimal kilowatts(Cells row, String column) {
        if (row.has(column) && row.notNegative(column) > MeterChange.MAX_KW) {
            throw new BadValueException(column + " must be at most " + MeterChange.MAX_KW);
        }
        return row.has(column) ? BigDecimal.valueOf(row.number(column)) : null;
    }
}
