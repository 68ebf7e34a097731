package org.arboretum.checks.library;

import static java.math.BigInteger.ONE;
import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Inputs.PERMUTATIONS;
import static org.arboretum.checks.oracle.Inputs.TREES;
import static org.arboretum.core.Paper.ACROSS;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.ForAll;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.oracle.Sampled;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Order;
import org.arboretum.core.SeededRandom;
import org.arboretum.permutations.Permutation;
import org.arboretum.statistics.Fold;
import org.arboretum.statistics.PermutationStatistics;
import org.arboretum.statistics.Statistic;
import org.arboretum.statistics.TreeClass;
import org.arboretum.statistics.TreeStatistics;

/** The statistics, and the classes that they define, against their definitions. */
final class StatisticsClaims {
    private static final int FIRST_SAMPLED = 8;

    /** The classes' counts pass 64 bits between 37 and 100 nodes. */
    private static final Set<Integer> LARGER_SIZES = Set.of(16, 32, 33, 37, 48, 64, 65, 100, 300, 1000);

    private static final int LARGEST_CLASS = 100;

    /** The mark of a tree that has a subtree out of balance, or a right path of three nodes. */
    private static final int SPOILT = -1;

    private StatisticsClaims() {}

    static Definition statistics() {
        return claim(ACROSS, "statistics", "Statistics")
                .states(
                        "Each statistic of trees and of permutations has the value that its definition gives. Up to n = 7,"
                                + " the tables count as many trees with each value as a listing has.")
                .sampledFrom(FIRST_SAMPLED)
                .onlyAt(StatisticsClaims::isTried)
                .checkedBy(
                        new Sizes(0, 1000, 1000),
                        ofTrees(TreeStatistics.all()),
                        ofPermutations(PermutationStatistics.all()),
                        StatisticsClaims::tablesCountAsAListing);
    }

    static Definition classes() {
        return claim(ACROSS, "class-ranks", "Ranks in a class")
                .states(
                        "In the classes height<=12, imbalance<=1, leaves=12 and leaves!=2, and among the trees that avoid"
                                + " 123, a tree's rank is the number of members before it in natural order. Counting,"
                                + " unranking and steps agree, past 64 bits too.")
                .sampledFrom(FIRST_SAMPLED)
                .onlyAt(StatisticsClaims::isTried)
                .checkedBy(new Sizes(0, LARGEST_CLASS, LARGEST_CLASS), ofClasses());
    }

    private static boolean isTried(int n) {
        return n <= FIRST_SAMPLED || LARGER_SIZES.contains(n);
    }

    static ForAll<Tree> ofTrees(List<? extends Statistic<BinaryTree>> statistics) {
        return forAll(Sampled.from(FIRST_SAMPLED, TREES, n -> 8))
                .onEach(statistics, Statistic::name, statistic -> (tree, cases) -> {
                    long defined = StatisticsByDefinition.of(statistic.name(), tree);
                    cases.expect(defined, statistic.of(tree.toBinaryTree()), "the value");
                });
    }

    static ForAll<int[]> ofPermutations(List<Statistic<Permutation>> statistics) {
        return forAll(Sampled.from(FIRST_SAMPLED, PERMUTATIONS, n -> 8))
                .onEach(statistics, Statistic::name, statistic -> (p, cases) -> {
                    long defined = StatisticsByDefinition.of(statistic.name(), p);
                    cases.expect(defined, statistic.of(Permutation.of(p)), "the value");
                });
    }

    private static void tablesCountAsAListing(int n, Cases cases) {
        for (Fold fold : n < FIRST_SAMPLED ? TreeStatistics.all() : List.<Fold>of()) {
            Map<List<Long>, BigInteger> listed = new HashMap<>();
            Tree.forEach(
                    n,
                    tree -> listed.merge(List.of(StatisticsByDefinition.of(fold.name(), tree)), ONE, BigInteger::add));
            cases.checkEqual(listed, fold.distribution(n).counts(), () -> "the distribution of " + fold.name());
        }
    }

    /** A mark stops growing once it is past the class's bound, which keeps the naive tallies small. */
    private static ForAll<Tree> ofClasses() {
        IntBinaryOperator leaves = (left, right) -> Math.min(13, Math.max(1, left + right));
        IntBinaryOperator balancedHeight = (left, right) ->
                Math.min(left, right) == SPOILT || Math.abs(left - right) > 1 ? SPOILT : 1 + Math.max(left, right);
        IntBinaryOperator rightPath =
                (left, right) -> Math.min(left, right) == SPOILT || right == 2 ? SPOILT : 1 + right;
        ForAll<Tree> all = forAll(Sampled.from(FIRST_SAMPLED, TREES, n -> 2)).upTo(64);
        all = on(
                all,
                TreeClass.parse("height<=12"),
                new NaiveClass((left, right) -> Math.min(13, 1 + Math.max(left, right)), mark -> mark <= 12));
        all = on(all, TreeClass.parse("imbalance<=1"), new NaiveClass(balancedHeight, mark -> mark != SPOILT));
        all = on(all, TreeClass.parse("leaves=12"), new NaiveClass(leaves, mark -> mark == 12));
        all = on(all, TreeClass.parse("leaves!=2"), new NaiveClass(leaves, mark -> mark != 2));
        return on(all, TreeClass.avoiding("123"), new NaiveClass(rightPath, mark -> mark != SPOILT));
    }

    /** Few random trees are members, so each tree leads to two: the next member, and one at a rank that it seeds. */
    static ForAll<Tree> on(ForAll<Tree> all, TreeClass trees, NaiveClass naive) {
        return all.on("the class " + trees, (tree, cases) -> {
            Order<BinaryTree> order = trees.order(tree.size());
            BigInteger count = naive.count(tree.size());
            cases.expect(count, order.count(), "the count");
            cases.expect(naive.has(tree), trees.test(tree.toBinaryTree()), "whether it is a member");
            if (count.signum() > 0) {
                checkRank(order, naive, naive.rank(tree).mod(count), cases);
                checkRank(order, naive, new SeededRandom(tree.hashCode()).nextBigInteger(count), cases);
            }
        });
    }

    private static void checkRank(Order<BinaryTree> order, NaiveClass naive, BigInteger rank, Cases cases) {
        BinaryTree member = order.unrank(rank);
        cases.require(naive.has(Tree.from(member)), () -> "unranking " + rank + " gives " + member + ", no member");
        cases.expect(rank, naive.rank(Tree.from(member)), "the naive rank of " + member);
        cases.expect(rank, order.rank(member), "the rank of " + member);
        if (rank.signum() > 0) {
            BinaryTree before = order.unrank(rank.subtract(ONE));
            cases.expect(before, order.previous(member).orElse(null), "the previous of " + member);
            cases.expect(member, order.next(before).orElse(null), "the next after " + before);
        }
    }
}
