package org.arboretum.checks.field;

import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.ORACLE;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Inputs.TREES;
import static org.arboretum.core.Paper.ACROSS;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.oracle.Sequences;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.orders.TreePermutations;
import org.arboretum.ranking.PSequences;

/** Rotem and Varol's encoding, as Hille describes it, is Ahrabian and Nowzari-Dalini's. */
final class BallotSequences {
    private BallotSequences() {}

    static Definition definition() {
        return claim(ACROSS, "ballot-sequences", "Ballot sequences")
                .states("In a tree permutation, the number of larger values to the right of the value i is n − p(i),"
                        + " where p is the tree's P-sequence.")
                .restsOn("smyczynski/figure-2", "ahrabian/p-sequences")
                .splits()
                .checkedBy(
                        new Sizes(0, 10, 22),
                        forAll(TREES)
                                .on(ORACLE, agree(Sequences::treePermutation, Sequences::pSequence))
                                .on(
                                        "TreePermutations and PSequences",
                                        agree(
                                                tree -> TreePermutations.of(tree.toBinaryTree()),
                                                tree -> PSequences.of(tree.toBinaryTree()))));
    }

    static BiConsumer<Tree, Cases> agree(Function<Tree, int[]> permutation, Function<Tree, int[]> pSequence) {
        return (tree, cases) -> cases.expect(
                Arrays.stream(pSequence.apply(tree)).map(p -> tree.size() - p).toArray(),
                inversionTable(permutation.apply(tree)),
                "the inversion table");
    }

    private static int[] inversionTable(int[] permutation) {
        int[] largerToTheRight = new int[permutation.length];
        for (int i = 0; i < permutation.length; i++) {
            for (int j = i + 1; j < permutation.length; j++) {
                largerToTheRight[permutation[i] - 1] += permutation[j] > permutation[i] ? 1 : 0;
            }
        }
        return largerToTheRight;
    }
}
