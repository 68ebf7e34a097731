package org.arboretum.checks.library;

import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Inputs.TREES;
import static org.arboretum.core.Paper.ACROSS;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.ClaimSelection;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.ForAll;
import org.arboretum.checks.engine.Registry;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.oracle.Catalan;
import org.arboretum.checks.oracle.Opening;
import org.arboretum.checks.oracle.Sampled;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Order;

/** The papers' own algorithms at the largest sizes that they accept, which no exhaustive check comes near. */
final class LargeInputsClaim {
    /** Lucas's quadratic ranks stop at 500 nodes, and the recursive generators and Ahrabian's table at 1000. */
    private static final Set<Integer> SIZES = Set.of(65, 500, 1000);

    private static final int LARGEST = 1000;

    private static final int FIRST_OBJECTS = 100;

    /** The claims about those listings that no order's specification reaches. */
    private static final List<String> OTHER_LISTINGS = List.of(
            "hille/encode",
            "hille/decode",
            "ahrabian/make-tree",
            "lucas/rank",
            "lucas/unrank",
            "bhattacharya/appendix",
            "across/transpositions",
            "across/cool-lex");

    private LargeInputsClaim() {}

    static Definition definition() {
        return claim(ACROSS, "large-listings", "The listings at their limits")
                .states("At 65, 500 and 1000 nodes the papers' generators start as the library's orders do, and their"
                        + " algorithms for one tree agree with them. Each other listing meets its own claim on one input"
                        + " of 1000 nodes, or of the most that it accepts.")
                .restsOn("large-objects")
                .sampledFrom(65)
                .onlyAt(SIZES::contains)
                .checkedBy(
                        new Sizes(65, LARGEST, LARGEST), of(Specifications.ofTrees()), LargeInputsClaim::otherListings);
    }

    static ForAll<Tree> of(List<Specification<BinaryTree>> orders) {
        return forAll(Sampled.from(0, TREES, n -> 1))
                .upTo(LARGEST)
                .onEach(
                        orders,
                        order -> "the paper's " + order.name(),
                        order -> (tree, cases) -> check(order, tree.toBinaryTree(), cases));
    }

    private static void check(Specification<BinaryTree> specification, BinaryTree tree, Cases cases) {
        int n = tree.size();
        Order<BinaryTree> order = specification.orders().apply(n);
        Iterator<BinaryTree> expected = order.iterator();
        new Opening(n, Catalan.big(n).min(BigInteger.valueOf(FIRST_OBJECTS)).longValueExact())
                .run(
                        specification.generator(),
                        listed -> cases.expect(expected.next(), listed, "the generator's next tree"),
                        cases);
        order.next(tree)
                .ifPresent(next -> specification.onLargeObjects().apply(n).check(order.rank(tree), tree, next, cases));
    }

    private static void otherListings(int n, Cases all) {
        all.inParallel(
                n == LARGEST ? ClaimSelection.of(Registry.all(), OTHER_LISTINGS) : List.<Definition>of(),
                (claim, cases) -> {
                    for (ForAll<?> property : claim.properties()) {
                        String failure = property.refute(Sampled.sample(n, 0)).orElse("");
                        cases.check(failure.isEmpty(), () -> claim.id() + ", " + failure);
                    }
                });
    }
}
