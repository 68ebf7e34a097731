package org.arboretum.docs.exhibits;

import static org.arboretum.statistics.TreeStatistics.HEIGHT;
import static org.arboretum.statistics.TreeStatistics.IMBALANCE;
import static org.arboretum.statistics.TreeStatistics.LEAVES;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arboretum.catalog.internal.Identification;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Counting;
import org.arboretum.core.Order;
import org.arboretum.core.RandomTrees;
import org.arboretum.core.SeededRandom;
import org.arboretum.core.internal.Require;
import org.arboretum.core.internal.svg.Colour;
import org.arboretum.core.internal.svg.Picture;
import org.arboretum.core.internal.svg.TreePicture;
import org.arboretum.docs.Cell;
import org.arboretum.docs.Table;
import org.arboretum.docs.examples.LowAvlTrees;
import org.arboretum.figures.internal.TallyPlot;
import org.arboretum.statistics.Distribution;
import org.arboretum.statistics.TreeClass;
import org.arboretum.statistics.internal.PermutationPopulation;
import org.arboretum.statistics.internal.StateTable;

/** What the pages on statistics, classes, conjectures and {@code identify} show. */
public final class QuestionExhibits {
    private QuestionExhibits() {}

    /** Returns the plot that {@code tally} makes of the heights. */
    public static Picture heights(int n) {
        return TallyPlot.of(HEIGHT.distribution(n), "The trees of size " + n);
    }

    /** Returns the plot that {@code tally} makes of heights and leaves. */
    public static Picture heightsAndLeaves(int n) {
        return TallyPlot.of(TreeClass.all().distribution(n, HEIGHT, LEAVES), "The trees of size " + n);
    }

    /** Returns a tree in which each node shows the height of its subtree. */
    public static Picture folded(BinaryTree tree) {
        return withHeights(tree).picture();
    }

    /** Returns the trees that {@code random} draws with a seed: among AVL trees, and among all. */
    public static List<Picture> samples(int n, int seed) {
        BinaryTree avl = IMBALANCE.atMost(1).order(n).sample(new SeededRandom(seed));
        BinaryTree any = RandomTrees.sample(n, new SeededRandom(seed));
        return List.of(
                small(avl).titled("An AVL tree").captioned("height " + HEIGHT.of(avl)),
                small(any).titled("Any tree").captioned("height " + HEIGHT.of(any)));
    }

    /** Returns k, to two digits, where one tree in k is an AVL tree. */
    public static String avlOdds(int n) {
        return Require.grouped(new BigDecimal(Counting.catalan(n))
                .divide(new BigDecimal(IMBALANCE.atMost(1).order(n).count()), new MathContext(2))
                .longValueExact());
    }

    /** Returns what the false conjecture's check reports. */
    public static String finding() {
        return LowAvlTrees.check().toString();
    }

    /** Returns the conjecture's counterexample, beside the lowest tree of its size. */
    public static List<Picture> counterexample() {
        BinaryTree found = LowAvlTrees.check().counterexample().orElseThrow();
        Order<BinaryTree> lower = HEIGHT.atMost(HEIGHT.of(found) - 1).order(found.size());
        return List.of(
                withHeights(found)
                        .node(found.nodes().root(), Colour.RED)
                        .picture()
                        .titled("The counterexample"),
                withHeights(lower.first().orElseThrow()).picture().titled("A lower tree"));
    }

    /** Returns the table of trees by size and height. */
    public static Table heightTable(int largest) {
        List<Distribution> bySize = TreeClass.all().distributions(largest, List.of(HEIGHT), share -> {});
        Table table = Table.of("Nodes", IntStream.rangeClosed(0, largest).mapToObj(height -> "Height " + height));
        for (int size = 0; size <= largest; size++) {
            Stream<BigInteger> counts = IntStream.rangeClosed(0, largest).mapToObj(bySize.get(size)::count);
            table.row(size, counts.map(count -> count.signum() == 0 ? "" : count));
        }
        return table;
    }

    /** Returns the limits, read from the constants that enforce them. */
    public static Table limits() {
        return Table.of("What", "At most")
                .row("Joins that a table is forecast to take", Cell.number(StateTable.MAX_JOINS))
                .row("Megabytes of a table", Cell.number(StateTable.MAX_BYTES >> 20))
                .row("N to count or tally permutations", Cell.number(PermutationPopulation.MAX_LISTED_SIZE))
                .row(
                        "Entries rejected in drawing one permutation",
                        Cell.number(PermutationPopulation.MAX_REJECTED_ENTRIES))
                .row("Objects in an order for identify, at one bit each", Cell.number(Identification.MAX_COUNT));
    }

    private static TreePicture withHeights(BinaryTree tree) {
        int[] heights = new int[tree.size() + 1];
        tree.foldIndexed(leaf -> 0, (left, node, right) -> heights[node] = 1 + Math.max(left, right));
        return TreePicture.of(tree).labels(node -> Integer.toString(heights[node]));
    }

    private static Picture small(BinaryTree tree) {
        return TreePicture.dots(tree).spacing(8, 15, 3).picture();
    }
}
