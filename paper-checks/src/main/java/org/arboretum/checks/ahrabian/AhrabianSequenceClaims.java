package org.arboretum.checks.ahrabian;

import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.ORACLE;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Inputs.SIZES;
import static org.arboretum.checks.oracle.Inputs.TREES;
import static org.arboretum.core.Paper.AHRABIAN;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.arboretum.checks.engine.AllOf;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.oracle.Catalan;
import org.arboretum.checks.oracle.Sequences;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.ranking.MakeTreeP;
import org.arboretum.ranking.PSequenceRanks;
import org.arboretum.ranking.PSequences;
import org.arboretum.ranking.reference.MakeTreePListing;

/** From a tree to its P-sequence and back. */
final class AhrabianSequenceClaims {
    private static final int[] FIGURE_1 = {3, 3, 3, 5, 5, 7, 7};

    private AhrabianSequenceClaims() {}

    static List<Definition> all() {
        return List.of(
                claim(AHRABIAN, "p-sequences", "Section 1")
                        .states("A tree's P-sequence determines the tree, and the entry left off its end is always n."
                                + " The P-sequences are exactly the lists that never fall and have i ≤ p(i) ≤ n.")
                        .splits()
                        .checkedBy(new Sizes(0, 10, 22), pSequences()),
                claim(AHRABIAN, "figure-1", "Figure 1")
                        .states("Exactly one tree of 7 nodes has the P-sequence 3 3 3 5 5 7 7.")
                        .restsOn("p-sequences")
                        .checkedBy(Sizes.only(FIGURE_1.length), AhrabianSequenceClaims::figure1),
                claim(AHRABIAN, "make-tree", "Figure 6")
                        .states("MakeTreeP builds the tree of a P-sequence, both as printed and with an array in place"
                                + " of its recursion.")
                        .restsOn("p-sequences")
                        .splits()
                        .checkedBy(new Sizes(1, 10, 22), makeTree()));
    }

    private static Check pSequences() {
        return new AllOf(
                forAll(TREES).on(ORACLE, AhrabianSequenceClaims::keepsItsBounds).on("PSequences", (tree, cases) -> {
                    int[] p = Sequences.pSequence(tree);
                    cases.expect(p, PSequences.of(tree.toBinaryTree()), "the sequence");
                    cases.expect(tree.toBinaryTree(), PSequences.toTree(p), "the tree of the sequence");
                }),
                // Distinct trees have distinct lists, so equal counts leave no list without a tree.
                forAll(SIZES)
                        .upTo(PSequenceRanks.MAX_SIZE)
                        .on(
                                ORACLE,
                                (n, cases) -> cases.expect(
                                        Catalan.big(n), AhrabianDefinitions.endings(n, 1, 0), "the number of lists")));
    }

    private static void keepsItsBounds(Tree tree, Cases cases) {
        int n = tree.size();
        int[] p = Sequences.pSequence(tree);
        cases.expect(n, Sequences.nodesBeforeEachLeaf(tree)[n], "the entry that is left off");
        cases.require(AhrabianDefinitions.P_SEQUENCES.has(n, p), () -> Cases.show(p) + " falls or leaves its bounds");
    }

    private static void figure1(int n, Cases cases) {
        List<Tree> trees = Tree.all(n).stream()
                .filter(tree -> Arrays.equals(FIGURE_1, Sequences.pSequence(tree)))
                .toList();
        cases.checkEqual(1, trees.size(), () -> "the trees with this sequence");
        cases.checkEqual(FIGURE_1, PSequences.of(trees.get(0).toBinaryTree()), trees.get(0)::toString);
    }

    private static Check makeTree() {
        return forAll(TREES)
                .on(
                        "MakeTreePListing",
                        builds(p -> Tree.linked(
                                MakeTreePListing.build(AhrabianDefinitions.fromOne(p)),
                                node -> node.left,
                                node -> node.right)))
                .on("MakeTreeP.build", builds(p -> Tree.from(MakeTreeP.build(p))));
    }

    private static BiConsumer<Tree, Cases> builds(Function<int[], Tree> build) {
        return (tree, cases) -> cases.expect(tree, build.apply(Sequences.pSequence(tree)), "the tree of its sequence");
    }
}
