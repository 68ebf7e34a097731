package org.arboretum.checks.library;

import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.core.Paper.ACROSS;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Domain;
import org.arboretum.checks.engine.ForAll;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.core.SeededRandom;
import org.arboretum.permutations.LeafArray;

/** The claims of this package. */
public final class LibraryClaims {
    /** Tables, words and {@code long} ranks all end below this size, and every size up to it is sampled. */
    private static final int LAST_OF_EVERY_SIZE = 37;

    /** On both sides of where bits fill further words, and of where cursors take longer tables. */
    private static final Set<Integer> LARGER_SIZES = Set.of(63, 64, 65, 127, 128, 511, 512, 1000, 2000);

    /** Combinations change their method once more, at ranks of 8192 bits. */
    private static final int ELEMENTS_FOR_LONG_RANKS = 8704;

    private static final int FIRST_SAMPLED = 8;

    private LibraryClaims() {}

    /** Returns the claims. */
    public static List<Definition> all() {
        return List.of(
                claim(ACROSS, "tree-orders", "The library's orders on trees")
                        .states(
                                "Each of the library's orders on trees ranks, unranks and steps both ways as its paper's"
                                        + " algorithm lists, and as a naive count from its definition ranks.")
                        .restsOn("catalan-counts")
                        .splits()
                        .locally(nearARank(Specifications.ofTrees()))
                        .checkedBy(new Sizes(0, 8, 18), onAll(Specifications.ofTrees())),
                claim(ACROSS, "permutation-orders", "Permutations and combinations")
                        .states("Each of the library's orders on permutations and combinations ranks, unranks and steps"
                                + " both ways as Bhattacharya's trees and table list, and as a naive count ranks.")
                        .splits()
                        .locally(nearARank(Specifications.ofPermutations()))
                        .locally(nearARank(Specifications.ofCombinations()))
                        .checkedBy(new Sizes(1, 7, LeafArray.MAX_SIZE), (n, cases) -> {
                            onAll(Specifications.ofPermutations()).run(n, cases);
                            onAll(Specifications.ofCombinations()).run(n, cases);
                        }),
                claim(ACROSS, "large-objects", "Large objects")
                        .states(
                                "On seeded samples, every order of the library and the papers' algorithms for one object"
                                        + " agree with the naive ranks: at every size up to 37, and at 63, 64, 65, 127, 128, 511 and 512;"
                                        + " on request, at 1000 and 2000. Combinations of 8704 elements go with size 512.")
                        .restsOn("tree-orders", "permutation-orders")
                        .sampledFrom(FIRST_SAMPLED)
                        .onlyAt(n -> n <= LAST_OF_EVERY_SIZE || LARGER_SIZES.contains(n))
                        .splits()
                        .locally(nearARank(Stream.of(
                                        Specifications.ofTrees(),
                                        Specifications.ofPermutations(),
                                        Specifications.ofCombinations())
                                .<Specification<?>>flatMap(List::stream)
                                .toList()))
                        .checkedBy(new Sizes(FIRST_SAMPLED, 512, 2000), LibraryClaims::sampleEveryOrder),
                LargeInputsClaim.definition(),
                StatisticsClaims.statistics(),
                StatisticsClaims.classes(),
                ShardClaim.definition());
    }

    private static void sampleEveryOrder(int n, Cases cases) {
        onSamples(Specifications.ofTrees()).run(n, cases);
        onSamples(Specifications.ofPermutations()).run(n, cases);
        onSamples(Specifications.ofCombinations()).run(n, cases);
        if (n == 512) {
            onSamples(Specifications.ofCombinations()).run(ELEMENTS_FOR_LONG_RANKS, cases);
        }
    }

    static Check onAll(List<? extends Specification<?>> orders) {
        return (n, cases) ->
                cases.inParallel(orders, (order, part) -> OrderUnderTest.run(order, n, part, OrderUnderTest::checkAll));
    }

    static Check onSamples(List<? extends Specification<?>> orders) {
        return (n, cases) -> cases.inParallel(
                orders, (order, part) -> OrderUnderTest.run(order, n, part, OrderUnderTest::checkSample));
    }

    /** One of the orders, at one size, and the seed that chooses a rank in it. */
    private record Choice(Specification<?> order, int n, long seed) {
        @Override
        public String toString() {
            return order.name() + " with seed " + seed;
        }
    }

    private static ForAll<Choice> nearARank(List<? extends Specification<?>> orders) {
        Domain<Choice> choices = new Domain<>(
                (n, cases, check) -> orders.forEach(order -> check.accept(new Choice(order, n, n), cases)),
                sample -> new Choice(
                        orders.get(new SeededRandom(~sample.seed()).nextInt(orders.size())),
                        sample.size(),
                        sample.seed()));
        return forAll(choices)
                .on(
                        "the library",
                        (at, cases) ->
                                OrderUnderTest.run(at.order(), at.n(), cases, test -> test.checkNear(at.seed())));
    }
}
