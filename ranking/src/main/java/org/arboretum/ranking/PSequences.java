package org.arboretum.ranking;

import org.arboretum.core.BinaryTree;
import org.arboretum.core.Implements;
import org.arboretum.core.Notation;
import org.arboretum.core.Paper;
import org.arboretum.core.internal.Require;
import org.arboretum.core.internal.text.InorderScan;
import org.arboretum.core.internal.text.Notations;
import org.arboretum.core.internal.text.SequenceWriter;
import org.arboretum.core.internal.text.SequenceWriter.NodeEntry;

/**
 * The P-sequence of a tree: p(i) counts the nodes that a preorder walk has met when it finds its i-th empty subtree.
 * A list of n integers is one exactly if it never falls and i ≤ p(i) ≤ n.
 *
 * <pre>{@code
 * PSequences.toTree(new int[] {2, 2, 3});   // (())()
 * PSequences.of(BinaryTree.leftPath(3));    // [3, 3, 3]
 * }</pre>
 *
 * <p>Both directions take O(n) time.
 */
public final class PSequences {
    /** The i-th empty subtree comes just before node i. */
    private static final NodeEntry NODES_MET = InorderScan::takeEntered;

    /** The entries with spaces between them: {@code 2 2 3}. Its name is {@code p-sequence}. */
    public static final Notation<BinaryTree> NOTATION =
            Notations.ofSequence("p-sequence", NODES_MET, PSequences::toTree);

    private PSequences() {}

    /** Returns a tree's P-sequence. */
    @Implements(paper = Paper.AHRABIAN, value = "Section 1")
    @Implements(paper = Paper.AHRABIAN, value = "Figure 1")
    public static int[] of(BinaryTree tree) {
        return SequenceWriter.entries(tree, NODES_MET);
    }

    /**
     * Returns the tree of a P-sequence. {@link MakeTreeP} is the paper's way to the same tree.
     *
     * @throws IllegalArgumentException if this is no P-sequence; the message names the first entry at fault
     */
    public static BinaryTree toTree(int[] p) {
        BinaryTree.Builder bits = BinaryTree.builder(require(p).length);
        int nodes = 0;
        for (int entry : p) {
            bits.append(true, entry - nodes).append(false);
            nodes = entry;
        }
        return bits.build();
    }

    /** Returns the entries if they are a P-sequence. */
    static int[] require(int[] p) {
        int n = Require.size(p.length);
        for (int i = 1; i <= n; i++) {
            if (p[i - 1] < i || p[i - 1] > n) {
                throw Require.badEntry("a P-sequence", p, i - 1, "is outside " + i + ".." + n);
            }
            if (i > 1 && p[i - 1] < p[i - 2]) {
                throw Require.badEntry("a P-sequence", p, i - 1, "is less than the " + p[i - 2] + " before it");
            }
        }
        return p;
    }
}
