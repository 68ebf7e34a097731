package org.arboretum.checks.ahrabian;

import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Inputs.OPENINGS;
import static org.arboretum.core.Paper.AHRABIAN;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.arboretum.checks.engine.AllOf;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.meter.Meter;
import org.arboretum.checks.meter.Metered;
import org.arboretum.checks.meter.OpeningCost;
import org.arboretum.checks.oracle.Catalan;
import org.arboretum.checks.oracle.Generator;
import org.arboretum.checks.oracle.Opening;
import org.arboretum.ranking.GenPSeq;
import org.arboretum.ranking.reference.GenPSeqListing;

/** The time and the stack space of GenP-Seq. */
final class AhrabianCostClaims {
    private static final int STEPS_PER_SEQUENCE = 7;

    /** Covers the argument check and the first filling of P. */
    private static final int SET_UP_STEPS_PER_ENTRY = 4;

    /** The call of the generator, its two entry points, and the callback below the deepest call. */
    private static final int FRAMES_AROUND_THE_RECURSION = 4;

    private static final String SHARED = "SharedGenPSeqListing";
    private static final String BALLOTS = "GenPSeq.generateInBallotOrder";

    private AhrabianCostClaims() {}

    static List<Definition> all() {
        return List.of(
                claim(AHRABIAN, "shared-array", "Section 2, the array P")
                        .states("All calls of GenP-Seq can work on one array, so that no call costs more as n grows.")
                        .restsOn("gen-p-seq")
                        .corrects(
                                "Section 2 gives Figure 2 constant average time. The figure writes the right sequences,"
                                        + " but it passes P by value, so each call copies n entries.",
                                "Share the array, and let each call restore the entry that it lowered before it returns.",
                                Metered.of(() -> forAll(OPENINGS)
                                        .on("GenPSeqListing", takesConstantTime(GenPSeqListing::generate))))
                        .checkedBy(
                                new Sizes(0, 10, 17),
                                onOneArray(GenPSeq::generate),
                                Metered.of(() -> AhrabianCostClaims::copying)),
                claim(AHRABIAN, "constant-time", "Section 2, average time")
                        .states("In either order GenP-Seq takes constant time for each sequence on average: at most "
                                + STEPS_PER_SEQUENCE + " counted steps, after setting up P.")
                        .restsOn("theorem", "shared-array", "ballot-order")
                        .checkedBy(new Sizes(0, 12, 18), Metered.of(AhrabianCostClaims::constantTime)),
                claim(AHRABIAN, "stack-depth", "Section 2, stack space")
                        .states("The calls of GenP-Seq nest n deep, so it needs O(n) stack space.")
                        .restsOn("figure-3")
                        .corrects(
                                "Section 2 gives n as the depth of the binary recursion tree. That is the depth of its"
                                        + " ordered form; the calls of Figure 2 nest n(n − 1)/2 + 1 deep.",
                                "Make the second recursive call a loop. The calls that remain nest as the ordered form"
                                        + " does.",
                                AhrabianCostClaims::hasDepthN)
                        .checkedBy(new Sizes(1, 10, 17), Metered.of(AhrabianCostClaims::stackDepth)));
    }

    static Check onOneArray(Generator<int[]> generator) {
        return forAll(OPENINGS).upTo(GenPSeq.MAX_SIZE).on(SHARED, (opening, cases) -> {
            Set<int[]> arrays = Collections.newSetFromMap(new IdentityHashMap<>());
            Generator<int[]> watched = (n, write) -> generator.generate(n, p -> {
                arrays.add(p);
                cases.expect(1, arrays.size(), "the number of arrays");
                write.accept(p);
            });
            OneCall.opens(watched, false).accept(opening, cases);
        });
    }

    /** The paper does not say whether a depth counts calls or the edges between them, so either will do. */
    private static void hasDepthN(int n, Cases cases) {
        int calls = printedDepth(n);
        cases.require(
                calls == n || calls - 1 == n,
                () -> "the depth is " + calls + " in calls and " + (calls - 1) + " in edges, not " + n);
    }

    private static int printedDepth(int n) {
        int[] deepest = {0};
        WatchedCalls.run(n, (p, call) -> deepest[0] = Math.max(deepest[0], call.depth()));
        return deepest[0];
    }

    static BiConsumer<Opening, Cases> takesConstantTime(Generator<int[]> generator) {
        return (opening, cases) -> cases.expectAtMost(
                STEPS_PER_SEQUENCE * opening.length() + SET_UP_STEPS_PER_ENTRY * (opening.n() + 1L),
                cost(generator, opening, cases).toLast(),
                "the steps");
    }

    private static OpeningCost cost(Generator<int[]> generator, Opening opening, Cases cases) {
        int n = opening.n();
        return OpeningCost.<int[]>of(opening, write -> generator.generate(n, write), cases);
    }

    /** The first n sequences lower one entry after another, so every opening reaches the full depth. */
    static BiConsumer<Opening, Cases> nestsLinearly(Generator<int[]> generator) {
        return (opening, cases) -> cases.expectAtMost(
                opening.n() + FRAMES_AROUND_THE_RECURSION,
                cost(generator, opening, cases).depth(),
                "the depth of the methods");
    }

    /** Holds Figure 2 to at least n steps for each sequence, so that no other constant would save it. */
    private static void copying(int n, Cases cases) {
        Meter.reset();
        GenPSeqListing.generate(n, p -> {});
        long steps = Meter.steps();
        cases.require(steps >= n * Catalan.number(n), () -> "Figure 2 takes only " + steps + " steps");
    }

    private static Check constantTime() {
        return forAll(OPENINGS)
                .upTo(GenPSeq.MAX_SIZE)
                .on(SHARED, takesConstantTime(GenPSeq::generate))
                .on(BALLOTS, takesConstantTime(GenPSeq::generateInBallotOrder));
    }

    private static Check stackDepth() {
        return new AllOf(
                forAll(OPENINGS)
                        .upTo(GenPSeq.MAX_SIZE)
                        .on(SHARED, nestsLinearly(GenPSeq::generate))
                        .on(BALLOTS, nestsLinearly(GenPSeq::generateInBallotOrder)),
                (n, cases) -> cases.checkEqual(
                        n * (n - 1) / 2 + 1, printedDepth(n), () -> "the depth of Figure 2 as printed"));
    }
}
