package org.arboretum.checks.ahrabian;

import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Inputs.OPENINGS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Run;
import org.arboretum.checks.meter.Metered;
import org.arboretum.checks.oracle.Generator;
import org.arboretum.ranking.GenPSeq;
import org.arboretum.ranking.reference.GenPSeqListing;
import org.junit.jupiter.api.Test;

/** What no mutant of a listing can show: that the checks refuse a wrong list, a short table and a high cost. */
class AhrabianCanFailTest {
    private static String counterexample(Check check) {
        return Run.of(check, 2, 10).counterexample().orElse("none");
    }

    @Test
    void aGeneratorThatSkipsOneSequence() {
        Generator<int[]> skipping = (n, write) -> GenPSeq.generate(n, p -> {
            if (!Arrays.equals(p, new int[] {2, 3, 3, 4})) {
                write.accept(p);
            }
        });
        assertThat(counterexample(GenerationClaims.genPSeq(skipping)))
                .isEqualTo("n = 4: the output lists 13 objects, not 14");
    }

    @Test
    void oneOrderTakenForTheOther() {
        assertThat(counterexample(forAll(OPENINGS).on("ballots", OneCall.opens(GenPSeq::generateInBallotOrder, false))))
                .endsWith("expected the one below 2 3 3, got 1 3 3");
        assertThat(counterexample(forAll(OPENINGS).on("Figure 2", OneCall.opens(GenPSeq::generate, true))))
                .endsWith("the next ballot: expected 0 0 2, got 0 1 1");
    }

    @Test
    void anOrderedFormWithoutSiblings() {
        assertThat(counterexample(
                        GenerationClaims.figure3(call -> call.left().stream().toList())))
                .isEqualTo("n = 3: the output lists 3 objects, not 5");
    }

    @Test
    void aTableThatMendsOnlyOneBound() {
        assertThat(counterexample(AhrabianRankClaims.printedRank(n -> n, 0)))
                .isEqualTo("n = 2: PSeqRankListing.rank, on 1 2: it reads outside the table");
        assertThat(counterexample(AhrabianRankClaims.printedRank(n -> n + 1, 1)))
                .isEqualTo("n = 2: PSeqRankListing.rank, on 2 2: it reads outside the table");
    }

    private static Check copyingCalls() {
        return forAll(OPENINGS)
                .on(
                        "copies",
                        AhrabianCostClaims.takesConstantTime(
                                (n, write) -> GenPSeq.generate(n, p -> write.accept(p.clone()))));
    }

    private static Check twoRecursiveCalls() {
        return forAll(OPENINGS).on("Figure 2", AhrabianCostClaims.nestsLinearly(GenPSeqListing::generate));
    }

    @Test
    void aCopyForEachSequence() {
        assertThat(counterexample(AhrabianCostClaims.onOneArray(WatchedCalls.FIGURE_2)))
                .endsWith("the number of arrays: expected 1, got 2");
        assertThat(counterexample(Metered.of(AhrabianCanFailTest::copyingCalls)))
                .contains("the steps: expected at most");
    }

    @Test
    void aSecondCallThatIsNoLoop() {
        assertThat(counterexample(Metered.of(AhrabianCanFailTest::twoRecursiveCalls)))
                .contains("the depth of the methods: expected at most");
    }
}
