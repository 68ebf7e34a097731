package org.arboretum.checks.oracle;

import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.arboretum.checks.engine.Cases;
import org.jspecify.annotations.Nullable;

/**
 * Holds a list to a strict order, and remembers only its latest object. A list that ascends repeats nothing. So if its
 * objects are valid, and as many as there are, then it has them all, in that order.
 *
 * @param <T> the objects, which must not change once they are handed over
 */
public final class Ascent<T> implements Consumer<T> {
    private final String name;
    private final BiPredicate<T, T> precedes;
    private final Cases cases;
    private @Nullable T latest;
    private long length;

    /** Starts to follow the list of this name. */
    public Ascent(String name, BiPredicate<T, T> precedes, Cases cases) {
        this.name = name;
        this.precedes = precedes;
        this.cases = cases;
    }

    /** Takes the next object, as one case. */
    @Override
    public void accept(T next) {
        cases.check(mayFollow(next), () -> outOfOrder(next));
        latest = next;
        length++;
    }

    /** Requires that an object beyond the list, such as the first of the next span, comes after it. */
    public void requireBefore(T next) {
        cases.require(mayFollow(next), () -> outOfOrder(next));
    }

    /** Requires that the list has had so many objects. */
    public void requireLength(long expected) {
        cases.require(length == expected, () -> name + " lists " + length + " objects, not " + expected);
    }

    private boolean mayFollow(T next) {
        return latest == null || precedes.test(latest, next);
    }

    private String outOfOrder(T next) {
        return name + " has " + Cases.show(next) + " after " + Cases.show(latest);
    }
}
