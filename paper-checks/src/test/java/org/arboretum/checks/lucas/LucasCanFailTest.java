package org.arboretum.checks.lucas;

import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Inputs.TREES;
import static org.arboretum.rotations.SequenceGenerator.ALG_L;
import static org.arboretum.rotations.SequenceGenerator.ALG_M;
import static org.arboretum.rotations.SequenceGenerator.ALG_P;
import static org.arboretum.rotations.SequenceGenerator.ALG_RP;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Run;
import org.arboretum.checks.meter.Metered;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.TreeOrder;
import org.arboretum.rotations.CodewordGrayOrder;
import org.arboretum.rotations.Codewords;
import org.arboretum.rotations.LinkedTree;
import org.arboretum.rotations.LooplessGenerator;
import org.arboretum.rotations.QuadraticRanks;
import org.arboretum.rotations.RecursiveGenerator;
import org.arboretum.rotations.RotationOrder;
import org.arboretum.rotations.WeightLexOrder;
import org.arboretum.rotations.Weights;
import org.junit.jupiter.api.Test;

/** What no mutant of a listing can show: that the checks refuse another order, a false statement and a high cost. */
class LucasCanFailTest {
    private static String counterexample(Check check) {
        return Run.of(check, 1, 7).counterexample().orElseThrow();
    }

    private static Listing listing(IntFunction<TreeOrder> order) {
        return (n, output) -> order.apply(n).forEach(tree -> output.accept(Tree.from(tree)));
    }

    @Test
    void anInducedSubtreeThatIgnoresItsLowerEnd() {
        assertThat(counterexample(
                        RotationClaims.followsRotations((tree, i, j) -> LucasDefinitions.induced(tree, 1, j))))
                .startsWith("n = 3: ");
    }

    @Test
    void sweepsThatNeverTurn() {
        assertThat(counterexample(listing(WeightLexOrder::ofSize).isAHamiltonPath()))
                .isEqualTo("n = 3: (()()) and (())() are not one rotation apart");
        assertThat(counterexample(PathClaims.turnsWithPrefixRanks(listing(WeightLexOrder::ofSize))))
                .startsWith("n = 3: T[1..3] of (())()");
    }

    @Test
    void aListThatStopsEarlyOrTurnsBack() {
        Listing four = (n, output) ->
                RotationOrder.ofSize(n).stream().limit(4).map(Tree::from).forEach(output);
        assertThat(counterexample(four.isAHamiltonPath())).isEqualTo("n = 3: only 4 trees are listed");
        assertThat(counterexample(four.followsThePath("list"))).endsWith("the number of objects: expected 5, got 4");
        Listing twice = (n, output) -> Listing.LIST.generate(n, output.andThen(output));
        assertThat(counterexample(twice.isAHamiltonPath())).startsWith("n = 1: () is listed twice");
    }

    @Test
    void anotherHamiltonPath() {
        assertThat(counterexample(listing(CodewordGrayOrder::ofSize).followsThePath("list")))
                .startsWith("n = 2: list, on the first 2 objects: at rank 0");
        assertThat(counterexample(PathClaims.rotatesTheLargestUnfinished(
                        n -> LooplessGenerator.startingAt(BinaryTree.leftPath(n)))))
                .startsWith("n = 2: at rank 0");
    }

    @Test
    void theBoundOnCallsFromFive() {
        assertThat(counterexample(LucasCostClaims.makesFewCalls(RecursiveCall.Algorithm.LIST, 5)))
                .isEqualTo("n = 5: 64 calls are more than 1.5 C(n)");
    }

    /** A cursor is as quick on average, but carries through up to n nodes in one step. */
    private static void cursorSteps(int n, Cases cases) {
        LucasCostClaims.measureEachMove(RotationOrder.ofSize(n).cursor()::next, cases);
    }

    private static void copyingEachTree(int n, Cases cases) {
        LucasCostClaims.measureAverage(
                "copying", (size, observer) -> RecursiveGenerator.generate(size, LinkedTree::toTree), n, cases);
    }

    @Test
    void stepsThatGrowWithN() {
        assertThat(counterexample(Metered.of(() -> LucasCanFailTest::cursorSteps)))
                .contains("no allocation for one tree");
        assertThat(Run.of(Metered.of(() -> LucasCanFailTest::copyingEachTree), 6, 6)
                        .counterexample()
                        .orElseThrow())
                .startsWith("n = 6: copying takes");
    }

    @Test
    void termsOfTheMirrorImage() {
        assertThat(counterexample(LucasRankClaims.hasTerms(tree -> QuadraticRanks.terms(tree.mirror()))))
                .isEqualTo("n = 2: the terms of ()(): expected [0, 0], got [0, 1]");
    }

    @Test
    void codewordsAsIfTheyHadThePrefixProperty() {
        assertThat(counterexample(forAll(TREES)
                        .on(
                                "codewords",
                                LucasSequenceClaims.keepsPrefixes(
                                        Codewords::of, tree -> Codewords.of(tree.toBinaryTree())))))
                .startsWith("n = 3: ");
    }

    @Test
    void aMapThatGoesThroughTheTree() {
        assertThat(counterexample(LucasSequenceClaims.mapsInOrder(c -> Weights.of(Codewords.toTree(c)))))
                .startsWith("n = 2: ");
    }

    /** The two oracles of the path share nothing: one builds it, and the other counts the trees before a tree. */
    @Test
    void placesAgreeWithThePathOfTheProof() {
        for (int n = 0; n <= 7; n++) {
            List<Optional<Tree>> successors = new ArrayList<>(List.of(Optional.of(Tree.from(BinaryTree.rightPath(n)))));
            HamiltonPath.forEach(n, (tree, rank) -> {
                assertThat(Place.of(tree).rank()).isEqualTo(rank);
                assertThat(successors.get(successors.size() - 1)).contains(tree);
                successors.add(Place.of(tree).next(Place.Sweep.TO_AND_FRO).map(Place::tree));
            });
            assertThat(successors.get(successors.size() - 1)).isEmpty();
        }
    }

    @Test
    void aGrayCodeAsIfItWereLexicographic() {
        assertThat(counterexample(GeneratorClaims.ascendsWith(ALG_L, CodewordGrayOrder::ofSize, Codewords::of)))
                .isEqualTo("n = 3: Alg-L has 0 1 0 after 0 1 1");
    }

    @Test
    void recursionTreesOfAnotherKind() {
        assertThat(counterexample(RecursionTreeClaims.isomorphicToList("Alg-RP", RecursiveCall.Algorithm.of(ALG_RP))))
                .isEqualTo("n = 1: Alg-RP and List differ as unordered trees");
        assertThat(counterexample(RecursionTreeClaims.equalToList(ALG_P)))
                .isEqualTo("n = 4: Alg-P and List differ as ordered trees");
        assertThat(counterexample(RecursionTreeClaims.correspondsToAlgRP(ALG_M)))
                .isEqualTo("n = 3: θ does not give the tree of Alg-M");
    }
}
