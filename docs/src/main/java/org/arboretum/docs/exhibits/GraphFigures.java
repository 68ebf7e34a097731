package org.arboretum.docs.exhibits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.internal.svg.Canvas;
import org.arboretum.core.internal.svg.Colour;
import org.arboretum.core.internal.svg.Font;
import org.arboretum.core.internal.svg.Pen;
import org.arboretum.core.internal.svg.Picture;
import org.arboretum.core.internal.svg.Point;
import org.arboretum.core.internal.svg.TreePicture;
import org.arboretum.figures.internal.LatticePicture;
import org.arboretum.rotations.Distances;
import org.arboretum.rotations.Rotation;
import org.arboretum.rotations.Weights;
import org.arboretum.rotations.graph.RotationCycleOrder;
import org.arboretum.rotations.graph.RotationGraph;
import org.arboretum.rotations.graph.Tamari;

/** Pictures of the rotation graph: neighbours, the lattice and the Hamilton cycle. */
public final class GraphFigures {
    private static final double COLUMN = 80;
    private static final double ROW = 58;

    private GraphFigures() {}

    /** Draws a tree and then each neighbour, with the edge that was rotated. */
    public static List<Picture> neighbours(BinaryTree tree) {
        List<Picture> pictures = new ArrayList<>(List.of(captioned(TreePicture.of(tree), "the tree")));
        for (Rotation rotation : RotationGraph.rotations(tree)) {
            BinaryTree next = rotation.applyTo(tree);
            int x = rotation.node();
            int lower = rotation.direction() == Rotation.Direction.LEFT
                    ? next.nodes().left(x)
                    : x;
            pictures.add(captioned(
                    TreePicture.of(next).node(x, Colour.ORANGE).edge(lower, Colour.ORANGE), rotation.toString()));
        }
        return pictures;
    }

    private static Picture captioned(TreePicture tree, String words) {
        return tree.picture().atLeast(0, 126).captioned(words, Font.SMALL);
    }

    /** Draws the lattice with two trees, given by their weights, and their meet and join. */
    public static Picture lattice(int[] first, int[] second) {
        BinaryTree a = Weights.toTree(first);
        BinaryTree b = Weights.toTree(second);
        List<BinaryTree> bounds = List.of(Tamari.meet(a, b), Tamari.join(a, b));
        return new LatticePicture(a.size(), Weights.NOTATION)
                .picture(
                        tree -> tree.equals(a) || tree.equals(b)
                                ? Colour.BLUE
                                : bounds.contains(tree) ? Colour.ORANGE : Colour.MUTED,
                        (lower, upper) -> Pen.of(Colour.MUTED));
    }

    /** Draws the graph with the edges of the cycle marked. */
    public static Picture cycle(int n) {
        RotationCycleOrder order = RotationCycleOrder.ofSize(n);
        return new LatticePicture(n, Distances.NOTATION).picture(tree -> Colour.MUTED, (lower, upper) -> {
            long apart = Math.abs(order.longRank(lower) - order.longRank(upper));
            if (apart == order.count().longValueExact() - 1) {
                return Pen.of(Colour.GREEN).thick();
            }
            return apart == 1
                    ? Pen.of(Colour.BLUE).thick()
                    : Pen.of(Colour.MUTED).thin().dashed();
        });
    }

    /** Draws the extensions of one tree, given by its distances. */
    public static List<Picture> extensions(int[] d) {
        List<Picture> pictures = new ArrayList<>();
        for (int j = 0; j <= d[d.length - 1] + 1; j++) {
            int[] longer = Arrays.copyOf(d, d.length + 1);
            longer[d.length] = j;
            BinaryTree tree = Distances.toTree(longer);
            pictures.add(TreePicture.of(tree)
                    .node(longer.length, Colour.BLUE)
                    .picture()
                    .atLeast(0, 126)
                    .captioned(Sketches.digits(longer)));
        }
        return pictures;
    }

    /** Draws the cycle for n = 4 on a grid: a column for each tree of the cycle for 3, and a row for each last entry. */
    public static Picture columns() {
        List<String> smaller = distancesInCycle(3);
        List<String> cycle = distancesInCycle(4);
        List<Point> places = cycle.stream()
                .map(d -> new Point(COLUMN * smaller.indexOf(d.substring(0, 3)), ROW * (d.charAt(3) - '0')))
                .toList();
        Canvas canvas = new Canvas();
        for (int i = 1; i < places.size(); i++) {
            Point from = places.get(i - 1);
            Point to = places.get(i);
            Colour colour = isInKnot(from) && isInKnot(to) ? Colour.ORANGE : Colour.BLUE;
            canvas.arrow(rim(from, to), rim(to, from), Pen.of(colour));
        }
        Point last = places.get(places.size() - 1);
        canvas.arrow(last.plus(-8, -13), places.get(0).plus(8, -13), -34, Pen.of(Colour.GREEN));
        for (int i = 0; i < places.size(); i++) {
            Colour colour = isInKnot(places.get(i)) ? Colour.ORANGE : Colour.MUTED;
            canvas.box(places.get(i), 46, 24, Pen.of(colour), colour.tint())
                    .text(places.get(i), cycle.get(i), Font.MONO);
        }
        return canvas.picture();
    }

    private static List<String> distancesInCycle(int n) {
        return RotationCycleOrder.ofSize(n).stream()
                .map(Distances::of)
                .map(Sketches::digits)
                .toList();
    }

    private static boolean isInKnot(Point place) {
        long column = Math.round(place.x() / COLUMN);
        return column == 2 || column == 3;
    }

    private static Point rim(Point box, Point other) {
        return box.towards(other, Math.abs(box.x() - other.x()) < 1 ? 14 : 25);
    }
}
