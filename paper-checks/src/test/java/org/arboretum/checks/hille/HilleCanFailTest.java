package org.arboretum.checks.hille;

import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Inputs.TREES;
import static org.assertj.core.api.Assertions.assertThat;

import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Run;
import org.arboretum.checks.meter.LinearSteps;
import org.arboretum.checks.meter.Metered;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.stacks.BOrder;
import org.arboretum.stacks.TraversalClass.Kind;
import org.junit.jupiter.api.Test;

/** What no mutant of a listing can show: where each reading of DECODE fails, and that classes and costs are counted. */
class HilleCanFailTest {
    private static String counterexample(Check check) {
        return Run.of(check, 0, 10).counterexample().orElse("none");
    }

    @Test
    void aTableOfAnotherSize() {
        assertThat(counterexample(OrderClaims.table(n -> BOrder.ofSize(4))))
                .contains("expected 1010100 1 2 3, got 101010100 1 2 3 4");
    }

    @Test
    void levelsTakenForLeftLinks() {
        Check check = forAll(TREES)
                .on(
                        "every link",
                        HilleAlgorithmClaims.decodes(
                                digits -> digits.length == 1 ? Tree.EMPTY : HilleDefinitions.byRule(digits, true)));
        assertThat(counterexample(check)).startsWith("n = 4: every link, on (()())():");
        assertThat(HilleDefinitions.byRule(new int[] {1, 1, 0, 1, 0, 0, 0, 1, 0, 0}, true))
                .hasToString("(()())()");
    }

    @Test
    void eachReadingOfDecodeFailsOnItsOwnString() {
        assertThat(DecodeReading.readings())
                .extracting(reading -> reading.firstFailure(4).orElseThrow().digits())
                .containsExactly("10100", "10100", "1100100", "1100100", "1100100", "110100100");
    }

    @Test
    void everyReadingFailsAtOnceIfTheCallerLeavesTheFirstDigit() {
        assertThat(DecodeReading.readings())
                .allSatisfy(reading ->
                        assertThat(reading.decode(new int[] {1, 0, 0}, 0)).hasToString("(())"));
    }

    @Test
    void everyClassTakenForACatalanOne() {
        Check check = ClassClaims.classes(pair -> pair.kind() == Kind.DEGENERATE ? Kind.DEGENERATE : Kind.CATALAN);
        assertThat(Run.of(check, 3, 4).counterexample())
                .contains("n = 3: the permutations labelled hLR and read hRL: expected 5, got 2");
    }

    /** Counts the ones before each digit afresh. */
    private static Check quadraticScan() {
        return forAll(LinearSteps.MEASURED).on("the scan", LinearSteps.atMost(40, tree -> () -> {
            int[] digits = tree.digits();
            int[] onesBefore = new int[digits.length];
            for (int i = 0; i < digits.length; i++) {
                for (int j = 0; j < i; j++) {
                    onesBefore[i] += digits[j];
                }
            }
        }));
    }

    @Test
    void aQuadraticAlgorithm() {
        assertThat(counterexample(Metered.of(HilleCanFailTest::quadraticScan)))
                .matches("n = \\d: the scan, on .*: the steps: expected at most .*");
    }
}
