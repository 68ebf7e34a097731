package org.arboretum.notations.internal;

import java.util.Arrays;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Notation;
import org.arboretum.core.internal.Diagonals;
import org.arboretum.core.internal.text.Labels;
import org.arboretum.core.internal.text.Notations;
import org.arboretum.core.internal.text.PackedTrees;
import org.arboretum.core.internal.text.Printouts;
import org.arboretum.core.internal.text.Text;
import org.arboretum.core.internal.text.Text.Span;
import org.arboretum.core.internal.text.TextBuffer;

/** Trees as the {@link Diagonals} of a polygon. */
public final class TriangulationSyntax {
    private TriangulationSyntax() {}

    /** Returns the notation whose first corner is 0 or 1. */
    public static Notation<BinaryTree> notation(int base) {
        Labels ends = Labels.bracketed((label, text) -> {
            if (label % 2 == 0) {
                text.put('(');
            }
            text.putDecimal(label / 2 + base);
            if (label % 2 == 1) {
                text.put(')');
            }
        });
        return Notations.ofTrees(
                base == 1 ? "triangulation" : "triangulation from 0",
                (trees, text) -> write(trees, ends, text),
                text -> parse(text, base));
    }

    private static void write(PackedTrees trees, Labels labels, TextBuffer text) {
        if (trees.size() < 2) {
            text.putLines(trees.size() == 0 ? Notations.EMPTY : "[]", trees.count());
            return;
        }
        Diagonals diagonals = new Diagonals(trees.size());
        labels.writeLines(
                trees.count(),
                2 * diagonals.count(),
                2 * trees.size() + 3,
                (index, ends, at) -> diagonals.find(trees, index, ends, at),
                text);
    }

    private static BinaryTree parse(CharSequence text, int base) {
        Span span = Printouts.strip(text, Text.unwrap(text, Text.QUOTES));
        if (span.isEmptyObject(text)) {
            return BinaryTree.empty();
        }
        IntegerGroups pairs = new IntegerGroups("a triangulation", text, span, false);
        int n = pairs.groups() + 1;
        BinaryTree.Builder bits = BinaryTree.builder(n);
        int[] low = new int[n - 1];
        int[] high = new int[n - 1];
        for (int i = 0; i < n - 1; i++) {
            if (pairs.start(i + 1) != 2 * i + 2) {
                throw pairs.invalid("diagonal " + (i + 1) + " does not have two ends");
            }
            low[i] = Math.min(pairs.entry(2 * i), pairs.entry(2 * i + 1)) - base;
            high[i] = Math.max(pairs.entry(2 * i), pairs.entry(2 * i + 1)) - base;
            if (low[i] < 0 || high[i] > n + 1 || high[i] - low[i] < 2 || high[i] - low[i] > n) {
                throw pairs.invalid(name(low[i], high[i], base) + " is no diagonal of the polygon " + base + ".."
                        + (n + 1 + base) + ", which " + (n == 2 ? "one diagonal" : (n - 1) + " diagonals")
                        + " would triangulate");
            }
        }
        int[] preorder = preorder(low, high);
        requireNested(preorder, low, high, base, pairs);
        // Each diagonal is a node, whose 1 comes before the 0s of the corners that it spans.
        bits.append(true);
        int corner = 0;
        for (int i : preorder) {
            bits.append(false, low[i] - corner).append(true);
            corner = low[i];
        }
        return bits.append(false, n - corner).build();
    }

    /** Sorts the diagonals by their low ends, and the longer first. */
    private static int[] preorder(int[] low, int[] high) {
        int[] given = new int[low.length];
        int[] shortfall = new int[low.length];
        Arrays.setAll(given, i -> i);
        Arrays.setAll(shortfall, i -> low.length + 2 - high[i]);
        return Diagonals.sortedBy(low, Diagonals.sortedBy(shortfall, given));
    }

    /** Each diagonal must lie under all that begin before it and have not ended. */
    private static void requireNested(int[] preorder, int[] low, int[] high, int base, TextScanner source) {
        int[] open = new int[low.length];
        int depth = 0;
        for (int i : preorder) {
            while (depth > 0 && high[open[depth - 1]] <= low[i]) {
                depth--;
            }
            if (depth > 0) {
                int above = open[depth - 1];
                if (high[above] < high[i]) {
                    throw source.invalid(
                            name(low[i], high[i], base) + " crosses " + name(low[above], high[above], base));
                }
                if (high[above] == high[i] && low[above] == low[i]) {
                    throw source.invalid(name(low[i], high[i], base) + " is repeated");
                }
            }
            open[depth++] = i;
        }
    }

    private static String name(int low, int high, int base) {
        return "(" + (low + base) + "," + (high + base) + ")";
    }
}
