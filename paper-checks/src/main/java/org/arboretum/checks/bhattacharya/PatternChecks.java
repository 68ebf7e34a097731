package org.arboretum.checks.bhattacharya;

import static org.arboretum.checks.bhattacharya.NaiveTree.CYCLIC_SHIFT;
import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.ORACLE;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.core.Paper.BHATTACHARYA;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.LastSize;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.core.Counting;
import org.arboretum.permutations.LeafArray;
import org.arboretum.permutations.PatternRows;
import org.arboretum.permutations.PatternTable;
import org.arboretum.permutations.reference.LastColumnListing;
import org.arboretum.permutations.reference.PrintedLastColumnListing;

/** Making the lexicographic pattern, by rows and by columns. */
final class PatternChecks {
    private PatternChecks() {}

    static Definition portions() {
        return claim(BHATTACHARYA, "portions", "Section 3, portions")
                .states("Any row of the pattern, and any run of rows, can be had without arranging the whole tree.")
                .restsOn("addresses")
                .splits()
                .checkedBy(
                        new Sizes(1, 7, 14),
                        forAll(CYCLIC_SHIFT.nodes()).on("PatternRows", PatternChecks::computesItsRow));
    }

    /** Each row must come out both as the start of a run and as the step after the row before it. */
    private static void computesItsRow(NaiveTree.Node node, Cases cases) {
        PatternRows pattern = PatternRows.ofSize(node.size());
        BigInteger k = node.rank();
        cases.expect(node.address(), pattern.row(k), "the row of its rank");
        List<int[]> run = pattern.range(k.subtract(BigInteger.valueOf(k.signum())), k.add(BigInteger.ONE))
                .toList();
        cases.expect(1 + k.signum(), run.size(), "the length of the run up to its row");
        cases.expect(node.address(), run.get(run.size() - 1), "the end of that run");
    }

    static Definition columns() {
        return claim(BHATTACHARYA, "columns", "Section 4")
                .states("Every column, not only the last, follows a pattern of repeated blocks, and can be written by"
                        + " copying them. Column c holds each of 1 to c + 2 equally often.")
                .restsOn("addresses", "appendix")
                .locally(forAll(CYCLIC_SHIFT.nodes())
                        .on("PatternRows", PatternChecks::computesItsRow)
                        .on(ORACLE, PatternChecks::followsTheCopyingRule))
                .checkedBy(new Sizes(2, 7, LeafArray.MAX_SIZE), writesColumns(PatternTable::column));
    }

    static Check writesColumns(BiFunction<PatternTable, Integer, int[]> writer) {
        return (n, cases) -> {
            PatternTable table = PatternTable.ofSize(n);
            for (int c = 0; c <= n - 2; c++) {
                int[] column = writer.apply(table, c);
                checkColumn(n, c, column, cases);
                int[] times = new int[c + 2];
                Arrays.stream(column).forEach(entry -> times[entry - 1]++);
                cases.require(
                        Arrays.stream(times).distinct().count() == 1,
                        () -> "a column's entries occur " + Cases.show(times) + " times");
            }
        };
    }

    static Definition appendix() {
        return claim(BHATTACHARYA, "appendix", "Appendix")
                .states("Start the last column with 1, N. For each j from 1 to N − 2, copy all that is written j more"
                        + " times, and add as many entries N − j as were copied each time.")
                .restsOn("addresses")
                .corrects(
                        "The outer loop runs while pattern < maxint, so it writes N·N! entries into a column of N!. The"
                                + " copying loop also never advances its source index, but our copy of the listing breaks"
                                + " at that very line, and may have lost the increment.",
                        "Stop the outer loop one round earlier, and advance tempindex with each entry copied.",
                        writesLastColumn(PatternChecks::writtenAsPrinted))
                .locally(forAll(CYCLIC_SHIFT.nodes()).on(ORACLE, PatternChecks::followsTheCopyingRule))
                .locally(forAll(CYCLIC_SHIFT.nodes())
                        .upTo(StorageChecks.LARGEST_RANDOM_TABLE)
                        .on("LastColumnListing", writesItsEntry()))
                .checkedBy(new Sizes(3, 7, LeafArray.MAX_SIZE), writesLastColumn(LastColumnListing::lastColumn));
    }

    /** Follows a row of the last column back through the copies, to the round that first wrote its entry. */
    private static void followsTheCopyingRule(NaiveTree.Node node, Cases cases) {
        int n = node.size();
        BigInteger row = node.rank();
        BigInteger block = Counting.factorial(n);
        int entry = 0;
        for (int j = n - 2; j >= 1 && entry == 0; j--) {
            // Round j leaves j + 1 copies of a block of (j + 1)! entries, and then one block of N − j.
            block = block.divide(BigInteger.valueOf(j + 2L));
            entry = row.divide(block).intValueExact() == j + 1 ? n - j : 0;
            row = row.mod(block);
        }
        cases.expect(
                node.path().get(n - 2), entry != 0 ? entry : row.signum() == 0 ? 1 : n, "its entry in the last column");
    }

    private static BiConsumer<NaiveTree.Node, Cases> writesItsEntry() {
        IntFunction<int[]> columns = new LastSize<>(LastColumnListing::lastColumn);
        return (node, cases) -> {
            int n = node.size();
            int row = node.rank().intValueExact();
            cases.expect(node.path().get(n - 2), columns.apply(n)[row], "its entry in the last column");
        };
    }

    /** Returns the entries that the printed code writes, none of which is 0. */
    static int[] writtenAsPrinted(int n) {
        return Arrays.stream(PrintedLastColumnListing.lastColumn(n))
                .takeWhile(entry -> entry != 0)
                .toArray();
    }

    static Check writesLastColumn(IntFunction<int[]> writer) {
        return (n, cases) -> checkColumn(n, n - 2, writer.apply(n), cases);
    }

    private static void checkColumn(int n, int c, int[] column, Cases cases) {
        int[] truth = new int[(int) NaiveTree.factorial(n)];
        cases.require(
                column.length == truth.length,
                () -> "column " + c + " has " + truth.length + " rows, but the code writes " + column.length
                        + " entries");
        CYCLIC_SHIFT.forEachOnLevel(
                n,
                cases,
                (node, part) -> truth[node.rank().intValueExact()] = node.path().get(c));
        for (int k = 0; k < truth.length; k++) {
            int row = k;
            cases.check(
                    column[k] == truth[k],
                    () -> "column " + c + " is " + around(truth, row) + ", but the code writes " + around(column, row));
        }
    }

    /** Shows the six entries among which a row lies. */
    private static String around(int[] column, int row) {
        int from = row / 6 * 6;
        int to = Math.min(from + 6, column.length);
        return (from > 0 ? "… " : "")
                + Cases.show(Arrays.copyOfRange(column, from, to))
                + (to < column.length ? " …" : "");
    }
}
