package org.arboretum.checks.lucas;

import static org.arboretum.checks.engine.Cases.show;
import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.core.Paper.LUCAS;
import static org.arboretum.rotations.SequenceGenerator.ALG_L;
import static org.arboretum.rotations.SequenceGenerator.ALG_M;
import static org.arboretum.rotations.SequenceGenerator.ALG_P;
import static org.arboretum.rotations.SequenceGenerator.ALG_RP;
import static org.arboretum.rotations.SequenceGenerator.ALG_RR;
import static org.arboretum.rotations.SequenceGenerator.ALG_Z;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.oracle.Ascent;
import org.arboretum.checks.oracle.Catalan;
import org.arboretum.checks.oracle.Lexicon;
import org.arboretum.checks.oracle.Step;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.TreeOrder;
import org.arboretum.rotations.CodewordGrayOrder;
import org.arboretum.rotations.CodewordLexOrder;
import org.arboretum.rotations.Codewords;
import org.arboretum.rotations.DistanceLexOrder;
import org.arboretum.rotations.Distances;
import org.arboretum.rotations.SequenceGenerator;
import org.arboretum.rotations.WeightLexOrder;
import org.arboretum.rotations.Weights;

/** Section 5: what the six generators list, and that the library's orders list the same. */
final class GeneratorClaims {
    private GeneratorClaims() {}

    static Definition lexicographic() {
        return claim(LUCAS, "lexicographic", "Figures 8, 9 and 12")
                .states("Alg-Z, Alg-M and Alg-P list all codewords, distance sequences and weight sequences in"
                        + " lexicographic order, and Alg-RP, as we rebuilt it, all bitstrings in the reverse of"
                        + " that order.")
                .covers("Figure 8", "Figure 9", "Figure 12")
                .restsOn("valid-sequences", "prefixes")
                .locally(RecursiveListing.listInOrder(
                        RecursiveListing.ALG_Z, RecursiveListing.ALG_M, RecursiveListing.ALG_P))
                .locally(forAll(Lexicon.DIGITS.steps()).on("AlgRPListing", GeneratorClaims::goesDown))
                .checkedBy(new Sizes(0, 10, 16), (n, cases) -> {
                    ascendsWith(ALG_Z, CodewordLexOrder::ofSize, Codewords::of).run(n, cases);
                    ascendsWith(ALG_M, DistanceLexOrder::ofSize, Distances::of).run(n, cases);
                    ascendsWith(ALG_P, WeightLexOrder::ofSize, Weights::of).run(n, cases);
                    Ascent<int[]> listed = new Ascent<>("Alg-RP", (b, next) -> Arrays.compare(b, next) > 0, cases);
                    ALG_RP.generate(n, b -> {
                        listed.accept(b.clone());
                        cases.require(LucasSequenceClaims.isBitstring(b, n), () -> show(b) + " is no bitstring");
                    });
                    listed.requireLength(Catalan.number(n));
                });
    }

    /** The calls for the bits of a string, up to its last one, end in its output. The string below it comes next. */
    private static void goesDown(Step step, Cases cases) {
        int n = step.p.length / 2;
        int[] bits = step.isLast() ? Lexicon.DIGITS.first(n) : step.q;
        int lastOne = IntStream.range(0, 2 * n).filter(i -> bits[i] == 1).max().orElse(-1);
        int[] path = IntStream.rangeClosed(0, lastOne).map(i -> 1 - bits[i]).toArray();
        cases.expect(
                (step.isLast() ? Stream.of(bits) : Stream.of(bits, step.p))
                        .map(b -> show(Arrays.copyOf(b, 2 * n)))
                        .toList(),
                SteeredListings.algRP(n, path).outputs(),
                "the outputs from the string after it");
    }

    /** C(n) ascending sequences, each of them a tree's, are all there are. */
    static Check ascendsWith(
            SequenceGenerator algorithm, IntFunction<TreeOrder> order, Function<BinaryTree, int[]> sequence) {
        return (n, cases) -> {
            Iterator<BinaryTree> trees = order.apply(n).iterator();
            Ascent<int[]> listed = new Ascent<>(algorithm.toString(), (s, next) -> Arrays.compare(s, next) < 0, cases);
            algorithm.generate(n, output -> {
                listed.accept(output.clone());
                cases.require(
                        Arrays.equals(output, sequence.apply(trees.next())),
                        () -> algorithm + " and its order part at " + show(output));
            });
            listed.requireLength(Catalan.number(n));
        };
    }

    static Definition grayCodes() {
        return claim(LUCAS, "gray-codes", "Alg-L and Alg-RR")
                .states("The codewords of Alg-L unfold to a Hamilton path of the rotation graph, and the weight"
                        + " sequences of Alg-RR are those of the path of Theorem 1.")
                .restsOn("theorem-1", "lexicographic")
                .locally(RecursiveListing.listInOrder(RecursiveListing.ALG_L, RecursiveListing.ALG_RR)
                        .on("CodewordGrayOrder", GeneratorClaims::unfoldsToANeighbour))
                .checkedBy(new Sizes(0, 10, 17), (n, cases) -> {
                    Iterator<BinaryTree> order = CodewordGrayOrder.ofSize(n).iterator();
                    Listing algL = (size, output) -> ALG_L.generate(size, c -> {
                        Tree tree = LucasDefinitions.unfold(c);
                        cases.require(order.next().equals(tree.toBinaryTree()), () -> "the order parts at " + show(c));
                        output.accept(tree);
                    });
                    algL.isAHamiltonPath().run(n, cases);
                    Listing algRR =
                            (size, output) -> ALG_RR.generate(size, w -> output.accept(Tree.from(Weights.toTree(w))));
                    algRR.followsThePath("LexGenWListing.algRR").run(n, cases);
                });
    }

    private static void unfoldsToANeighbour(Place place, Cases cases) {
        Tree tree = LucasDefinitions.unfold(place.passed(Place.Sweep.UP));
        Optional<Tree> next =
                place.next(Place.Sweep.TO_AND_FRO).map(later -> LucasDefinitions.unfold(later.passed(Place.Sweep.UP)));
        next.ifPresent(
                found -> cases.require(tree.isOneRotationFrom(found), () -> "expected one rotation, got " + found));
        cases.expect(
                next,
                CodewordGrayOrder.ofSize(place.size()).next(tree.toBinaryTree()).map(Tree::from),
                "the next tree");
    }
}
