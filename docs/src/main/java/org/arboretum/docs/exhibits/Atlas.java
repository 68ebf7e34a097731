package org.arboretum.docs.exhibits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.arboretum.catalog.internal.NamedOrder;
import org.arboretum.catalog.internal.OrderTable;
import org.arboretum.checks.across.Likeness;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Notation;
import org.arboretum.core.internal.svg.Canvas;
import org.arboretum.core.internal.svg.Font;
import org.arboretum.core.internal.svg.Pen;
import org.arboretum.core.internal.svg.Picture;
import org.arboretum.core.internal.svg.Point;
import org.arboretum.core.internal.svg.TreePicture;
import org.arboretum.docs.Cell;
import org.arboretum.docs.Table;
import org.arboretum.orders.NaturalOrder;
import org.arboretum.permutations.Addresses;
import org.arboretum.permutations.InsertionTreeOrder;
import org.arboretum.permutations.Permutation;
import org.arboretum.permutations.PermutationOrder;
import org.arboretum.permutations.PermutationTreeOrder;

/** Every small object in every notation and order of the catalogue. */
public final class Atlas {
    private static final int MAX_N = 4;

    /** The notations with which the tables start. Each table goes on in the catalogue up to the next of these. */
    private static final List<String> FIRST_NOTATIONS =
            List.of("parens", "tree-permutation", "bracketing", "json", "infix");

    /** The catalogue lists the orders of the paper on rotations after these. */
    private static final int FIRST_ORDERS = 4;

    private static final double TILE = 44;

    private Atlas() {}

    /** Returns the small trees in the table of notations that starts with this one. */
    public static Table notations(String first) {
        List<Notation<BinaryTree>> notations = OrderTable.TREES.notations().stream()
                .dropWhile(notation -> !notation.equals(OrderTable.TREES.notation(first)))
                .takeWhile(notation -> notation.name().equals(first) || !FIRST_NOTATIONS.contains(notation.name()))
                .toList();
        return byTree(notations, Notation::name, (notation, tree) -> Cell.code(notation.format(tree)));
    }

    /** Returns the ranks of the small trees in the orders of Smyczyński, Hille, and Ahrabian and Nowzari-Dalini. */
    public static Table firstRanks() {
        return ranked(OrderTable.treeOrders().subList(0, FIRST_ORDERS));
    }

    /** Returns the ranks of the small trees in the remaining orders. */
    public static Table otherRanks() {
        List<NamedOrder<BinaryTree>> all = OrderTable.treeOrders();
        return ranked(all.subList(FIRST_ORDERS, all.size()));
    }

    private static Table ranked(List<NamedOrder<BinaryTree>> orders) {
        return byTree(
                orders,
                NamedOrder::name,
                (order, tree) -> order.ofSize(tree.size()).longRank(tree));
    }

    private static <C> Table byTree(List<C> columns, Function<C, String> name, BiFunction<C, BinaryTree, Object> cell) {
        Table table = Table.of("Tree", columns.stream().map(name));
        IntStream.rangeClosed(0, MAX_N)
                .boxed()
                .flatMap(n -> NaturalOrder.ofSize(n).stream())
                .forEach(tree -> table.row(linked(tree), columns.stream().map(column -> cell.apply(column, tree))));
        return table;
    }

    private static Cell linked(BinaryTree tree) {
        return Cell.link(
                tree.isEmpty() ? "empty" : Cell.figure(small(tree), "The tree " + tree),
                "playground.html#order=natural&n=" + tree.size() + "&rank=" + Sketches.rank(tree));
    }

    private static Picture small(BinaryTree tree) {
        return TreePicture.dots(tree).spacing(9, 9.5, 2.4).picture();
    }

    /** Returns the trees of 4 nodes, so many to a line, in each of some orders whose names have spaces between. */
    public static Picture strips(String names, int perLine) {
        Canvas canvas = new Canvas();
        Point line = new Point(0, 0);
        for (String name : names.split(" ", -1)) {
            canvas.text(
                    line.plus(-TILE / 2, TILE / 2 - 8), name, Font.MONO.bold().start());
            int rank = 0;
            for (BinaryTree tree : OrderTable.treeOrder(name).ofSize(MAX_N)) {
                if (rank % perLine == 0) {
                    line = line.plus(0, TILE + 3);
                }
                Point centre = line.plus(rank++ % perLine * (TILE + 3), 0);
                canvas.box(centre, TILE, TILE, Pen.NONE, Sketches.byRoot(tree).tint())
                        .centre(small(tree), centre);
            }
            line = line.plus(0, 28);
        }
        return canvas.picture();
    }

    /** Returns, for each order, the others that it is like on the trees of n nodes. */
    public static Table likenesses(int n) {
        Table table = Table.of("Order", "Is also");
        for (NamedOrder<BinaryTree> order : OrderTable.treeOrders()) {
            List<String> found = new ArrayList<>();
            for (NamedOrder<BinaryTree> other : OrderTable.treeOrders()) {
                Arrays.stream(Likeness.values())
                        .filter(likeness -> !other.equals(order) && likeness.holds(order.ofSize(n), other.ofSize(n)))
                        .forEach(likeness -> found.add(other.name() + " " + likeness));
            }
            table.row(Cell.code(order.name()), found.isEmpty() ? "no other" : String.join("; ", found));
        }
        return table;
    }

    /** Returns each permutation of 1..4 with its address, its three ranks, and its rank as a tree if it is one. */
    public static Table permutations() {
        Table table = Table.of(
                "entries", "address", "permutations", "permutation-tree", "insertion-tree", "natural", "b-order");
        for (Permutation p : PermutationOrder.ofSize(MAX_N)) {
            table.row(
                    Cell.code(p),
                    Cell.code(Addresses.NOTATION.format(p)),
                    PermutationOrder.ofSize(MAX_N).longRank(p),
                    PermutationTreeOrder.ofSize(MAX_N).longRank(p),
                    InsertionTreeOrder.ofSize(MAX_N).longRank(p),
                    rankAsTree(p, "tree-permutation", "natural"),
                    rankAsTree(p, "stack-permutation", "b-order"));
        }
        return table;
    }

    private static Object rankAsTree(Permutation p, String notation, String order) {
        int rank = OrderTable.treeOrder(order).ofSize(p.size()).stream()
                .map(OrderTable.TREES.notation(notation)::format)
                .toList()
                .indexOf(p.toString());
        return rank < 0 ? "" : rank;
    }
}
