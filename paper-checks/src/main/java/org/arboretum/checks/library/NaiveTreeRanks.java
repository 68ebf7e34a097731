package org.arboretum.checks.library;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.arboretum.checks.oracle.Catalan;
import org.arboretum.checks.oracle.Sequences;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.core.BinaryTree;

/**
 * The ranks of the orders on trees, in O(n²) additions or multiplications.
 *
 * <p>All but the natural order sort trees by a sequence of n <em>levels</em>, which starts at 0 and rises by at most 1
 * at a time. They differ in how they read it from a tree, and in which way the entry after each prefix sweeps.
 */
final class NaiveTreeRanks {
    /** The last two entries of the seven sequences that the Hamilton cycle extends together, in their order. */
    private static final List<List<Integer>> KNOT = List.of(
            List.of(2, 0), List.of(1, 0), List.of(1, 1), List.of(2, 1), List.of(2, 2), List.of(2, 3), List.of(1, 2));

    private NaiveTreeRanks() {}

    /** How the next entry runs through its values after a prefix. */
    enum Sweep {
        UP,
        DOWN,
        /** Down after the first prefix of a length, up after the second, and so on. */
        DOWN_FIRST,
        /** Up and down in turn, but at the lengths 4, 8, 16, … the third and fourth prefix share one sweep, the knot. */
        CYCLE;

        boolean hasKnot(int length) {
            return this == CYCLE && length >= 4 && Integer.bitCount(length) == 1;
        }

        boolean ascends(int length, BigInteger prefixRank) {
            boolean afterKnot = hasKnot(length) && prefixRank.bitLength() > 2;
            return switch (this) {
                case UP -> true;
                case DOWN -> false;
                case DOWN_FIRST -> prefixRank.testBit(0);
                case CYCLE -> prefixRank.testBit(0) == afterKnot;
            };
        }
    }

    /** Knott's definition: by the size of the left subtree, then by the left subtree, then by the right. */
    static NaiveRanks<BinaryTree> natural() {
        return (n, tree, choices) -> natural(Tree.from(tree), choices);
    }

    private static BigInteger natural(Tree tree, int choices) {
        if (tree.isEmpty() || choices <= 0) {
            return ZERO;
        }
        int left = tree.left().size();
        BigInteger rank = ZERO;
        for (int smaller = 0; smaller < left; smaller++) {
            rank = rank.add(Catalan.big(smaller).multiply(Catalan.big(tree.size() - 1 - smaller)));
        }
        return rank.add(natural(tree.left(), choices - 1)
                        .multiply(Catalan.big(tree.right().size())))
                .add(natural(tree.right(), choices - 1 - left));
    }

    /** The order in which these levels sweep in this way. */
    static NaiveRanks<BinaryTree> sweeping(Function<Tree, int[]> levels, Sweep sweep) {
        return (n, tree, choices) -> sweeping(levels.apply(Tree.from(tree)), sweep, choices);
    }

    private static BigInteger sweeping(int[] levels, Sweep sweep, int choices) {
        // Of the prefixes that come before the one in hand, so many end at each level.
        BigInteger[] earlier = new BigInteger[levels.length + 1];
        Arrays.fill(earlier, ZERO);
        for (int length = 2, last = 0; length <= levels.length; length++) {
            extendAll(earlier, length);
            // Each earlier prefix has one extension that ends at level 0, so those count them.
            BigInteger rank = earlier[0];
            boolean inKnot = sweep.hasKnot(length) && rank.bitLength() == 2;
            boolean ascends = inKnot || sweep.ascends(length, rank);
            int next = length <= choices ? levels[length - 1] : ascends ? 0 : last + 1;
            if (inKnot && last == 1) {
                // The third prefix, which ends in 2, is not wholly before the fourth: take its extensions off again.
                IntStream.rangeClosed(0, 3).forEach(level -> earlier[level] = earlier[level].subtract(ONE));
            }
            IntStream passedOver = inKnot
                    ? KNOT.subList(0, KNOT.indexOf(List.of(last, next))).stream()
                            .mapToInt(ending -> ending.get(1))
                    : ascends ? IntStream.range(0, next) : IntStream.rangeClosed(next + 1, last + 1);
            passedOver.forEach(level -> earlier[level] = earlier[level].add(ONE));
            last = next;
        }
        return Arrays.stream(earlier).reduce(ZERO, BigInteger::add);
    }

    /** A prefix that ends at level k has one extension that ends at each of the levels 0 to k + 1. */
    private static void extendAll(BigInteger[] ending, int length) {
        BigInteger highEnough = ZERO;
        for (int level = length - 1; level > 0; level--) {
            highEnough = highEnough.add(ending[level - 1]);
            ending[level] = highEnough;
        }
        ending[0] = highEnough;
    }

    /** Returns the distances of the mirror image. */
    static int[] mirroredDistances(Tree tree) {
        return Sequences.distances(tree.mirror());
    }

    /** Returns how far the sum of each prefix of the codeword is below its bound. It falls as the codeword rises. */
    static int[] codewordSlacks(Tree tree) {
        int[] slacks = new int[tree.size()];
        Tree rest = tree;
        for (int i = slacks.length - 1; i >= 0; i--) {
            for (Tree below = rest.left(); !below.isEmpty(); below = below.left()) {
                slacks[i]++;
            }
            // Rotate at the root until the last node is there, and take that off.
            while (!rest.right().isEmpty()) {
                rest = Tree.of(
                        Tree.of(rest.left(), rest.right().left()), rest.right().right());
            }
            rest = rest.left();
        }
        return slacks;
    }
}
