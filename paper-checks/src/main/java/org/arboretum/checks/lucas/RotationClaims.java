package org.arboretum.checks.lucas;

import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.ORACLE;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Inputs.TREES;
import static org.arboretum.core.Paper.LUCAS;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Domain;
import org.arboretum.checks.engine.ForAll;
import org.arboretum.checks.engine.Sample;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.oracle.EveryTree;
import org.arboretum.checks.oracle.Inputs;
import org.arboretum.checks.oracle.Sequences;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.core.BinaryTree;
import org.arboretum.rotations.InducedSubtrees;
import org.arboretum.rotations.Rotation;

/** Sections 1 and 2: rotations, induced subtrees, and the places for a new node. */
final class RotationClaims {
    /** Every right rotation. A left rotation undoes a right one, so these cover every edge of the rotation graph. */
    private static final Domain<Edge> EDGES = new Domain<>(
            (n, all, check) -> EveryTree.check(
                    n, all, (tree, cases) -> upperEnds(tree).forEach(y -> check.accept(Edge.at(tree, y), cases))),
            RotationClaims::edge);

    /** The edge from node y to its left child x, and the tree in which it has been rotated. */
    private record Edge(Tree tree, int x, int y, Tree rotated) {
        static Edge at(Tree tree, int y) {
            return new Edge(tree, LucasDefinitions.leftChild(tree, y), y, LucasDefinitions.rotateRight(tree, y));
        }

        @Override
        public String toString() {
            return tree + " at node " + y;
        }
    }

    private RotationClaims() {}

    private static IntStream upperEnds(Tree tree) {
        return IntStream.rangeClosed(2, tree.size()).filter(y -> LucasDefinitions.leftChild(tree, y) > 0);
    }

    private static Edge edge(Sample sample) {
        Tree drawn = Tree.of(sample);
        // Only the right path has none.
        Tree tree = upperEnds(drawn).findAny().isPresent() ? drawn : Tree.from(BinaryTree.leftPath(drawn.size()));
        int[] ends = upperEnds(tree).toArray();
        return Edge.at(tree, ends[Inputs.between(0, ends.length - 1, sample)]);
    }

    /** Finds T[i..j]. */
    @FunctionalInterface
    interface Induction {
        Tree of(Tree tree, int i, int j);
    }

    static Definition figure1() {
        return claim(LUCAS, "figure-1", "Figure 1")
                .states("A right rotation at x lowers x below its left child, and a left rotation at x undoes it."
                        + " Neither changes the inorder numbers. The left rotation changes the size of one left"
                        + " subtree only: that of x gains the former parent, with its left subtree.")
                .splits()
                .locally(forAll(EDGES)
                        .on("ListListing", rotates(LinkedNodes::rotatedByList))
                        .on("AppendixAListing", rotates(LinkedNodes::rotatedByAppendixA)))
                .checkedBy(
                        new Sizes(2, 10, 22),
                        forAll(EDGES)
                                .on(ORACLE, RotationClaims::changesOneWeight)
                                .on("Rotation.applyTo", rotates(RotationClaims::rotatedByTheLibrary)));
    }

    private static BiConsumer<Edge, Cases> rotates(BiFunction<Tree, Integer, List<Tree>> thereAndBack) {
        return (edge, cases) -> cases.expect(
                List.of(edge.rotated(), edge.tree()),
                thereAndBack.apply(edge.tree(), edge.y()),
                "a right and then a left rotation");
    }

    private static List<Tree> rotatedByTheLibrary(Tree tree, int x) {
        BinaryTree lower = Rotation.right(x).applyTo(tree.toBinaryTree());
        return List.of(Tree.from(lower), Tree.from(Rotation.left(x).applyTo(lower)));
    }

    private static void changesOneWeight(Edge edge, Cases cases) {
        int x = edge.y();
        int[] w = Sequences.weights(edge.rotated());
        w[x - 1] += w[x - 1 - w[x - 1]];
        cases.expect(Sequences.weights(edge.tree()), w, "the weights after the left rotation");
    }

    static Definition inducedSubtrees() {
        return claim(LUCAS, "induced-subtrees", "Induced subtrees")
                .states("Rotating an edge of T rotates the same edge of T[i..j] if both its ends lie from i to j, and"
                        + " otherwise leaves T[i..j] as it is.")
                .covers("Figure 2")
                .restsOn("figure-1")
                .splits()
                .locally(forAll(EDGES)
                        .on(ORACLE, followsTheEdge(LucasDefinitions::induced))
                        .on(
                                "InducedSubtrees.of",
                                followsTheEdge(
                                        (tree, i, j) -> Tree.from(InducedSubtrees.of(tree.toBinaryTree(), i, j)))))
                .checkedBy(new Sizes(2, 10, 22), followsRotations(LucasDefinitions::induced));
    }

    /** The local form tries the ranges that end at either end of the edge, just inside it, or far outside. */
    private static BiConsumer<Edge, Cases> followsTheEdge(Induction induction) {
        return (edge, cases) -> {
            int x = edge.x();
            int y = edge.y();
            for (int i : new int[] {(1 + x) / 2, x, x + 1}) {
                for (int j : new int[] {y - 1, y, (y + edge.tree().size() + 1) / 2}) {
                    checkRange(induction, edge, i, j, cases);
                }
            }
        };
    }

    /** Tries every range, for every right rotation. */
    static Check followsRotations(Induction induction) {
        ForAll<Edge> everyRange = forAll(EDGES).on(ORACLE, (edge, cases) -> {
            for (int j = 2; j <= edge.tree().size(); j++) {
                for (int i = 1; i < j; i++) {
                    checkRange(induction, edge, i, j, cases);
                }
            }
        });
        // A random tree has too many ranges, so this is no property.
        return (n, cases) -> everyRange.run(n, cases);
    }

    private static void checkRange(Induction induction, Edge edge, int i, int j, Cases cases) {
        Tree before = LucasDefinitions.induced(edge.tree(), i, j);
        boolean hasTheEdge = i <= edge.x() && edge.y() <= j;
        Tree expected = hasTheEdge ? LucasDefinitions.rotateRight(before, edge.y() - i + 1) : before;
        Tree after = induction.of(edge.rotated(), i, j);
        cases.require(after.equals(expected), () -> "T[" + i + ".." + j + "] becomes " + after + ", not " + expected);
    }

    static Definition figure3() {
        return claim(LUCAS, "figure-3", "Figure 3")
                .states("Every tree is its T[1..n − 1] with node n put into the right path: above it, below it or"
                        + " between two of its nodes. One rotation at n leads from each such place to the next.")
                .restsOn("induced-subtrees")
                .splits()
                .checkedBy(
                        new Sizes(1, 10, 22),
                        forAll(TREES)
                                .on(ORACLE, RotationClaims::hasItsPlace)
                                .on("InducedSubtrees", RotationClaims::comesApart));
    }

    private static void hasItsPlace(Tree tree, Cases cases) {
        Tree prefix = LucasDefinitions.induced(tree, 1, tree.size() - 1);
        int p = LucasDefinitions.rightPathLength(tree);
        cases.expect(tree, LucasDefinitions.extend(prefix, p), "T[1..n − 1] with node n put back");
        if (p <= LucasDefinitions.rightPathLength(prefix)) {
            cases.expect(
                    LucasDefinitions.extend(prefix, p + 1),
                    LucasDefinitions.rotateRight(tree, tree.size()),
                    "a right rotation at n");
        }
    }

    private static void comesApart(Tree tree, Cases cases) {
        BinaryTree shape = tree.toBinaryTree();
        BinaryTree prefix = InducedSubtrees.of(shape, 1, tree.size() - 1);
        cases.expect(LucasDefinitions.induced(tree, 1, tree.size() - 1).toBinaryTree(), prefix, "T[1..n − 1]");
        cases.expect(
                shape,
                InducedSubtrees.extend(prefix, InducedSubtrees.rightPath(shape).length),
                "T[1..n − 1] with node n put back");
    }
}
