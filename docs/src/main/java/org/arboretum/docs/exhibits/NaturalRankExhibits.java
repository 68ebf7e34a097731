package org.arboretum.docs.exhibits;

import static org.arboretum.docs.exhibits.Sketches.rank;

import java.util.List;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Counting;
import org.arboretum.core.RandomTrees;
import org.arboretum.core.SeededRandom;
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
import org.arboretum.orders.TreePermutations;

/** The pictures and tables of the page on natural ranks. */
public final class NaturalRankExhibits {
    private static final double COLUMN = 35;
    private static final double TALLEST = 130;

    private NaturalRankExhibits() {}

    /** Returns the number of trees of n nodes for each size of the left subtree, with the sizes below k shaded. */
    public static Picture groups(int n, int k) {
        Canvas canvas = new Canvas();
        for (int i = 0; i < n; i++) {
            double height = TALLEST * (double) group(n, i) / (double) group(n, 0);
            Point top = new Point(i * COLUMN, -height);
            Pen pen = Pen.of(i < k ? Colour.BLUE : Colour.MUTED).thin();
            canvas.rectangle(top.plus(-COLUMN / 2, 0), COLUMN, height, pen, i < k ? Colour.BLUE_TINT : Colour.PAPER)
                    .text(top.plus(0, -9), Long.toString(group(n, i)), Font.SMALL.sized(11))
                    .text(new Point(top.x(), 12), Integer.toString(i), Font.TEXT.sized(12));
        }
        return canvas.picture().captioned("nodes in the left subtree", Font.SMALL);
    }

    /** Sets the sum beside the closed form for each k. */
    public static Table bothSides(int n) {
        Table table = Table.of(Cell.math("k"), "The sum", Cell.math("F(k)"), "Closed form");
        long sum = 0;
        for (int k = 0; k <= n; k++) {
            long f = (2L * k - n) * (k + 1) * (n - k + 1) * catalan(k) * catalan(n - k);
            long scale = n * (n + 1L);
            table.row(k, sum, f, (catalan(n) * scale + f) / (2 * scale));
            sum += k < n ? group(n, k) : 0;
        }
        return table;
    }

    /** Ranks each subtree of a tree, children before parents. */
    public static Table ranking(int[] permutation) {
        Table table = Table.of("Subtree", Cell.math("n"), Cell.math("k"), "Rank");
        addRanks(table, TreePermutations.toTree(permutation));
        return table;
    }

    private static void addRanks(Table table, BinaryTree tree) {
        int n = tree.size();
        if (n < 2) {
            return;
        }
        List.of(tree.left(), tree.right()).forEach(subtree -> addRanks(table, subtree));
        int k = tree.left().size();
        String terms = firstWithLeftSize(n, k) + " + " + rank(tree.left()) + " \\cdot " + catalan(n - 1 - k) + " + "
                + rank(tree.right());
        Cell picture = Cell.figure(TreePicture.dots(tree).picture(), "The tree " + tree);
        table.row(picture, n, k, Cell.math(terms + " = " + rank(tree)));
    }

    /** Returns the rank of the first tree of n nodes that has k on the left. */
    public static long firstWithLeftSize(int n, int k) {
        return rank(BinaryTree.of(BinaryTree.rightPath(k), BinaryTree.rightPath(n - 1 - k)));
    }

    /** Returns a random tree with its heavy path marked. */
    public static Picture heavyPath(int n, int seed) {
        BinaryTree tree = RandomTrees.sample(n, new SeededRandom(seed));
        TreeNodes nodes = tree.nodes();
        TreePicture picture = TreePicture.dots(tree).spacing(9, 17, 3.4);
        for (int node = nodes.root(), least = 1, greatest = n; node != TreeNodes.NONE; ) {
            picture.node(node, Colour.BLUE);
            if (node != nodes.root()) {
                picture.edge(node, Colour.BLUE);
            }
            if (node - least > greatest - node) {
                greatest = node - 1;
                node = nodes.left(node);
            } else {
                least = node + 1;
                node = nodes.right(node);
            }
        }
        return picture.picture();
    }

    private static long group(int n, int k) {
        return catalan(k) * catalan(n - 1 - k);
    }

    private static long catalan(int n) {
        return Counting.catalan(n).longValueExact();
    }
}
