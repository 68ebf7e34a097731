package org.arboretum.statistics;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Order;
import org.arboretum.core.internal.ComputedList;
import org.arboretum.statistics.internal.Automaton;
import org.arboretum.statistics.internal.Comparison;
import org.arboretum.statistics.internal.Condition;
import org.arboretum.statistics.internal.RestrictedOrder;
import org.arboretum.statistics.internal.StateCounts;
import org.arboretum.statistics.internal.StateTable;
import org.arboretum.statistics.internal.TreePattern;
import org.jspecify.annotations.Nullable;

/**
 * The trees that satisfy some conditions on {@linkplain Fold folds}, or {@linkplain #avoiding avoid} some patterns. Those
 * of each size are an {@link Order}. A class is safe to share between threads.
 *
 * <pre>{@code
 * TreeClass avl = TreeStatistics.IMBALANCE.atMost(1);
 * Order<BinaryTree> order = avl.order(12);
 * order.count();                                // 184
 * avl.test(order.sample(new SeededRandom(1)));  // true
 * avl.distribution(12, TreeStatistics.HEIGHT);  // {4=56, 5=128}
 * TreeClass.parse("height<=2").order(4).count();  // 0
 * }</pre>
 *
 * <p>Nothing is listed. A table holds, for each size, the number of trees in each state; if a size has s states, making
 * it takes O(n² s²) joins, each with one product of counts. A class keeps the table of its largest order, so its smaller
 * orders cost nothing more. Ranking and unranking take O(n s² log n) products. A cursor does no
 * arithmetic on counts, and never visits a tree outside the class.
 *
 * <p>A table may take about a billion joins and 96 MB; a later release may allow more. Both are forecast from the first
 * hundredth of the joins, so a size past either is refused within seconds, by an {@link IllegalArgumentException} that
 * names the largest size within them.
 */
public final class TreeClass implements Predicate<BinaryTree> {
    private final List<Condition> conditions;
    private final StateTable table;

    TreeClass(Condition condition) {
        this(List.of(condition));
    }

    private TreeClass(List<Condition> conditions) {
        this.conditions = conditions;
        this.table = StateTable.forRanking(new Automaton(conditions, List.of()));
    }

    /** Returns the class with no conditions. */
    public static TreeClass all() {
        return new TreeClass(List.of());
    }

    /**
     * Reads conditions on the {@link TreeStatistics} as the command does, such as {@code height<=5,leaves=3}. The
     * relations are {@code =}, {@code !=}, {@code <}, {@code <=}, {@code >} and {@code >=}.
     *
     * @throws IllegalArgumentException if the text is not of that form
     */
    public static TreeClass parse(String conditions) {
        return Comparison.parseAll(conditions).stream()
                .map(parsed -> TreeStatistics.named(parsed.name()).compared(parsed.relation(), parsed.bound()))
                .reduce(all(), TreeClass::and);
    }

    /**
     * Returns the trees that avoid a pattern, in the sense of Gregor, Mütze and Namrata (arXiv:2306.08420). A pattern is
     * a tree of 1 to 64 nodes whose edges are solid or dashed. It matches at a node if each child of its root matches on
     * the same side: at the node's child across a solid edge, and anywhere in that subtree across a dashed one.
     *
     * <pre>{@code
     * TreeClass.avoiding("123").order(10).count();         // 2188: a Motzkin number
     * TreeClass.avoiding("12345,0101").order(14).count();  // 1154140: A365508
     * TreeClass.avoiding("0([(00)0]0)");                   // avoid(1432,101)
     * TreeClass.avoiding("21,0").test(BinaryTree.rightPath(5));  // true
     * }</pre>
     *
     * <p>For a pattern of k nodes, {@link #test} takes O(nk) time. A table has at most 2<sup>k − 1</sup> states for each
     * size, and mostly far fewer.
     *
     * @param patterns a pattern's tree permutation, a comma, and for each node after the root in preorder 1 if the edge above it is
     *     solid and 0 if it is dashed; or the permutation alone, if all are solid; or the form of the OEIS, in which 0 is
     *     empty, {@code (LR)} hangs by a solid edge, {@code [LR]} by a dashed one, and the root has no brackets.
     *     Semicolons join several patterns, all to be avoided
     * @throws IllegalArgumentException if the text is no pattern, or one that is too large
     */
    public static TreeClass avoiding(String patterns) {
        return new TreeClass(TreePattern.parseAll(patterns).stream()
                .map(TreePattern::avoided)
                .toList());
    }

    /** Returns the trees that are in both classes. */
    public TreeClass and(TreeClass other) {
        return new TreeClass(
                Stream.concat(conditions.stream(), other.conditions.stream()).toList());
    }

    /** Returns whether a tree is in the class, in O(n) time and with no table. */
    @Override
    public boolean test(BinaryTree tree) {
        for (Condition condition : conditions) {
            if (!condition.holdsOn(tree)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Returns the class's trees of n nodes, of which there may be none, in natural order. Its cursors are {@link
     * org.arboretum.core.TreeCursor}s, and a sample is the tree at a uniform random rank.
     *
     * @throws IllegalArgumentException if n is negative, or past the limits of a table
     */
    public Order<BinaryTree> order(int n) {
        return order(n, share -> {});
    }

    /** Does the same, and now and then reports the share of the work that is done. To cancel, throw from there. */
    public Order<BinaryTree> order(int n, DoubleConsumer progress) {
        return new RestrictedOrder(conditions, table.upTo(n, progress), n);
    }

    /**
     * Counts the class's trees of n nodes by the values of some statistics. Each call makes a table of its own.
     *
     * @throws IllegalArgumentException if n is negative, or past the limits of a table
     */
    public Distribution distribution(int n, Fold... by) {
        return distributions(n, List.of(by), share -> {}).get(n);
    }

    /**
     * Returns the distributions for all sizes from 0 to n, at the cost of the last alone. Progress is as for {@link
     * #order(int, DoubleConsumer)}.
     */
    public List<Distribution> distributions(int n, List<Fold> by, DoubleConsumer progress) {
        List<Fold> folds = List.copyOf(by);
        Automaton automaton =
                new Automaton(conditions, folds.stream().map(Fold::recurrence).toList());
        StateCounts counts = StateTable.forCounting(automaton).upTo(n, progress);
        return new ComputedList<>(n + 1, size -> new Distribution(folds, counts.tally(size)));
    }

    /** Returns whether the other class has the same conditions, in the same order, on the very same folds. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TreeClass that && conditions.equals(that.conditions);
    }

    @Override
    public int hashCode() {
        return conditions.hashCode();
    }

    /** Returns the conditions, as in {@code height<=5,leaves=3}, or {@code all trees}. */
    @Override
    public String toString() {
        return Condition.describe(conditions);
    }
}
