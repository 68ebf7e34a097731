package org.arboretum.figures.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.TreeNodes;
import org.arboretum.core.internal.svg.Canvas;
import org.arboretum.core.internal.svg.Colour;
import org.arboretum.core.internal.svg.Font;
import org.arboretum.core.internal.svg.Pen;
import org.arboretum.core.internal.svg.Picture;
import org.arboretum.core.internal.svg.Point;

/**
 * Draws a tree as a triangulation of a polygon with n + 2 corners.
 * A node is a triangle. An edge, which is named by its lower node, is the diagonal between two triangles.
 */
public final class TriangulationPicture {
    private static final int MOST_LABELLED_CORNERS = 22;
    private static final int MOST_DRAWN_NODES = 12;
    private static final Point CENTRE = new Point(0, 0);

    private final TreeNodes nodes;
    private final Map<Integer, Colour> colours = new HashMap<>();

    /** For each node, the side of its triangle that spans its subtree. */
    private final Chord[] above;

    private record Chord(int low, int high) {}

    /** Starts a picture with no highlights. */
    public TriangulationPicture(BinaryTree tree) {
        nodes = tree.nodes();
        above = new Chord[tree.size() + 1];
        // The leaves are the polygon's sides, and a node joins the two ends of its run of leaves.
        tree.foldIndexed(leaf -> new Chord(leaf + 1, leaf + 2), (left, node, right) -> {
            above[node] = new Chord(left.low(), right.high());
            return above[node];
        });
    }

    /** Returns the edges whose diagonals another tree of this size has too. */
    public List<Integer> edgesSharedWith(BinaryTree other) {
        List<Chord> theirs = Arrays.asList(new TriangulationPicture(other).above);
        return edges().stream().filter(edge -> theirs.contains(above[edge])).toList();
    }

    /** Returns the edges whose diagonals another tree of this size lacks. */
    public List<Integer> edgesAbsentFrom(BinaryTree other) {
        List<Integer> absent = new ArrayList<>(edges());
        absent.removeAll(edgesSharedWith(other));
        return absent;
    }

    /** Highlights the diagonal of an edge. */
    public TriangulationPicture diagonal(int edge, Colour colour) {
        colours.put(edge, colour);
        return this;
    }

    /** Returns the polygon and its diagonals, with the corners numbered from 0, as in the proofs. */
    public Picture picture(double radius) {
        return canvas(radius, 0).picture();
    }

    /**
     * Returns the picture with a dot in each triangle, joined as the tree is, if there is room for that. The corners are
     * numbered from 1, as in the notation {@code triangulation}.
     */
    public Picture withNodes(double radius) {
        Canvas canvas = canvas(radius, 1);
        if (nodes.size() <= MOST_DRAWN_NODES) {
            Pen pen = Pen.of(Colour.BLUE).thin();
            edges().forEach(edge -> canvas.line(centre(edge, radius), centre(nodes.parent(edge), radius), pen));
            for (int node = 1; node <= nodes.size(); node++) {
                canvas.circle(centre(node, radius), node == nodes.root() ? 3.5 : 2, Pen.NONE, Colour.BLUE);
            }
        }
        return canvas.picture();
    }

    private Canvas canvas(double radius, int firstNumber) {
        int count = nodes.size() + 2;
        List<Point> corners =
                IntStream.rangeClosed(1, count).mapToObj(i -> corner(i, radius)).toList();
        Canvas canvas = new Canvas().polygon(corners, Pen.of(Colour.MUTED), Colour.SHADE);
        boolean crowded = count > MOST_LABELLED_CORNERS;
        for (int edge : edges()) {
            Colour colour = colours.get(edge);
            Pen pen = colour == null
                    ? (crowded ? Pen.INK.thin() : Pen.INK)
                    : (crowded ? Pen.of(colour) : Pen.of(colour).thick());
            canvas.line(corner(above[edge].low(), radius), corner(above[edge].high(), radius), pen);
        }
        for (int i = 1; i <= count && !crowded; i++) {
            canvas.text(
                    CENTRE.towards(corner(i, radius), radius + 10), Integer.toString(firstNumber + i - 1), Font.SMALL);
        }
        return canvas;
    }

    private List<Integer> edges() {
        return IntStream.rangeClosed(1, nodes.size())
                .filter(node -> node != nodes.root())
                .boxed()
                .toList();
    }

    private Point centre(int node, double radius) {
        Point middle = corner(above[node].low(), radius).between(corner(above[node].high(), radius), 0.5);
        return middle.between(corner(node + 1, radius), 1.0 / 3);
    }

    /** Corners run anticlockwise from the top left, so that the root's side is at the top. */
    private Point corner(int number, double radius) {
        double angle = (2 * number - 1) * Math.PI / (nodes.size() + 2);
        return new Point(-radius * Math.sin(angle), -radius * Math.cos(angle));
    }
}
