package org.arboretum.core.internal.svg;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.core.NamedTree;
import org.arboretum.core.TreeNodes;
import org.arboretum.core.internal.Diagonals;

/**
 * A tree or its triangulation as marks and the strokes between them, in pixels, so that SVG, DOT and TikZ show the same
 * picture. The topmost mark has y = 0.
 *
 * @param radius that of a node, which is also the room that the diagram needs above and below its marks
 */
public record Diagram(List<Mark> marks, List<Stroke> strokes, double radius) {
    /** The radius of a node with a label. */
    public static final double CIRCLE_RADIUS = 11;

    /** The radius of a node without one. */
    public static final double DOT_RADIUS = 3.5;

    private static final double PADDING = 8;
    private static final int LONGEST_IN_CIRCLE = 2;
    private static final double LEAST_POLYGON_RADIUS = 40;
    private static final double LEAST_SIDE = 26;

    /** How a mark looks. A {@code WORD} is bare text, and {@code EMPTY} stands for the empty tree. */
    public enum Look {
        CIRCLE,
        BOX,
        DOT,
        WORD,
        EMPTY
    }

    /** Something at a point. Its id is fit for DOT and TikZ. */
    public record Mark(String id, Point at, Look look, String label, double width) {}

    /** A line, whose role is {@code left} or {@code right} in a tree; {@code side}, {@code root} or {@code diagonal}. */
    public record Stroke(Mark from, Mark to, String role) {}

    /** Returns a tree in which each node, and each leaf that has a name, has a column as wide as its label. */
    public static Diagram tree(NamedTree tree, boolean labelled) {
        LabelledGrid labels = new LabelledGrid(tree, labelled);
        TreeGrid grid = labels.grid();
        boolean small = !labelled && tree.leafNames().isEmpty();
        double radius = small ? DOT_RADIUS : CIRCLE_RADIUS;
        boolean boxes = tree.nodeNames().stream().anyMatch(name -> name.length() > LONGEST_IN_CIRCLE);
        Look nodeLook = !labels.isLabelled() ? Look.DOT : boxes ? Look.BOX : Look.CIRCLE;
        List<Mark> marks = new ArrayList<>();
        double right = 0;
        for (int column = 1; column <= grid.size(); column++) {
            Look look = labels.isLeaf(column) ? Look.WORD : nodeLook;
            String label = labels.label(column);
            double width = width(look, label);
            double room = look == Look.DOT ? 12 : width;
            double x = column == 1 ? 0 : right + room / 2;
            right = x + room / 2;
            marks.add(new Mark(
                    labels.id(column), new Point(x, grid.depth(column) * (small ? 16 : 34)), look, label, width));
        }
        List<Stroke> strokes = new ArrayList<>();
        for (int column = 1; column <= grid.size(); column++) {
            int parent = grid.nodes().parent(column);
            if (parent != TreeNodes.NONE) {
                strokes.add(
                        new Stroke(marks.get(parent - 1), marks.get(column - 1), column < parent ? "left" : "right"));
            }
        }
        if (marks.isEmpty()) {
            marks.add(new Mark("empty", new Point(0, 0), Look.EMPTY, "", 2 * radius));
        }
        return new Diagram(marks, strokes, radius);
    }

    private static double width(Look look, String label) {
        return switch (look) {
            case CIRCLE, EMPTY -> 2 * CIRCLE_RADIUS;
            case DOT -> 2 * DOT_RADIUS;
            case BOX -> Math.max(2 * CIRCLE_RADIUS, Font.MONO.width(label) + PADDING);
            case WORD -> Font.MONO.width(label) + PADDING;
        };
    }

    /** Returns a tree's polygon, with the root's side at the top and the corners running anticlockwise from there. */
    public static Diagram polygon(NamedTree tree, boolean labelled, int firstCorner) {
        int count = tree.tree().size() + 2;
        List<String> labels = new ArrayList<>();
        for (int corner = 0; corner < count; corner++) {
            labels.add(labelled ? cornerLabel(tree, corner, firstCorner) : "");
            labels.add(
                    corner < tree.leafNames().size()
                            ? LabelledGrid.name(tree.leafNames().get(corner))
                            : "");
        }
        double widest = labels.stream().mapToDouble(Font.MONO::width).max().orElseThrow();
        double side = Math.max(LEAST_SIDE, widest + PADDING)
                * (labelled && !tree.leafNames().isEmpty() ? 1.5 : 1);
        double radius = Math.max(LEAST_POLYGON_RADIUS, side * count / (2 * Math.PI));
        double toSide = radius * Math.cos(Math.PI / count);
        Point centre = new Point(0, toSide + (labelled ? CIRCLE_RADIUS : 0));
        List<Mark> marks = new ArrayList<>();
        for (int corner = 0; corner < count; corner++) {
            Point at = around(centre, radius, 2 * corner, count, "");
            marks.add(new Mark(Integer.toString(corner + firstCorner), at, Look.DOT, "", 2 * DOT_RADIUS));
        }
        List<Stroke> strokes = strokes(new Diagonals(tree.tree()), marks);
        for (int half = 0; half < labels.size(); half++) {
            String label = labels.get(half);
            if (!label.isEmpty()) {
                boolean corner = half % 2 == 0;
                Point at = around(centre, corner ? radius : toSide, half, count, label);
                String id = corner ? "label" + (half / 2 + firstCorner) : "leaf" + (half + 1) / 2;
                marks.add(new Mark(id, at, Look.WORD, label, width(Look.WORD, label)));
            }
        }
        return new Diagram(marks, strokes, CIRCLE_RADIUS);
    }

    /** Returns a corner's number or, if the nodes have names, that of the node whose triangle has its apex there. */
    public static String cornerLabel(NamedTree tree, int corner, int firstCorner) {
        if (tree.nodeNames().isEmpty()) {
            return Integer.toString(corner + firstCorner);
        }
        return corner == 0 || corner > tree.nodeNames().size()
                ? ""
                : LabelledGrid.name(tree.nodeNames().get(corner - 1));
    }

    /** Returns the point so many half sides round from the first corner, moved outwards to clear a label. */
    private static Point around(Point centre, double radius, int halfSides, int count, String label) {
        double angle = (halfSides + 1) * Math.PI / count;
        double clear = label.isEmpty() ? 0 : CIRCLE_RADIUS + 2;
        double across = radius + clear + Math.max(0, Font.MONO.width(label) - PADDING) / 2;
        return centre.plus(-across * Math.sin(angle), -(radius + clear) * Math.cos(angle));
    }

    private static List<Stroke> strokes(Diagonals diagonals, List<Mark> corners) {
        List<Stroke> strokes = new ArrayList<>();
        strokes.add(new Stroke(corners.get(0), corners.get(corners.size() - 1), "root"));
        for (int corner = 1; corner < corners.size(); corner++) {
            strokes.add(new Stroke(corners.get(corner - 1), corners.get(corner), "side"));
        }
        for (int i = 0; i < diagonals.count(); i++) {
            strokes.add(new Stroke(corners.get(diagonals.low(i)), corners.get(diagonals.high(i)), "diagonal"));
        }
        return strokes;
    }

    /** Returns the least x that a mark covers. */
    public double left() {
        return marks.stream()
                .mapToDouble(mark -> mark.at.x() - mark.width / 2)
                .min()
                .orElseThrow();
    }

    /** Returns the width that the marks cover. */
    public double width() {
        return marks.stream()
                        .mapToDouble(mark -> mark.at.x() + mark.width / 2)
                        .max()
                        .orElseThrow()
                - left();
    }

    /** Returns the y of the lowest mark. */
    public double drop() {
        return marks.stream().mapToDouble(mark -> mark.at.y()).max().orElseThrow();
    }

    /** Returns the diagram as SVG. */
    public Picture picture() {
        Canvas canvas = new Canvas();
        for (Stroke stroke : strokes) {
            Point end = stroke.to.at.plus(0, stroke.to.look == Look.WORD ? -PADDING : 0);
            canvas.line(end, stroke.from.at, stroke.role.equals("root") ? Pen.INK.thick() : Pen.INK);
        }
        marks.forEach(mark -> draw(mark, canvas));
        return canvas.picture();
    }

    private static void draw(Mark mark, Canvas canvas) {
        switch (mark.look) {
            case CIRCLE -> {
                canvas.circle(mark.at, CIRCLE_RADIUS, Pen.INK, Colour.INK.tint());
                TreePicture.drawLabel(canvas, mark.at, CIRCLE_RADIUS, mark.label);
            }
            case BOX ->
                canvas.box(mark.at, mark.width, 2 * CIRCLE_RADIUS, Pen.INK, Colour.INK.tint())
                        .text(mark.at, mark.label, Font.MONO);
            case DOT -> canvas.circle(mark.at, DOT_RADIUS, Pen.INK, Colour.INK);
            case WORD -> canvas.text(mark.at, mark.label, Font.MONO);
            case EMPTY -> TreePicture.drawEmpty(canvas, mark.at);
        }
    }
}
