package org.arboretum.notations.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.TreeNodes;
import org.arboretum.core.internal.Require;
import org.arboretum.core.internal.text.InorderScan;
import org.arboretum.core.internal.text.Labels;
import org.arboretum.core.internal.text.PackedTrees;
import org.arboretum.core.internal.text.TreeWriter;

/** Trees in preorder, with a value for each node and {@code #} for each empty subtree: the bits, and a final 0. */
public final class PreorderSyntax extends ValueList {
    private static final Labels NUMBERS = numbers("#");

    /** The index of each entry's value. */
    private final IntStream.Builder entries = IntStream.builder();

    private int nodes;
    private int subtreesDue = 1;

    private PreorderSyntax(CharSequence text) {
        super("a tree in preorder", text);
    }

    /** Returns the writer of a tree with its nodes' names. */
    public static TreeWriter writer(List<String> leaves, List<String> nodes) {
        Labels values = nodes.isEmpty() ? NUMBERS : Labels.bracketed(Labels.names(nodes, JsonValues::write, "#"));
        return (trees, text) -> values.writeLines(
                trees.count(),
                2 * trees.size() + 1,
                trees.size(),
                (index, entries, at) -> fill(trees, index, entries, at),
                text);
    }

    /** A node stands at its 1, and its left subtree's bits lie between that and its 0. */
    private static int fill(PackedTrees trees, int index, int[] entries, int at) {
        int n = trees.size();
        InorderScan node = trees.scan(index);
        for (int i = 1; i <= n; i++) {
            node.advance();
            int zero = at + node.takeEntered() + i - 1;
            entries[zero] = TreeNodes.NONE;
            entries[zero - 2 * node.takeLeftSize() - 1] = i;
        }
        entries[at + 2 * n] = TreeNodes.NONE;
        return at + 2 * n + 1;
    }

    /** Reads a tree. Every empty subtree must be there. */
    public static ScannedTree parse(CharSequence text) {
        return new PreorderSyntax(text).read();
    }

    @Override
    void add(int entry, int value) {
        if (subtreesDue == 0) {
            throw invalid("the tree is whole before entry " + entry);
        }
        entries.add(value);
        if (value == ScannedTree.NAMELESS) {
            subtreesDue--;
        } else {
            subtreesDue++;
            Require.size(++nodes);
        }
    }

    @Override
    ScannedTree scan() {
        if (nodes > 0 && subtreesDue > 0) {
            throw invalid("it ends with " + (subtreesDue == 1 ? "1 subtree" : subtreesDue + " subtrees")
                    + " missing; write null for each that is empty");
        }
        int[] preorder = entries.build().toArray();
        BinaryTree.Builder bits = BinaryTree.builder(nodes);
        int[] values = new int[nodes];
        int[] waiting = new int[nodes];
        for (int entry = 0, depth = 0, visited = 0; visited < nodes; entry++) {
            bits.append(preorder[entry] != ScannedTree.NAMELESS);
            if (preorder[entry] != ScannedTree.NAMELESS) {
                waiting[depth++] = preorder[entry];
            } else {
                values[visited++] = waiting[--depth];
            }
        }
        return named(bits.build(), values);
    }
}
