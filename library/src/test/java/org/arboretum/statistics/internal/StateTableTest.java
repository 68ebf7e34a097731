package org.arboretum.statistics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Counting;
import org.arboretum.core.SeededRandom;
import org.arboretum.core.TreeCursor;
import org.arboretum.orders.NaturalOrder;
import org.arboretum.statistics.Fold.StateRule;
import org.junit.jupiter.api.Test;

/** The limits and the caches, made small enough to reach. */
class StateTableTest {
    private static final long PLENTY = Long.MAX_VALUE;

    private static final Recurrence HEIGHT = new Recurrence(
            "height", 0, (left, right, a, b) -> 1 + Math.max((int) left, (int) right), state -> (int) state, true);

    /** Its state is the tree itself, so that no two trees share one. */
    private static final Recurrence SHAPE = new Recurrence(
            "shape",
            BinaryTree.empty(),
            (left, right, a, b) -> BinaryTree.of((BinaryTree) left, (BinaryTree) right),
            state -> 0,
            false);

    private static StateTable table(Recurrence by, long joins, long bytes) {
        return new StateTable(new Automaton(List.of(), List.of(by)), joins, bytes, 0);
    }

    @Test
    void theSizeThatARefusalNamesWorksAndTheNextDoesNot() {
        String refusal = String.valueOf(assertThrows(IllegalArgumentException.class, () -> heightsUpTo(1000))
                .getMessage());
        assertThat(refusal)
                .matches("n = 1000 is past the limit of [45]\\d for counting trees by height, since a table may take"
                        + " 100,000 joins and 1 MB; .*");
        int limit = Integer.parseInt(refusal.split(" ", -1)[8]);
        assertThat(heightsUpTo(limit).tally(limit)).containsEntry(List.of((long) limit), BigInteger.TWO.pow(limit - 1));
        assertThatIllegalArgumentException().isThrownBy(() -> heightsUpTo(limit + 1));
    }

    private static StateCounts heightsUpTo(int n) {
        return table(HEIGHT, 100_000, 1 << 20).upTo(n, share -> {});
    }

    @Test
    void growthThatOutrunsTheForecastIsStopped() {
        // A state is reckoned at 200 bytes, and there are 625 trees of 1 to 7 nodes, and 1,430 of 8.
        StateTable table = table(SHAPE, PLENTY, 200_000);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> table.upTo(30, share -> {}))
                .withMessageContaining("limit of 7 ");
        assertThat(table.upTo(7, share -> {}).tally(7)).containsValue(BigInteger.valueOf(429));

        TableBudget budget = new TableBudget("trees", 1000, PLENTY);
        budget.spend(1, 1);
        budget.requireRoom(5, 19_999, 1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> budget.requireRoom(5, 20_000, 1))
                .withMessageContaining("limit of 1 ");
    }

    @Test
    void memoryIsReckonedByRowsFoldsAndDigits() {
        Recurrence constant = new Recurrence("constant", 0, (left, right, a, b) -> 0, state -> 0, false);
        // A row is reckoned at 400 bytes, and its one state at 200 and the digits of its count.
        int fitting = 0;
        for (double bytes = 0; bytes + 600 <= 100_000; ) {
            bytes += 600 + Counting.catalan(++fitting).bitLength() / 8.0;
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> table(constant, PLENTY, 100_000).upTo(1000, share -> {}))
                .withMessageContaining("limit of " + fitting + " ");
    }

    @Test
    void aJoinOfLongCountsCountsAsSeveral() {
        // Up to 700 nodes there are 245,350 joins. With counts of 2k bits, they weigh about 700⁴ / (6 · 2¹⁷) more.
        List<Double> reports = new ArrayList<>();
        StateTable.forCounting(new Automaton(List.of(), List.of())).upTo(700, reports::add);
        assertThat(reports).as("one for each 100,000 joins").hasSize(5);
    }

    @Test
    void aPowerIsForecastExactly() {
        assertThat(new TableBudget("trees", 1000, 1000).share(50, 1)).isZero();
        TableBudget byJoins = afterCubicJoinsAndLinearBytes(1000);
        byJoins.require(100);
        assertThatIllegalArgumentException().isThrownBy(() -> byJoins.require(101));
        assertThat(byJoins.share(50, 15_625)).isBetween(0.2499, 0.2501);

        // A quarter of the memory is left for the forecast's error.
        TableBudget byBytes = afterCubicJoinsAndLinearBytes(81);
        byBytes.require(60);
        assertThatIllegalArgumentException().isThrownBy(() -> byBytes.require(61));
    }

    private static TableBudget afterCubicJoinsAndLinearBytes(long maxBytes) {
        TableBudget budget = new TableBudget("trees", 1_000_100, maxBytes);
        for (int size = 1; size <= 25; size++) {
            budget.spend(Math.pow(size, 3) - Math.pow(size - 1, 3), 1);
        }
        return budget;
    }

    @Test
    void checkpointsStopAtTheirBudgetAndRanksStayTheSame() {
        int n = 70;
        Automaton anyTree = new Automaton(List.of(), List.of());
        StateCounts roomy = StateTable.forRanking(anyTree).upTo(n, share -> {});
        StateCounts tight = new StateTable(anyTree, PLENTY, PLENTY, 10_000).upTo(n, share -> {});
        assertThat(roomy.row(n).checkpoints).hasSize(25);
        assertThat(tight.row(11).checkpoints).hasSize(12);
        assertThat(tight.row(13).checkpoints).hasSize(2);
        assertThat(StateTable.forCounting(anyTree).upTo(5, share -> {}).row(5).checkpoints)
                .hasSize(2);
        RestrictedOrder order = new RestrictedOrder(List.of(), tight, n);
        SeededRandom random = new SeededRandom(3);
        for (int draw = 0; draw < 20; draw++) {
            BigInteger rank = random.nextBigInteger(Counting.catalan(n));
            assertThat(order.unrank(rank)).isEqualTo(NaturalOrder.ofSize(n).unrank(rank));
            assertThat(order.rank(order.unrank(rank))).isEqualTo(rank);
        }
    }

    @Test
    void aCursorThatForgetsItsGoalsKeepsItsPlaceAndJoinsAgain() {
        assertThat(joinsToListTrees(0)).isGreaterThan(2 * joinsToListTrees(PLENTY));
        assertThat(joinsToListTrees(100_000)).isEqualTo(joinsToListTrees(PLENTY));
    }

    private static long joinsToListTrees(long maxLinks) {
        AtomicLong joins = new AtomicLong();
        StateRule<Object> counted = (left, right, leftSize, rightSize) -> {
            joins.incrementAndGet();
            return HEIGHT.rule().join(left, right, leftSize, rightSize);
        };
        StateCounts table = table(new Recurrence("height", 0, counted, HEIGHT.value(), true), PLENTY, PLENTY)
                .upTo(7, share -> {});
        TreeCursor cursor = new RestrictedCursor(table, table.accepted(7), BinaryTree.rightPath(7), maxLinks);
        for (BinaryTree tree : NaturalOrder.ofSize(7)) {
            assertThat(cursor.word()).isEqualTo(tree.word());
            assertThat(cursor.next()).isEqualTo(!tree.equals(BinaryTree.leftPath(7)));
        }
        return joins.get();
    }
}
