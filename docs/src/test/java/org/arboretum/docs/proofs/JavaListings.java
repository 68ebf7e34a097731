package org.arboretum.docs.proofs;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arboretum.checks.meter.Meter;
import org.arboretum.checks.meter.Metered;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Counting;
import org.arboretum.orders.NaturalOrder;
import org.arboretum.orders.TreePermutations;
import org.arboretum.orders.WorkingSuffix;
import org.arboretum.orders.reference.NextPrevListing;
import org.arboretum.permutations.Permutation;
import org.arboretum.permutations.PermutationTree;
import org.arboretum.permutations.reference.LastColumnListing;
import org.arboretum.ranking.GenPSeq;
import org.arboretum.ranking.PSequenceCounts;
import org.arboretum.ranking.PSequences;
import org.arboretum.ranking.RecursionTree;
import org.arboretum.ranking.reference.MakeTreePListing;
import org.arboretum.ranking.reference.PSeqRankListing;
import org.arboretum.ranking.reference.SharedGenPSeqListing;
import org.arboretum.rotations.ExtensionCounts;
import org.arboretum.rotations.InducedSubtrees;
import org.arboretum.rotations.LinearRanks;
import org.arboretum.rotations.OrderedForest;
import org.arboretum.rotations.RecursiveGenerator;
import org.arboretum.rotations.SequenceGenerator;
import org.arboretum.rotations.SequenceMaps;
import org.arboretum.rotations.reference.AppendixAListing;
import org.arboretum.rotations.reference.AppendixAListing.Cell;
import org.arboretum.rotations.reference.RotationUnrankListing;
import org.arboretum.stacks.BOrder;
import org.arboretum.stacks.BitStrings;
import org.arboretum.stacks.StackPermutations;
import org.arboretum.stacks.reference.DecodeListing;
import org.arboretum.stacks.reference.EncodeListing;
import org.arboretum.stacks.reference.HilleNextListing;

/**
 * Prints from the library and its reference listings what {@code proofs/Listings.lean} prints from the proved definitions.
 * {@code proofs/run} launches this source file and compares the two.
 */
public final class JavaListings {
    private static final int LARGEST = 8;

    private final int n;

    private JavaListings(int n) {
        this.n = n;
    }

    public static void main(String[] args) {
        for (int n = 1; n <= LARGEST; n++) {
            JavaListings listings = new JavaListings(n);
            listings.smyczynski();
            listings.hille();
            listings.ahrabian();
            listings.lucas();
            listings.lucasPrograms();
            listings.bhattacharya();
        }
    }

    private void smyczynski() {
        NaturalOrder order = NaturalOrder.ofSize(n);
        List<BinaryTree> trees = order.stream().toList();
        for (int i = 0; i < trees.size(); i++) {
            BinaryTree tree = trees.get(i);
            int[] p = TreePermutations.of(tree);
            String of = " of " + Arrays.toString(p);
            line("permutation of " + digits(tree), p);
            line("successor" + of, i + 1 < trees.size() ? TreePermutations.of(trees.get(i + 1)) : "none");
            int[] q = p.clone();
            line("Next" + of, NextPrevListing.next(q) ? q : "none");
            q = p.clone();
            line("Prev" + of, NextPrevListing.prev(q) ? q : "none");
            line("working suffix" + of, WorkingSuffix.of(p).entries());
            line("natural rank" + of, order.rank(tree));
        }
        line("C", Counting.catalan(n));
        line("W", WorkingSuffix.totalLength(n));
        line("steps of Next", Metered.measure(() -> size -> steps(size, true)).applyAsLong(n));
        line("steps of Prev", Metered.measure(() -> size -> steps(size, false)).applyAsLong(n));
    }

    private void hille() {
        for (BinaryTree tree : BOrder.ofSize(n)) {
            line("stack permutation of " + digits(tree), StackPermutations.of(tree));
            line("output of " + digits(tree), StackPermutations.ofRun(BitStrings.of(tree)));
            int[] digits = digits(tree).chars().map(digit -> digit - '0').toArray();
            DecodeListing.Node decoded = DecodeListing.treeOf(digits);
            boolean finished = HilleNextListing.next(digits);
            line("NEXT of " + digits(tree), joined(Arrays.stream(digits).boxed().toList()) + " " + finished);
            line("DECODE of " + digits(tree), DecodeListing.parentheses(decoded));
            line("ENCODE of " + DecodeListing.parentheses(decoded), joined(EncodeListing.digitsOf(copy(decoded))));
        }
    }

    private void ahrabian() {
        NaturalOrder.ofSize(n).forEach(tree -> line("P-sequence of " + digits(tree), PSequences.of(tree)));
        GenPSeq.generate(n, p -> line("GenP-Seq writes", p));
        line("GenP-Seq calls", digits(shape(Optional.of(RecursionTree.ofSize(n)))));
        line("G", upToN(0, l -> PSequenceCounts.g(n, l)));
        line("S", upToN(0, l -> PSequenceCounts.s(n, l)));
        line(
                "steps on a shared array",
                Metered.measure(() -> JavaListings::stepsOnSharedArray).applyAsLong(n));
        BigInteger[][] s = PSeqRankListing.table(n);
        line("table", Arrays.deepToString(Arrays.copyOfRange(s, 1, s.length)));
        SharedGenPSeqListing.generate(n, p -> {
            int[] fromOne = IntStream.concat(IntStream.of(0), Arrays.stream(p)).toArray();
            line("Rank of " + Arrays.toString(p), PSeqRankListing.rank(fromOne, s));
            line("MakeTreeP of " + Arrays.toString(p), MakeTreePListing.parentheses(MakeTreePListing.build(fromOne)));
        });
        for (int r = 1; r <= Counting.catalan(n).intValueExact(); r++) {
            line("Unrank of " + r, Arrays.copyOfRange(PSeqRankListing.unrank(BigInteger.valueOf(r), n, s), 1, n + 1));
        }
    }

    private void bhattacharya() {
        PermutationTree tree = PermutationTree.CYCLIC_SHIFT;
        int index = 0;
        for (Permutation leaf : tree.level(n)) {
            int[] address = tree.address(leaf);
            line(
                    "leaf " + index++,
                    Arrays.toString(leaf.toArray()) + ", and " + Arrays.toString(address) + " leads to "
                            + Arrays.toString(tree.nodeAt(address).toArray()));
        }
        if (n >= 3) {
            line("last column", LastColumnListing.lastColumn(n));
        }
    }

    private void lucas() {
        OrderedForest listCalls = OrderedForest.ofCalls(observer -> RecursiveGenerator.generate(
                n,
                linked -> {
                    BinaryTree tree = linked.toTree();
                    line("List prints", digits(tree));
                    line("rotation rank of " + digits(tree), LinearRanks.rank(tree));
                    line("prefixes of " + digits(tree), upToN(1, j -> digits(InducedSubtrees.of(tree, 1, j))));
                },
                observer));
        line("List calls", listCalls);
        for (SequenceGenerator generator : SequenceGenerator.values()) {
            OrderedForest calls = OrderedForest.ofCalls(
                    observer -> generator.generate(n, sequence -> line(generator + " outputs", sequence), observer));
            line(generator + " calls", calls);
        }
        line("T", upToN(0, k -> ExtensionCounts.t(n, k)));
        for (int j = 1; j <= n; j++) {
            for (BinaryTree prefix : NaturalOrder.ofSize(j)) {
                line("B of " + digits(prefix), ExtensionCounts.b(n, j, InducedSubtrees.rightPath(prefix).length));
            }
        }
    }

    private void lucasPrograms() {
        AppendixAListing appendix = new AppendixAListing(tree -> {});
        appendix.initialize(n);
        Cell first = appendix.tree;
        links(appendix, first);
        while (appendix.uhead != null) {
            appendix.createNextTree();
            links(appendix, first);
        }
        RotationUnrankListing ranks = new RotationUnrankListing(n);
        for (int r = 0; r < Counting.catalan(n).intValueExact(); r++) {
            RotationUnrankListing.UnrankNode tree = ranks.unrank(r);
            line("Figure 6 of " + r, RotationUnrankListing.parens(tree) + " of rank " + ranks.rank(tree));
        }
        SequenceGenerator.ALG_Z.generate(n, c -> {
            int[][] images = {
                SequenceMaps.codewordToWeights(c), SequenceMaps.codewordToDistances(c), SequenceMaps.codewordToBits(c)
            };
            line("maps of " + Arrays.toString(c), Arrays.deepToString(images));
        });
    }

    /** Prints the three variables and every link of every node. */
    private void links(AppendixAListing appendix, Cell first) {
        List<Integer> links = new ArrayList<>(numbers(appendix.tree, appendix.uhead, appendix.fhead));
        for (Cell t = first; t != null; t = t.symsucc) {
            links.addAll(numbers(t.left, t.right, t.parent, t.symsucc, t.next));
            links.add(t.direct == AppendixAListing.UP ? 1 : 0);
        }
        line("Appendix A prints " + AppendixAListing.parens(appendix.tree) + ", and then has", links);
    }

    private static List<Integer> numbers(Cell... cells) {
        return Stream.of(cells).map(t -> t == null ? 0 : t.number).toList();
    }

    /** The meter's steps for one call on each tree permutation. */
    private static long steps(int n, boolean forwards) {
        long total = 0;
        for (BinaryTree tree : NaturalOrder.ofSize(n)) {
            int[] p = TreePermutations.of(tree);
            Meter.reset();
            if (forwards) {
                NextPrevListing.next(p);
            } else {
                NextPrevListing.prev(p);
            }
            total += Meter.steps();
        }
        return total;
    }

    private static long stepsOnSharedArray(int n) {
        // Lean starts at the first call of GenP-Seq. Before it come two calls, and an array made and filled.
        int setUp = 2 + 2 * n;
        Meter.reset();
        SharedGenPSeqListing.generate(n, p -> {});
        return Meter.steps() - setUp;
    }

    private static EncodeListing.Node copy(DecodeListing.Node node) {
        if (node == null) {
            return null;
        }
        EncodeListing.Node copy = new EncodeListing.Node();
        copy.left = copy(node.left);
        copy.right = copy(node.right);
        return copy;
    }

    private static String joined(List<Integer> digits) {
        return digits.stream().map(String::valueOf).collect(Collectors.joining());
    }

    private static BinaryTree shape(Optional<RecursionTree> calls) {
        return calls.map(call -> BinaryTree.of(shape(call.left()), shape(call.right())))
                .orElse(BinaryTree.rightPath(0));
    }

    private static String digits(BinaryTree tree) {
        return BitStrings.NOTATION.format(tree);
    }

    private List<Object> upToN(int first, IntFunction<Object> value) {
        return IntStream.rangeClosed(first, n).mapToObj(value).toList();
    }

    private void line(String what, Object value) {
        String text = value instanceof int[] entries ? Arrays.toString(entries) : value.toString();
        System.out.println("n = " + n + ", " + what + ": " + text);
    }
}
