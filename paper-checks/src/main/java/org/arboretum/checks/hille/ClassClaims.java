package org.arboretum.checks.hille;

import static java.util.Objects.requireNonNull;
import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Inputs.TREES;
import static org.arboretum.core.Paper.HILLE;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.core.BinaryTree;
import org.arboretum.stacks.Traversal;
import org.arboretum.stacks.TraversalClass;
import org.arboretum.stacks.TraversalClass.Kind;

/** The classes of Section 4. Each is held in memory as sorted numbers, four bits to an entry. */
final class ClassClaims {
    private ClassClaims() {}

    static List<Definition> all() {
        return List.of(claim(HILLE, "classes", "Section 4")
                .states("Of the 36 pairs of a labelling and a traversal, 12 give a single permutation. Of the paper's"
                        + " 24 others, 16 give C(n) permutations and 8 give the Motzkin number M(n − 1); as"
                        + " sets, these 24 are only 8.")
                .restsOn("bijection", "inverses")
                .locally(forAll(TREES).on("TraversalClass", ClassClaims::permutes))
                .checkedBy(new Sizes(3, 10, 13), classes(TraversalClass::kind)));
    }

    /** Each pair makes of a tree the permutation that it should: a degenerate pair the same one as of a path. */
    private static void permutes(Tree tree, Cases cases) {
        BinaryTree shape = tree.toBinaryTree();
        Tree path = Tree.from(BinaryTree.leftPath(tree.size()));
        for (TraversalClass pair : TraversalClass.all()) {
            String labelling = pair.labelling().symbol();
            String reading = pair.reading().symbol();
            Tree defining = pair.kind() == Kind.DEGENERATE ? path : tree;
            cases.expect(
                    defining.permutation(labelling, reading),
                    pair.permutationOf(shape),
                    "labelled " + labelling + " and read " + reading);
        }
    }

    static Check classes(Function<TraversalClass, Kind> kindOf) {
        return (n, all) -> {
            Map<Traversal, long[]> places = Arrays.stream(Traversal.values())
                    .collect(Collectors.toMap(traversal -> traversal, traversal -> places(n, traversal)));
            Set<long[]> distinctSets = new ConcurrentSkipListSet<>(Arrays::compare);
            all.inParallel(TraversalClass.all(), (pair, cases) -> {
                String name = "labelled " + pair.labelling().symbol() + " and read "
                        + pair.reading().symbol();
                long[] labels = requireNonNull(places.get(pair.labelling()));
                long[] members = members(n, labels, requireNonNull(places.get(pair.reading())));
                long size = switch (kindOf.apply(pair)) {
                    case DEGENERATE -> 1;
                    case CATALAN -> labels.length;
                    case MOTZKIN -> motzkin(n - 1);
                };
                cases.checkEqual(size, (long) members.length, () -> "the permutations " + name);
                long[] listed =
                        pair.members(n).mapToLong(ClassClaims::pack).sorted().toArray();
                cases.require(Arrays.equals(members, listed), () -> "the library lists other permutations " + name);
                if (members.length > 1) {
                    distinctSets.add(members);
                }
            });
            List<Kind> kinds = TraversalClass.all().stream().map(kindOf).toList();
            all.checkEqual(
                    List.of(12, 16, 8),
                    Stream.of(Kind.DEGENERATE, Kind.CATALAN, Kind.MOTZKIN)
                            .map(kind -> Collections.frequency(kinds, kind))
                            .toList(),
                    () -> "the classes of each kind");
            all.checkEqual(8, distinctSets.size(), () -> "the distinct sets");
        };
    }

    /** Returns for each tree the places that a traversal gives to its nodes, which are taken in preorder. */
    private static long[] places(int n, Traversal traversal) {
        LongStream.Builder places = LongStream.builder();
        Tree.forEach(n, tree -> places.add(pack(tree.permutation(traversal.symbol(), "hLR"))));
        return places.build().toArray();
    }

    /** Puts each node's label in its place in the reading, and returns the distinct results. */
    private static long[] members(int n, long[] labels, long[] readings) {
        long[] sorted = new long[labels.length];
        for (int tree = 0; tree < sorted.length; tree++) {
            for (int shift = 0; shift < 4 * n; shift += 4) {
                sorted[tree] |= (labels[tree] >> shift & 15) << (4 * (n - (readings[tree] >> shift & 15)));
            }
        }
        Arrays.sort(sorted);
        int kept = 0;
        for (long value : sorted) {
            if (kept == 0 || value != sorted[kept - 1]) {
                sorted[kept++] = value;
            }
        }
        return Arrays.copyOf(sorted, kept);
    }

    private static long pack(int[] permutation) {
        long packed = 0;
        for (int entry : permutation) {
            packed = packed << 4 | entry;
        }
        return packed;
    }

    /** Counts the ordered trees of so many edges in which no node has more than two children. */
    private static long motzkin(int edges) {
        long count = edges == 0 ? 1 : motzkin(edges - 1);
        for (int first = 0; first <= edges - 2; first++) {
            count += motzkin(first) * motzkin(edges - 2 - first);
        }
        return count;
    }
}
