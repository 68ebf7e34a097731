package org.arboretum.checks.smyczynski;

import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Inputs.SIZES;
import static org.arboretum.checks.smyczynski.EveryStep.STEPS;

import java.util.function.Predicate;
import org.arboretum.checks.engine.AllOf;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.meter.Meter;
import org.arboretum.checks.oracle.Step;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.core.BinaryTree;
import org.arboretum.orders.TreePermutations;

/** Counts the steps of Next or Prev, and holds them to Theorems 9 and 10. */
record StepCost(String name, Predicate<int[]> algorithm, boolean forwards) {
    private static final StepCost NEXT = new StepCost(SmyczynskiAlgorithmClaims.NEXT, TreePermutations::next, true);
    private static final StepCost PREV =
            new StepCost(SmyczynskiAlgorithmClaims.PREV, TreePermutations::previous, false);

    private static final int STEPS_PER_ENTRY = 4;

    /** The exported method, the listing, a reversal and an exchange. */
    private static final int DEEPEST_CALL = 4;

    /** The working suffixes have a mean length below 4, so this also bounds the mean cost. */
    Check linearInTheSuffix() {
        return forAll(STEPS).on(name, (step, cases) -> {
            // At the end of the order there is no suffix, and finding that out takes a look at every entry.
            int entries = step.isLast() ? Math.max(step.p.length, 1) : step.suffixLength();
            cases.expectAtMost((long) STEPS_PER_ENTRY * entries, measure(step, cases), "the steps");
        });
    }

    /** The first step changes two entries, and the last call has to look at all. */
    private void reachesBothExtremes(int n, Cases cases) {
        Step first = EveryStep.from(Tree.from(BinaryTree.rightPath(n)));
        cases.expectAtMost(2 * STEPS_PER_ENTRY, measure(first, cases), "the steps of the cheapest call");
        long dearest = measure(EveryStep.from(Tree.from(BinaryTree.leftPath(n))), cases);
        cases.require(dearest >= n, () -> "expected a call of " + n + " steps or more, got " + dearest);
    }

    private long measure(Step step, Cases cases) {
        int[] p = (forwards ? step.p : step.isLast() ? SmyczynskiDefinitions.identity(step.p.length) : step.q).clone();
        Meter.reset();
        boolean moved = algorithm.test(p);
        long steps = Meter.steps();
        long allocations = Meter.allocations();
        int depth = Meter.deepestCall();
        cases.expect(!step.isLast(), moved, "whether it moves");
        cases.expect(0L, allocations, "the allocations");
        cases.expectAtMost(DEEPEST_CALL, depth, "the depth of the calls");
        return steps;
    }

    static Check ofNext() {
        return NEXT.linearInTheSuffix();
    }

    static Check ofPrevious() {
        return PREV.linearInTheSuffix();
    }

    static Check extremes() {
        return new AllOf(
                forAll(SIZES).on(NEXT.name, NEXT::reachesBothExtremes).on(PREV.name, PREV::reachesBothExtremes),
                NEXT.linearInTheSuffix(),
                PREV.linearInTheSuffix());
    }
}
