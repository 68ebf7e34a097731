package org.arboretum.checks.lucas;

import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.ORACLE;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.lucas.Place.Sweep.TO_AND_FRO;
import static org.arboretum.core.Paper.LUCAS;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.rotations.LooplessGenerator;
import org.arboretum.rotations.Rotation;
import org.arboretum.rotations.RotationOrder;
import org.arboretum.rotations.reference.PrintedAppendixAListing;

/** Section 2 and Appendix A: the Hamilton path, and the two programs that walk it. */
final class PathClaims {
    private PathClaims() {}

    static Definition theorem1() {
        return claim(LUCAS, "theorem-1", "Theorem 1")
                .states("The rotation graph has a Hamilton path: List gives every tree of n nodes once, each one"
                        + " rotation from the tree before.")
                .covers("Figure 4")
                .restsOn("induced-subtrees", "figure-3")
                .locally(RecursiveListing.listInOrder(RecursiveListing.LIST)
                        .on(ORACLE, PathClaims::stepsByOneRotation)
                        .on("RotationOrder", PathClaims::stepsAsThePath))
                .checkedBy(
                        new Sizes(0, 10, 17),
                        (n, cases) -> Listing.LIST.isAHamiltonPath().run(n, cases));
    }

    private static void stepsByOneRotation(Place place, Cases cases) {
        place.next(TO_AND_FRO)
                .ifPresent(next -> cases.require(
                        place.tree().isOneRotationFrom(next.tree()), () -> "expected one rotation, got " + next));
    }

    private static void stepsAsThePath(Place place, Cases cases) {
        cases.expect(
                place.next(TO_AND_FRO).map(next -> next.tree().toBinaryTree()),
                RotationOrder.ofSize(place.size()).next(place.tree().toBinaryTree()),
                "the next tree");
    }

    static Definition initialTree() {
        Listing printed = Listing.LIST_FROM_LEFT_PATH;
        return claim(LUCAS, "initial-tree", "Initial tree")
                .states("Started from the right path, List walks the path of Theorem 1, which Section 3 ranks. From"
                        + " the left path it walks another Hamilton path.")
                .restsOn("theorem-1")
                .corrects(
                        "Beside Figure 4, Section 2 starts List from the tree that is skewed to the left.",
                        "An inconsistency: the proof of Theorem 1, the later description of the first tree in Section 2"
                                + " and Appendix A all start from the right path. The left path also gives every tree by"
                                + " rotations, but not in the order that Section 3 ranks.",
                        printed.followsThePath("ListListing.fromLeftPath"))
                .checkedBy(
                        new Sizes(1, 10, 17),
                        Listing.LIST.followsThePath("ListListing.fromRightPath"),
                        printed.isAHamiltonPath());
    }

    static Definition appendixA() {
        return claim(LUCAS, "appendix-a", "Appendix A")
                .states("The generator with two lists of nodes walks the path of Theorem 1, and the node that it"
                        + " rotates is always the largest that has not finished its sweep.")
                .restsOn("theorem-1")
                .locally(forAll(Place.ALL).on("AppendixAListing", PathClaims::rotatesTheMover))
                .checkedBy(new Sizes(0, 10, 17), rotatesTheLargestUnfinished(LooplessGenerator::ofSize));
    }

    static Check rotatesTheLargestUnfinished(IntFunction<LooplessGenerator> start) {
        return (n, cases) -> {
            LooplessGenerator generator = start.apply(n);
            boolean[] down = new boolean[n + 1];
            HamiltonPath.forEach(n, (tree, rank) -> {
                cases.checkEqual(tree.toBinaryTree(), generator.tree().toTree(), () -> "at rank " + rank);
                int j = n;
                for (; j > 1 && isAtAnEnd(tree, j, down[j]); j--) {
                    down[j] = !down[j];
                }
                Optional<Rotation> expected =
                        j > 1 ? Optional.of(down[j] ? Rotation.right(j) : Rotation.left(j)) : Optional.empty();
                Optional<Rotation> made = generator.next() ? Optional.of(generator.rotation()) : Optional.empty();
                cases.require(made.equals(expected), () -> tree + ": expected " + expected + ", got " + made);
            });
        };
    }

    /** Starts the generator at a tree. The second step shows that the first has left its two lists in order. */
    private static void rotatesTheMover(Place start, Cases cases) {
        LooplessGenerator generator = LooplessGenerator.startingAt(start.tree().toBinaryTree());
        for (Place place :
                Stream.concat(Stream.of(start), start.next(TO_AND_FRO).stream()).toList()) {
            int j = place.mover(TO_AND_FRO);
            cases.expect(j > 0, generator.next(), "whether it moves");
            if (j > 0) {
                cases.expect(
                        place.sweepsUp(j, TO_AND_FRO) ? Rotation.left(j) : Rotation.right(j),
                        generator.rotation(),
                        "the rotation");
                cases.expect(
                        place.next(TO_AND_FRO).orElseThrow().tree(),
                        Tree.from(generator.tree().toTree()),
                        "the next tree");
            }
        }
    }

    private static boolean isAtAnEnd(Tree tree, int j, boolean down) {
        return LucasDefinitions.at(tree, j).left().size() == (down ? 0 : j - 1);
    }

    static Definition oneNode() {
        return claim(LUCAS, "one-node", "Appendix A, initialisation")
                .states("With a case of its own for one node, the program of Appendix A lists the path of Theorem 1.")
                .restsOn("appendix-a")
                .corrects(
                        "The last line of Initialize ends the list of unfinished nodes at the root's right child.",
                        "A tree of one node has no such child. Leave the list of unfinished nodes empty when n = 1.",
                        PathClaims::initializesAsPrinted)
                .checkedBy(new Sizes(1, 10, 17), Listing.APPENDIX_A.followsThePath("AppendixAListing"));
    }

    /** Where Pascal follows nil, Java throws. */
    private static void initializesAsPrinted(int n, Cases cases) {
        try {
            new PrintedAppendixAListing(tree -> {}).generate(n);
        } catch (NullPointerException nil) {
            cases.require(false, () -> "the root's right pointer is nil, and is followed");
        }
    }

    static Definition directions() {
        return claim(LUCAS, "directions", "Directions")
                .states("As the trees of n nodes are listed, their T[1..j] run through the list for j nodes. Node j"
                        + " moves up while the rank of T[1..j − 1] is even, and down while it is odd.")
                .restsOn("theorem-1")
                .locally(forAll(Place.ALL)
                        .on("RotationOrder", PathClaims::stepsAsThePath)
                        .on("AppendixAListing", PathClaims::rotatesTheMover))
                .checkedBy(new Sizes(2, 10, 17), turnsWithPrefixRanks(Listing.LIST));
    }

    static Check turnsWithPrefixRanks(Listing listing) {
        return (n, cases) -> {
            List<Iterator<Tree>> paths =
                    IntStream.rangeClosed(0, n).mapToObj(HamiltonPath::of).toList();
            Tree[] prefixes = paths.stream().map(Iterator::next).toArray(Tree[]::new);
            long[] ranks = new long[n + 1];
            listing.generate(n, tree -> {
                for (int size = 2; size <= n; size++) {
                    int j = size;
                    Tree prefix = LucasDefinitions.induced(tree, 1, j);
                    if (!prefix.equals(prefixes[j])) {
                        // The smallest prefix that changed is the one whose last node was rotated.
                        boolean up = LucasDefinitions.rightPathLength(prefix)
                                < LucasDefinitions.rightPathLength(prefixes[j]);
                        cases.require(
                                !LucasDefinitions.induced(prefixes[j], 1, j - 1).equals(prefixes[j - 1])
                                        || up == (ranks[j - 1] % 2 == 0),
                                () -> tree + ": node " + j + " moved the wrong way");
                        cases.checkEqual(paths.get(j).next(), prefix, () -> "T[1.." + j + "] of " + tree);
                        prefixes[j] = prefix;
                        ranks[j]++;
                    }
                }
            });
        };
    }
}
