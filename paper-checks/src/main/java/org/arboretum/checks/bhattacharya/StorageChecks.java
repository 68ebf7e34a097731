package org.arboretum.checks.bhattacharya;

import static org.arboretum.checks.bhattacharya.NaiveTree.CYCLIC_SHIFT;
import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.core.Paper.BHATTACHARYA;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.ForAll;
import org.arboretum.checks.engine.LastSize;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.meter.Meter;
import org.arboretum.checks.meter.Metered;
import org.arboretum.core.Counting;
import org.arboretum.permutations.LeafArray;
import org.arboretum.permutations.PatternRows;
import org.arboretum.permutations.PatternTable;
import org.arboretum.permutations.Permutation;
import org.arboretum.permutations.PermutationTree;

/** Reading permutations back from the leaf array. */
final class StorageChecks {
    private static final Sizes STORED = new Sizes(1, 7, LeafArray.MAX_SIZE);

    /** Each random case may need a table of its own, of N · N! entries. */
    static final int LARGEST_RANDOM_TABLE = 8;

    /** Beyond the sizes that can be stored, the tree computes what the leaf array would hold. */
    private static final ForAll<NaiveTree.Node> COMPUTED = forAll(CYCLIC_SHIFT.nodes());

    private StorageChecks() {}

    static Definition levels() {
        return claim(BHATTACHARYA, "levels", "Section 2, levels")
                .states("Only the leaves need be stored. Level N − X consists of the first N − X entries of every"
                        + " leaf whose index is a multiple of N(N − 1)…(N − X + 1).")
                .restsOn("children")
                .locally(COMPUTED.on("PermutationTree", StorageChecks::startsALeaf))
                .checkedBy(STORED, readsLevels(LeafArray::level));
    }

    static Check readsLevels(BiFunction<LeafArray, Integer, List<Permutation>> reader) {
        return (n, cases) -> {
            LeafArray stored = LeafArray.ofSize(n);
            List<Permutation> leaves = stored.level(n);
            for (int k = 1; k <= n; k++) {
                int size = k;
                long stride = NaiveTree.factorial(n) / NaiveTree.factorial(k);
                List<Permutation> level = reader.apply(stored, k);
                cases.require(
                        level.size() == NaiveTree.factorial(k),
                        () -> "level " + size + " has " + level.size() + " nodes");
                CYCLIC_SHIFT.forEachOnLevel(k, cases, (node, part) -> {
                    Permutation leaf = leaves.get((int) (node.index().longValueExact() * stride));
                    part.require(
                            Arrays.equals(node.permutation().toArray(), Arrays.copyOf(leaf.toArray(), size)),
                            () -> "the leaf " + leaf + " does not start with " + node.permutation());
                    part.checkEqual(
                            node.permutation(),
                            level.get(node.index().intValueExact()),
                            () -> "node " + node.index() + " of level " + size);
                });
            }
        };
    }

    private static void startsALeaf(NaiveTree.Node node, Cases cases) {
        int size = node.size();
        for (int n : new int[] {size + 1, size + 7}) {
            BigInteger stride = Counting.factorial(n).divide(Counting.factorial(size));
            Permutation leaf =
                    PermutationTree.CYCLIC_SHIFT.level(n).unrank(node.index().multiply(stride));
            cases.expect(
                    node.permutation().toArray(), Arrays.copyOf(leaf.toArray(), size), "the start of its first leaf");
        }
    }

    static Definition addresses() {
        return claim(BHATTACHARYA, "addresses", "Section 3")
                .states("An address finds its leaf by division: column 0 chooses a half of the array, column 1 a third"
                        + " of that half, and column c one of c + 2 equal parts of what remains.")
                .restsOn("children")
                .locally(COMPUTED.on("PermutationTree", StorageChecks::isFoundByDivision))
                .checkedBy(STORED, findsLeaves(LeafArray::nodeAt));
    }

    static Check findsLeaves(BiFunction<LeafArray, int[], Permutation> finder) {
        return (n, cases) -> {
            LeafArray stored = LeafArray.ofSize(n);
            CYCLIC_SHIFT.forEachOnLevel(n, cases, (node, part) -> {
                int[] address = node.address();
                part.checkEqual(
                        node.permutation(), finder.apply(stored, address), () -> "the leaf at " + Cases.show(address));
            });
        };
    }

    private static void isFoundByDivision(NaiveTree.Node node, Cases cases) {
        int n = node.size();
        BigInteger start = BigInteger.ZERO;
        BigInteger part = Counting.factorial(n);
        for (int c = 0; c <= n - 2; c++) {
            part = part.divide(BigInteger.valueOf(c + 2L));
            start = start.add(part.multiply(BigInteger.valueOf(node.path().get(c) - 1L)));
        }
        cases.expect(
                node.permutation(), PermutationTree.CYCLIC_SHIFT.level(n).unrank(start), "the leaf at its address");
    }

    static Definition retrieval() {
        return claim(BHATTACHARYA, "retrieval", "Section 3, retrieval")
                .states("Entry k of the N − 1 columns, read across and followed into the leaf array, gives the"
                        + " permutation of lexicographic rank k.")
                .restsOn("addresses", "columns")
                .locally(COMPUTED.on("PatternRows", StorageChecks::isRetrieved))
                .checkedBy(STORED, retrieves(n -> PatternTable.ofSize(n)::retrieve));
    }

    static Check retrieves(IntFunction<IntFunction<Permutation>> tables) {
        return (n, cases) -> {
            IntFunction<Permutation> table = tables.apply(n);
            CYCLIC_SHIFT.forEachOnLevel(n, cases, (node, part) -> {
                int k = node.rank().intValueExact();
                part.checkEqual(node.permutation(), table.apply(k), () -> "rank " + k);
            });
        };
    }

    private static void isRetrieved(NaiveTree.Node node, Cases cases) {
        Permutation p = node.permutation();
        int[] row = PatternRows.ofSize(p.size()).row(NaiveTree.lexicographicRank(p));
        cases.expect(p, PermutationTree.CYCLIC_SHIFT.nodeAt(row), "the leaf at the row of its rank");
    }

    static Definition directRetrieval() {
        return claim(BHATTACHARYA, "direct-retrieval", "Section 3, cost")
                .states("Retrieval is direct: whatever the rank, it takes a number of steps that is linear in N.")
                .restsOn("retrieval")
                .checkedBy(STORED, Metered.of(() -> retrievesInLinearTime(PatternTable::retrieve)));
    }

    static Check retrievesInLinearTime(BiFunction<PatternTable, Integer, Permutation> retrieve) {
        IntFunction<PatternTable> tables = new LastSize<>(PatternTable::ofSize);
        return forAll(CYCLIC_SHIFT.nodes()).upTo(LARGEST_RANDOM_TABLE).on("PatternTable.retrieve", (node, cases) -> {
            PatternTable table = tables.apply(node.size());
            int k = node.rank().intValueExact();
            Meter.reset();
            Permutation found = retrieve.apply(table, k);
            long steps = Meter.steps();
            cases.expect(node.permutation(), found, "the permutation of its rank");
            cases.expectAtMost(6L * table.size() + 16, steps, "the steps");
        });
    }
}
