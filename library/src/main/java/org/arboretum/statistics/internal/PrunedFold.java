package org.arboretum.statistics.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One fold under its conditions, with as few states as they allow. The value of a monotone fold never falls on the way
 * to the root. So under {@code height<=5} a subtree of height 6 is dropped, and under {@code height>=5} all heights
 * from 5 up are one state.
 */
final class PrunedFold {
    /** The state of every tree that passes the conditions whatever is built on it. */
    private static final Object SETTLED = new Object();

    private final Recurrence fold;
    private final List<Condition> conditions;

    /** States with a larger value are replaced by {@link #beyond}. */
    private final long ceiling;

    private final @Nullable Object beyond;

    /** Takes the conditions on this fold. If it is tallied, its values must stay apart. */
    PrunedFold(Recurrence fold, List<Condition> conditions, boolean tallied) {
        this.fold = fold;
        this.conditions = conditions;
        long upperBound = Long.MAX_VALUE;
        long lastThreshold = tallied ? Long.MAX_VALUE : Long.MIN_VALUE;
        for (Condition condition : conditions) {
            upperBound = condition.isUpperBound() ? Math.min(upperBound, condition.threshold()) : upperBound;
            lastThreshold = Math.max(lastThreshold, condition.threshold());
        }
        ceiling = fold.monotone() ? Math.min(upperBound, lastThreshold) : Long.MAX_VALUE;
        beyond = upperBound == Long.MAX_VALUE ? SETTLED : null;
    }

    /** Returns the state of the empty tree, or null if it is dropped. */
    @Nullable
    Object empty() {
        return value(fold.empty()) > ceiling ? beyond : fold.empty();
    }

    /** Returns the state of a tree, or null if it is dropped. */
    @Nullable
    Object join(Object left, Object right, int leftSize, int rightSize) {
        if (ceiling == Long.MAX_VALUE) {
            return fold.rule().join(left, right, leftSize, rightSize);
        }
        if (SETTLED.equals(left) || SETTLED.equals(right)) {
            return SETTLED;
        }
        Object state = fold.rule().join(left, right, leftSize, rightSize);
        long value = value(state);
        if (value > ceiling) {
            return beyond;
        }
        long inSubtree = Math.max(value(left), value(right));
        if (value < inSubtree) {
            throw new IllegalArgumentException(fold.name() + " is not monotone: it is " + value + " on a tree of "
                    + (leftSize + 1 + rightSize) + " nodes, and " + inSubtree + " on a subtree");
        }
        return state;
    }

    boolean accepts(Object state) {
        return SETTLED.equals(state)
                || conditions.stream().allMatch(condition -> condition.test().test(value(state)));
    }

    long value(Object state) {
        return fold.value().applyAsLong(state);
    }
}
