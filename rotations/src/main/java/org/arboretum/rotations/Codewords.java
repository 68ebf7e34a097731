package org.arboretum.rotations;

import static org.arboretum.core.Paper.LUCAS;

import org.arboretum.core.BinaryTree;
import org.arboretum.core.Implements;
import org.arboretum.core.Notation;
import org.arboretum.core.internal.Require;
import org.arboretum.core.internal.Trees;
import org.arboretum.core.internal.text.InorderScan;
import org.arboretum.core.internal.text.Notations;
import org.arboretum.core.internal.text.PackedTrees;
import org.arboretum.core.internal.text.SequenceWriter;

/**
 * Zerling's codewords. The tree of c(1) … c(n) unfolds from the left path: for each i in turn, c(i) right rotations at
 * the root of T[1..i]. A codeword is valid if no entry is negative and the first j entries sum to less than j. Both
 * conversions take O(n) time.
 *
 * <pre>{@code
 * Codewords.of(BinaryTree.rightPath(3));     // [0, 0, 2]
 * Codewords.toTree(new int[] {0, 0, 1});     // (())()
 * }</pre>
 */
@Implements(paper = LUCAS, value = "Figure 7")
public final class Codewords {
    /** The notation {@code codeword}. */
    public static final Notation<BinaryTree> NOTATION =
            Notations.ofSequence("codeword", Codewords::fill, Codewords::toTree);

    private Codewords() {}

    /** Returns a tree's codeword; c(i) is at index i − 1. */
    public static int[] of(BinaryTree tree) {
        return SequenceWriter.entries(tree, Codewords::fill);
    }

    /**
     * Each rotation takes one node off the left path for good, so c(i) counts the nodes off that path whose subtrees
     * end with node i. They are a right path, by which the distance falls to node i + 1. If that has the distance 0, it
     * is on the left path, and so is the head of that right path.
     */
    private static void fill(PackedTrees trees, int index, int[] c, int at) {
        int n = trees.size();
        InorderScan node = trees.scan(index);
        node.advance();
        int distance = node.takeDistance();
        for (int i = 0; i < n - 1; i++) {
            node.advance();
            int next = node.takeDistance();
            c[at + i] = distance - next + Math.min(1, next);
            distance = next;
        }
        c[at + n - 1] = distance;
    }

    /**
     * Returns the tree that a codeword unfolds to.
     *
     * @throws IllegalArgumentException if it is no codeword
     */
    public static BinaryTree toTree(int[] c) {
        require(c);
        int n = c.length;
        int[] leftPath = new int[n];
        int[] onesBefore = new int[n + 1];
        int length = 0;
        for (int i = 1; i <= n; i++) {
            leftPath[length++] = i;
            for (int rotations = 0; rotations < c[i - 1]; rotations++) {
                // The root becomes the right child of the next node of the path, so its 1 follows that node's 0.
                length--;
                onesBefore[leftPath[length - 1]]++;
            }
        }
        onesBefore[0] = length;
        return Trees.fromRuns(n, onesBefore);
    }

    /** Refuses a sequence that is not valid. */
    static void require(int[] c) {
        Require.size(c.length);
        int sum = 0;
        for (int j = 1; j <= c.length; j++) {
            int most = j - 1 - sum;
            if (c[j - 1] < 0 || c[j - 1] > most) {
                throw new IllegalArgumentException("not a codeword: position " + j + " is " + c[j - 1]
                        + ", but must be "
                        + (j == 1 ? "0" : "from 0 to " + most + ", to keep the sum so far below " + j));
            }
            sum += c[j - 1];
        }
    }
}
