package org.commonwatt.metering.members;

import static java.util.stream.Collectors.toMap;

import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.metering.communities.CommunityRegister;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.db.Key;
import org.commonwatt.platform.problems.ProblemException;
import org.commonwatt.platform.web.Stored;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Changes who is in a community and whose each meter is. */
@Component
@Transactional
public class Membership {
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
                entities.persist(new StoredMember(community.id(), new Member(id, id, from, null, null), true));
            }
            if (meter != null) {
                meter.reachBackTo(from);
            } else {
                entities.persist(
                        new StoredMeter(new Key(community.id(), id), new Assignment(id, id, from, null), true));
            }
        });
        entities.flush();
    }

    Stored<Member> put(Community community, Member member) {
        communities.lock(community);
        boolean created = !members.existsById(new Key(community.id(), member.id()));
        members.save(new StoredMember(community.id(), member, false));
        return new Stored<>(member, created);
    }

    Stored<Meter> assign(Community community, String meterId, Assignment assignment) {
        communities.lock(community);
        if (!members.existsById(new Key(community.id(), assignment.memberId()))) {
            throw ProblemException.invalidField(
                    "memberId", "there is no member '" + assignment.memberId() + "'; PUT the member first");
        }
        Key key = new Key(community.id(), meterId);
        StoredMeter meter = meters.findById(key).orElse(null);
        if (meter == null) {
            entities.persist(new StoredMeter(key, assignment, false));
            return new Stored<>(Meter.of(meterId, List.of(assignment)), true);
        }
        meter.assign(assignment);
        return new Stored<>(Meter.of(meterId, meter.assignments()), false);
    }
}
