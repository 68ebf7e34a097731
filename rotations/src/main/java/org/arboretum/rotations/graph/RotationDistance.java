package org.arboretum.rotations.graph;

import static org.arboretum.core.Paper.ACROSS;

import java.util.Iterator;
import java.util.List;
import java.util.function.LongConsumer;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Implements;
import org.arboretum.core.internal.Require;
import org.arboretum.rotations.Rotation;
import org.arboretum.rotations.graph.internal.distance.ShortestPath;
import org.jspecify.annotations.Nullable;

/**
 * The fewest rotations that turn one tree into another, with such a sequence; or, if the search could not finish,
 * bounds on that number. An immutable value.
 *
 * <pre>{@code
 * RotationDistance found = RotationDistance.between(BinaryTree.rightPath(3), BinaryTree.leftPath(3));
 * found.isExact();     // true
 * found.distance();    // 2
 * found.rotations();   // [left at 2, left at 3]
 * }</pre>
 *
 * <p>Rotations that are known to be safe are taken, and the trees are cut where they agree, in O(n) time. That settles
 * easy pairs of any size, and needs no budget. Each piece that remains is searched under a lower bound from linear
 * programming. The problem is NP-hard, so the search has a budget, counted in <em>states</em>: one for each tree
 * visited (or for each 64 of its nodes), and one for each 1,024 rotations weighed for a bound. Time is roughly in
 * proportion to the states; memory is O(n) and a few megabytes, whatever the budget. The same arguments always give the
 * same result.
 *
 * <p>A piece of more than 200 nodes has a weaker bound, and unless it is nearly easy the search gives up on it with
 * budget to spare. Uniform random pairs have such a piece from about 300 nodes.
 */
@Implements(paper = ACROSS, value = "Rotation distance")
public final class RotationDistance {
    /** The budget of {@link #between(BinaryTree, BinaryTree)}, in states. */
    public static final long DEFAULT_BUDGET = 5_000_000;

    /** The most nodes in the two trees. */
    public static final int MAX_SIZE = 1_000_000;

    private final BinaryTree start;
    private final ShortestPath found;

    private RotationDistance(BinaryTree start, ShortestPath found) {
        this.start = start;
        this.found = found;
    }

    /**
     * Searches from a to b within the {@linkplain #DEFAULT_BUDGET default budget}.
     *
     * @throws IllegalArgumentException if the trees differ in size, or have more than {@link #MAX_SIZE} nodes
     */
    public static RotationDistance between(BinaryTree a, BinaryTree b) {
        return between(a, b, DEFAULT_BUDGET);
    }

    /**
     * Searches from a to b, and stops after at most {@code budget} states.
     *
     * @throws IllegalArgumentException if the trees differ in size or have more than {@link #MAX_SIZE} nodes, or the
     *     budget is negative
     */
    public static RotationDistance between(BinaryTree a, BinaryTree b, long budget) {
        return between(a, b, budget, states -> {});
    }

    /**
     * Searches as {@link #between(BinaryTree, BinaryTree, long)} does, and often tells {@code progress} how many states
     * it has spent. An exception thrown there ends the search.
     */
    public static RotationDistance between(BinaryTree a, BinaryTree b, long budget, LongConsumer progress) {
        RotationGraph.requireSameSize(a, b);
        Require.sizeAtMost(a.size(), MAX_SIZE, "rotation distance");
        if (budget < 0) {
            throw new IllegalArgumentException("the budget must not be negative, but is " + budget);
        }
        return new RotationDistance(a, ShortestPath.search(a, b, budget, progress));
    }

    /** Returns whether the bounds have met, so that the distance is known. */
    public boolean isExact() {
        return lowerBound() == upperBound();
    }

    /**
     * Returns the rotation distance.
     *
     * @throws IllegalStateException if {@linkplain #isExact only bounds} are known
     */
    public int distance() {
        if (!isExact()) {
            throw new IllegalStateException("the distance is not known: it is " + this);
        }
        return upperBound();
    }

    /** Returns a number that the distance is not below. */
    public int lowerBound() {
        return found.lower();
    }

    /** Returns a number that the distance is not above: the length of {@link #rotations}. */
    public int upperBound() {
        return found.rotations().size();
    }

    /** Returns rotations that turn the first tree into the second: a shortest sequence, if {@link #isExact}. */
    public List<Rotation> rotations() {
        return found.rotations();
    }

    /** Returns the trees that the {@link #rotations} pass through, both ends included. Each takes O(n) time to make. */
    public Iterable<BinaryTree> path() {
        return () -> new Replay(start, rotations().iterator());
    }

    /** Returns the states that were spent. If that is the whole budget, a larger one may narrow the bounds. */
    public long statesSearched() {
        return found.states();
    }

    /** Returns whether two results have the same first tree, rotations, lower bound and states spent. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RotationDistance that && start.equals(that.start) && found.equals(that.found);
    }

    @Override
    public int hashCode() {
        int hash = start.hashCode();
        for (Rotation rotation : rotations()) {
            // A large odd multiplier, since with 31 short sequences of small numbers collide.
            hash = hash * 0x9E3779B1 + 2 * rotation.node() + (rotation.direction() == Rotation.Direction.LEFT ? 1 : 0);
        }
        return hash;
    }

    /** Returns {@code exactly 5}, or {@code at least 5 and at most 7}. */
    @Override
    public String toString() {
        return isExact() ? "exactly " + upperBound() : "at least " + lowerBound() + " and at most " + upperBound();
    }

    private static final class Replay implements Iterator<BinaryTree> {
        private final Iterator<Rotation> rotations;
        private BinaryTree tree;
        private boolean started;

        Replay(BinaryTree start, Iterator<Rotation> rotations) {
            this.tree = start;
            this.rotations = rotations;
        }

        @Override
        public boolean hasNext() {
            return !started || rotations.hasNext();
        }

        @Override
        public BinaryTree next() {
            if (started) {
                tree = rotations.next().applyTo(tree);
            }
            started = true;
            return tree;
        }
    }
}
