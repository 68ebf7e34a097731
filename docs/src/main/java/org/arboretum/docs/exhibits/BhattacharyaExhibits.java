package org.arboretum.docs.exhibits;

import static org.arboretum.docs.exhibits.Sketches.digits;
import static org.arboretum.permutations.PermutationTree.CYCLIC_SHIFT;
import static org.arboretum.permutations.PermutationTree.INSERTION;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arboretum.core.Counting;
import org.arboretum.core.internal.svg.Canvas;
import org.arboretum.core.internal.svg.Colour;
import org.arboretum.core.internal.svg.Font;
import org.arboretum.core.internal.svg.Pen;
import org.arboretum.core.internal.svg.Picture;
import org.arboretum.core.internal.svg.Pictures;
import org.arboretum.core.internal.svg.Point;
import org.arboretum.core.internal.text.EntryText;
import org.arboretum.docs.Cell;
import org.arboretum.docs.Table;
import org.arboretum.figures.internal.OrderedTree;
import org.arboretum.permutations.Combination;
import org.arboretum.permutations.CombinationTree;
import org.arboretum.permutations.LeafArray;
import org.arboretum.permutations.PatternTable;
import org.arboretum.permutations.Permutation;
import org.arboretum.permutations.PermutationOrder;
import org.arboretum.permutations.PermutationTree;

/** What Bhattacharya's chapter shows. */
public final class BhattacharyaExhibits {
    private static final int N = 4;

    /** The rank of the paper's own example, the sixteenth permutation. */
    private static final int EXAMPLE = 15;

    private static final List<Colour> BY_ENTRY =
            List.of(Colour.BLUE_TINT, Colour.ORANGE_TINT, Colour.GREEN_TINT, Colour.PURPLE_TINT);

    private BhattacharyaExhibits() {}

    /** Returns both trees down to level 4, each with the path to the paper's example. */
    public static List<Picture> bothTrees() {
        return List.of(
                tree(INSERTION).titled("Insertion tree"), tree(CYCLIC_SHIFT).titled("Cyclic-shift tree"));
    }

    private static Picture tree(PermutationTree tree) {
        List<Permutation> path = new ArrayList<>(List.of(PatternTable.ofSize(N).retrieve(EXAMPLE)));
        while (path.get(0).size() > 1) {
            path.add(0, tree.parent(path.get(0)).orElseThrow());
        }
        return OrderedTree.from(path.get(0), node -> node.size() < N ? tree.children(node) : List.of(), node -> {
                    OrderedTree box = OrderedTree.of(digits(node));
                    if (!path.contains(node)) {
                        return box;
                    }
                    box.colour(Colour.BLUE).edgeColour(Colour.BLUE);
                    return node.size() == 1 ? box : box.edge(Integer.toString(tree.address(node)[node.size() - 2]));
                })
                .sideways(3, 44);
    }

    /** Returns the leaf array twice, with the entries that make up an upper level shaded. */
    public static List<Picture> levels() {
        LeafArray stored = LeafArray.ofSize(N);
        List<Permutation> leaves = stored.level(N);
        return IntStream.of(3, 2)
                .mapToObj(k -> {
                    int stride = leaves.size() / stored.level(k).size();
                    Canvas canvas = new Canvas();
                    for (int leaf = 0; leaf < leaves.size(); leaf++) {
                        Point corner = new Point(leaf % N * 68, Math.floorDiv(leaf, N) * 30);
                        if (leaf % stride == 0) {
                            canvas.rectangle(corner, 15 * k, 22, Pen.NONE, Colour.BLUE_TINT);
                        }
                        canvas.rectangle(
                                corner, 15 * N, 22, Pen.of(Colour.MUTED).thin(), Colour.NONE);
                        for (int i = 0; i < N; i++) {
                            Font font = leaf % stride == 0 && i < k ? Font.MONO.bold() : Font.MONO.in(Colour.MUTED);
                            canvas.text(
                                    corner.plus(15 * i + 7.5, 11),
                                    Integer.toString(leaves.get(leaf).entry(i)),
                                    font);
                        }
                    }
                    return canvas.picture().titled("Level " + k + ": stride " + stride + ", prefix " + k);
                })
                .toList();
    }

    /** Returns the array narrowed, column by column, to the leaf of the paper's example. */
    public static Picture retrieval() {
        PatternTable pattern = PatternTable.ofSize(N);
        int[] address = pattern.row(EXAMPLE);
        int length = pattern.leaves().level(N).size();
        double cell = 13;
        int start = 0;
        Canvas canvas = new Canvas();
        for (int c = 0; c < address.length; c++) {
            double y = 54 * c;
            int part = length / (c + 2);
            canvas.rectangle(new Point(0, y), cell * pattern.column(c).length, 22, Pen.NONE, Colour.SHADE);
            for (int i = 0; i < c + 2; i++) {
                Point corner = new Point(cell * (start + i * part), y);
                canvas.rectangle(
                                corner,
                                cell * part,
                                22,
                                Pen.INK.thin(),
                                i + 1 == address[c] ? Colour.BLUE_TINT : Colour.PAPER)
                        .text(corner.plus(cell * part / 2, 11), Integer.toString(i + 1), Font.MONO);
            }
            start += part * (address[c] - 1);
            length = part;
            String where = part == 1 ? "leaf " + start : "leaves " + start + " to " + (start + part - 1);
            canvas.text(new Point(0, y - 11), "child " + address[c] + ": " + where, Font.SMALL.start());
        }
        Point leaf = new Point(cell * (start + 0.5), 54 * (address.length - 1) + 24);
        return canvas.arrow(leaf, leaf.plus(0, 18), Pen.of(Colour.BLUE))
                .text(
                        leaf.plus(6, 30),
                        digits(pattern.retrieve(EXAMPLE)),
                        Font.MONO.bold().end())
                .picture();
    }

    /** Returns the last column for N = 3 and N = 4, folded so that its copies line up. */
    public static List<Picture> lastColumns() {
        return IntStream.rangeClosed(3, 4)
                .mapToObj(n -> folded(PatternTable.ofSize(n).column(n - 2), n).titled("N = " + n))
                .toList();
    }

    /** Returns the columns for N = 4 that the paper gives no code for. */
    public static List<Picture> innerColumns() {
        return IntStream.range(0, N - 2)
                .mapToObj(c -> folded(PatternTable.ofSize(N).column(c), N).titled("Column " + c))
                .toList();
    }

    /** Writes one line for each first entry of the permutation. */
    private static Picture folded(int[] column, int n) {
        int length = column.length / n;
        IntFunction<Picture> line = first -> {
            List<Integer> entries = Arrays.stream(column, (first - 1) * length, first * length)
                    .boxed()
                    .toList();
            return Pictures.centredRow(
                    8,
                    List.of(
                            Picture.text("starts with " + first, Font.SMALL.in(Colour.MUTED)),
                            Pictures.cells(entries, i -> BY_ENTRY.get(entries.get(i) - 1))));
        };
        return Pictures.column(4, IntStream.rangeClosed(1, n).mapToObj(line).toList());
    }

    /** Returns the combination tree, with the level of pairs marked. */
    public static Picture combinationTree() {
        return OrderedTree.from(Combination.of(), CombinationTree.ofSize(N)::children, node -> {
                    OrderedTree box = OrderedTree.of(node.size() == 0 ? "{ }" : digits(node));
                    return node.size() == 2 ? box.colour(Colour.BLUE) : box;
                })
                .picture();
    }

    /** Returns Figure 3 for N = 4, with the leaf that each row leads to. */
    public static Table pattern() {
        PatternTable pattern = PatternTable.ofSize(N);
        Table table = Table.of("Row", "Columns 0, 1, 2", "Leaf", "Permutation");
        for (int k = 0; k < pattern.column(0).length; k++) {
            Function<Object, Cell> code = k == EXAMPLE ? text -> Cell.mark(Cell.code(text)) : Cell::code;
            Permutation p = pattern.retrieve(k);
            table.row(
                    k,
                    code.apply(EntryText.format(pattern.row(k))),
                    CYCLIC_SHIFT.level(N).longRank(p),
                    code.apply(p));
        }
        return table;
    }

    /** Returns the address of the paper's example, worked out from its inversions. */
    public static Table shifts() {
        Permutation example = PermutationOrder.ofSize(N).unrank(EXAMPLE);
        int[] insertions = INSERTION.address(example);
        int[] address = CYCLIC_SHIFT.address(example);
        Table table =
                Table.of(Cell.math("k"), Cell.math("a_k"), Cell.math("a_{k+1}"), Cell.math("s_k"), "Entry", "Node");
        for (int k = 2; k <= N; k++) {
            table.row(
                    k,
                    insertions[k - 2] - 1,
                    k == N ? 0 : insertions[k - 1] - 1,
                    address[k - 2] - 1,
                    address[k - 2],
                    Cell.code(CYCLIC_SHIFT.nodeAt(Arrays.copyOf(address, k - 1))));
        }
        return table;
    }

    /** Returns the subsets that come after one, counted branch by branch. */
    public static Table branches(int n, int[] c) {
        Table table = Table.of("Later subsets that start", "Number");
        for (int i = 0; i < c.length; i++) {
            String shared = i == 0 ? "" : EntryText.format(Arrays.copyOf(c, i)) + ", then ";
            int above = n - c[i];
            int left = c.length - i;
            table.row(
                    shared + "above " + c[i],
                    Cell.math("\\binom{" + above + "}{" + left + "} = " + Counting.binomial(above, left)));
        }
        return table;
    }

    /** Returns a node's children in the cyclic-shift tree. */
    public static String children(int[] node) {
        return CYCLIC_SHIFT.children(Permutation.of(node)).stream()
                .map(Permutation::toString)
                .collect(Collectors.joining(", "));
    }

    /** Counts the rows in which the last column has an entry. */
    public static long occurrences(int n, int entry) {
        return Arrays.stream(PatternTable.ofSize(n).column(n - 2))
                .filter(found -> found == entry)
                .count();
    }
}
