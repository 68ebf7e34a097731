package org.arboretum.notations.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.arboretum.core.internal.Require;
import org.arboretum.core.internal.text.Labels;
import org.arboretum.core.internal.text.SequenceWriter;
import org.arboretum.core.internal.text.Text;
import org.arboretum.core.internal.text.TreeWriter;
import org.arboretum.orders.TreePermutations;
import org.arboretum.permutations.Permutation;

/** Keys that are inserted in turn into a search tree. They are compared as numbers if all are, and otherwise as text. */
public final class KeySyntax extends ValueList {
    /** The index of each key. */
    private final IntStream.Builder starts = IntStream.builder();

    private KeySyntax(CharSequence text) {
        super("a list of keys", text);
    }

    /**
     * Returns the writer of the keys in preorder, which is a sequence that builds the tree. Names that do not ascend
     * would build another, so inorder numbers then stand for them.
     */
    public static TreeWriter writer(List<String> leaves, List<String> nodes) {
        return SequenceWriter.relabelled(
                TreePermutations.NOTATION,
                nodes.isEmpty() || firstDescent(nodes) > 0
                        ? Labels.ENTRIES
                        : Labels.parted(" ", Labels.names(nodes, key -> write(key, nodes.size() == 1), "")));
    }

    /** Refuses names that a search tree could not have in inorder. */
    public static void requireAscending(List<String> names) {
        int descent = firstDescent(names);
        if (descent > 0) {
            throw new IllegalArgumentException("keys must ascend in inorder, but " + Text.quote(names.get(descent))
                    + " follows " + Text.quote(names.get(descent - 1)));
        }
    }

    /** Returns the index of the first key that is not above the one before, or 0. */
    private static int firstDescent(List<String> keys) {
        Comparator<Integer> order = order(keys.size(), keys::get);
        return IntStream.range(1, keys.size())
                .filter(i -> order.compare(i - 1, i) >= 0)
                .findFirst()
                .orElse(0);
    }

    /** Compares keys, given their indices. Each is held once, in the smallest form that all of them have. */
    private static Comparator<Integer> order(int count, IntFunction<String> key) {
        try {
            long[] whole = IntStream.range(0, count)
                    .mapToLong(i -> Long.parseLong(key.apply(i)))
                    .toArray();
            return (i, j) -> Long.compare(whole[i], whole[j]);
        } catch (NumberFormatException someAreNoLong) {
            try {
                return byValue(count, i -> new BigDecimal(key.apply(i)));
            } catch (NumberFormatException someAreText) {
                return byValue(count, key);
            }
        }
    }

    private static <K extends Comparable<K>> Comparator<Integer> byValue(int count, IntFunction<K> key) {
        return Comparator.comparing(IntStream.range(0, count).mapToObj(key).toList()::get);
    }

    private static String write(String key, boolean alone) {
        boolean word = !key.isEmpty() && key.codePoints().allMatch(Character::isLetterOrDigit);
        String value = word && !JsonValues.isNull(key, 0, key.length()) ? key : JsonValues.write(key);
        // The quotes of a lone key would be read as wrapping a whole list.
        return alone && value.startsWith("\"") ? "[" + value + "]" : value;
    }

    /** Reads keys in any sequence, in O(n log n) time. */
    public static ScannedTree parse(CharSequence text) {
        return new KeySyntax(text).read();
    }

    @Override
    void add(int entry, int value) {
        if (value == ScannedTree.NAMELESS || text.charAt(value) == '#') {
            throw invalid("entry " + entry + " is a null or starts with a hash; if that is a key, put it in quotes");
        }
        Require.size(entry);
        starts.add(value);
    }

    @Override
    ScannedTree scan() {
        int[] given = starts.build().toArray();
        Comparator<Integer> order = order(given.length, i -> valueAt(given[i]));
        int[] turn = IntStream.range(0, given.length)
                .boxed()
                .sorted(order)
                .mapToInt(i -> i)
                .toArray();
        int[] inorder = new int[turn.length];
        for (int i = 0; i < turn.length; i++) {
            if (i > 0 && order.compare(turn[i - 1], turn[i]) == 0) {
                throw invalid("entry " + (turn[i] + 1) + " repeats the key " + Text.quote(valueAt(given[turn[i - 1]])));
            }
            inorder[turn[i]] = i + 1;
        }
        return named(
                Permutation.of(inorder).searchTree(),
                Arrays.stream(turn).map(i -> given[i]).toArray());
    }
}
