package org.arboretum.checks.across;

import static org.arboretum.checks.engine.ForAll.forAll;
import static org.assertj.core.api.Assertions.assertThat;

import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Run;
import org.arboretum.checks.lucas.Place;
import org.arboretum.checks.lucas.StepBound;
import org.arboretum.checks.meter.Metered;
import org.arboretum.rotations.LinearRanks;
import org.arboretum.rotations.QuadraticRanks;
import org.arboretum.rotations.WeightLexOrder;
import org.junit.jupiter.api.Test;

class LinearRotationRankCanFailTest {
    /** Weight-lex ranks are the same sum with every parity taken to be even. */
    @Test
    void ranksThatIgnoreTheParities() {
        Check check = forAll(Place.ALL)
                .on(
                        "weight-lex",
                        LinearRotationRank.findsPositions(
                                tree -> WeightLexOrder.ofSize(tree.size()).rank(tree), LinearRanks::unrank));
        assertThat(Run.of(check, 0, 6).counterexample())
                .contains("n = 3: weight-lex, on (())(): the rank: expected 4, got 3");
    }

    private static Check quadraticAsIfLinear() {
        return StepBound.ranking("QuadraticRanks", QuadraticRanks::rank, QuadraticRanks::unrank, n -> 40L * (n + 1));
    }

    @Test
    void thePapersRanksAsIfTheyWereLinear() {
        assertThat(Run.of(Metered.of(LinearRotationRankCanFailTest::quadraticAsIfLinear), 1, 30)
                        .counterexample()
                        .orElseThrow())
                .contains("ranking: expected at most");
    }
}
