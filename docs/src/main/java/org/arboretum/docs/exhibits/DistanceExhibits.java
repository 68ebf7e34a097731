package org.arboretum.docs.exhibits;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.arboretum.checks.graph.Diameter;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Counting;
import org.arboretum.core.RandomTrees;
import org.arboretum.core.SeededRandom;
import org.arboretum.core.internal.svg.Colour;
import org.arboretum.core.internal.svg.Font;
import org.arboretum.core.internal.svg.Picture;
import org.arboretum.core.internal.svg.Pictures;
import org.arboretum.core.internal.svg.TreePicture;
import org.arboretum.docs.Cell;
import org.arboretum.docs.Table;
import org.arboretum.figures.internal.TriangulationPicture;
import org.arboretum.rotations.Rotation;
import org.arboretum.rotations.graph.RotationDistance;
import org.arboretum.rotations.graph.RotationGraph;

/** Distances in the rotation graph, where a tree is a triangulation and a rotation the flip of a diagonal. */
public final class DistanceExhibits {
    private static final double RADIUS = 48;

    private DistanceExhibits() {}

    /** Draws a tree beside its triangulation, before and after a left rotation. */
    public static List<Picture> flip(BinaryTree before, int node) {
        BinaryTree after = Rotation.left(node).applyTo(before);
        return List.of(
                pair(before, node, after).captioned("before", Font.SMALL).padded(10),
                pair(after, after.nodes().left(node), before)
                        .captioned("after a left rotation at " + node, Font.SMALL)
                        .padded(10));
    }

    private static Picture pair(BinaryTree tree, int edge, BinaryTree other) {
        Picture polygon = polygon(tree, drawn -> drawn.edgesAbsentFrom(other), Colour.ORANGE);
        return Pictures.centredRow(
                14, List.of(TreePicture.of(tree).edge(edge, Colour.ORANGE).picture(), polygon));
    }

    /** Draws a shortest path, with the diagonals that are already those of its end in green. */
    public static List<Picture> path(BinaryTree from, BinaryTree goal) {
        RotationDistance found = RotationDistance.between(from, goal);
        List<Picture> pictures = new ArrayList<>();
        for (BinaryTree tree : found.path()) {
            int step = pictures.size();
            String words = step == 0 ? "start" : step + ". " + found.rotations().get(step - 1);
            pictures.add(polygon(tree, drawn -> drawn.edgesSharedWith(goal), Colour.GREEN)
                    .captioned(words, Font.SMALL));
        }
        return pictures;
    }

    private static Picture polygon(
            BinaryTree tree, Function<TriangulationPicture, List<Integer>> edges, Colour colour) {
        TriangulationPicture polygon = new TriangulationPicture(tree);
        edges.apply(polygon).forEach(edge -> polygon.diagonal(edge, colour));
        return polygon.picture(RADIUS);
    }

    /** Lists the diameters, each with a pair of trees that is so far apart. */
    public static Table diameters(int maxN) {
        Table table = Table.of(Cell.math("n"), "Trees", "Diameter", "A farthest pair");
        for (int n = 1; n <= maxN; n++) {
            Diameter diameter = Diameter.of(n, RotationGraph::neighbours);
            String alt = "The trees " + diameter.from() + " and " + diameter.to();
            Picture pair = Pictures.row(
                    16,
                    Stream.of(diameter.from(), diameter.to())
                            .map(tree ->
                                    TreePicture.dots(tree).spacing(8, 9, 2.4).picture())
                            .toList());
            table.row(n, Counting.catalan(n), diameter.length(), Cell.figure(pair, alt));
        }
        return table;
    }

    /** Searches one random pair of each of some sizes, without a budget and with one. */
    public static Table searches() {
        Table table = Table.of(Cell.math("n"), "Bounds with a budget of 0", "Distance", "States");
        for (int n : new int[] {10, 20, 40, 60, 100}) {
            SeededRandom random = new SeededRandom(1);
            BinaryTree a = RandomTrees.sample(n, random);
            BinaryTree b = RandomTrees.sample(n, random);
            RotationDistance rough = RotationDistance.between(a, b, 0);
            RotationDistance exact = RotationDistance.between(a, b);
            table.row(n, rough.lowerBound() + " to " + rough.upperBound(), exact.distance(), exact.statesSearched());
        }
        return table;
    }
}
