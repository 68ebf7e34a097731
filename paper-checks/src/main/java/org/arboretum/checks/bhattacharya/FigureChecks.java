package org.arboretum.checks.bhattacharya;

import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.core.Paper.BHATTACHARYA;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.permutations.LeafArray;
import org.arboretum.permutations.PatternTable;
import org.arboretum.permutations.Permutation;

/** The numbers printed in Figures 2 to 4. */
final class FigureChecks {
    private static final List<String> FIGURE_2 = List.of(
            "1234 4123 3412 2341", "2134 4213 3421 1342",
            "2314 4231 1423 3142", "3124 4312 2431 1243",
            "3214 4321 1432 2143", "1324 4132 2413 3241");

    private static final List<String> FIGURE_3_FOR_3 = List.of("1-1", "2-3", "2-1", "1-3", "1-2", "2-2");

    private static final List<String> FIGURE_3_FOR_4 = List.of(
            "1-1-1", "1-2-4", "2-3-1", "2-1-4", "1-3-3", "2-2-3", "2-1-1", "2-2-4", "1-3-1", "1-1-4", "2-3-3", "1-2-3",
            "1-2-1", "1-3-4", "2-2-1", "2-3-4", "1-1-3", "2-1-3", "1-1-2", "2-3-2", "2-1-2", "1-3-2", "1-2-2", "2-2-2");

    /** Figure 4 folds each column into four, which are read downwards. */
    private static final String FIGURE_4_LAST = "141433" + "141433" + "141433" + "222222";

    private static final String FIGURE_4_FIRST = "112212" + "221121" + "112212" + "122112";

    private FigureChecks() {}

    /** Returns the rows that Figure 3 prints for a size, if any. */
    static List<String> rowsOfFigure3(int n) {
        return n == 3 ? FIGURE_3_FOR_3 : n == 4 ? FIGURE_3_FOR_4 : List.of();
    }

    static Definition figure2() {
        return claim(BHATTACHARYA, "figure-2", "Figure 2")
                .states("Once the blocks of 2134 and 3124 are exchanged, Figure 2 is the leaf array for N = 4. As they"
                        + " stand in our copy, they contradict Figure 3.")
                .restsOn("children")
                .checkedBy(Sizes.only(4), isFigure2(n -> LeafArray.ofSize(n).level(n)));
    }

    static Check isFigure2(IntFunction<List<Permutation>> leaves) {
        return (n, cases) -> {
            List<String> blocks = new ArrayList<>(FIGURE_2);
            Collections.swap(blocks, 1, 3);
            List<String> stored = leaves.apply(n).stream()
                    .map(leaf -> Cases.digits(leaf.toArray()))
                    .toList();
            cases.require(stored.size() == n * blocks.size(), () -> "there are " + stored.size() + " leaves");
            for (int b = 0; b < blocks.size(); b++) {
                int block = b;
                cases.checkEqual(
                        blocks.get(b), String.join(" ", stored.subList(n * b, n * b + n)), () -> "block " + block);
            }
        };
    }

    static Definition figure3() {
        return claim(BHATTACHARYA, "figure-3", "Figure 3")
                .states("The patterns for N = 3 and N = 4 are those that Figure 3 prints. In particular the sixteenth"
                        + " permutation of 1..4 lies at 2-3-4.")
                .restsOn("addresses")
                .checkedBy(
                        new Sizes(3, 4, 4),
                        isFigure3((n, k) -> PatternTable.ofSize(n).row(k)));
    }

    static Check isFigure3(BiFunction<Integer, Integer, int[]> row) {
        return (n, cases) -> NaiveTree.CYCLIC_SHIFT.forEachOnLevel(n, cases, (node, part) -> {
            int k = node.rank().intValueExact();
            String printed = rowsOfFigure3(n).get(k);
            part.require(
                    printed.equals(hyphenated(node.address())),
                    () -> "row " + k + " of the figure is not the address of " + node.permutation());
            part.checkEqual(printed, hyphenated(row.apply(n, k)), () -> "row " + k);
        });
    }

    static Definition figure4() {
        return claim(BHATTACHARYA, "figure-4", "Figure 4")
                .states("For N = 4 the last column is 1 4 1 4 3 3 three times and then six 2s, and column 0 is as"
                        + " Figure 4 prints it.")
                .restsOn("appendix", "columns")
                .checkedBy(
                        Sizes.only(4),
                        isFigure4((n, c) -> PatternTable.ofSize(n).column(c)));
    }

    static Check isFigure4(BiFunction<Integer, Integer, int[]> column) {
        return (n, cases) -> {
            cases.checkEqual(FIGURE_4_LAST, Cases.digits(column.apply(n, n - 2)), () -> "the last column");
            cases.checkEqual(FIGURE_4_FIRST, Cases.digits(column.apply(n, 0)), () -> "column 0");
        };
    }

    private static String hyphenated(int[] address) {
        return Cases.show(address).replace(' ', '-');
    }
}
