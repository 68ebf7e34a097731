package org.arboretum.checks.lucas;

import static org.arboretum.checks.engine.Cases.digits;
import static org.arboretum.checks.engine.Cases.show;
import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.ORACLE;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.lucas.LucasDefinitions.CODEWORDS;
import static org.arboretum.checks.lucas.LucasDefinitions.DISTANCES;
import static org.arboretum.checks.oracle.Inputs.TREES;
import static org.arboretum.core.Paper.LUCAS;
import static org.arboretum.rotations.SequenceGenerator.ALG_M;
import static org.arboretum.rotations.SequenceGenerator.ALG_P;
import static org.arboretum.rotations.SequenceGenerator.ALG_RP;
import static org.arboretum.rotations.SequenceGenerator.ALG_Z;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.oracle.Lexicon;
import org.arboretum.checks.oracle.Sequences;
import org.arboretum.checks.oracle.Step;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.core.BinaryTree;
import org.arboretum.rotations.Codewords;
import org.arboretum.rotations.Distances;
import org.arboretum.rotations.SequenceGenerator;
import org.arboretum.rotations.SequenceMaps;
import org.arboretum.rotations.Weights;

/** Section 4: the four kinds of sequence, and the maps between them. */
final class LucasSequenceClaims {
    /** The columns of Table 1. */
    private static final Map<SequenceGenerator, String> TABLE_1 = Map.of(
            ALG_Z, "0000 0001 0002 0003 0010 0011 0012 0020 0021 0100 0101 0102 0110 0111",
            ALG_P, "1111 1112 1113 1114 1121 1123 1124 1131 1134 1211 1212 1214 1231 1234",
            ALG_M, "0123 0122 0121 0120 0112 0111 0110 0101 0100 0012 0011 0010 0001 0000",
            ALG_RP,
                    "11110000 11101000 11100100 11100010 11011000 11010100 11010010 11001100 11001010 10111000"
                            + " 10110100 10110010 10101100 10101010");

    private LucasSequenceClaims() {}

    static Definition figure7() {
        return claim(LUCAS, "figure-7", "Figure 7")
                .states("One tree has the weights 1 2 1 2 3 6 1 1 2 1, the distances 0 0 1 1 1 0 1 2 2 3, the codeword"
                        + " 0011100103 and the bitstring 11100111000010110010.")
                .checkedBy(Sizes.only(10), (n, cases) -> {
                    Tree tree = LucasDefinitions.unfold(new int[] {0, 0, 1, 1, 1, 0, 0, 1, 0, 3});
                    cases.checkEqual("1212361121", digits(Sequences.weights(tree)), () -> "weights");
                    cases.checkEqual("0011101223", digits(LucasDefinitions.distances(tree)), () -> "distances");
                    cases.checkEqual(
                            "11100111000010110010", digits(LucasDefinitions.bitstring(tree)), () -> "bitstring");
                    checkNotations(tree, cases);
                });
    }

    private static void checkNotations(Tree tree, Cases cases) {
        BinaryTree shape = tree.toBinaryTree();
        cases.checkEqual(Sequences.weights(tree), Weights.of(shape), () -> "the weights of " + tree);
        cases.checkEqual(LucasDefinitions.distances(tree), Distances.of(shape), () -> "the distances of " + tree);
        cases.checkEqual(tree, LucasDefinitions.unfold(Codewords.of(shape)), () -> "the unfolded codeword of " + tree);
    }

    static Definition validSequences() {
        return claim(LUCAS, "valid-sequences", "Valid sequences")
                .states("Every sequence that starts with 0 and never rises by more than 1 or falls below 0 is the"
                        + " distance sequence of one tree. Every sequence of non-negative numbers whose first j"
                        + " entries sum to less than j unfolds to a tree of its own. Both kinds number C(n).")
                .covers("Condition (3)")
                .checkedBy(
                        new Sizes(0, 10, 16),
                        forAll(CODEWORDS.steps()).on("Codewords", (step, cases) -> {
                            BinaryTree tree = LucasDefinitions.unfold(step.p).toBinaryTree();
                            cases.expect(step.p, Codewords.of(tree), "the codeword of its tree");
                            cases.expect(tree, Codewords.toTree(step.p), "its tree");
                        }),
                        forAll(DISTANCES.steps())
                                .on(
                                        "Distances",
                                        (step, cases) -> cases.expect(
                                                step.p,
                                                LucasDefinitions.distances(Tree.from(Distances.toTree(step.p))),
                                                "the distances of its tree")),
                        forAll(TREES).on(ORACLE, LucasSequenceClaims::hasValidSequences));
    }

    /** Each sequence has a tree of its own. If each tree also has a sequence, then both kinds number C(n). */
    private static void hasValidSequences(Tree tree, Cases cases) {
        int[] c = Codewords.of(tree.toBinaryTree());
        int[] d = LucasDefinitions.distances(tree);
        cases.require(CODEWORDS.has(tree.size(), c), () -> "expected a codeword, got " + show(c));
        cases.expect(tree, LucasDefinitions.unfold(c), "its codeword, unfolded");
        cases.require(DISTANCES.has(tree.size(), d), () -> "expected a distance sequence, got " + show(d));
        cases.expect(tree.toBinaryTree(), Distances.toTree(d), "the tree of its distances");
    }

    static Definition prefixes() {
        return claim(LUCAS, "prefixes", "Prefixes")
                .states(
                        "The first k weights of a tree are the weights of its T[1..k], and the same holds for distances.")
                .restsOn("induced-subtrees")
                .splits()
                .checkedBy(
                        new Sizes(1, 10, 22),
                        forAll(TREES)
                                .on("Weights.of", keepsPrefixes(Weights::of, Sequences::weights))
                                .on("Distances.of", keepsPrefixes(Distances::of, LucasDefinitions::distances)));
    }

    /** Drops the last node, and the later half. The smaller sizes, which are checked first, drop the others. */
    static BiConsumer<Tree, Cases> keepsPrefixes(
            Function<BinaryTree, int[]> sequence, Function<Tree, int[]> definition) {
        return (tree, cases) -> {
            int[] whole = sequence.apply(tree.toBinaryTree());
            for (int k : new int[] {tree.size() - 1, tree.size() / 2}) {
                cases.expect(
                        definition.apply(LucasDefinitions.induced(tree, 1, k)), Arrays.copyOf(whole, k), "a prefix");
            }
        };
    }

    static Definition table1() {
        return claim(LUCAS, "table-1", "Table 1")
                .states(
                        "For n = 4 the columns of Table 1 are the output of Alg-Z, Alg-P, Alg-M read upwards and Alg-RP,"
                                + " and the maps of Theorem 2 lead along its rows. The weights and the distances of a row"
                                + " are one tree; its codeword and its bitstring need not be that tree.")
                .restsOn("theorem-2")
                .checkedBy(Sizes.only(4), (n, cases) -> {
                    checkColumn(ALG_Z, c -> c, cases);
                    checkColumn(ALG_P, SequenceMaps::codewordToWeights, cases);
                    checkColumn(ALG_M, SequenceMaps::codewordToDistances, cases);
                    checkColumn(ALG_RP, SequenceMaps::codewordToBits, cases);
                    int[] c = new int[n];
                    int[] w = SequenceMaps.codewordToWeights(c);
                    Tree ofCodeword = LucasDefinitions.unfold(c);
                    cases.check(
                            !Arrays.equals(w, Sequences.weights(ofCodeword)),
                            () -> "the first row's codeword is the tree of its weights");
                    Tree ofWeights = Tree.from(Weights.toTree(w));
                    cases.check(
                            !Arrays.equals(SequenceMaps.codewordToBits(c), LucasDefinitions.bitstring(ofWeights)),
                            () -> "the first row's bitstring is the tree of its weights");
                });
    }

    private static void checkColumn(SequenceGenerator algorithm, UnaryOperator<int[]> fromCodeword, Cases cases) {
        List<String> listed = new ArrayList<>();
        algorithm.generate(4, sequence -> listed.add(algorithm == ALG_M ? 0 : listed.size(), digits(sequence)));
        cases.checkEqual(TABLE_1.get(algorithm), String.join(" ", listed), algorithm::toString);
        List<String> mapped = new ArrayList<>();
        cases.onOneThread(
                (n, all) -> CODEWORDS
                        .steps()
                        .every()
                        .forEach(n, all, (step, same) -> mapped.add(digits(fromCodeword.apply(step.p)))),
                4);
        cases.checkEqual(listed, mapped, () -> "the map to the column of " + algorithm);
    }

    static Definition theorem2() {
        return claim(LUCAS, "theorem-2", "Theorem 2")
                .states("Simple maps take the codewords one to one onto the weight sequences, keeping lexicographic"
                        + " order, and onto the distance sequences and the bitstrings, reversing it.")
                .restsOn("valid-sequences", "figure-1")
                .checkedBy(new Sizes(0, 10, 16), mapsInOrder(SequenceMaps::codewordToWeights));
    }

    /** C(n) codewords whose images are valid and strictly monotone leave no sequence out. */
    static Check mapsInOrder(UnaryOperator<int[]> toWeights) {
        return forAll(CODEWORDS.steps())
                .on("SequenceMaps", (step, cases) -> {
                    int[] d = SequenceMaps.codewordToDistances(step.p);
                    int[] b = SequenceMaps.codewordToBits(step.p);
                    cases.require(
                            DISTANCES.has(step.p.length, d), () -> "expected a distance sequence, got " + show(d));
                    cases.require(isBitstring(b, step.p.length), () -> "expected a bitstring, got " + show(b));
                    ascends(step, SequenceMaps.codewordToDistances(step.q), d, cases);
                    ascends(step, SequenceMaps.codewordToBits(step.q), b, cases);
                })
                .on("CodewordToWeightsListing", (step, cases) -> {
                    int[] w = toWeights.apply(step.p);
                    Tree tree = Tree.from(Distances.toTree(SequenceMaps.codewordToDistances(step.p)));
                    cases.expect(Sequences.weights(tree), w, "the weights of the tree that has its distances");
                    ascends(step, w, toWeights.apply(step.q), cases);
                });
    }

    private static void ascends(Step step, int[] lower, int[] higher, Cases cases) {
        cases.require(
                step.isLast() || Arrays.compare(lower, higher) < 0,
                () -> "expected " + show(lower) + " below " + show(higher) + ", from it and the next codeword");
    }

    static boolean isBitstring(int[] b, int n) {
        return Lexicon.DIGITS.has(n, Arrays.copyOf(b, b.length + 1));
    }
}
