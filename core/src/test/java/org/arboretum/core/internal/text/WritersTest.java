package org.arboretum.core.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.RandomTrees;
import org.arboretum.core.SeededRandom;
import org.arboretum.core.TreeCursor;
import org.arboretum.core.TreeNodes;
import org.arboretum.core.internal.Diagonals;
import org.arboretum.core.internal.cursor.LexCursors;
import org.arboretum.core.internal.text.NestedWriter.Syntax;
import org.arboretum.core.internal.text.SequenceWriter.NodeEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the writers to the definitions, on both sides of every size at which they work differently. */
class WritersTest {
    private static final Syntax NEWICK = new Syntax('(', ",", ')', true, ";");

    /** Random trees, and both paths. */
    private static List<BinaryTree> trees(int n) {
        List<BinaryTree> trees = new ArrayList<>();
        SeededRandom random = new SeededRandom(n);
        for (int i = 0; i < (n < 100 ? 100 : 3); i++) {
            trees.add(RandomTrees.sample(n, random));
        }
        trees.addAll(List.of(BinaryTree.leftPath(n), BinaryTree.rightPath(n)));
        return trees;
    }

    private static void assertWrites(TreeWriter writer, int n, Function<BinaryTree, String> definition) {
        List<BinaryTree> trees = trees(n);
        PackedTrees packed = new PackedTrees(n, trees.size());
        trees.forEach(tree -> packed.add(tree::bits));
        List<String> lines = trees.stream().map(definition).toList();
        assertThat(writer.format(trees.get(0))).isEqualTo(lines.get(0));
        // The labels are spelt at first, and later come from a table.
        for (int labels = 0; labels < 30_000; labels += trees.size() * (n + 1)) {
            TextBuffer text = new TextBuffer(0);
            writer.write(packed, text);
            assertThat(text.line().lines()).isEqualTo(lines);
        }
    }

    /** Names of 1 to 40 bytes, some of them not ASCII. */
    private static String name(int number) {
        return "é".repeat(number % 2) + "x".repeat(number * 7 % 38) + number % 10;
    }

    static IntStream sizes() {
        return IntStream.of(0, 1, 2, 3, 4, 12, 31, 32, 33, 63, 64, 65, 1500);
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void symbols(int n) {
        Function<BinaryTree, String> dyck = tree -> tree.fold("", (left, right) -> "U" + left + "D" + right);
        assertWrites(new SymbolWriter('U', 'D', false), n, tree -> n == 0 ? "." : dyck.apply(tree));
        assertWrites(new SymbolWriter('U', 'D', true), n, tree -> n == 0 ? "." : dyck.apply(tree) + "D");
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void nested(int n) {
        assertWrites(
                new NestedWriter(NEWICK, (leaf, text) -> text.putDecimal(leaf)),
                n,
                tree -> tree.foldIndexed(leaf -> "" + (leaf + 1), (left, i, right) -> "(" + left + "," + right + ")")
                        + ";");
        assertWrites(
                new NestedWriter(
                        new Syntax('<', "", '>', false, ""),
                        (leaf, text) -> text.put(name(leaf % 12)),
                        (node, text) -> text.putDecimal(node)),
                n,
                tree -> tree.foldIndexed(
                                leaf -> name((leaf + 1) % 12), (left, i, right) -> "<" + left + i + right + ">")
                        .replaceAll("^<|>$", ""));
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void sequences(int n) {
        assertSequence(InorderScan::takeLeftSize, n, (nodes, i) -> i - leftmost(nodes, i));
        assertSequence(InorderScan::takeEntered, n, (nodes, i) -> {
            int entered = i;
            for (int node = i; node != TreeNodes.NONE; node = nodes.parent(node)) {
                entered += node > i ? 1 : 0;
            }
            return entered;
        });
        assertSequence(InorderScan::takeDistance, n, (nodes, i) -> {
            int steps = 0;
            for (int node = i; node != nodes.root(); node = nodes.parent(node)) {
                steps += node > nodes.parent(node) ? 1 : 0;
            }
            return steps;
        });
    }

    private static int leftmost(TreeNodes nodes, int from) {
        int node = from;
        while (nodes.left(node) != TreeNodes.NONE) {
            node = nodes.left(node);
        }
        return node;
    }

    private static void assertSequence(NodeEntry entry, int n, BiFunction<TreeNodes, Integer, Integer> definition) {
        Function<BinaryTree, int[]> entries = tree -> {
            TreeNodes nodes = tree.nodes();
            return IntStream.rangeClosed(1, n)
                    .map(i -> definition.apply(nodes, i))
                    .toArray();
        };
        TreeNotation notation = Notations.ofSequence("sequence", entry, row -> BinaryTree.leftPath(row.length));
        assertWrites(notation.writer(), n, tree -> joined(entries.apply(tree), Integer::toString, " "));
        // This is no NodeEntry, so it is written in two passes.
        SequenceWriter.Sequence inTwoPasses = (trees, index, row, at) -> {
            int[] own = new int[n];
            entry.fill(trees, index, own, 0);
            System.arraycopy(own, 0, row, at, n);
        };
        // Labels of its own, since the shared ones may have a table that is too large for pairs.
        assertWrites(
                new SequenceWriter(inTwoPasses, Labels.parted(" ", (number, text) -> text.putDecimal(number))),
                n,
                tree -> joined(entries.apply(tree), Integer::toString, " "));
        List<String> names = IntStream.range(0, n).mapToObj(i -> name(i + 1)).toList();
        assertWrites(
                SequenceWriter.relabelled(notation, Labels.parted(", ", Labels.names(names, "'"::concat, "none"))),
                n,
                tree -> joined(entries.apply(tree), i -> i == 0 ? "none" : "'" + name(i), ", "));
        BinaryTree last = trees(n).get(0);
        assertThat(SequenceWriter.entries(last, entry)).isEqualTo(entries.apply(last));
        assertThat(notation.parse("1 1")).isEqualTo(BinaryTree.leftPath(2));
    }

    private static String joined(int[] entries, IntFunction<String> label, String separator) {
        return entries.length == 0
                ? "."
                : Arrays.stream(entries).mapToObj(label).collect(Collectors.joining(separator));
    }

    @Test
    void entriesMayCountFromZero() {
        assertThat(Labels.ENTRIES_FROM_ZERO.format(new int[] {3, 1, 100_000_001}))
                .isEqualTo("2 0 100000000");
        assertThat(Labels.ENTRIES_FROM_ZERO.format(new int[0])).isEqualTo(".");
    }

    @Test
    void oneListMayHoldSeveralLines() {
        TextBuffer text = new TextBuffer(0);
        Labels.ENTRIES.write(new int[] {3, ~12, ~0, ~5, 7}, 4, 12, text);
        assertThat(text.line()).isEqualTo("3 12\n0\n5");
    }

    /** The lengths lie on both sides of a head, of a head and its tail, and of the longest label in a table. */
    @ParameterizedTest
    @CsvSource({"0, 3", "0, 20", "3, 0", "3, 20", "20, 230", "250, 10"})
    void bracketedLinesHaveLabelsOfAnyLength(int least, int more) {
        IntFunction<String> label = number -> "x".repeat(least + number % (more + 1));
        IntFunction<IntStream> line =
                index -> IntStream.rangeClosed(index % 256, Math.min(256, index % 256 + index % 5));
        Labels labels = Labels.bracketed((number, text) -> text.put(label.apply(number)));
        Labels.Lines lines = (index, numbers, at) -> {
            int[] row = line.apply(index).toArray();
            System.arraycopy(row, 0, numbers, at, row.length);
            return at + row.length;
        };
        TextBuffer text = new TextBuffer(0);
        labels.writeLines(3000, 5, 256, lines, text);
        assertThat(text.line().lines())
                .isEqualTo(IntStream.range(0, 3000)
                        .mapToObj(index -> "[" + joined(line.apply(index).toArray(), label, ",") + "]")
                        .toList());
    }

    @Test
    void aTableIsMadeOnlyAfterManyLabelsAndGrowsWithThem() {
        Labels labels = Labels.parted(" ", (number, text) -> text.putDecimal(number));
        assertThat(labels.table(15, 100)).isNull();
        LabelTable small = labels.table(15, 5000);
        assertThat(small.reach()).isEqualTo(16);
        assertThat(labels.table(15, 1)).isSameAs(small);
        assertThat(labels.table(16, 1)).isNull();
        assertThat(labels.table(16, 5000).reach()).isEqualTo(32);
        assertThat(labels.table(1 << 15, 1_000_000)).isNull();
    }

    @Test
    void diagonalsAreSortedByTheirEnds() {
        for (BinaryTree tree : trees(40)) {
            List<List<Integer>> spans = new ArrayList<>();
            tree.<List<Integer>>foldIndexed(leaf -> List.of(leaf, leaf + 1), (left, i, right) -> {
                spans.add(List.of(left.get(0), right.get(1)));
                return spans.get(spans.size() - 1);
            });
            spans.remove(List.of(0, 41));
            spans.sort(Comparator.comparing(span -> 100 * span.get(0) + span.get(1)));
            Diagonals found = new Diagonals(tree);
            assertThat(found.find(PackedTrees.of(tree), 0, new int[100], 5)).isEqualTo(5 + 2 * spans.size());
            assertThat(IntStream.range(0, found.count()).mapToObj(i -> List.of(found.low(i), found.high(i))))
                    .isEqualTo(spans);
        }
    }

    @Test
    void theCountingSortKeepsEqualKeysInTheirOrder() {
        assertThat(Diagonals.sortedBy(new int[] {2, 0, 5, 2, 0}, new int[] {4, 3, 2, 1, 0}))
                .containsExactly(4, 1, 3, 0, 2);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 32, 33})
    void treesComeFromACursorOrBitByBit(int n) {
        TreeCursor ahead = LexCursors.ascending(BinaryTree.rightPath(n));
        PackedTrees trees = new PackedTrees(n, 30);
        trees.fillAfter(LexCursors.ascending(BinaryTree.rightPath(n)));
        TextBuffer text = new TextBuffer(0);
        BitText.WRITER.write(trees, text);
        assertThat(text.line().lines()).hasSize(trees.capacity()).allSatisfy(line -> {
            assertThat(ahead.next()).isTrue();
            assertThat(BitText.parse(line)).isEqualTo(ahead.value());
        });

        trees.clear();
        trees.addZeros();
        IntStream.range(0, n).forEach(node -> trees.setBit(0, 2 * node));
        TextBuffer path = new TextBuffer(0);
        BitText.WRITER.write(trees, path);
        assertThat(path.line()).isEqualTo("10".repeat(n));
    }
}
