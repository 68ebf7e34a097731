package org.arboretum.checks.lucas;

import static org.arboretum.checks.oracle.Inputs.TREES;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arboretum.checks.engine.Domain;
import org.arboretum.checks.engine.Sample;
import org.arboretum.checks.oracle.Inputs;
import org.arboretum.checks.oracle.Sequences;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.core.SeededRandom;

/**
 * A tree, as the way to it through the recursion of Theorem 1. Node j is put at place p[j] of the right path of
 * T[1..j − 1], counting from 1 at the top, so p[j] runs from 1 to p[j − 1] + 1. In a list, node j sweeps through
 * those places while the smaller nodes stand still.
 */
public final class Place {
    /** Every tree. A random one has its last nodes moved to the ends of their sweeps, so that a step goes far back. */
    public static final Domain<Place> ALL = new Domain<>(TREES.map(Place::of).every(), Place::withLongCarry);

    /** The way in which each node sweeps. */
    enum Sweep {
        /** From the bottom of the right path to its top, by left rotations. */
        UP,
        DOWN,
        /** Up and down in turn, as on the path of Theorem 1. */
        TO_AND_FRO
    }

    private final int n;
    private final int[] p;

    /** For each j, whether the position of T[1..j] on the path for j nodes is odd. Counted on demand. */
    private final List<Boolean> odd = new ArrayList<>(List.of(false));

    /** For each length of the right path, the trees before the last prefix in {@link #odd} that have it. */
    private BigInteger[] before = {BigInteger.ZERO};

    private Place(int[] p) {
        this.n = p.length - 1;
        this.p = p;
    }

    static Place of(Tree tree) {
        int[] d = Sequences.distances(tree);
        int[] p = new int[d.length + 1];
        Arrays.setAll(p, j -> j == 0 ? 0 : d[j - 1] + 1);
        return new Place(p);
    }

    private static Place withLongCarry(Sample sample) {
        Place place = of(Tree.of(sample));
        Sweep sweep = Sweep.values()[Math.min(2, new SeededRandom(~sample.seed()).nextInt(4))];
        // Whether node j sweeps up depends on the smaller nodes alone, which are settled by then.
        for (int j = Inputs.between(0, place.n, sample) + 1; j <= place.n; j++) {
            place.p[j] = place.sweepsUp(j, sweep) ? 1 : place.p[j - 1] + 1;
        }
        return place;
    }

    /** Returns the number of nodes. */
    public int size() {
        return n;
    }

    /** Returns the tree. */
    public Tree tree() {
        Tree tree = Tree.EMPTY;
        for (int j = 1; j <= n; j++) {
            tree = LucasDefinitions.extend(tree, p[j]);
        }
        return tree;
    }

    /** Returns the number of trees before this one on the path of Theorem 1. */
    public BigInteger rank() {
        countUpTo(n);
        return Arrays.stream(before).reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** The trees before T[1..j] are the extensions of those before T[1..j − 1], and those that node j has passed. */
    private void countUpTo(int size) {
        for (int j = odd.size(); j <= size; j++) {
            boolean up = sweepsUp(j, Sweep.TO_AND_FRO);
            BigInteger[] longer = new BigInteger[j + 1];
            BigInteger extended = BigInteger.ZERO;
            boolean isOdd = false;
            for (int place = j; place >= 1; place--) {
                extended = extended.add(before[place - 1]);
                boolean passed = up ? p[j] < place && place <= p[j - 1] + 1 : place < p[j];
                longer[place] = passed ? extended.add(BigInteger.ONE) : extended;
                isOdd ^= longer[place].testBit(0);
            }
            longer[0] = BigInteger.ZERO;
            before = longer;
            odd.add(isOdd);
        }
    }

    boolean sweepsUp(int j, Sweep sweep) {
        if (sweep != Sweep.TO_AND_FRO) {
            return sweep == Sweep.UP;
        }
        countUpTo(j - 1);
        return !odd.get(j - 1);
    }

    /** Returns the number of places that node j can take. */
    int places(int j) {
        return p[j - 1] + 1;
    }

    /** Returns the number of places that node j has left behind in its sweep. */
    int passed(int j, Sweep sweep) {
        return sweepsUp(j, sweep) ? places(j) - p[j] : p[j] - 1;
    }

    /** Returns the same for all nodes. Upwards that is a codeword, and downwards the tree's distances. */
    int[] passed(Sweep sweep) {
        return IntStream.rangeClosed(1, n).map(j -> passed(j, sweep)).toArray();
    }

    /** Returns the largest node that has not finished its sweep, or 0 in the last tree. */
    int mover(Sweep sweep) {
        int j = n;
        while (j > 0 && passed(j, sweep) == places(j) - 1) {
            j--;
        }
        return j;
    }

    /** Returns the next tree of the list: the mover takes its next place, and each larger node starts a new sweep. */
    Optional<Place> next(Sweep sweep) {
        int mover = mover(sweep);
        if (mover == 0) {
            return Optional.empty();
        }
        int[] q = p.clone();
        q[mover] += sweepsUp(mover, sweep) ? -1 : 1;
        for (int j = mover + 1; j <= n; j++) {
            boolean upNext = sweep == Sweep.TO_AND_FRO ? !sweepsUp(j, sweep) : sweep == Sweep.UP;
            q[j] = upNext ? q[j - 1] + 1 : 1;
        }
        return Optional.of(new Place(q));
    }

    @Override
    public String toString() {
        return tree().toString();
    }
}
