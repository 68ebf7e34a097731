package org.arboretum.checks.smyczynski;

import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.ORACLE;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.smyczynski.EveryStep.STEPS;
import static org.arboretum.core.Paper.SMYCZYNSKI;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.oracle.Step;
import org.arboretum.orders.TreePermutations;

/** Section 3: the algorithms give the true successor and predecessor. An algorithm changes an array in place. */
final class SmyczynskiAlgorithmClaims {
    /** The exported methods only call these. */
    static final String NEXT = "NextPrevListing.next";

    static final String PREV = "NextPrevListing.prev";

    private static final Sizes LISTED = new Sizes(0, 10, 22);

    private SmyczynskiAlgorithmClaims() {}

    static List<Definition> all() {
        return List.of(
                claim(SMYCZYNSKI, "swap-and-sort", "Section 3")
                        .states("To get the successor, find the last entry v that has v + 1 somewhere after it,"
                                + " exchange the two, and sort all that follows the first of them.")
                        .restsOn("lemma-5", "lemma-6")
                        .splits()
                        .checkedBy(LISTED, forAll(STEPS).on(ORACLE, forwards(SmyczynskiAlgorithmClaims::swapAndSort))),
                claim(SMYCZYNSKI, "algorithm-1", "Algorithm 1")
                        .states("Next turns a tree permutation into its successor, and refuses only the last.")
                        .restsOn("swap-and-sort", "theorem-8")
                        .splits()
                        .checkedBy(LISTED, forAll(STEPS).on(NEXT, forwards(TreePermutations::next))),
                claim(SMYCZYNSKI, "algorithm-2", "Algorithm 2")
                        .states("Prev turns a tree permutation into its predecessor, and refuses only the first.")
                        .restsOn("algorithm-1")
                        .splits()
                        .checkedBy(LISTED, forAll(STEPS).on(PREV, SmyczynskiAlgorithmClaims::stepsBack)),
                claim(SMYCZYNSKI, "suffix-only", "Suffix only")
                        .states("A step of Next or Prev needs nothing but the working suffix: it does the same when"
                                + " the entries before that are cut off.")
                        .restsOn("algorithm-1", "algorithm-2")
                        .splits()
                        .checkedBy(
                                new Sizes(2, 10, 22),
                                forAll(STEPS.map(SmyczynskiAlgorithmClaims::suffixAlone))
                                        .on(NEXT, forwards(TreePermutations::next))
                                        .on(PREV, backwards(TreePermutations::previous))));
    }

    static boolean swapAndSort(int[] p) {
        for (int i = p.length - 2; i >= 0; i--) {
            for (int j = i + 1; j < p.length; j++) {
                if (p[j] == p[i] + 1) {
                    p[j] = p[i]++;
                    Arrays.sort(p, i + 1, p.length);
                    return true;
                }
            }
        }
        return false;
    }

    private static BiConsumer<Step, Cases> forwards(Predicate<int[]> algorithm) {
        return (step, cases) -> turns(algorithm, step.p, step.q, cases);
    }

    private static BiConsumer<Step, Cases> backwards(Predicate<int[]> algorithm) {
        return (step, cases) -> turns(algorithm, step.q, step.p, cases);
    }

    /** The last permutation has no step to undo, and stands for the first, which Prev must refuse. */
    private static void stepsBack(Step step, Cases cases) {
        int[] from = step.isLast() ? SmyczynskiDefinitions.identity(step.p.length) : step.q;
        turns(TreePermutations::previous, from, step.isLast() ? from : step.p, cases);
    }

    private static Step suffixAlone(Step step) {
        int n = step.p.length;
        return new Step(Arrays.copyOfRange(step.p, step.i, n), Arrays.copyOfRange(step.q, step.i, n));
    }

    /** Requires that an algorithm turns one array into another, and reports whether that was a change. */
    private static void turns(Predicate<int[]> algorithm, int[] from, int[] to, Cases cases) {
        int[] p = from.clone();
        boolean moved = algorithm.test(p);
        cases.expect(to, p, "the result");
        cases.expect(!Arrays.equals(from, to), moved, "whether it reports a change");
    }
}
