package org.arboretum.docs.exhibits;

import static org.arboretum.docs.exhibits.Sketches.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Counting;
import org.arboretum.core.TreeNodes;
import org.arboretum.core.TreeNotations;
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
import org.arboretum.rotations.RotationOrder;
import org.arboretum.rotations.Rotations;
import org.arboretum.stacks.Traversal;
import org.arboretum.stacks.TraversalClass;

/** The pictures of the primer. */
public final class PrimerFigures {
    /** The width and the height of one step of a path. */
    private static final double STEP = 22;

    private PrimerFigures() {}

    /** Draws a tree with its empty subtrees, and colours the root's two subtrees. */
    public static Picture anatomy(BinaryTree tree) {
        int root = tree.nodes().root();
        TreePicture drawing = bySubtree(TreePicture.of(tree), tree)
                .withEmptySubtrees()
                .labels(node -> "")
                .notes(node -> node == root ? "root" : "");
        return drawing.canvas()
                .text(new Point(drawing.at(1).x() - 8, 8), "left subtree", Font.TEXT.in(Colour.BLUE))
                .text(new Point(drawing.at(tree.size()).x() + 24, 8), "right subtree", Font.TEXT.in(Colour.ORANGE))
                .picture();
    }

    private static TreePicture bySubtree(TreePicture drawing, BinaryTree tree) {
        int root = tree.nodes().root();
        IntStream.rangeClosed(1, tree.size())
                .filter(node -> node != root)
                .forEach(node -> drawing.node(node, node < root ? Colour.BLUE : Colour.ORANGE));
        return drawing;
    }

    /** Draws a tree three times, with its nodes numbered in preorder, in inorder and in postorder. */
    public static List<Picture> traversals(BinaryTree tree) {
        List<Traversal> traversals = List.of(Traversal.PREORDER, Traversal.INORDER, Traversal.POSTORDER);
        List<String> names = List.of("Preorder", "Inorder", "Postorder");
        List<String> rules = List.of("root, left, right", "left, root, right", "left, right, root");
        List<Picture> pictures = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            int[] numbers = new TraversalClass(traversals.get(i), Traversal.INORDER).permutationOf(tree);
            pictures.add(bySubtree(TreePicture.of(tree), tree)
                    .labels(node -> "" + numbers[node - 1])
                    .picture()
                    .titled(names.get(i))
                    .captioned(rules.get(i), Font.SMALL));
        }
        return pictures;
    }

    /** Draws a tree beside its path, under which stand its parentheses and its bits. */
    public static List<Picture> strings(BinaryTree tree) {
        String bits = TreeNotations.BITS.format(tree);
        int rootCloses = 2 * tree.left().size() + 1;
        List<Colour> colours = IntStream.range(0, bits.length())
                .mapToObj(i -> i == 0 || i == rootCloses ? Colour.INK : i < rootCloses ? Colour.BLUE : Colour.ORANGE)
                .toList();
        Canvas canvas = path(bits, colours);
        for (int i = 0; i < bits.length(); i++) {
            Font font = Font.MONO.bold().in(colours.get(i));
            canvas.text(new Point((i + 0.5) * STEP, 40), tree.toString().substring(i, i + 1), font);
        }
        return List.of(bySubtree(TreePicture.of(tree), tree).picture(), canvas.picture());
    }

    /** Draws a step up for each 1 and a step down for each 0, and writes the bits below. */
    private static Canvas path(String bits, List<Colour> colours) {
        int[] heights = heights(bits);
        double textLine = 18 - IntStream.of(heights).min().orElseThrow() * STEP;
        Canvas canvas = new Canvas()
                .line(
                        new Point(0, 0),
                        new Point(bits.length() * STEP, 0),
                        Pen.of(Colour.MUTED).thin().dashed());
        for (int i = 0; i < bits.length(); i++) {
            Colour colour = colours.get(i);
            canvas.line(
                            corner(heights, i),
                            corner(heights, i + 1),
                            Pen.of(colour).thick())
                    .text(
                            new Point((i + 0.5) * STEP, textLine),
                            bits.substring(i, i + 1),
                            Font.MONO.bold().in(colour));
        }
        for (int i = 0; i < heights.length; i++) {
            canvas.circle(corner(heights, i), 2.2, Pen.NONE, Colour.INK);
        }
        return canvas;
    }

    private static int[] heights(String bits) {
        int[] heights = new int[bits.length() + 1];
        for (int i = 0; i < bits.length(); i++) {
            heights[i + 1] = heights[i] + (bits.charAt(i) == '1' ? 1 : -1);
        }
        return heights;
    }

    private static Point corner(int[] heights, int i) {
        return new Point(i * STEP, -heights[i] * STEP);
    }

    /** Draws the trees of n nodes with their ranks, in one group for each size of the left subtree. */
    public static List<Picture> byLeftSize(int n) {
        NaturalOrder order = NaturalOrder.ofSize(n);
        List<Picture> groups = new ArrayList<>();
        for (int k = 0; k < n; k++) {
            int leftSize = k;
            List<Picture> trees = order.stream()
                    .filter(tree -> tree.left().size() == leftSize)
                    .map(tree -> small(bySubtree(TreePicture.dots(tree), tree), n)
                            .captioned(order.rank(tree).toString(), Font.SMALL))
                    .toList();
            String title = k + " left, " + (n - 1 - k) + " right";
            groups.add(Pictures.row(10, trees).titled(title).padded(4));
        }
        return groups;
    }

    private static Picture small(TreePicture tree, int n) {
        return tree.picture().atLeast(0, 14.0 * n);
    }

    /** Returns the Catalan numbers of some sizes. */
    public static Table catalan(int[] sizes) {
        return Table.of(Cell.math("n"), IntStream.of(sizes).boxed())
                .row(
                        Cell.math("C_n"),
                        IntStream.of(sizes).mapToObj(Counting::catalan).map(Cell::number));
    }

    /** Returns a tree's rank as the sum that the primer derives: the earlier groups, the left subtree and the right. */
    public static Cell rankSum(BinaryTree tree) {
        String earlier = IntStream.range(0, tree.left().size())
                .mapToObj(k -> Counting.catalan(k).multiply(Counting.catalan(tree.size() - 1 - k)) + " + ")
                .collect(Collectors.joining());
        return Cell.math("%s%s \\cdot %s + %s = %s"
                .formatted(
                        earlier,
                        rank(tree.left()),
                        Counting.catalan(tree.right().size()),
                        rank(tree.right()),
                        rank(tree)));
    }

    /** Draws a tree before and after the left rotation that lifts a node. */
    public static Picture rotation(BinaryTree before, int node) {
        int parent = before.nodes().parent(node);
        return Pictures.centredRow(
                6,
                List.of(
                        turning(before, parent, node, node),
                        Pictures.arrow(""),
                        turning(Rotations.left(before, node), parent, node, parent)));
    }

    private static Picture turning(BinaryTree tree, int smaller, int larger, int lower) {
        return TreePicture.of(tree)
                .node(smaller, Colour.ORANGE)
                .node(larger, Colour.ORANGE)
                .edge(lower, Colour.ORANGE)
                .picture();
    }

    /** Draws the rotation order of n nodes, and marks in each tree the edge that turns next. */
    public static List<Picture> grayCode(int n) {
        List<BinaryTree> trees = RotationOrder.ofSize(n).stream().toList();
        List<Picture> pictures = new ArrayList<>();
        for (int rank = 0; rank < trees.size(); rank++) {
            TreeNodes now = trees.get(rank).nodes();
            TreeNodes next = trees.get(Math.min(rank + 1, trees.size() - 1)).nodes();
            TreePicture drawing = TreePicture.of(trees.get(rank));
            IntStream.rangeClosed(1, n)
                    .filter(node -> node != now.root() && next.parent(now.parent(node)) == node)
                    .forEach(node -> drawing.edge(node, Colour.ORANGE));
            pictures.add(drawing.picture().atLeast(0, 32.0 * n).captioned("rank " + rank, Font.SMALL));
        }
        return pictures;
    }

    /** Draws a shuffle of n ones and n + 1 zeros, the same cut at its first lowest point, and the tree that it gives. */
    public static List<Picture> cycleLemma(String shuffled) {
        int[] heights = heights(shuffled);
        int lowest = IntStream.of(heights).min().orElseThrow();
        int cut = IntStream.range(0, heights.length)
                .filter(i -> heights[i] == lowest)
                .findFirst()
                .orElseThrow();
        int tail = shuffled.length() - cut;
        String shifted = shuffled.substring(cut) + shuffled.substring(0, cut);
        return List.of(
                path(shuffled, twoColours(cut, Colour.ORANGE, tail, Colour.BLUE))
                        .circle(corner(heights, cut), 5.5, Pen.INK, Colour.PAPER)
                        .picture()
                        .titled("Shuffle, and cut"),
                path(shifted, twoColours(tail, Colour.BLUE, cut, Colour.ORANGE))
                        .picture()
                        .titled("Exchange the parts"),
                TreePicture.of(TreeNotations.BITS.parse(shifted)).picture().titled("Read the tree"));
    }

    private static List<Colour> twoColours(int firstLength, Colour first, int secondLength, Colour second) {
        return IntStream.range(0, firstLength + secondLength)
                .mapToObj(i -> i < firstLength ? first : second)
                .toList();
    }
}
