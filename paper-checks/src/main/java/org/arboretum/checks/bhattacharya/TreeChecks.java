package org.arboretum.checks.bhattacharya;

import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.core.Paper.BHATTACHARYA;

import java.util.List;
import java.util.Optional;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.oracle.Inputs;
import org.arboretum.core.Counting;
import org.arboretum.core.Order;
import org.arboretum.permutations.Permutation;
import org.arboretum.permutations.PermutationTree;

/** The two permutation trees. */
final class TreeChecks {
    private static final Sizes SIZES = new Sizes(1, 7, 14);

    private TreeChecks() {}

    static Definition insertionTree() {
        return claim(BHATTACHARYA, "insertion-tree", "Section 2, insertion")
                .states("If the children of a permutation of 1..i have i + 1 inserted at each place in turn, level N"
                        + " of the tree holds each of the N! permutations of 1..N once.")
                .splits()
                .checkedBy(SIZES, holdsEachOnce(NaiveTree.INSERTION, PermutationTree.INSERTION));
    }

    static Definition children() {
        return claim(BHATTACHARYA, "children", "Section 2, children")
                .states("In the tree of Figures 2 to 4, the children of a permutation of 1..i are the i + 1 cyclic"
                        + " shifts of it with i + 1 appended. Level N holds each permutation of 1..N once.")
                .corrects(
                        "The text reviews Arnow's tree, whose children have i + 1 inserted at every place. That rule is"
                                + " sound, but Figures 2 to 4 use another, which the text never gives. Figure 1 is"
                                + " missing from our copy.",
                        "To get Figures 2 to 4, append i + 1 and shift cyclically to the right by 0 to i places. No"
                                + " ordering of the inserted children gives them, since the siblings themselves differ.",
                        hasTheSiblingsOfFigure3(NaiveTree.INSERTION))
                .splits()
                .checkedBy(
                        SIZES,
                        hasTheSiblingsOfFigure3(NaiveTree.CYCLIC_SHIFT),
                        holdsEachOnce(NaiveTree.CYCLIC_SHIFT, PermutationTree.CYCLIC_SHIFT));
    }

    /** The N! nodes are distinct because each gives back its own path. */
    static Check holdsEachOnce(NaiveTree definition, PermutationTree tree) {
        return forAll(definition.nodes()).on("PermutationTree", (node, cases) -> {
            Permutation p = node.permutation();
            int n = p.size();
            List<Permutation> children = tree.children(p);
            cases.expect(n + 1, children.size(), "the number of children");
            for (int c : Inputs.spread(0, n)) {
                cases.expect(definition.child(p, c), children.get(c), "a child");
                cases.expect(Optional.of(p), tree.parent(children.get(c)), "the parent of a child");
            }
            cases.expect(node.address(), tree.address(p), "the address");
            cases.expect(p, tree.nodeAt(node.address()), "the node at its address");
            Order<Permutation> level = tree.level(n);
            cases.expect(Counting.factorial(n), level.count(), "the size of the level");
            cases.expect(node.index(), level.rank(p), "the place on its level");
            cases.expect(p, level.unrank(node.index()), "the node at that place");
        });
    }

    /** Rows of Figure 3 that differ only in the last column are siblings, however children are ordered. */
    private static Check hasTheSiblingsOfFigure3(NaiveTree tree) {
        return (n, cases) -> {
            List<String> rows = FigureChecks.rowsOfFigure3(n);
            if (rows.isEmpty()) {
                return;
            }
            tree.forEachOnLevel(n - 1, cases, (parent, part) -> {
                List<Permutation> siblings = tree.children(parent.permutation());
                List<String> addresses = siblings.stream()
                        .map(sibling ->
                                rows.get(NaiveTree.lexicographicRank(sibling).intValueExact()))
                        .toList();
                part.check(
                        addresses.stream()
                                        .map(row -> row.substring(0, row.length() - 1))
                                        .distinct()
                                        .count()
                                == 1,
                        () -> "the children of " + parent.permutation() + " are " + siblings
                                + ", but Figure 3 puts them at " + addresses + ", under different parents");
            });
        };
    }
}
