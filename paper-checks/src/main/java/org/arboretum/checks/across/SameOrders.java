package org.arboretum.checks.across;

import static org.arboretum.checks.across.SortKey.BITS;
import static org.arboretum.checks.across.SortKey.DISTANCES;
import static org.arboretum.checks.across.SortKey.MIRRORED_WEIGHTS;
import static org.arboretum.checks.across.SortKey.P_SEQUENCE;
import static org.arboretum.checks.across.SortKey.STACK_PERMUTATION;
import static org.arboretum.checks.across.SortKey.WEIGHTS;
import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Generator.mapped;
import static org.arboretum.checks.oracle.Generator.stepping;
import static org.arboretum.checks.oracle.Inputs.TREES;
import static org.arboretum.core.Paper.ACROSS;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.ForAll;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.oracle.Ascent;
import org.arboretum.checks.oracle.Catalan;
import org.arboretum.checks.oracle.EveryTree;
import org.arboretum.checks.oracle.Generator;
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

    private static final Generator<BinaryTree> NEXT =
            mapped(stepping(BitStrings::of, BitStrings::next), BitStrings::toTree);
    private static final Generator<BinaryTree> GEN_P_SEQ = mapped(GenPSeq::generate, PSequences::toTree);

    /** Hille's strings have one more 0 than Alg-RP's. */
    private static final Generator<BinaryTree> ALG_RP = mapped(
            SequenceGenerator.ALG_RP::generate,
            (int[] bits) -> BitStrings.toTree(Arrays.copyOf(bits, bits.length + 1)));

    private SameOrders() {}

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
                        sorted(BOrder::ofSize, RISING, BITS),
                        sorted(ReverseBOrder::ofSize, FALLING, BITS),
                        sideBySide(
                                sorted("NEXT", NEXT, RISING, BITS, STACK_PERMUTATION, P_SEQUENCE),
                                sorted("GenP-Seq", GEN_P_SEQ, FALLING, BITS),
                                sorted("Alg-RP", ALG_RP, FALLING, BITS)));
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
                        sorted(WeightLexOrder::ofSize, RISING, WEIGHTS),
                        sorted(WeightLexOrder::ofSize, FALLING, DISTANCES),
                        sorted(DistanceLexOrder::ofSize, RISING, DISTANCES));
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
                        sorted(BallotOrder::ofSize, RISING, MIRRORED_WEIGHTS),
                        sorted(WeightLexOrder::ofSize, RISING, WEIGHTS));
    }

    /** Checks that a listing has C(n) trees, and that each key strictly rises or strictly falls along it. */
    static Check sorted(String name, Generator<BinaryTree> listing, int direction, SortKey... keys) {
        return (n, cases) -> {
            Ascent<Tree> seen = ascent(name, direction, List.of(keys), cases);
            listing.generate(n, tree -> seen.accept(ofSize(n, tree, cases)));
            seen.requireLength(Catalan.number(n));
        };
    }

    /** Checks the same of an order, span by span. Each span goes on to the tree that the next one starts with. */
    static Check sorted(IntFunction<Order<BinaryTree>> orders, int direction, SortKey key) {
        return (n, all) -> {
            Order<BinaryTree> order = orders.apply(n);
            long count = Catalan.number(n);
            all.require(order.longCount() == count, () -> order.name() + " has " + order.count() + " trees");
            EveryTree.inSpans(count, all, (from, to, cases) -> {
                Ascent<Tree> seen = ascent(order.name() + " from rank " + from, direction, List.of(key), cases);
                order.range(from, to).forEach(tree -> seen.accept(ofSize(n, tree, cases)));
                seen.requireLength(to - from);
                if (to < count) {
                    seen.requireBefore(Tree.from(order.unrank(to)));
                }
            });
        };
    }

    /** States the same of one step of an order. */
    private static ForAll<Tree> sortedNearby(IntFunction<Order<BinaryTree>> orders, int direction, SortKey... keys) {
        return forAll(TREES).on("the library's orders", (tree, cases) -> {
            Order<BinaryTree> order = orders.apply(tree.size());
            Ascent<Tree> seen = ascent(order.name(), direction, List.of(keys), cases);
            seen.accept(tree);
            order.next(tree.toBinaryTree()).ifPresent(next -> seen.requireBefore(Tree.from(next)));
        });
    }

    private static Ascent<Tree> ascent(String name, int direction, List<SortKey> keys, Cases cases) {
        return new Ascent<>(
                name + ", against " + keys + ",",
                (tree, next) -> keys.stream().allMatch(key -> key.compare(tree, next) == direction),
                cases);
    }

    private static Tree ofSize(int n, BinaryTree listed, Cases cases) {
        cases.require(listed.size() == n, () -> "expected " + n + " nodes, got " + listed);
        return Tree.from(listed);
    }

    private static Check sideBySide(Check... checks) {
        return (n, cases) -> cases.inParallel(List.of(checks), (check, part) -> check.run(n, part));
    }
}
