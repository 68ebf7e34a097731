package org.arboretum.checks.across;

import static org.arboretum.checks.across.SortKey.BITS;
import static org.arboretum.checks.across.SortKey.DISTANCES;
import static org.arboretum.checks.across.SortKey.MIRRORED_WEIGHTS;
import static org.arboretum.checks.across.SortKey.P_SEQUENCE;
import static org.arboretum.checks.across.SortKey.STACK_PERMUTATION;
import static org.arboretum.checks.across.SortKey.WEIGHTS;
import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Inputs.TREES;
import static org.arboretum.core.Paper.ACROSS;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.arboretum.checks.engine.AllOf;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.ForAll;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.oracle.Catalan;
import org.arboretum.checks.oracle.EveryTree;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Order;
import org.arboretum.ranking.BallotOrder;
import org.arboretum.ranking.GenPSeq;
import org.arboretum.ranking.PSequences;
import org.arboretum.ranking.ReverseBOrder;
import org.arboretum.rotations.DistanceLexOrder;
import org.arboretum.rotations.SequenceGenerator;
import org.arboretum.rotations.WeightLexOrder;
import org.arboretum.stacks.BOrder;
import org.arboretum.stacks.BitStrings;

/**
 * Orders that different papers define differently, and that turn out to be one. Two listings of all C(n) trees agree
 * if the same key strictly rises along both, so nothing needs to be stored.
 */
final class SameOrders {
    static final int RISING = -1;
    static final int FALLING = 1;

    private static final Sizes SIZES = new Sizes(0, 10, 22);

    private SameOrders() {}

    /** Hands over the trees of n nodes. */
    interface Listing {
        void list(int n, Consumer<BinaryTree> action);
    }

    static Definition hilleIsBOrder() {
        return claim(ACROSS, "hille-is-b-order", "Hille's order is B-order")
                .states("Hille's NEXT lists trees in B-order, along which bit strings, stack permutations and"
                        + " P-sequences all ascend. GenP-Seq and Alg-RP both list that order backwards.")
                .restsOn("hille/order", "hille/next", "ahrabian/gen-p-seq")
                .splits()
                .locally(Likeness.BACKWARDS.between(BOrder::ofSize, ReverseBOrder::ofSize))
                .locally(sortedNearby(BOrder::ofSize, RISING, BITS, STACK_PERMUTATION, P_SEQUENCE))
                .checkedBy(
                        new Sizes(0, 10, 19),
                        new AllOf(
                                sorted(BOrder::ofSize, RISING, BITS),
                                sorted(ReverseBOrder::ofSize, FALLING, BITS),
                                sideBySide(
                                        sorted("NEXT", SameOrders::byNext, RISING, BITS, STACK_PERMUTATION, P_SEQUENCE),
                                        sorted("GenP-Seq", SameOrders::byGenPSeq, FALLING, BITS),
                                        sorted("Alg-RP", SameOrders::byAlgRP, FALLING, BITS))));
    }

    static Definition weightsAgainstDistances() {
        return claim(ACROSS, "weights-against-distances", "Weights against distances")
                .states("Where weight sequences ascend lexicographically, distance sequences descend. So weight-lex is"
                        + " distance-lex backwards.")
                .splits()
                .locally(Likeness.BACKWARDS.between(WeightLexOrder::ofSize, DistanceLexOrder::ofSize))
                .locally(sortedNearby(WeightLexOrder::ofSize, RISING, WEIGHTS))
                .locally(sortedNearby(WeightLexOrder::ofSize, FALLING, DISTANCES))
                .checkedBy(
                        SIZES,
                        new AllOf(
                                sorted(WeightLexOrder::ofSize, RISING, WEIGHTS),
                                sorted(WeightLexOrder::ofSize, FALLING, DISTANCES),
                                sorted(DistanceLexOrder::ofSize, RISING, DISTANCES)));
    }

    static Definition ballotMirrorsWeights() {
        return claim(ACROSS, "ballot-mirrors-weights", "Ballot order mirrors weights")
                .states("The tree of rank r in ballot order is the mirror image of the tree of rank r in weight-lex.")
                .restsOn("ahrabian/ballot-order", "weights-against-distances")
                .splits()
                .locally(Likeness.MIRRORED.between(BallotOrder::ofSize, WeightLexOrder::ofSize))
                .locally(sortedNearby(BallotOrder::ofSize, RISING, MIRRORED_WEIGHTS))
                .checkedBy(
                        SIZES,
                        new AllOf(
                                sorted(BallotOrder::ofSize, RISING, MIRRORED_WEIGHTS),
                                sorted(WeightLexOrder::ofSize, RISING, WEIGHTS)));
    }

    /** Checks that a listing has C(n) trees, and that each key strictly rises or strictly falls along it. */
    static Check sorted(String name, Listing listing, int direction, SortKey... keys) {
        return (n, cases) -> {
            Monotony seen = new Monotony(name, n, direction, List.of(keys), cases);
            listing.list(n, seen::add);
            cases.require(seen.count == Catalan.number(n), () -> name + " lists " + seen.count + " trees");
        };
    }

    /** Checks the same of an order, span by span. Each span goes on to the tree that the next one starts with. */
    static Check sorted(IntFunction<Order<BinaryTree>> orders, int direction, SortKey key) {
        return (n, all) -> {
            Order<BinaryTree> order = orders.apply(n);
            long count = Catalan.number(n);
            all.require(order.longCount() == count, () -> order.name() + " has " + order.count() + " trees");
            EveryTree.inSpans(count, all, (from, to, cases) -> {
                Monotony seen = new Monotony(order.name(), n, direction, List.of(key), cases);
                order.range(from, to).forEach(seen::add);
                cases.require(seen.count == to - from, () -> order.name() + " has a gap after rank " + from);
                if (to < count) {
                    seen.requireInOrder(Tree.from(order.unrank(to)));
                }
            });
        };
    }

    /** States the same of one step of an order. */
    private static ForAll<Tree> sortedNearby(IntFunction<Order<BinaryTree>> orders, int direction, SortKey... keys) {
        return forAll(TREES).on("the library's orders", (tree, cases) -> {
            Order<BinaryTree> order = orders.apply(tree.size());
            Monotony seen = new Monotony(order.name(), tree.size(), direction, List.of(keys), cases);
            seen.add(tree.toBinaryTree());
            order.next(tree.toBinaryTree()).ifPresent(next -> seen.requireInOrder(Tree.from(next)));
        });
    }

    /** Follows one listing, and remembers only its latest tree. */
    private static final class Monotony {
        private final String name;
        private final int n;
        private final int direction;
        private final List<SortKey> keys;
        private final Cases cases;
        private Tree latest = Tree.EMPTY;
        private long count;

        Monotony(String name, int n, int direction, List<SortKey> keys, Cases cases) {
            this.name = name;
            this.n = n;
            this.direction = direction;
            this.keys = keys;
            this.cases = cases;
        }

        void add(BinaryTree listed) {
            Tree tree = Tree.from(listed);
            cases.check(tree.size() == n, () -> name + " lists " + tree);
            if (count++ > 0) {
                requireInOrder(tree);
            }
            latest = tree;
        }

        void requireInOrder(Tree next) {
            for (SortKey key : keys) {
                cases.require(
                        key.compare(latest, next) == direction,
                        () -> name + " has " + next + " after " + latest + ", against the order of " + key);
            }
        }
    }

    private static Check sideBySide(Check... checks) {
        return (n, cases) -> cases.inParallel(List.of(checks), (check, part) -> check.run(n, part));
    }

    private static void byNext(int n, Consumer<BinaryTree> action) {
        int[] digits = BitStrings.of(BinaryTree.rightPath(n));
        do {
            action.accept(BitStrings.toTree(digits));
        } while (BitStrings.next(digits));
    }

    private static void byGenPSeq(int n, Consumer<BinaryTree> action) {
        GenPSeq.generate(n, p -> action.accept(PSequences.toTree(p)));
    }

    /** Hille's strings have one more 0 than Alg-RP's. */
    private static void byAlgRP(int n, Consumer<BinaryTree> action) {
        SequenceGenerator.ALG_RP.generate(n, bits -> action.accept(BitStrings.toTree(Arrays.copyOf(bits, 2 * n + 1))));
    }
}
