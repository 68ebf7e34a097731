package org.arboretum.checks.library;

import java.math.BigInteger;
import java.util.function.IntFunction;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.oracle.Generator;
import org.arboretum.core.Order;

/**
 * One of the library's orders, and what it must agree with.
 *
 * @param orders the library's order of each size
 * @param count how many objects there are of each size
 * @param ranks the ranks by definition
 * @param generator the paper's algorithm for the whole list
 * @param onLargeObjects the paper's algorithms for single objects, at each size
 * @param <T> the objects of the order
 */
record Specification<T>(
        IntFunction<Order<T>> orders,
        IntFunction<BigInteger> count,
        NaiveRanks<T> ranks,
        Generator<T> generator,
        IntFunction<NeighbourCheck<T>> onLargeObjects) {
    /** Returns the order's name, which is the same at every size. */
    String name() {
        return orders.apply(1).name();
    }

    /** Holds algorithms to the fact that one object has this rank, and that another follows it. */
    interface NeighbourCheck<T> {
        void check(BigInteger rank, T object, T next, Cases cases);
    }
}
