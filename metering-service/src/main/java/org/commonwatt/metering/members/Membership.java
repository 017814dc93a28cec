package org.commonwatt.metering.members;

import static java.util.stream.Collectors.toMap;

import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonwatt.contracts.community.Capacity;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.Validity;
import org.commonwatt.metering.communities.CommunityRegister;
import org.commonwatt.platform.Stored;
import org.commonwatt.platform.db.Key;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Changes who is in a community and whose each meter is. */
@Component
@Transactional
public class Membership {
    /** A member as a list gives them. They keep what the list has no column for. */
    record Listed(Member member, boolean withFrom, boolean withTo, boolean withTariff) {
        Member over(Member known) {
            Validity dated = datesOver(known);
            return new Member(
                    member.id(),
                    member.name(),
                    dated.from(),
                    dated.to(),
                    (withTariff ? member : known).tariffId(),
                    known.tariffChanges());
        }

        private Validity datesOver(Member known) {
            try {
                return new Validity((withFrom ? member : known).from(), (withTo ? member : known).to());
            } catch (IllegalArgumentException e) {
                throw new ProblemException(
                        ProblemCode.INVALID_FIELD,
                        Message.of("metering.listed-member-dates")
                                .with("member", member.id())
                                .with("fault", Objection.faultOf(e)));
            }
        }
    }

    private final CommunityRegister communities;
    private final MemberRepository members;
    private final MeterRepository meters;
    private final EntityManager entities;

    Membership(
            CommunityRegister communities, MemberRepository members, MeterRepository meters, EntityManager entities) {
        this.communities = communities;
        this.members = members;
        this.meters = meters;
        this.entities = entities;
    }

    /** Gives each meter that is new a member of the same id, both valid from the period of its first reading. */
    public void register(Community community, Map<String, Instant> firstReadings) {
        communities.lock(community);
        PeriodCalendar calendar = community.calendar();
        Map<String, StoredMember> knownMembers = members.findAllIn(community).stream()
                .collect(toMap(member -> member.toMember().id(), member -> member));
        Map<String, StoredMeter> knownMeters = meters.findByKeyCommunityIdOrderByKeyId(community.id()).stream()
                .collect(toMap(StoredMeter::id, meter -> meter));
        firstReadings.forEach((id, firstReading) -> {
            Instant from = calendar.periodAt(firstReading).start();
            StoredMember member = knownMembers.get(id);
            StoredMeter meter = knownMeters.get(id);
            if (member != null) {
                member.reachBackTo(from);
            } else if (meter == null) {
                entities.persist(
                        new StoredMember(community.id(), new Member(id, id, from, null, null, List.of()), true));
            }
            if (meter != null) {
                meter.reachBackTo(from);
            } else {
                entities.persist(new StoredMeter(
                        community.id(),
                        new MeterChange(id, id, new Validity(from, null), null, Capacity.UNKNOWN),
                        true));
            }
        });
        entities.flush();
    }

    Stored<Member> put(Community community, Member member) {
        communities.lock(community);
        return new Stored<>(member, store(community, member));
    }

    Stored<Meter> put(Community community, MeterChange change) {
        communities.lock(community);
        if (change.memberId() != null && !members.existsById(new Key(community.id(), change.memberId()))) {
            throw ProblemException.invalidField(
                    "memberId", Message.of("metering.no-such-member").with("member", change.memberId()));
        }
        return store(community, change);
    }

    void putAll(Community community, List<Listed> listed, List<MeterChange> changes) {
        communities.lock(community);
        Map<String, Member> known = members.findAllIn(community).stream()
                .map(StoredMember::toMember)
                .collect(toMap(Member::id, member -> member));
        listed.forEach(entry ->
                store(community, entry.over(known.getOrDefault(entry.member().id(), entry.member()))));
        entities.flush();
        changes.forEach(change -> store(community, change));
    }

    /** Returns whether the member is new. */
    private boolean store(Community community, Member member) {
        Optional<StoredMember> existing = members.findById(new Key(community.id(), member.id()));
        existing.ifPresentOrElse(
                stored -> stored.set(member), () -> entities.persist(new StoredMember(community.id(), member, false)));
        return existing.isEmpty();
    }

    private Stored<Meter> store(Community community, MeterChange change) {
        Optional<StoredMeter> existing = meters.findById(new Key(community.id(), change.meterId()));
        StoredMeter meter = existing.orElseGet(() -> new StoredMeter(community.id(), change, false));
        if (existing.isPresent()) {
            meter.change(change);
        } else {
            entities.persist(meter);
        }
        return new Stored<>(meter.toMeter(meter.assignments()), existing.isEmpty());
    }
}
