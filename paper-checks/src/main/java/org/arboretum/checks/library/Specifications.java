package org.arboretum.checks.library;

import static java.math.BigInteger.ONE;
import static org.arboretum.checks.library.NaiveTreeRanks.sweeping;
import static org.arboretum.checks.oracle.Generator.descend;
import static org.arboretum.checks.oracle.Generator.mapped;
import static org.arboretum.checks.oracle.Generator.stepping;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.arboretum.catalog.Catalog;
import org.arboretum.checks.library.NaiveTreeRanks.Sweep;
import org.arboretum.checks.library.Specification.NeighbourCheck;
import org.arboretum.checks.oracle.Catalan;
import org.arboretum.checks.oracle.Generator;
import org.arboretum.checks.oracle.NaiveSequenceRanks;
import org.arboretum.checks.oracle.Sequences;
import org.arboretum.core.BinaryTree;
import org.arboretum.orders.TreePermutations;
import org.arboretum.permutations.Combination;
import org.arboretum.permutations.CombinationOrder;
import org.arboretum.permutations.CombinationTree;
import org.arboretum.permutations.PatternTable;
import org.arboretum.permutations.Permutation;
import org.arboretum.permutations.PermutationTree;
import org.arboretum.ranking.GenPSeq;
import org.arboretum.ranking.PSequences;
import org.arboretum.rotations.Codewords;
import org.arboretum.rotations.Distances;
import org.arboretum.rotations.RecursiveGenerator;
import org.arboretum.rotations.SequenceGenerator;
import org.arboretum.rotations.Weights;
import org.arboretum.stacks.BitStrings;

/** The table of what each order of the library must agree with. */
final class Specifications {
    private Specifications() {}

    static List<Specification<BinaryTree>> ofTrees() {
        NaiveRanks<BinaryTree> cycle = sweeping(Sequences::distances, Sweep.CYCLE);
        return List.of(
                trees(
                        "natural",
                        NaiveTreeRanks.natural(),
                        mapped(stepping(TreePermutations::of, TreePermutations::next), TreePermutations::toTree),
                        n -> PapersOnOneObject::smyczynski),
                trees(
                        "b-order",
                        sweeping(Sequences::nestings, Sweep.UP),
                        mapped(stepping(BitStrings::of, BitStrings::next), BitStrings::toTree),
                        n -> PapersOnOneObject::hille),
                trees(
                        "reverse-b-order",
                        sweeping(Sequences::nestings, Sweep.DOWN),
                        mapped(GenPSeq::generate, PSequences::toTree),
                        PapersOnOneObject::ahrabian),
                trees(
                        "ballot",
                        sweeping(NaiveTreeRanks::mirroredDistances, Sweep.DOWN),
                        mapped(GenPSeq::generateInBallotOrder, PSequences::toTree),
                        Specifications::none),
                trees(
                        "rotation",
                        sweeping(Sequences::distances, Sweep.DOWN_FIRST),
                        (n, action) -> RecursiveGenerator.generate(n, tree -> action.accept(tree.toTree())),
                        n -> PapersOnOneObject::lucas),
                trees(
                        "weight-lex",
                        sweeping(Sequences::distances, Sweep.DOWN),
                        mapped(SequenceGenerator.ALG_P::generate, Weights::toTree),
                        Specifications::none),
                trees(
                        "distance-lex",
                        sweeping(Sequences::distances, Sweep.UP),
                        mapped(SequenceGenerator.ALG_M::generate, Distances::toTree),
                        Specifications::none),
                trees(
                        "codeword-lex",
                        sweeping(NaiveTreeRanks::codewordSlacks, Sweep.DOWN),
                        mapped(SequenceGenerator.ALG_Z::generate, Codewords::toTree),
                        n -> PapersOnOneObject::lucasMaps),
                trees(
                        "codeword-gray",
                        sweeping(NaiveTreeRanks::codewordSlacks, Sweep.DOWN_FIRST),
                        mapped(SequenceGenerator.ALG_L::generate, Codewords::toTree),
                        Specifications::none),
                // No paper lists the cycle. The naive rank of each tree must be its place, which leaves no freedom.
                trees(
                        "rotation-cycle",
                        cycle,
                        (n, action) -> Catalog.treeOrder("rotation-cycle", n).forEach(action),
                        Specifications::none));
    }

    static List<Specification<Permutation>> ofPermutations() {
        return List.of(
                permutations(
                        "permutations",
                        NaiveSequenceRanks::lexicographic,
                        Specifications::retrieveAll,
                        Specifications::none),
                permutations(
                        "permutation-tree",
                        NaiveSequenceRanks::inCyclicShiftTree,
                        leavesOf(PermutationTree.CYCLIC_SHIFT),
                        n -> PapersOnOneObject.descending(PermutationTree.CYCLIC_SHIFT)),
                permutations(
                        "insertion-tree",
                        NaiveSequenceRanks::inInsertionTree,
                        leavesOf(PermutationTree.INSERTION),
                        n -> PapersOnOneObject.descending(PermutationTree.INSERTION)));
    }

    static List<Specification<Combination>> ofCombinations() {
        return List.of(
                new Specification<>(
                        CombinationOrder::ofSize,
                        n -> ONE.shiftLeft(n).subtract(ONE),
                        NaiveSequenceRanks::amongAllSubsets,
                        (n, action) -> IntStream.rangeClosed(1, n).forEach(k -> level(n, k, action)),
                        Specifications::none),
                subsets(n -> Math.min(n, 3)),
                subsets(n -> (n + 1) / 2));
    }

    private static Specification<BinaryTree> trees(
            String name,
            NaiveRanks<BinaryTree> ranks,
            Generator<BinaryTree> generator,
            IntFunction<NeighbourCheck<BinaryTree>> onLargeObjects) {
        return new Specification<>(n -> Catalog.treeOrder(name, n), Catalan::big, ranks, generator, onLargeObjects);
    }

    private static Specification<Permutation> permutations(
            String name,
            NaiveRanks<Permutation> ranks,
            Generator<Permutation> generator,
            IntFunction<NeighbourCheck<Permutation>> onLargeObjects) {
        return new Specification<>(
                n -> Catalog.permutationOrder(name, n),
                NaiveSequenceRanks::factorial,
                ranks,
                generator,
                onLargeObjects);
    }

    /** The subsets whose size k is this function of n. */
    private static Specification<Combination> subsets(IntUnaryOperator k) {
        return new Specification<>(
                n -> CombinationOrder.ofSize(n, k.applyAsInt(n)),
                n -> NaiveSequenceRanks.binomial(n, k.applyAsInt(n)),
                NaiveSequenceRanks::amongSubsetsOfItsSize,
                (n, action) -> level(n, k.applyAsInt(n), action),
                Specifications::none);
    }

    /** For an order whose paper has no algorithm for a single object. */
    @SuppressWarnings("UnnecessaryLambda")
    private static <T> NeighbourCheck<T> none(int n) {
        return (rank, object, next, cases) -> {};
    }

    private static void retrieveAll(int n, Consumer<Permutation> action) {
        IntStream.range(0, NaiveSequenceRanks.factorial(n).intValueExact())
                .mapToObj(PatternTable.ofSize(n)::retrieve)
                .forEach(action);
    }

    private static Generator<Permutation> leavesOf(PermutationTree tree) {
        return (n, action) -> descend(Permutation.of(1), n - 1, tree::children, action);
    }

    private static void level(int n, int k, Consumer<Combination> action) {
        for (int first = 1; first <= n; first++) {
            descend(Combination.of(first), k - 1, CombinationTree.ofSize(n)::children, action);
        }
    }
}
