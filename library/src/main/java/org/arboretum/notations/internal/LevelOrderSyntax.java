package org.arboretum.notations.internal;

import java.util.Arrays;
import java.util.List;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.TreeNodes;
import org.arboretum.core.internal.Require;
import org.arboretum.core.internal.text.InorderScan;
import org.arboretum.core.internal.text.Labels;
import org.arboretum.core.internal.text.PackedTrees;
import org.arboretum.core.internal.text.Text;
import org.arboretum.core.internal.text.TreeWriter;

/** Trees breadth first. The first entry is the root, and entries 2k and 2k + 1 are the children of the k-th node. */
public final class LevelOrderSyntax extends ValueList {
    private static final int FIRST_CAPACITY = 64;

    private static final Labels NUMBERS = numbers("null");

    /** For each entry, from 1, the number of its node in level order; or {@link TreeNodes#NONE} for a null. */
    private int[] nodeAt = new int[FIRST_CAPACITY];

    /** For each node, the index of its value in the text. */
    private int[] valueOf = new int[FIRST_CAPACITY];

    private int nodes;

    private LevelOrderSyntax(CharSequence text) {
        super("a tree in level order", text);
    }

    /** Returns the writer of a tree with its nodes' names, and without the final nulls. */
    public static TreeWriter writer(List<String> leaves, List<String> nodes) {
        Labels values = nodes.isEmpty() ? NUMBERS : Labels.bracketed(Labels.names(nodes, JsonValues::write, "null"));
        return (trees, text) -> {
            int n = trees.size();
            if (n == 0) {
                text.putLines("[]", trees.count());
                return;
            }
            int[] children = new int[2 * n + 2];
            int[] queue = new int[n + 2];
            Labels.Lines lines = (index, entries, at) -> {
                link(trees, index, children);
                return breadthFirst(n, children, queue, entries, at);
            };
            values.writeLines(trees.count(), 2 * n, n, lines, text);
        };
    }

    /**
     * Stores the children of node i at 2i and 2i + 1, and the root as the right child of node 0. Each new node becomes
     * the right child of the last node before its left subtree, and takes that subtree over from it.
     */
    private static void link(PackedTrees trees, int index, int[] children) {
        int n = trees.size();
        InorderScan node = trees.scan(index);
        children[1] = TreeNodes.NONE;
        for (int i = 1; i <= n; i++) {
            node.advance();
            int before = i - 1 - node.takeLeftSize();
            children[2 * i] = children[2 * before + 1];
            children[2 * i + 1] = TreeNodes.NONE;
            children[2 * before + 1] = i;
        }
    }

    /** Stores the entries from an index on, and returns the index after the last that is a node. */
    private static int breadthFirst(int n, int[] children, int[] queue, int[] entries, int at) {
        entries[at] = children[1];
        queue[1] = children[1];
        int end = at + 1;
        // A missing child is queued too, but not counted, so that the next overwrites it. That needs no branch.
        for (int parent = 1, queued = 1; queued < n; parent++, end += 2) {
            int left = children[2 * queue[parent]];
            int right = children[2 * queue[parent] + 1];
            entries[end] = left;
            entries[end + 1] = right;
            queue[queued + 1] = left;
            queued += Integer.signum(left);
            queue[queued + 1] = right;
            queued += Integer.signum(right);
        }
        return end - 1 + Integer.signum(entries[end - 1]);
    }

    /** Reads a tree. Words are values only in brackets, so that a title is not taken for a tree. */
    public static ScannedTree parse(CharSequence text) {
        return new LevelOrderSyntax(text).read();
    }

    @Override
    void add(int entry, int value) {
        if (value == ScannedTree.NAMELESS) {
            return;
        }
        if (!bracketed && Character.isLetter(text.charAt(value))) {
            throw invalid(Text.unexpected(text, value) + "; put a list of words in brackets");
        }
        if (entry / 2 > nodes) {
            throw invalid("entry " + entry + " has no parent; a null has no entries for children, as it has in a heap");
        }
        Require.size(++nodes);
        if (2 * nodes + 1 >= nodeAt.length) {
            nodeAt = Arrays.copyOf(nodeAt, 4 * nodes);
            valueOf = Arrays.copyOf(valueOf, 2 * nodes);
        }
        nodeAt[entry] = nodes;
        valueOf[nodes] = value;
    }

    /** Walks the nodes in inorder. */
    @Override
    ScannedTree scan() {
        BinaryTree.Builder bits = BinaryTree.builder(nodes);
        int[] values = new int[nodes];
        int[] waiting = new int[nodes];
        int depth = 0;
        int node = nodeAt[1];
        for (int i = 0; i < nodes; i++) {
            for (; node != TreeNodes.NONE; node = nodeAt[2 * node]) {
                bits.append(true);
                waiting[depth++] = node;
            }
            bits.append(false);
            values[i] = valueOf[waiting[--depth]];
            node = nodeAt[2 * waiting[depth] + 1];
        }
        return named(bits.build(), values);
    }
}
