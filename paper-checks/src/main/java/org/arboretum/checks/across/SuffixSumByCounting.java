package org.arboretum.checks.across;

import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Inputs.TREES;
import static org.arboretum.core.Paper.ACROSS;

import java.math.BigInteger;
import java.util.List;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.ForAll;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.oracle.Catalan;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.orders.WorkingSuffix;
import org.arboretum.statistics.Distribution;
import org.arboretum.statistics.Fold;
import org.arboretum.statistics.TreeClass;
import org.arboretum.statistics.TreeStatistics;

/** Smyczyński's W(n), far beyond listing: from the exact distribution of the working suffix's length. */
final class SuffixSumByCounting implements Check {

    private static final int SMALLEST_TABLE = 25;

    private final Fold length;
    private List<Distribution> bySize = List.of();

    SuffixSumByCounting(Fold length) {
        this.length = length;
    }

    static Definition definition() {
        return claim(ACROSS, "working-suffix-distribution", "W(n) by counting")
                .states("The length of the working suffix is a fold. Its exact distribution over the C(n) trees of n"
                        + " nodes has the sum W(n) = C(n + 1) − n − 1.")
                .restsOn("smyczynski/theorem-8", "smyczynski/working-suffix-sum")
                .locally(measuresTheSuffix(TreeStatistics.WORKING_SUFFIX))
                .checkedBy(new Sizes(0, 100, 200), new SuffixSumByCounting(TreeStatistics.WORKING_SUFFIX));
    }

    static ForAll<Tree> measuresTheSuffix(Fold length) {
        return forAll(TREES).on("TreeStatistics.WORKING_SUFFIX", (tree, cases) -> {
            long entries = WorkingSuffix.of(tree.permutation("LhR", "hLR")).entries().length;
            cases.expect(entries, length.of(tree.toBinaryTree()), "the length");
        });
    }

    @Override
    public void run(int n, Cases cases) {
        Distribution lengths = distribution(n);
        cases.checkEqual(Catalan.big(n), lengths.total(), () -> "the number of trees");
        cases.checkEqual(Catalan.big(n + 1).subtract(BigInteger.valueOf(n + 1)), lengths.sum(0), () -> "W(n)");
    }

    /** One table serves all smaller sizes, and doubling it costs little more than making the last alone. */
    private synchronized Distribution distribution(int n) {
        if (n >= bySize.size()) {
            int size = SMALLEST_TABLE;
            while (size < n) {
                size *= 2;
            }
            bySize = TreeClass.all().distributions(size, List.of(length), share -> {});
        }
        return bySize.get(n);
    }
}
