package org.commonwatt.powerflow.model;

import java.util.HashMap;
import java.util.Map;

/** Things in groups that only ever merge. Each starts in a group of its own. For one thread. */
public final class Partition<T> {

    private final Map<T, T> parents = new HashMap<>();

    public void join(T one, T other) {
        T kept = groupOf(one);
        T merged = groupOf(other);
        if (!kept.equals(merged)) {
            parents.put(merged, kept);
        }
    }

    /** The one that stands for its whole group. */
    public T groupOf(T member) {
        T at = member;
        for (T parent = parents.get(at); parent != null; parent = parents.get(at)) {
            T next = parents.getOrDefault(parent, parent);
            parents.put(at, next);
            at = next;
        }
        return at;
    }
}
