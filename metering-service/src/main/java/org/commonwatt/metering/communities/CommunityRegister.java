package org.commonwatt.metering.communities;

import java.util.List;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.platform.Stored;
import org.commonwatt.platform.db.Locks;
import org.commonwatt.platform.web.Paging;
import org.springframework.data.domain.Limit;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** The communities, and the lock under which their master data changes. */
@Component
public class CommunityRegister {
    private final CommunityRepository repository;
    private final Locks locks;
    private final JdbcClient jdbc;

    CommunityRegister(CommunityRepository repository, Locks locks, JdbcClient jdbc) {
        this.repository = repository;
        this.locks = locks;
        this.jdbc = jdbc;
    }

    /** Takes the community's master data for this transaction, making sure that its calendar is still the one given. */
    public void lock(Community community) {
        locks.exclusive("master data", community.id());
        boolean unchanged = jdbc.sql("SELECT time_zone = ? AND period_minutes = ? FROM community WHERE id = ?")
                .params(community.timeZone().getId(), community.periodMinutes(), community.id())
                .query(Boolean.class)
                .single();
        if (!unchanged) {
            throw new ProblemException(ProblemCode.COMMUNITY_CHANGED, Message.of("metering.community-changed"));
        }
    }

    /** An existing community keeps the date of its creation. */
    @Transactional
    Stored<Community> put(Community wanted) {
        locks.exclusive("master data", wanted.id());
        Community existing = repository
                .findById(wanted.id())
                .map(StoredCommunity::toCommunity)
                .orElse(null);
        if (existing != null && !countsAlike(existing, wanted) && repository.hasMeters(wanted.id())) {
            throw new ProblemException(
                    ProblemCode.COMMUNITY_IN_USE,
                    Message.of("metering.community-in-use")
                            .with("timeZone", existing.timeZone().getId())
                            .with("currency", existing.currency().getCurrencyCode())
                            .with("periodMinutes", existing.periodMinutes()));
        }
        Community community = new Community(
                wanted.id(),
                wanted.name(),
                wanted.timeZone(),
                wanted.currency(),
                wanted.periodMinutes(),
                wanted.generated(),
                existing == null ? wanted.createdAt() : existing.createdAt());
        repository.save(new StoredCommunity(community));
        return new Stored<>(community, existing == null);
    }

    List<Community> list(Paging paging) {
        return repository.findByIdGreaterThanOrderById(paging.afterId(), Limit.of(paging.fetch())).stream()
                .map(StoredCommunity::toCommunity)
                .toList();
    }

    List<Community> metered() {
        return repository.findMetered().stream()
                .map(StoredCommunity::toCommunity)
                .toList();
    }

    private static boolean countsAlike(Community one, Community other) {
        return one.timeZone().equals(other.timeZone())
                && one.currency().equals(other.currency())
                && one.periodMinutes() == other.periodMinutes();
    }
}
