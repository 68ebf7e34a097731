package org.arboretum.checks.bhattacharya;

import static org.arboretum.permutations.PermutationTree.INSERTION;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Run;
import org.arboretum.checks.meter.Metered;
import org.arboretum.permutations.CombinationOrder;
import org.arboretum.permutations.CombinationTree;
import org.arboretum.permutations.PatternTable;
import org.arboretum.permutations.Permutation;
import org.arboretum.permutations.PermutationOrder;
import org.junit.jupiter.api.Test;

/** Each check is fed a subtly wrong algorithm, and must name a smallest counterexample. */
class BhattacharyaCanFailTest {
    @Test
    void theOtherTreesChildren() {
        assertFails(
                TreeChecks.holdsEachOnce(NaiveTree.CYCLIC_SHIFT, INSERTION),
                1,
                "n = 1: PermutationTree, on 1: a child: expected 1 2, got 2 1");
    }

    @Test
    void insertionAsPrinted() {
        assertThat(TreeChecks.children().check().counterexample())
                .contains("n = 3: the children of 2 1 are [3 2 1, 2 3 1, 2 1 3], but Figure 3 puts them at"
                        + " [2-2, 1-3, 2-1], under different parents");
    }

    @Test
    void figuresOfTheWrongTree() {
        assertFails(FigureChecks.isFigure2(n -> INSERTION.level(n).stream().toList()), 4, "n = 4: block 0");
        assertFails(
                FigureChecks.isFigure3(
                        (n, k) -> INSERTION.address(PermutationOrder.ofSize(n).unrank(k))),
                3,
                "n = 3: row 0: expected 1-1, got 2-3");
        assertFails(
                FigureChecks.isFigure4((n, c) -> PatternTable.ofSize(n).column(Math.max(1, c))), 4, "n = 4: column 0");
    }

    @Test
    void levelsInLexicographicOrder() {
        assertFails(
                StorageChecks.readsLevels(
                        (leaves, k) -> PermutationOrder.ofSize(k).stream().toList()),
                1,
                "n = 3: node 1 of level 3: expected 3 1 2, got 1 3 2");
    }

    @Test
    void shiftsToTheLeft() {
        Check check = StorageChecks.findsLeaves((leaves, address) -> {
            int[] reflected = new int[address.length];
            for (int c = 0; c < address.length; c++) {
                reflected[c] = (c + 3 - address[c]) % (c + 2) + 1;
            }
            return leaves.nodeAt(reflected);
        });
        assertFails(check, 1, "n = 3: the leaf at 1 2: expected 3 1 2, got 2 3 1");
    }

    @Test
    void retrievalThatSkipsThePattern() {
        assertFails(
                StorageChecks.retrieves(n -> PatternTable.ofSize(n).leaves().level(n)::get),
                1,
                "n = 3: rank 4: expected 3 1 2, got 3 2 1");
    }

    private static Check scanning() {
        return StorageChecks.retrievesInLinearTime(BhattacharyaCanFailTest::retrieve);
    }

    private static Permutation retrieve(PatternTable table, int k) {
        for (int earlier = 0; earlier < k; earlier++) {
            table.row(earlier);
        }
        return table.retrieve(k);
    }

    @Test
    void retrievalThatLists() {
        assertFails(
                Metered.of(BhattacharyaCanFailTest::scanning),
                4,
                "n = 4: PatternTable.retrieve, on 4 1 2 3: the steps");
    }

    @Test
    void aColumnWrongInOneRow() {
        Check check = PatternChecks.writesColumns((table, c) -> {
            int[] column = table.column(c);
            if (table.size() == 5 && c == 1) {
                column[119] = 1;
            }
            return column;
        });
        assertFails(check, 2, "n = 5: column 1 is … ");
    }

    @Test
    void theAppendixOverrunsAndIsWrongBeforeThat() {
        assertFails(
                PatternChecks.writesLastColumn(PatternChecks::writtenAsPrinted),
                3,
                "n = 3: column 1 has 6 rows, but the code writes 18 entries");
        assertFails(
                PatternChecks.writesLastColumn(n -> Arrays.copyOf(PatternChecks.writtenAsPrinted(n), 6)),
                3,
                "n = 3: column 1 is 1 3 1 3 2 2, but the code writes 1 3 1 1 2 2");
    }

    @Test
    void combinationsInPreorder() {
        Check check = CombinationChecks.listsByLevels(
                CombinationTree::children,
                n -> CombinationOrder.ofSize(n).stream()
                        .sorted((a, b) -> a.toString().compareTo(b.toString()))
                        .toList());
        assertFails(check, 1, "n = 2: the order parts from the tree at 2");
    }

    @Test
    void aCombinationTreeThatMissesAChild() {
        Check check = CombinationChecks.listsByLevels(
                (tree, node) -> node.size() == 3 ? List.of() : tree.children(node), CombinationOrder::ofSize);
        assertFails(check, 1, "n = 4: the tree lists 14 objects, not 15");
    }

    private static Check copying() {
        return CombinationChecks.needsLittleRoom(cursor -> cursor.value().size() > 0 && cursor.next());
    }

    @Test
    void aStepThatCopies() {
        assertFails(
                Metered.of(BhattacharyaCanFailTest::copying),
                1,
                "n = 1: CombinationOrder, on 1: the allocations of a step");
    }

    private static void assertFails(Check check, int from, String counterexample) {
        assertThat(Run.of(check, from, 6).counterexample().orElse("it held")).startsWith(counterexample);
    }
}
