package org.arboretum.docs.exhibits;

import static org.arboretum.core.TreeNodes.NONE;
import static org.arboretum.docs.exhibits.Sketches.digits;
import static org.arboretum.docs.exhibits.Sketches.inPreorder;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.arboretum.checks.meter.Gauge;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.TreeNodes;
import org.arboretum.core.internal.svg.Canvas;
import org.arboretum.core.internal.svg.Colour;
import org.arboretum.core.internal.svg.Font;
import org.arboretum.core.internal.svg.Pen;
import org.arboretum.core.internal.svg.Picture;
import org.arboretum.core.internal.svg.Point;
import org.arboretum.core.internal.svg.TreePicture;
import org.arboretum.docs.Cell;
import org.arboretum.docs.Table;
import org.arboretum.figures.internal.OrderedTree;
import org.arboretum.ranking.MakeTreeP;
import org.arboretum.ranking.PSequenceCounts;
import org.arboretum.ranking.PSequenceRanks;
import org.arboretum.ranking.PSequences;
import org.arboretum.ranking.RecursionTree;
import org.arboretum.stacks.StackPermutations;

/** What the chapter on P-sequences shows. Trees are given by their P-sequences. */
public final class AhrabianExhibits {
    private static final double SQUARE = 22;

    private AhrabianExhibits() {}

    /** Draws a tree with its nodes numbered in preorder, and under each empty subtree the nodes met before it. */
    public static Picture leaves(int[] p) {
        BinaryTree tree = PSequences.toTree(p);
        TreeNodes nodes = tree.nodes();
        TreePicture drawing = inPreorder(tree).withEmptySubtrees();
        Canvas canvas = drawing.canvas();
        int leaf = 0;
        for (int node = 1; node <= tree.size(); node++) {
            for (boolean left : new boolean[] {true, false}) {
                if ((left ? nodes.left(node) : nodes.right(node)) == NONE && leaf < p.length) {
                    Point below = drawing.emptyAt(node, left).plus(0, 15);
                    canvas.text(below, "" + p[leaf++], Font.MONO.in(Colour.BLUE).bold());
                }
            }
        }
        return canvas.picture();
    }

    /** Draws the differences n − p(i) as rows of boxes in their staircase. */
    public static Picture rows(int[] p) {
        return staircase(p).picture();
    }

    /** Draws the same boxes, with the lengths of their columns. */
    public static Picture columns(int[] p) {
        Canvas canvas = staircase(p);
        IntStream.rangeClosed(1, p.length).forEach(column -> {
            long boxes =
                    Arrays.stream(p).filter(entry -> p.length - entry >= column).count();
            canvas.text(new Point((column - 0.5) * SQUARE, -12), "" + boxes, Font.MONO.in(Colour.ORANGE));
        });
        return canvas.picture();
    }

    private static Canvas staircase(int[] p) {
        int n = p.length;
        Canvas canvas = new Canvas();
        for (int i = 1; i <= n; i++) {
            double y = (i - 1) * SQUARE;
            for (int j = 1; j <= n - i; j++) {
                Colour fill = j <= n - p[i - 1] ? Colour.BLUE_TINT : Colour.PAPER;
                Pen pen = Pen.of(Colour.MUTED).thin();
                canvas.rectangle(new Point((j - 1) * SQUARE, y), SQUARE, SQUARE, pen, fill);
            }
            canvas.text(new Point(-44, y + SQUARE / 2), "" + p[i - 1], Font.MONO)
                    .text(new Point(-16, y + SQUARE / 2), "" + (n - p[i - 1]), Font.MONO.in(Colour.BLUE));
        }
        return canvas.text(new Point(-44, -12), "p", Font.SMALL).text(new Point(-16, -12), "m", Font.SMALL);
    }

    /** Draws the binary form of the recursion tree, with the edges of the second calls coloured. */
    public static Picture binaryForm(int n) {
        List<RecursionTree> inorder = new ArrayList<>();
        BinaryTree shape = shape(Optional.of(RecursionTree.ofSize(n)), inorder);
        TreeNodes nodes = shape.nodes();
        TreePicture layout = TreePicture.of(shape).spacing(26, 42, 0);
        Canvas canvas = new Canvas();
        for (int node = 1; node <= shape.size(); node++) {
            int parent = nodes.parent(node);
            if (parent != NONE) {
                Pen pen = node > parent ? Pen.of(Colour.ORANGE).thick() : Pen.of(Colour.MUTED);
                canvas.line(layout.at(parent), layout.at(node), pen);
            }
        }
        for (int node = 1; node <= shape.size(); node++) {
            Picture call =
                    Picture.text(digits(inorder.get(node - 1)), Font.MONO).framed(Colour.FAINT);
            canvas.box(layout.at(node), call.width(), call.height(), Pen.NONE, Colour.PAPER)
                    .centre(call, layout.at(node));
        }
        return canvas.picture();
    }

    private static BinaryTree shape(Optional<RecursionTree> call, List<RecursionTree> inorder) {
        if (call.isEmpty()) {
            return BinaryTree.empty();
        }
        BinaryTree left = shape(call.get().left(), inorder);
        inorder.add(call.get());
        return BinaryTree.of(left, shape(call.get().right(), inorder));
    }

    /** Draws the ordered form of the recursion tree, with the edges to the second calls coloured. */
    public static Picture orderedForm(int n) {
        return OrderedTree.from(RecursionTree.ofSize(n), RecursionTree::children, call -> {
                    OrderedTree node = OrderedTree.of(digits(call));
                    return call.k() < n && call.l() > 1 ? node.edgeColour(Colour.ORANGE) : node;
                })
                .picture(10, 28);
    }

    /** Draws the ordered form with the way to one sequence, and the subtrees that this way passes. */
    public static Picture rank(int[] p) {
        return OrderedTree.from(RecursionTree.ofSize(p.length), RecursionTree::children, call -> {
                    OrderedTree node = OrderedTree.of(digits(call));
                    int fixed = p.length - call.k();
                    if (Arrays.equals(call.sequence(), 0, fixed, p, 0, fixed)) {
                        return node.colour(Colour.BLUE).edgeColour(Colour.BLUE);
                    }
                    return Arrays.compare(call.sequence(), p) > 0 ? node.colour(Colour.GREEN) : node;
                })
                .picture(10, 28);
    }

    /** Draws the tree after each rise of a P-sequence, with the nodes that the rise makes. */
    public static List<Picture> makeTree(int[] p) {
        BinaryTree tree = MakeTreeP.build(p);
        int[] label = StackPermutations.of(tree);
        List<Picture> stages = new ArrayList<>();
        for (int i = 0, made = 0; i < p.length; made = p[i++]) {
            if (p[i] > made) {
                stages.add(stage(tree, label, made, p[i]).captioned("p(" + (i + 1) + ") = " + p[i], Font.SMALL));
            }
        }
        return stages;
    }

    private static Picture stage(BinaryTree tree, int[] label, int before, int after) {
        TreePicture drawing = inPreorder(tree);
        Canvas canvas = new Canvas();
        int[] made = IntStream.rangeClosed(1, tree.size())
                .filter(node -> label[node - 1] <= after)
                .toArray();
        for (int node = 1; node <= tree.size(); node++) {
            // Leaves room for the whole height, so that the captions line up.
            canvas.cover(new Point(0, drawing.at(node).y()), drawing.radius() + 1);
            if (label[node - 1] > before) {
                drawing.node(node, Colour.ORANGE);
            }
        }
        Arrays.stream(made).forEach(node -> drawing.drawEdge(canvas, node));
        Arrays.stream(made).forEach(node -> drawing.drawNode(canvas, node));
        return canvas.picture();
    }

    /** Returns the paper's rank of a sequence. */
    public static BigInteger printedRank(int[] p) {
        return PSequenceRanks.ofSize(p.length).rank(p);
    }

    /** Returns how deep the calls of Figure 2 nest. */
    public static int depth(int n) {
        return shape(Optional.of(RecursionTree.ofSize(n)), new ArrayList<>())
                .fold(0, (left, right) -> 1 + Math.max(left, right));
    }

    /** Tabulates G up to a last k. */
    public static Table g(int lastK) {
        return triangle(lastK, PSequenceCounts::g);
    }

    /** Tabulates S up to a last k. */
    public static Table s(int lastK) {
        return triangle(lastK, PSequenceCounts::s);
    }

    private static Table triangle(int lastK, BiFunction<Integer, Integer, BigInteger> numbers) {
        List<Integer> columns = IntStream.rangeClosed(0, lastK).boxed().toList();
        Table table = Table.of(Cell.math("k \\backslash l"), columns.stream());
        for (int k : columns.subList(1, lastK + 1)) {
            table.row(Cell.math("k = " + k), columns.stream().map(l -> l <= k ? numbers.apply(k, l) : ""));
        }
        return table;
    }

    /** Shows the mean number of steps that the meter counts for a sequence, with P copied and with P shared. */
    public static Table stepsPerSequence() {
        List<Integer> sizes = List.of(6, 8, 10, 12);
        return Table.of(Cell.math("n"), sizes.stream())
                .row("P copied", sizes.stream().map(mean("ahrabian/GenP-Seq-printed")))
                .row("P shared", sizes.stream().map(mean("ahrabian/GenP-Seq")));
    }

    private static Function<Integer, BigDecimal> mean(String generator) {
        Gauge gauge = Gauge.on(Gauge.class.getClassLoader());
        return n -> BigDecimal.valueOf(
                        gauge.ofKnown(generator, n, objects -> {}).meanSteps())
                .setScale(1, RoundingMode.HALF_UP);
    }
}
