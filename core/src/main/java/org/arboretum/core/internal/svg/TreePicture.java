package org.arboretum.core.internal.svg;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.TreeNodes;

/**
 * Builds the picture of a binary tree. Nodes are named by their inorder numbers, 1 to n, and an edge by its lower end.
 *
 * <pre>{@code
 * BinaryTree tree = BinaryTree.leftPath(3);
 * TreePicture.of(tree).node(2, Colour.BLUE).edge(1, Colour.ORANGE).picture().captioned(tree.toString());
 * }</pre>
 */
public final class TreePicture {
    private static final Font LABEL = Font.TEXT.sized(12);

    private final TreeGrid grid;
    private final Map<Integer, Colour> nodeColours = new HashMap<>();
    private final Map<Integer, Colour> edgeColours = new HashMap<>();
    private IntFunction<String> labels = Integer::toString;
    private IntFunction<String> notes = node -> "";
    private double radius = 11;
    private double columnWidth = 22;
    private double rowHeight = 34;
    private boolean dots;
    private boolean emptySubtrees;

    private TreePicture(BinaryTree tree) {
        grid = new TreeGrid(tree);
    }

    /** Starts a picture in which the nodes are circles that show their inorder numbers. */
    public static TreePicture of(BinaryTree tree) {
        return new TreePicture(tree);
    }

    /** Starts a small picture in which the nodes are dots. */
    public static TreePicture dots(BinaryTree tree) {
        TreePicture picture = new TreePicture(tree).labels(node -> "").spacing(12, 16, 3.5);
        picture.dots = true;
        return picture;
    }

    /** Sets the distances between columns and between rows, and the radius of a node. */
    public TreePicture spacing(double column, double row, double nodeRadius) {
        columnWidth = column;
        rowHeight = row;
        radius = nodeRadius;
        return this;
    }

    /** Sets the text inside each node. A long one is set smaller. */
    public TreePicture labels(IntFunction<String> label) {
        labels = label;
        return this;
    }

    /** Sets the text beside each node, on the side away from its parent. */
    public TreePicture notes(IntFunction<String> note) {
        notes = note;
        return this;
    }

    /** Highlights a node. */
    public TreePicture node(int node, Colour colour) {
        nodeColours.put(node, colour);
        return this;
    }

    /** Highlights the edge from a node up to its parent. */
    public TreePicture edge(int node, Colour colour) {
        edgeColours.put(node, colour);
        return this;
    }

    /** Shows the n + 1 empty subtrees as small squares, and doubles the distance between columns to make room. */
    public TreePicture withEmptySubtrees() {
        emptySubtrees = true;
        return this;
    }

    /** Returns the centre of a node on the {@link #canvas}. Node 1 has x = 0, and the root y = 0. */
    public Point at(int node) {
        return new Point((node - 1) * columnWidth * (emptySubtrees ? 2 : 1), grid.depth(node) * rowHeight);
    }

    /** Returns the radius of a node. */
    public double radius() {
        return radius;
    }

    /** Returns the centre of a node's left or right empty subtree. */
    public Point emptyAt(int node, boolean left) {
        return at(node).plus((left ? -0.7 : 0.7) * columnWidth, 0.8 * rowHeight);
    }

    /** Returns the finished picture. The empty tree is a small square. */
    public Picture picture() {
        return canvas().picture();
    }

    /** Returns a new canvas with the tree on it, to draw more on. */
    public Canvas canvas() {
        return drawOn(new Canvas());
    }

    /** Draws the tree over whatever is on a canvas. */
    public Canvas drawOn(Canvas canvas) {
        if (grid.size() == 0) {
            drawEmpty(canvas, new Point(0, 0));
        }
        for (int node = 1; node <= grid.size(); node++) {
            drawEdge(canvas, node);
            if (emptySubtrees) {
                drawEmptyChild(canvas, node, true);
                drawEmptyChild(canvas, node, false);
            }
        }
        for (int node = 1; node <= grid.size(); node++) {
            drawNode(canvas, node);
        }
        return canvas;
    }

    /** Draws the edge above a node, from centre to centre. The root has none. */
    public void drawEdge(Canvas canvas, int node) {
        int parent = grid.nodes().parent(node);
        if (parent == TreeNodes.NONE) {
            return;
        }
        Colour colour = edgeColours.get(node);
        canvas.line(
                at(node), at(parent), colour == null ? Pen.INK : Pen.of(colour).thick());
    }

    /** Draws one node, with its label and note. */
    public void drawNode(Canvas canvas, int node) {
        Colour colour = nodeColours.getOrDefault(node, Colour.INK);
        canvas.circle(at(node), radius, Pen.of(colour), dots ? colour : colour.tint());
        drawLabel(canvas, at(node), radius, labels.apply(node));
        Font note = Font.SMALL.in(Colour.BLUE);
        if (node < grid.nodes().parent(node)) {
            canvas.text(at(node).plus(-radius - 3, -0.6 * radius), notes.apply(node), note.end());
        } else {
            canvas.text(at(node).plus(radius + 3, -0.6 * radius), notes.apply(node), note.start());
        }
    }

    private void drawEmptyChild(Canvas canvas, int node, boolean left) {
        if ((left ? grid.nodes().left(node) : grid.nodes().right(node)) == TreeNodes.NONE) {
            canvas.line(at(node), emptyAt(node, left), Pen.of(Colour.MUTED).thin());
            drawEmpty(canvas, emptyAt(node, left));
        }
    }

    /** Writes a label in a circle, smaller if it would not fit. */
    static void drawLabel(Canvas canvas, Point centre, double radius, String label) {
        double fit = Math.min(1, 1.7 * radius / LABEL.width(label));
        canvas.text(centre, label, LABEL.sized(LABEL.size() * fit));
    }

    static void drawEmpty(Canvas canvas, Point centre) {
        canvas.rectangle(centre.plus(-3.5, -3.5), 7, 7, Pen.of(Colour.MUTED), Colour.SHADE);
    }
}
