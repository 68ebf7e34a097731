package org.arboretum.checks.hille;

import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.ORACLE;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.hille.HilleDefinitions.RUNS;
import static org.arboretum.checks.oracle.Inputs.PERMUTATIONS;
import static org.arboretum.checks.oracle.Inputs.TREES;
import static org.arboretum.core.Paper.HILLE;

import java.util.List;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.oracle.Lexicon;
import org.arboretum.checks.oracle.Patterns;
import org.arboretum.checks.oracle.Step;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.stacks.BitStrings;
import org.arboretum.stacks.StackPermutations;

/** Trees, runs of a stack, and the permutations that the runs put out. */
final class BijectionClaims {
    private BijectionClaims() {}

    static List<Definition> all() {
        return List.of(
                claim(HILLE, "digits", "Section 2, digits")
                        .states(
                                "A tree of n nodes has 2n + 1 digits, n of them ones. Unless the tree is empty, the last"
                                        + " two are zeros.")
                        .splits()
                        .checkedBy(new Sizes(0, 10, 22), forAll(TREES).on("BitStrings.of", BijectionClaims::digits)),
                claim(HILLE, "bijection", "Section 2, bijection")
                        .states("Trees, legal runs of a stack and stack permutations correspond one to one. The run"
                                + " that a tree's digits describe puts out the tree's preorder numbers in"
                                + " inorder.")
                        .restsOn("digits")
                        .splits()
                        .checkedBy(
                                new Sizes(0, 10, 22),
                                forAll(TREES).on("StackPermutations", BijectionClaims::putsOut),
                                forAll(RUNS).on("StackPermutations", BijectionClaims::belongsToATree)),
                claim(HILLE, "pattern", "Section 1, stack permutations")
                        .states("One pass through a stack can put out a permutation exactly if no three of its entries"
                                + " form the pattern 312. The paper does not need this well-known test; the"
                                + " library refuses input by it.")
                        .restsOn("bijection")
                        .checkedBy(new Sizes(0, 7, 10), pattern()),
                claim(HILLE, "inverses", "Section 1, inverses")
                        .states("A tree's stack permutation is the inverse of its tree permutation, which numbers the"
                                + " nodes in inorder and reads them in preorder.")
                        .restsOn("bijection")
                        .splits()
                        .checkedBy(
                                new Sizes(0, 10, 22),
                                forAll(TREES)
                                        .on(ORACLE, BijectionClaims::areInverses)
                                        .on("StackPermutations", BijectionClaims::inverts)));
    }

    private static void digits(Tree tree, Cases cases) {
        int n = tree.size();
        int[] digits = BitStrings.of(tree.toBinaryTree());
        cases.expect(tree.digits(), digits, "the digits");
        cases.expect(2 * n + 1, digits.length, "the number of digits");
        cases.expect(n, Lexicon.sum(digits, digits.length), "the number of ones");
        cases.expect(n, Lexicon.sum(digits, 2 * n - 1), "the ones before the last two digits");
    }

    private static void putsOut(Tree tree, Cases cases) {
        int[] p = tree.permutation("hLR", "LhR");
        cases.expect(p, HilleDefinitions.output(tree.digits()), "the output of the run");
        cases.expect(p, StackPermutations.of(tree.toBinaryTree()), "the permutation");
        cases.expect(tree.toBinaryTree(), StackPermutations.toTree(p), "the tree of the permutation");
    }

    private static void belongsToATree(Step run, Cases cases) {
        Tree tree = Tree.from(StackPermutations.toTree(HilleDefinitions.output(run.p)));
        cases.expect(run.p, tree.digits(), "the digits of the output's tree");
    }

    private static Check pattern() {
        return forAll(PERMUTATIONS)
                .on(
                        ORACLE,
                        (p, cases) -> cases.expect(
                                Patterns.avoids312(p),
                                HilleDefinitions.isStackPermutation(p),
                                "whether a run puts it out"))
                .on(
                        "StackPermutations.toTree",
                        (p, cases) -> cases.expect(Patterns.avoids312(p), isAccepted(p), "whether it is accepted"));
    }

    private static void areInverses(Tree tree, Cases cases) {
        int[] p = HilleDefinitions.output(tree.digits());
        int[] knott = tree.permutation("LhR", "hLR");
        for (int i = 1; i <= p.length; i++) {
            cases.expect(i, p[knott[i - 1] - 1], "an entry of the product");
        }
    }

    private static void inverts(Tree tree, Cases cases) {
        int[] p = HilleDefinitions.output(tree.digits());
        int[] knott = tree.permutation("LhR", "hLR");
        cases.expect(knott, StackPermutations.toTreePermutation(p), "the tree permutation");
        cases.expect(p, StackPermutations.ofTreePermutation(knott), "the stack permutation");
    }

    private static boolean isAccepted(int[] p) {
        try {
            StackPermutations.toTree(p);
            return true;
        } catch (IllegalArgumentException refusal) {
            return false;
        }
    }
}
