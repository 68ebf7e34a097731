package org.arboretum.checks.smyczynski;

import static org.arboretum.checks.engine.ForAll.ORACLE;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Run;
import org.arboretum.checks.engine.Sample;
import org.arboretum.checks.meter.Metered;
import org.arboretum.checks.oracle.Step;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.core.RandomTrees;
import org.arboretum.core.SeededRandom;
import org.arboretum.orders.TreePermutations;
import org.arboretum.orders.reference.NextPrevListing;
import org.junit.jupiter.api.Test;

/** What no mutant of a listing can show: that the statements themselves refuse what is false, and that costs are counted. */
class SmyczynskiCanFailTest {
    private static String counterexample(Check check) {
        return Run.of(check, 0, 9).counterexample().orElse("none");
    }

    @Test
    void theListedStepsAreThoseOfTheRecursiveDefinition() {
        assertThat(counterexample(forAll(EveryStep.STEPS).on(ORACLE, (step, cases) -> {
                    Step defined = EveryStep.from(Tree.from(TreePermutations.toTree(step.p)));
                    cases.expect(defined.q, step.q, "the successor");
                })))
                .isEqualTo("none");
    }

    @Test
    void randomStepsHaveLongWorkingSuffixes() {
        String tree = RandomTrees.sample(1000, new SeededRandom(1)).toString();
        assertThat(LongStream.range(0, 20)
                        .mapToObj(seed -> EveryStep.STEPS.draw().apply(new Sample(tree, seed))))
                .anyMatch(step -> !step.isLast() && step.suffixLength() > 300)
                .anyMatch(step -> step.suffixLength() < 10);
    }

    @Test
    void lemma3CatchesAPatternOfNeighboursOnly() {
        Predicate<int[]> noAdjacent231 =
                p -> IntStream.range(2, p.length).noneMatch(k -> SmyczynskiDefinitions.is231(p, k - 2, k - 1, k));
        assertThat(counterexample(EncodingClaims.sameAsAvoiding231(noAdjacent231)))
                .startsWith("n = 4: the oracle, on 2 4 3 1:");
    }

    @Test
    void theLemmasRefuseWhatIsNoStep() {
        assertRefuses(SuffixClaims::lemma5, "1 3 2", "3 1 2", "expected 2, got 3");
        assertRefuses(SuffixClaims::lemma6, "1 2 3", "2 1 3", "expected no 2 before 3");
        assertRefuses(SuffixClaims::lemma7, "3 1 2 4", "4 1 2 3", "descents by one");
        assertRefuses(SuffixClaims::theorem8, "2 1", "1 2", "two stairs");
        assertRefuses(SuffixClaims::theorem8, "1 3", "3 1", "the bottom of the second stairs");
        assertRefuses(SuffixClaims::theorem8, "3 4 1", "4 1 3", "each stairs above the last");
        assertRefuses(SuffixClaims::theorem8, "1 2 3", "2 1 3", "expected no 2 before 3");
        assertRefuses(SuffixClaims::theorem8, "1 3 2", "2 3 1", "turned round");
    }

    private static void assertRefuses(BiConsumer<Step, Cases> lemma, String p, String q, String reason) {
        Step step = new Step(entries(p), entries(q));
        assertThat(counterexample((n, cases) -> lemma.accept(step, cases))).contains(reason);
    }

    private static int[] entries(String text) {
        return Arrays.stream(text.split(" ")).mapToInt(Integer::parseInt).toArray();
    }

    private static Check copying() {
        return new StepCost("a copy", p -> TreePermutations.next(p.length < 3 ? p : p.clone()), true)
                .linearInTheSuffix();
    }

    private static Check scanning() {
        return new StepCost("a scan", SmyczynskiCanFailTest::scanThenNext, true).linearInTheSuffix();
    }

    private static boolean scanThenNext(int[] p) {
        int sum = 0;
        for (int entry : p) {
            sum += entry;
        }
        return sum >= 0 && NextPrevListing.next(p);
    }

    @Test
    void theorem9CatchesACopyAndAScan() {
        assertThat(counterexample(Metered.of(SmyczynskiCanFailTest::copying)))
                .isEqualTo("n = 3: a copy, on 1 2 3: the allocations: expected 0, got 1");
        assertThat(counterexample(Metered.of(SmyczynskiCanFailTest::scanning)))
                .isEqualTo("n = 4: a scan, on 1 2 4 3: the steps: expected at most 12, got 13");
    }
}
