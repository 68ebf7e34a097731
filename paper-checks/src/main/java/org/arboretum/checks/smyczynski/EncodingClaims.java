package org.arboretum.checks.smyczynski;

import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.ORACLE;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Inputs.PAIRS;
import static org.arboretum.checks.oracle.Inputs.PERMUTATIONS;
import static org.arboretum.checks.oracle.Inputs.TREES;
import static org.arboretum.checks.oracle.Sequences.treePermutation;
import static org.arboretum.checks.smyczynski.SmyczynskiDefinitions.naturalOrder;
import static org.arboretum.core.Paper.SMYCZYNSKI;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.oracle.Inputs;
import org.arboretum.checks.oracle.Patterns;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.TreeNotations;
import org.arboretum.orders.NaturalOrder;
import org.arboretum.orders.Pattern231;
import org.arboretum.orders.TreePermutations;

/** Section 1: trees as permutations, their order, and the pattern that they avoid. */
final class EncodingClaims {
    private static final Sizes ALL_PERMUTATIONS = new Sizes(0, 8, 14);

    private EncodingClaims() {}

    static List<Definition> all() {
        return List.of(
                claim(SMYCZYNSKI, "figure-2", "Figure 2")
                        .states("Numbering the nodes in inorder and reading them in preorder gives a permutation that"
                                + " determines the tree. The pictured tree has 5 2 1 3 4 7 6.")
                        .splits()
                        .checkedBy(
                                new Sizes(0, 10, 22),
                                EncodingClaims::pictured,
                                forAll(TREES).on("TreePermutations", EncodingClaims::encodes)),
                claim(SMYCZYNSKI, "lemma-2", "Lemma 2")
                        .states("Of two trees of one size, the one that comes first in natural order has the"
                                + " lexicographically smaller tree permutation.")
                        .restsOn("figure-6")
                        .splits()
                        .checkedBy(new Sizes(0, 10, 22), lemma2()),
                claim(SMYCZYNSKI, "figure-3", "Figure 3")
                        .states("In natural order the 14 trees of 4 nodes have the permutations 1234, 1243, 1324, …,"
                                + " 4312, 4321.")
                        .restsOn("lemma-2")
                        .checkedBy(Sizes.only(4), EncodingClaims::figure3),
                claim(SMYCZYNSKI, "lemma-3", "Lemma 3")
                        .states("A permutation is a tree permutation exactly if it avoids the pattern 231.")
                        .restsOn("figure-6")
                        .splits()
                        .checkedBy(ALL_PERMUTATIONS, sameAsAvoiding231(SmyczynskiDefinitions::isTreePermutation)),
                claim(SMYCZYNSKI, "stack-sortable", "Stack sorting")
                        .states("The permutations that avoid 231 are those that one pass through a stack sorts.")
                        .splits()
                        .checkedBy(ALL_PERMUTATIONS, sameAsAvoiding231(SmyczynskiDefinitions::isStackSortable)),
                claim(SMYCZYNSKI, "figure-1", "Figure 1")
                        .states("The pattern 231 is a middle, a high and a low entry, in that order. The linear test"
                                + " finds three such entries whenever a permutation has them.")
                        .restsOn("stack-sortable")
                        .splits()
                        .checkedBy(
                                ALL_PERMUTATIONS,
                                forAll(PERMUTATIONS).on("TreePermutations.find231", EncodingClaims::finds231)));
    }

    private static void pictured(int n, Cases cases) {
        if (n == 7) {
            BinaryTree pictured = TreeNotations.BRACKETS.parse("[[[., .], [., [., .]]], [[., .], .]]");
            cases.checkEqual(new int[] {5, 2, 1, 3, 4, 7, 6}, treePermutation(Tree.from(pictured)), pictured::toString);
        }
    }

    private static void encodes(Tree tree, Cases cases) {
        int[] p = treePermutation(tree);
        BinaryTree value = tree.toBinaryTree();
        cases.expect(p, TreePermutations.of(value), "the permutation");
        cases.expect(value, TreePermutations.toTree(p), "the tree of the permutation");
    }

    /** Two total orders that agree on each pair of neighbours in one complete listing agree on all pairs. */
    private static Check lemma2() {
        return forAll(PAIRS)
                .on(ORACLE, ordersNaturally((a, b) -> Arrays.compare(treePermutation(a), treePermutation(b))))
                .on(
                        "NaturalOrder.COMPARATOR",
                        ordersNaturally(Comparator.comparing(Tree::toBinaryTree, NaturalOrder.COMPARATOR)));
    }

    private static BiConsumer<Inputs.Pair, Cases> ordersNaturally(Comparator<Tree> order) {
        return (pair, cases) -> cases.expect(
                Integer.signum(naturalOrder(pair.a(), pair.b())),
                Integer.signum(order.compare(pair.a(), pair.b())),
                "the sign of the comparison");
    }

    private static void figure3(int n, Cases cases) {
        List<int[]> expected = new ArrayList<>();
        Tree.forEach(n, tree -> expected.add(treePermutation(tree)));
        List<BinaryTree> listed = NaturalOrder.ofSize(n).stream().toList();
        cases.require(expected.size() == 14 && listed.size() == 14, () -> listed.size() + " trees");
        for (int rank = 0; rank < listed.size(); rank++) {
            BinaryTree tree = listed.get(rank);
            cases.checkEqual(expected.get(rank), treePermutation(Tree.from(tree)), tree::toString);
        }
    }

    static Check sameAsAvoiding231(Predicate<int[]> property) {
        return forAll(PERMUTATIONS)
                .on(
                        ORACLE,
                        (p, cases) -> cases.expect(Patterns.avoids231(p), property.test(p), "whether it qualifies"));
    }

    private static void finds231(int[] p, Cases cases) {
        Optional<Pattern231> found = TreePermutations.find231(p);
        cases.expect(Patterns.avoids231(p), found.isEmpty(), "whether it avoids 231");
        found.ifPresent(at -> cases.require(
                SmyczynskiDefinitions.is231(p, at.first(), at.second(), at.third()), () -> "expected 231, got " + at));
    }
}
