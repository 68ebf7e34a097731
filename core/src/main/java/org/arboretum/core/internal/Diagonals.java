package org.arboretum.core.internal;

import org.arboretum.core.BinaryTree;
import org.arboretum.core.internal.text.InorderScan;
import org.arboretum.core.internal.text.PackedTrees;

/**
 * A tree of n nodes as a triangulation of the polygon with corners 0 to n + 1. Leaf i is the side from i to i + 1, and a
 * node joins the two ends of its run of leaves: the root with the last side, and any other with a diagonal. The
 * diagonals are sorted by their low ends and then by their high ends.
 */
public final class Diagonals {
    /** Each diagonal's two ends, numbered as {@link #find} has them. */
    private final int[] ends;

    /** For each node, its first leaf. */
    private final int[] low;

    /** For each leaf, the furthest corner at which a subtree that starts with it ends. */
    private final int[] furthest;

    /** For each leaf, the number of nodes that start with it or before. */
    private final int[] startedBy;

    /** Makes room for finding the diagonals of trees of n nodes. */
    public Diagonals(int n) {
        ends = new int[2 * Math.max(0, n - 1)];
        low = new int[n + 1];
        furthest = new int[n + 1];
        startedBy = new int[n + 1];
    }

    /** Finds a tree's diagonals, in O(n) time. */
    public Diagonals(BinaryTree tree) {
        this(tree.size());
        find(PackedTrees.of(tree), 0, ends, 0);
    }

    /**
     * Stores the ends of a tree's diagonals from an index on, and returns the index after them. Corner c is stored as
     * 2c where it is the low end, and as 2c + 1 where it is the high end, since the two are written differently.
     */
    public int find(PackedTrees trees, int index, int[] found, int at) {
        int n = trees.size();
        InorderScan node = trees.scan(index);
        for (int i = 1; i <= n; i++) {
            node.advance();
            low[i] = i - 1 - node.takeLeftSize();
            startedBy[i - 1] = node.takeEntered();
            furthest[i] = i + 1;
        }
        // Node i ends where its right subtree does, which is the largest that starts with leaf i. Of the nodes that
        // start with one leaf, the later are the longer, so going backwards fills that leaf's places from the last.
        for (int i = n; i > 0; i--) {
            int from = low[i];
            int to = furthest[i];
            furthest[from] = Math.max(furthest[from], to);
            // The root has the last place of leaf 0, but is no diagonal.
            int place = --startedBy[from] - Math.min(1, from);
            if (to - from <= n) {
                found[at + 2 * place] = 2 * from;
                found[at + 2 * place + 1] = 2 * to + 1;
            }
        }
        return at + ends.length;
    }

    /** Sorts indices by their keys, which lie from 0 to the number of keys. It is a counting sort, and stable. */
    public static int[] sortedBy(int[] keys, int[] indices) {
        int[] next = new int[keys.length + 2];
        for (int index : indices) {
            next[keys[index] + 1]++;
        }
        for (int key = 1; key < next.length; key++) {
            next[key] += next[key - 1];
        }
        int[] sorted = new int[indices.length];
        for (int index : indices) {
            sorted[next[keys[index]]++] = index;
        }
        return sorted;
    }

    /** Returns the number of diagonals: n − 1, or 0 for the empty tree. */
    public int count() {
        return ends.length / 2;
    }

    /** Returns a diagonal's smaller corner. */
    public int low(int diagonal) {
        return ends[2 * diagonal] / 2;
    }

    /** Returns a diagonal's larger corner. */
    public int high(int diagonal) {
        return ends[2 * diagonal + 1] / 2;
    }
}
