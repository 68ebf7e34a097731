package org.arboretum.checks.across;

import static org.arboretum.checks.across.SameOrders.RISING;
import static org.arboretum.checks.across.SameOrders.sorted;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Run;
import org.arboretum.checks.oracle.Patterns;
import org.arboretum.orders.NaturalOrder;
import org.arboretum.orders.TreePermutations;
import org.arboretum.ranking.BallotOrder;
import org.arboretum.stacks.BOrder;
import org.junit.jupiter.api.Test;

/** The checks of how orders relate are fed statements that are nearly true. */
class RelationsCanFailTest {
    @Test
    void naturalOrderIsNotBOrder() {
        assertFails(
                sorted(NaturalOrder::ofSize, RISING, SortKey.BITS),
                0,
                "n = 4: natural from rank 0, against [bits], has ");
    }

    @Test
    void ballotOrderNeedsTheMirror() {
        assertFails(
                sorted(BallotOrder::ofSize, RISING, SortKey.WEIGHTS),
                0,
                "n = 2: ballot from rank 0, against [weights], has ()() after (())");
    }

    @Test
    void aListingThatStopsEarly() {
        assertFails(
                sorted(
                        "b-order",
                        (n, action) -> BOrder.ofSize(n).stream().limit(41).forEach(action),
                        RISING,
                        SortKey.BITS),
                0,
                "n = 5: b-order, against [bits], lists 41 objects, not 42");
    }

    @Test
    void anOrderOfAnotherSize() {
        assertFails(
                CatalanCounts.listEachTreeOnce(n -> List.of(BOrder.ofSize(Math.min(n, 3)))),
                0,
                "n = 4: the count of b-order: expected 14, got 5");
    }

    @Test
    void aLikenessThatIsLeftOut() {
        assertFails(
                DistinctOrders.findsOnly(Set.of("b-order and reverse-b-order: backwards")),
                4,
                "n = 4: ballot and weight-lex: mirrored: expected false, got true");
    }

    @Test
    void theWrongPattern() {
        assertFails(
                LexicographicRestrictions.strikingOut(Patterns::avoids312, NaturalOrder::ofSize, TreePermutations::of),
                0,
                "n = 3: the next to avoid the pattern: expected 2 3 1, got 3 1 2");
    }

    private static void assertFails(Check check, int from, String counterexample) {
        assertThat(Run.of(check, from, 6).counterexample().orElse("it held")).startsWith(counterexample);
    }
}
