package org.arboretum.checks.lucas;

import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Inputs.OPENINGS;

import java.util.BitSet;
import java.util.Iterator;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.ForAll;
import org.arboretum.checks.oracle.Catalan;
import org.arboretum.checks.oracle.Generator;
import org.arboretum.checks.oracle.Opening;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.orders.NaturalOrder;
import org.arboretum.rotations.reference.AppendixAListing;
import org.arboretum.rotations.reference.ListListing;
import org.jspecify.annotations.Nullable;

/** An algorithm that hands over trees. */
@FunctionalInterface
interface Listing extends Generator<Tree> {
    /** Figure 4, from the right path. */
    Listing LIST = (n, output) -> new ListListing(root -> output.accept(shape(root))).fromRightPath(n);

    /** Figure 4, from the start that the text beside it names. */
    Listing LIST_FROM_LEFT_PATH = (n, output) -> new ListListing(root -> output.accept(shape(root))).fromLeftPath(n);

    /** Appendix A, which needs n ≥ 1. */
    Listing APPENDIX_A = (n, output) ->
            new AppendixAListing(root -> output.accept(Tree.linked(root, t -> t.left, t -> t.right))).generate(n);

    /** Returns the check that this lists the {@link HamiltonPath}. */
    default ForAll<Opening> followsThePath(String name) {
        return forAll(OPENINGS).on(name, (opening, cases) -> {
            Iterator<Tree> path = HamiltonPath.of(opening.n());
            long[] rank = {0};
            opening.run(
                    this,
                    tree -> {
                        cases.checkEqual(path.next(), tree, () -> "at rank " + rank[0]);
                        rank[0]++;
                    },
                    cases);
        });
    }

    /** Returns the check that this lists every tree once, each one rotation from the last. It keeps a bit a tree. */
    default Check isAHamiltonPath() {
        return (n, cases) -> {
            // Any numbering will do: a wrong one could only make two trees seem the same.
            NaturalOrder numbering = NaturalOrder.ofSize(n);
            BitSet seen = new BitSet();
            Tree[] last = {Tree.EMPTY};
            generate(n, tree -> {
                int index = Math.toIntExact(numbering.longRank(tree.toBinaryTree()));
                cases.check(tree.size() == n && !seen.get(index), () -> tree + " is listed twice, or has another size");
                cases.require(
                        seen.isEmpty() || last[0].isOneRotationFrom(tree),
                        () -> last[0] + " and " + tree + " are not one rotation apart");
                seen.set(index);
                last[0] = tree;
            });
            cases.require(
                    seen.cardinality() == Catalan.number(n), () -> "only " + seen.cardinality() + " trees are listed");
        };
    }

    static Tree shape(ListListing.@Nullable ListNode root) {
        return Tree.linked(root, t -> t.left, t -> t.right);
    }
}
