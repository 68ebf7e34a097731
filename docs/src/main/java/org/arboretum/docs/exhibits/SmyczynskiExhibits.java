package org.arboretum.docs.exhibits;

import static org.arboretum.docs.exhibits.Sketches.cells;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Counting;
import org.arboretum.core.internal.svg.Canvas;
import org.arboretum.core.internal.svg.Colour;
import org.arboretum.core.internal.svg.Font;
import org.arboretum.core.internal.svg.Pen;
import org.arboretum.core.internal.svg.Picture;
import org.arboretum.core.internal.svg.Pictures;
import org.arboretum.core.internal.svg.Point;
import org.arboretum.core.internal.svg.TreePicture;
import org.arboretum.docs.Cell;
import org.arboretum.docs.Table;
import org.arboretum.orders.NaturalOrder;
import org.arboretum.orders.Pattern231;
import org.arboretum.orders.TreePermutations;
import org.arboretum.orders.WorkingSuffix;

/** What Smyczyński's chapter shows. */
public final class SmyczynskiExhibits {
    private SmyczynskiExhibits() {}

    /** Returns a tree above its permutation, with the root and its two subtrees in three colours. */
    public static Picture decomposition(int[] p) {
        return treeAndEntries(p, i -> i == 0 ? Colour.PURPLE : i < p[0] ? Colour.BLUE : Colour.GREEN, 0);
    }

    /** Returns a tree above its permutation. */
    public static Picture encoding(int[] p) {
        return treeAndEntries(p, i -> Colour.PAPER, 0);
    }

    /** Returns a tree and its successor, with the working suffix coloured in both. */
    public static List<Picture> stepOnTree(int[] p) {
        int start = WorkingSuffix.of(p).start();
        IntFunction<Colour> colour = i -> i < start ? Colour.PAPER : i == start ? Colour.BLUE : Colour.ORANGE;
        double height = TreePicture.of(TreePermutations.toTree(p)).picture().height();
        return List.of(
                treeAndEntries(p, colour, height).captioned("before", Font.SMALL),
                treeAndEntries(successor(p), colour, height).captioned("after", Font.SMALL));
    }

    private static Picture treeAndEntries(int[] p, IntFunction<Colour> colour, double leastHeight) {
        TreePicture tree = TreePicture.of(TreePermutations.toTree(p));
        for (int i = 0; i < p.length; i++) {
            if (colour.apply(i) != Colour.PAPER) {
                tree.node(p[i], colour.apply(i));
            }
        }
        IntFunction<Colour> fill = i ->
                colour.apply(i) == Colour.PAPER ? Colour.PAPER : colour.apply(i).tint();
        return Pictures.column(12, List.of(tree.picture().atLeast(0, leastHeight), cells(p, fill)));
    }

    /** Returns the trees of n nodes in natural order, each with its rank and its working suffix. */
    public static List<Picture> allTrees(int n) {
        List<Picture> pictures = new ArrayList<>();
        for (BinaryTree tree : NaturalOrder.ofSize(n)) {
            int[] p = TreePermutations.of(tree);
            int start = WorkingSuffix.of(p).start();
            Picture drawn = TreePicture.dots(tree).picture().atLeast(0, 15.0 * n);
            pictures.add(Pictures.column(
                            4, List.of(drawn, cells(p, i -> i < start ? Colour.PAPER : Colour.ORANGE_TINT)))
                    .captioned("rank " + pictures.size(), Font.SMALL)
                    .scaled(0.8));
        }
        return pictures;
    }

    /** Returns two permutations as columns, with the pattern 231 marked where the library finds it. */
    public static List<Picture> patterns(int[] first, int[] second) {
        return List.of(pattern(first), pattern(second));
    }

    private static Picture pattern(int[] p) {
        List<Integer> marked = TreePermutations.find231(p)
                .map(at -> List.of(at.first(), at.second(), at.third()))
                .orElse(List.of());
        return new Columns(p, 22, 16)
                .draw(i -> marked.contains(i) ? Colour.RED : Colour.FAINT)
                .picture()
                .captioned(marked.isEmpty() ? "avoids 231" : "contains 231", Font.SMALL);
    }

    /** Returns Figure 4: a permutation as columns, with its working suffix shaded. */
    public static Picture staircase(int[] p) {
        return shaded(p, WorkingSuffix.of(p).start(), +1);
    }

    /** Returns Figure 5: the successor, with the same places shaded. */
    public static Picture staircaseAfter(int[] p) {
        return shaded(successor(p), WorkingSuffix.of(p).start(), -1);
    }

    /** The two dots mark the first entry of the suffix, and the one that differs from it by this much. */
    private static Picture shaded(int[] p, int start, int difference) {
        Columns columns = new Columns(p, 19, 10);
        Canvas canvas = columns.draw(i -> i < start ? Colour.FAINT : Colour.ORANGE);
        for (int i = start; i < p.length; i++) {
            if (i == start || p[i] == p[start] + difference) {
                canvas.circle(
                        columns.top(i).plus(0, -9), 5, Pen.of(Colour.BLUE), i == start ? Colour.BLUE : Colour.PAPER);
            }
        }
        Point from = columns.foot(start).plus(-8, 26);
        Point to = columns.foot(p.length - 1).plus(8, 26);
        return canvas.polyline(List.of(from.plus(0, -4), from, to, to.plus(0, -4)), Pen.of(Colour.ORANGE))
                .text(from.between(to, 0.5).plus(0, 13), difference > 0 ? "working suffix" : "rewritten", Font.TEXT)
                .picture();
    }

    private static int[] successor(int[] p) {
        int[] q = p.clone();
        TreePermutations.next(q);
        return q;
    }

    /** Returns the working suffix with bars between its stairs. */
    public static String stairs(int[] p) {
        return WorkingSuffix.of(p).toString();
    }

    /** Returns the total and the mean length of the working suffixes for some sizes. */
    public static Table suffixLengths() {
        Table table = Table.of(Cell.math("n"), Cell.math("C_n"), Cell.math("W_n"), Cell.math("W_n / C_n"));
        for (int n : new int[] {1, 2, 3, 4, 5, 6, 10, 16}) {
            BigInteger count = Counting.catalan(n);
            BigInteger total = WorkingSuffix.totalLength(n);
            table.row(
                    n,
                    Cell.number(count),
                    Cell.number(total),
                    new BigDecimal(total).divide(new BigDecimal(count), 2, RoundingMode.HALF_UP));
        }
        return table;
    }

    /** Returns three entries that form the pattern 231. */
    public static String pattern231(int[] p) {
        Pattern231 at = TreePermutations.find231(p).orElseThrow();
        return p[at.first()] + ", " + p[at.second()] + " and " + p[at.third()];
    }

    /** Counts the tree permutations of 1..n whose working suffix has a given length. */
    public static long withSuffixLength(int n, int length) {
        return NaturalOrder.ofSize(n).stream()
                .filter(tree -> WorkingSuffix.of(TreePermutations.of(tree)).length() == length)
                .count();
    }

    /** A permutation as columns whose heights are its entries. */
    @SuppressWarnings("ArrayRecordComponent") // Nothing compares two of these.
    private record Columns(int[] p, double width, double unit) {
        Point foot(int i) {
            return new Point(i * width, 0);
        }

        Point top(int i) {
            return foot(i).plus(0, -p[i] * unit);
        }

        Canvas draw(IntFunction<Colour> colour) {
            Canvas canvas = new Canvas();
            for (int i = 0; i < p.length; i++) {
                Colour edge = colour.apply(i);
                Colour fill = edge == Colour.FAINT ? Colour.PAPER : edge.tint();
                Pen pen = Pen.of(edge == Colour.FAINT ? Colour.MUTED : edge).thin();
                canvas.rectangle(top(i).plus(-width / 2, 0), width, p[i] * unit, pen, fill)
                        .text(foot(i).plus(0, 11), Integer.toString(p[i]), Font.TEXT.sized(12));
            }
            return canvas;
        }
    }
}
