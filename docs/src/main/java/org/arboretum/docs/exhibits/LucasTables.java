package org.arboretum.docs.exhibits;

import static org.arboretum.docs.exhibits.Sketches.digits;
import static org.arboretum.rotations.SequenceGenerator.ALG_Z;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.TreeNotations;
import org.arboretum.core.internal.svg.Canvas;
import org.arboretum.core.internal.svg.Colour;
import org.arboretum.core.internal.svg.Font;
import org.arboretum.core.internal.svg.Pen;
import org.arboretum.core.internal.svg.Picture;
import org.arboretum.core.internal.svg.Point;
import org.arboretum.core.internal.svg.TreePicture;
import org.arboretum.core.internal.text.EntryText;
import org.arboretum.docs.Cell;
import org.arboretum.docs.Table;
import org.arboretum.rotations.Codewords;
import org.arboretum.rotations.Distances;
import org.arboretum.rotations.ExtensionCounts;
import org.arboretum.rotations.InducedSubtrees;
import org.arboretum.rotations.LooplessGenerator;
import org.arboretum.rotations.QuadraticRanks;
import org.arboretum.rotations.Rotation;
import org.arboretum.rotations.RotationOrder;
import org.arboretum.rotations.SequenceMaps;
import org.arboretum.rotations.Weights;

/** Tables, traces and answers for the chapter on Lucas, Roelants van Baronaigien and Ruskey. */
public final class LucasTables {
    private LucasTables() {}

    private static Cell drawn(BinaryTree tree) {
        return Cell.figure(TreePicture.dots(tree).spacing(9, 9, 2.5).picture(), "The tree " + tree);
    }

    /** The steps of the loopless generator, with the unfinished nodes found by looking ahead. */
    public static Table walk(int n) {
        LooplessGenerator generator = LooplessGenerator.ofSize(n);
        List<BinaryTree> trees = new ArrayList<>(List.of(generator.tree().toTree()));
        List<Rotation> rotations = new ArrayList<>();
        while (generator.next()) {
            trees.add(generator.tree().toTree());
            rotations.add(generator.rotation());
        }
        Table table = Table.of("Rank", "Tree", "Unfinished", "Next rotation");
        for (int rank = 0; rank < trees.size(); rank++) {
            // A node is unfinished if it is rotated again before any smaller node is.
            List<String> unfinished = new ArrayList<>();
            int smallest = n + 1;
            for (Rotation later : rotations.subList(rank, rotations.size())) {
                if (later.node() < smallest) {
                    smallest = later.node();
                    unfinished.add(smallest + (later.direction() == Rotation.Direction.LEFT ? "↑" : "↓"));
                }
            }
            table.row(
                    rank,
                    drawn(trees.get(rank)),
                    unfinished.isEmpty() ? "none" : String.join(" ", unfinished),
                    rank < rotations.size() ? rotations.get(rank).toString() : "none");
        }
        return table;
    }

    /** T(n, k) for small n. */
    public static Table counts(int largest) {
        List<Integer> sizes = IntStream.rangeClosed(1, largest).boxed().toList();
        Table table = Table.of(Cell.math("n \\backslash k"), sizes.stream());
        sizes.forEach(n -> table.row(n, sizes.stream().map(k -> k <= n ? ExtensionCounts.t(n, k) : "")));
        return table;
    }

    /** The ranking of the example tree, node by node. */
    public static Table ranking() {
        BinaryTree tree = LucasFigures.EXAMPLE;
        List<BigInteger> terms = QuadraticRanks.terms(tree);
        Table table = Table.of(
                Cell.math("j"),
                Cell.math("p_j"),
                "Sweep",
                Cell.math("r(T, j)"),
                Cell.join("Rank of ", Cell.math("T[1..j]")));
        BigInteger before = BigInteger.ZERO;
        for (int j = 1; j <= tree.size(); j++) {
            BinaryTree prefix = InducedSubtrees.of(tree, 1, j);
            BigInteger rank = QuadraticRanks.rank(prefix);
            table.row(
                    j,
                    InducedSubtrees.rightPath(prefix).length,
                    before.testBit(0) ? "down" : "up",
                    terms.get(j - 1),
                    rank);
            before = rank;
        }
        return table;
    }

    /** The paper's Table 1, with the tree that each sequence describes. */
    public static Table table1() {
        Table table = Table.of("Codeword", "Tree", "Weights", "Distances", "Tree", "Bitstring", "Tree");
        ALG_Z.generate(4, c -> {
            int[] w = SequenceMaps.codewordToWeights(c);
            String bits = digits(SequenceMaps.codewordToBits(c));
            table.row(
                    Cell.code(digits(c)),
                    drawn(Codewords.toTree(c)),
                    Cell.code(digits(w)),
                    Cell.code(digits(SequenceMaps.codewordToDistances(c))),
                    drawn(Weights.toTree(w)),
                    Cell.code(bits),
                    drawn(TreeNotations.BITS.parse(bits)));
        });
        return table;
    }

    /** The terms r(T[1..m], j) of the first nodes of the example tree: a row is one series, a column one rank. */
    public static Table terms(int n) {
        List<Integer> sizes = IntStream.rangeClosed(2, n).boxed().toList();
        List<BinaryTree> prefixes = sizes.stream()
                .map(m -> InducedSubtrees.of(LucasFigures.EXAMPLE, 1, m))
                .toList();
        Table table = Table.of(Cell.math("j \\backslash m"), sizes.stream());
        for (int j : sizes) {
            table.row(j, prefixes.stream().map(QuadraticRanks::terms).map(r -> j <= r.size() ? r.get(j - 1) : ""));
        }
        return table.row("Rank", prefixes.stream().map(QuadraticRanks::rank));
    }

    /** The word of parities after each node of the example tree, lowest bit first. */
    public static Table parities() {
        BinaryTree tree = LucasFigures.EXAMPLE;
        int n = tree.size();
        int[] d = Distances.of(tree);
        int[] sum = new int[n];
        Table table = Table.of(Cell.math("j"), "Adds", "Its bits", "Sum so far");
        for (int j = 2; j <= n; j++) {
            boolean up = sum[j - 2] == 0;
            int[] bits = new int[n];
            for (int m = j; m <= n; m++) {
                bits[m - 1] = QuadraticRanks.terms(InducedSubtrees.of(tree, 1, m))
                                .get(j - 1)
                                .testBit(0)
                        ? 1
                        : 0;
                sum[m - 1] ^= bits[m - 1];
            }
            String series = (j == 2 ? "x" : "x^{" + (j - 1) + "}") + "("
                    + (up ? power(d[j - 2] + 2) + "-" + power(d[j - 1] + 1) : power(d[j - 1]) + "-1") + ")";
            String word = digits(sum);
            table.row(
                    j,
                    Cell.math(series),
                    Cell.code(digits(bits)),
                    Cell.join(
                            Cell.code(word.substring(0, j - 1)),
                            Cell.mark(Cell.code(word.substring(j - 1, j))),
                            j < n ? Cell.code(word.substring(j)) : ""));
        }
        return table;
    }

    private static String power(int e) {
        return e == 0 ? "1" : e == 1 ? "C" : "C^{" + e + "}";
    }

    /** The coefficients of the powers of the Catalan series modulo 2, with a square for each odd one. */
    public static Picture powers(int rows, int columns) {
        double side = 7;
        Canvas canvas = new Canvas().rectangle(new Point(0, 0), side * columns, side * rows, Pen.NONE, Colour.SHADE);
        for (int e = 1; e <= rows; e++) {
            for (int k = 0; k < columns; k++) {
                if (ExtensionCounts.t(k + e, e).testBit(0)) {
                    canvas.rectangle(new Point(side * k, side * (e - 1)), side, side, Pen.NONE, Colour.BLUE);
                }
            }
            if (e == 1 || e % 8 == 0) {
                canvas.text(new Point(-6, side * (e - 0.5)), "e = " + e, Font.SMALL.end());
            }
        }
        for (int k = 0; k < columns; k += 8) {
            canvas.text(new Point(side * (k + 0.5), -10), k == 0 ? "k = 0" : Integer.toString(k), Font.SMALL);
        }
        return canvas.picture();
    }

    /** The rotation that leaves the tree of a rank. */
    public static String rotationAfter(int n, int rank) {
        LooplessGenerator generator =
                LooplessGenerator.startingAt(RotationOrder.ofSize(n).unrank(rank));
        generator.next();
        return generator.rotation().toString();
    }

    /** B(n, j, p). */
    public static BigInteger block(int n, int j, int p) {
        return ExtensionCounts.b(n, j, p);
    }

    /** The rank of the left path, as a sum of its terms. */
    public static String leftPathRank(int n) {
        BinaryTree tree = BinaryTree.leftPath(n);
        return QuadraticRanks.terms(tree).stream().map(BigInteger::toString).collect(Collectors.joining(" + ")) + " = "
                + QuadraticRanks.rank(tree);
    }

    /** The weights that Theorem 2 pairs with a codeword. */
    public static String mapped(int[] codeword) {
        return EntryText.format(SequenceMaps.codewordToWeights(codeword));
    }
}
