package org.arboretum.checks.lucas;

import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.core.Paper.LUCAS;
import static org.arboretum.rotations.SequenceGenerator.ALG_L;
import static org.arboretum.rotations.SequenceGenerator.ALG_M;
import static org.arboretum.rotations.SequenceGenerator.ALG_P;
import static org.arboretum.rotations.SequenceGenerator.ALG_RP;
import static org.arboretum.rotations.SequenceGenerator.ALG_RR;
import static org.arboretum.rotations.SequenceGenerator.ALG_Z;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.lucas.RecursiveCall.Algorithm;
import org.arboretum.checks.oracle.Inputs;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.rotations.OrderedForest;
import org.arboretum.rotations.SequenceGenerator;

/** Section 5: recursion trees, recorded from the running algorithms. */
final class RecursionTreeClaims {
    /** Whole recursion trees are held in memory. */
    private static final Sizes SIZES = new Sizes(1, 10, 13);

    private RecursionTreeClaims() {}

    static Definition theorem3() {
        return claim(LUCAS, "theorem-3", "Theorem 3")
                .states("As unordered trees, the recursion trees of Alg-L, Alg-M, Alg-P, Alg-Z, Alg-RR and List are the"
                        + " same. For n ≥ 2 the first call makes 2 calls, and the calls that a call of degree p"
                        + " makes have the degrees 2 to p + 1, until all output at level n + 1.")
                .restsOn("theorem-1", "lexicographic")
                .locally(RecursiveListing.haveTheirDegrees(RecursiveListing.values()))
                .checkedBy(SIZES, (n, cases) -> {
                    for (SequenceGenerator generator : List.of(ALG_L, ALG_M, ALG_P, ALG_Z, ALG_RR)) {
                        isomorphicToList(generator.toString(), Algorithm.of(generator))
                                .run(n, cases);
                    }
                    RecursiveCall first = RecursiveCall.first(Algorithm.LIST, n);
                    cases.require(n == 1 || first.degree() == 2, () -> "the first call has degree " + first.degree());
                    checkDegrees(first, n - 1, cases);
                });
    }

    static Check isomorphicToList(String name, Algorithm algorithm) {
        return (n, cases) -> {
            Map<List<Integer>, Integer> shapes = new HashMap<>();
            cases.check(
                    RecursiveCall.first(algorithm, n).unorderedShape(shapes)
                            == RecursiveCall.first(Algorithm.LIST, n).unorderedShape(shapes),
                    () -> name + " and List differ as unordered trees");
        };
    }

    private static void checkDegrees(RecursiveCall call, int levelsBelow, Cases cases) {
        cases.require((call.degree() == 0) == (levelsBelow == 0), () -> "output is not all at level n + 1");
        if (levelsBelow > 1) {
            cases.checkEqual(
                    IntStream.rangeClosed(2, call.degree() + 1).toArray(),
                    call.children().stream()
                            .mapToInt(RecursiveCall::degree)
                            .sorted()
                            .toArray(),
                    () -> "the degrees below a call of degree " + call.degree());
        }
        call.children().forEach(child -> checkDegrees(child, levelsBelow - 1, cases));
    }

    static Definition lemma2() {
        return claim(LUCAS, "lemma-2", "Lemma 2")
                .states(
                        "As ordered trees, Alg-P and Alg-Z have the same recursion tree, and Alg-M has its mirror image.")
                .covers("Figure 10")
                .restsOn("theorem-3")
                .locally(RecursiveListing.haveTheirDegrees(
                        RecursiveListing.ALG_Z, RecursiveListing.ALG_P, RecursiveListing.ALG_M))
                .checkedBy(SIZES, (n, cases) -> {
                    RecursiveCall z = RecursiveCall.first(Algorithm.of(ALG_Z), n);
                    cases.check(
                            z.equals(RecursiveCall.first(Algorithm.of(ALG_P), n)), () -> "Alg-P differs from Alg-Z");
                    cases.check(
                            z.mirror().equals(RecursiveCall.first(Algorithm.of(ALG_M), n)),
                            () -> "Alg-M does not mirror Alg-Z");
                });
    }

    static Definition lemma3() {
        return claim(LUCAS, "lemma-3", "Lemma 3")
                .states("The recursion trees of Alg-L, Alg-RR and List are equivalent. In fact they are equal as"
                        + " ordered trees, if List starts from the right path and every level of the other two"
                        + " starts by ascending.")
                .covers("Figure 11")
                .restsOn("theorem-3", "gray-codes")
                .locally(RecursiveListing.haveTheirDegrees(
                        RecursiveListing.LIST, RecursiveListing.ALG_L, RecursiveListing.ALG_RR))
                .checkedBy(SIZES, (n, cases) -> {
                    equalToList(ALG_L).run(n, cases);
                    equalToList(ALG_RR).run(n, cases);
                });
    }

    static Check equalToList(SequenceGenerator generator) {
        return (n, cases) -> cases.check(
                RecursiveCall.first(Algorithm.of(generator), n).equals(RecursiveCall.first(Algorithm.LIST, n)),
                () -> generator + " and List differ as ordered trees");
    }

    static Definition twoClasses() {
        return claim(LUCAS, "two-classes", "Inequivalent recursion trees")
                .states("The lexicographic generators and the Gray codes have recursion trees that are not equivalent."
                        + " They part at n = 4.")
                .restsOn("lemma-2", "lemma-3")
                .locally(RecursiveListing.haveTheirDegrees(RecursiveListing.ALG_Z, RecursiveListing.ALG_L))
                .checkedBy(
                        SIZES,
                        (n, cases) -> cases.checkEqual(
                                n < 4,
                                RecursiveCall.first(Algorithm.of(ALG_Z), n)
                                        .isEquivalentTo(RecursiveCall.first(Algorithm.of(ALG_L), n)),
                                () -> "whether Alg-Z and Alg-L are equivalent"));
    }

    static Definition theorem4() {
        return claim(LUCAS, "theorem-4", "Theorem 4")
                .states("For n ≥ 1 the recursion tree of Alg-RP, without its leaves, is the binary tree that θ takes to"
                        + " the recursion tree of Alg-Z. Our copy has lost Figure 12, and we rebuilt Alg-RP from"
                        + " this theorem's own proof, so this says nothing of the published figure.")
                .covers("Figure 13")
                .restsOn("lemma-2")
                .locally(forAll(Place.ALL).on("AlgRPListing", RecursionTreeClaims::hasAChainForEachCall))
                .checkedBy(SIZES, correspondsToAlgRP(ALG_Z));
    }

    static Check correspondsToAlgRP(SequenceGenerator generator) {
        return (n, cases) -> {
            Algorithm ordered = Algorithm.of(generator);
            Tree b = withoutLeaves(RecursiveCall.first(Algorithm.of(ALG_RP), n), cases);
            cases.check(
                    theta(b).equals(List.of(RecursiveCall.first(ordered, n))),
                    () -> "θ does not give the tree of " + generator);
            cases.check(
                    OrderedForest.theta(b.toBinaryTree())
                            .equals(OrderedForest.ofCalls(observer -> ordered.run(n, observer))),
                    () -> "the library's θ does not give the tree of " + generator);
        };
    }

    /**
     * Under θ the calls that one call of Alg-Z makes are a chain of second calls of Alg-RP, which hangs from a first call.
     * So this follows the way to a tree down to some node j, and then the whole chain, which must end in a leaf.
     */
    private static void hasAChainForEachCall(Place place, Cases cases) {
        int[] degrees = RecursiveListing.ALG_Z.descendTo(place).degrees();
        for (int last : Inputs.spread(2, place.size() + 1)) {
            IntStream.Builder path = IntStream.builder();
            for (int j = 2; j <= last; j++) {
                path.add(0);
                IntStream.range(0, j < last ? place.passed(j, Place.Sweep.UP) : degrees[j - 2])
                        .forEach(call -> path.add(1));
            }
            int[] way = path.build().toArray();
            int[] expected = IntStream.rangeClosed(0, way.length)
                    .map(depth -> depth < way.length ? 2 : 0)
                    .toArray();
            cases.expect(
                    expected,
                    SteeredListings.algRP(place.size(), way).degrees(),
                    "the degrees down to the end of the chain for node " + last);
        }
    }

    private static Tree withoutLeaves(RecursiveCall call, Cases cases) {
        if (call.degree() == 0) {
            return Tree.EMPTY;
        }
        cases.require(call.degree() == 2, () -> "a call of Alg-RP makes " + call.degree() + " calls");
        return Tree.of(
                withoutLeaves(call.children().get(0), cases),
                withoutLeaves(call.children().get(1), cases));
    }

    private static List<RecursiveCall> theta(Tree binary) {
        List<RecursiveCall> siblings = new ArrayList<>();
        for (Tree t = binary; !t.isEmpty(); t = t.right()) {
            siblings.add(new RecursiveCall(theta(t.left())));
        }
        return siblings;
    }
}
