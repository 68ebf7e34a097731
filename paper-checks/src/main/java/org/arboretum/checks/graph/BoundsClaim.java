package org.arboretum.checks.graph;

import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.ORACLE;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Inputs.PAIRS;
import static org.arboretum.core.Paper.ACROSS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Domain;
import org.arboretum.checks.engine.ForAll;
import org.arboretum.checks.engine.Sample;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.oracle.Inputs.Pair;
import org.arboretum.checks.oracle.Sampled;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.RandomTrees;
import org.arboretum.core.SeededRandom;
import org.arboretum.rotations.graph.RotationDistance;

/** The search for rotation distance under any budget, and at sizes whose graph cannot be held. */
final class BoundsClaim {
    private static final int FIRST_SAMPLED = 5;
    private static final int LAST_NAIVE = 16;

    /** The search changes its bound at pieces of 200 nodes, which random pairs have from about 300. */
    private static final Set<Integer> LARGER_SIZES = Set.of(20, 24, 32, 48, 64, 65, 100, 400);

    private static final List<Long> SMALL_BUDGETS = List.of(0L, 1L, 20L, 1000L);

    /** Most random pairs fall to safe flips, and would leave the search nothing to do. */
    private static final int CANDIDATES = 40;

    /** What a search says. */
    record Bounds(int lower, int upper, boolean exact, Iterable<BinaryTree> path, long spent) {}

    /** Searches within a budget. */
    interface Search {
        Bounds between(BinaryTree a, BinaryTree b, long budget);
    }

    private BoundsClaim() {}

    static Definition definition() {
        return claim(ACROSS, "distance-bounds", "Bounds on the distance")
                .states(
                        "Under any budget, the search's path is one of as many rotations as its upper bound, and its bounds"
                                + " enclose the distance: that of a naive search up to n = 16, and from there the shortest"
                                + " path that any budget finds in either direction.")
                .restsOn("rotation-distance")
                .sampledFrom(FIRST_SAMPLED)
                .onlyAt(n -> n <= LAST_NAIVE || LARGER_SIZES.contains(n))
                .checkedBy(new Sizes(0, 400, 400), BoundsClaim::naiveSearchIsRight, of(BoundsClaim::search));
    }

    static Bounds search(BinaryTree a, BinaryTree b, long budget) {
        RotationDistance found = RotationDistance.between(a, b, budget);
        return new Bounds(
                found.lowerBound(), found.upperBound(), found.isExact(), found.path(), found.statesSearched());
    }

    private static void naiveSearchIsRight(int n, Cases cases) {
        if (n <= FIRST_SAMPLED + 1) {
            WholeGraph graph = WholeGraph.upwards(n).bothWays();
            for (int a : graph.vertices()) {
                int[] distances = graph.distancesFrom(a);
                for (int b : graph.vertices()) {
                    Pair pair = new Pair(Tree.from(graph.tree(a)), Tree.from(graph.tree(b)));
                    cases.checkEqual(
                            distances[b],
                            NaiveDistance.between(pair.a(), pair.b(), Integer.MAX_VALUE),
                            () -> ORACLE + ", on " + pair);
                }
            }
        }
    }

    static ForAll<Pair> of(Search search) {
        Domain<Pair> hard = new Domain<>(PAIRS.every(), BoundsClaim::hardPair);
        return forAll(Sampled.from(FIRST_SAMPLED, hard, n -> n <= LAST_NAIVE ? 10 : 1))
                .upTo(100)
                .on("RotationDistance", (pair, cases) -> check(search, pair, cases));
    }

    private static Pair hardPair(Sample sample) {
        int n = sample.size();
        SeededRandom random = new SeededRandom(sample.seed());
        Stream<Pair> pairs = Stream.generate(
                () -> new Pair(Tree.from(RandomTrees.sample(n, random)), Tree.from(RandomTrees.sample(n, random))));
        return n > LAST_NAIVE
                ? new Pair(Tree.of(sample), pairs.findFirst().orElseThrow().b())
                : pairs.limit(CANDIDATES)
                        .max(Comparator.comparingInt(pair -> NaiveDistance.hardness(pair.a(), pair.b())))
                        .orElseThrow();
    }

    private static void check(Search search, Pair pair, Cases cases) {
        BinaryTree a = pair.a().toBinaryTree();
        BinaryTree b = pair.b().toBinaryTree();
        List<Bounds> found = new ArrayList<>();
        for (long budget : SMALL_BUDGETS) {
            found.add(replayed(search.between(a, b, budget), pair.a(), pair.b(), cases));
            found.add(replayed(search.between(b, a, budget), pair.b(), pair.a(), cases));
        }
        int shortest = found.stream().mapToInt(Bounds::upper).min().orElseThrow();
        if (a.size() <= LAST_NAIVE) {
            Bounds full = replayed(search.between(a, b, RotationDistance.DEFAULT_BUDGET), pair.a(), pair.b(), cases);
            shortest = NaiveDistance.between(pair.a(), pair.b(), full.upper);
            cases.expect(List.of(shortest, shortest), List.of(full.lower, full.upper), "the bounds with a full budget");
            // A search that is cut off near its end has a tight lower bound, so that one too many shows.
            for (long budget : List.of(full.spent / 2, Math.max(0, full.spent - 1))) {
                found.add(replayed(search.between(a, b, budget), pair.a(), pair.b(), cases));
            }
        }
        for (Bounds bounds : found) {
            cases.expectAtMost(shortest, bounds.lower, "the lower bound with a small budget");
        }
    }

    /** A path that can be replayed proves its upper bound. */
    private static Bounds replayed(Bounds bounds, Tree from, Tree to, Cases cases) {
        cases.expect(DistanceCheck.lengthOf(bounds.path, from, to, cases), bounds.upper, "the upper bound");
        cases.expect(bounds.lower == bounds.upper, bounds.exact, "whether the distance is exact");
        return bounds;
    }
}
