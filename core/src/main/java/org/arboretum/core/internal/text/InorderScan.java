package org.arboretum.core.internal.text;

/**
 * Visits a tree's nodes in inorder, with no branch on its shape, since that could not be predicted. The nodes are the
 * 0s of its bits, and each matches the nearest earlier 1 that is still unmatched. Between them lies its left subtree.
 *
 * <pre>
 * bits        1 1 0 1 0 0
 * node            1   2 3
 * opened          2   1 0
 * entered         2   3 3
 * left size       0   0 2
 * right path      0   0 2
 * distance        0   1 0
 * </pre>
 *
 * <p>A scan keeps track only of what it is asked for. So call a {@code take} method once at every node, or never; and
 * only one of the last three, which share a stack. The caller counts the n nodes.
 */
public abstract class InorderScan {
    private int opened;
    private int entered;
    private int distance = -1;

    /** Moves to the next node, which must exist, and returns how many nodes a preorder walk has opened on the way. */
    public final int advance() {
        opened = passOnes();
        return opened;
    }

    /** Returns how many it has entered in all. Less the left size, that is the node's number in preorder. */
    public final int takeEntered() {
        entered += opened;
        return entered;
    }

    /** Returns the number of nodes in the left subtree. */
    public abstract int takeLeftSize();

    /** Returns the number of nodes on the right path of the left subtree. Their subtrees end just before this node. */
    public abstract int takeRightPath();

    /** Returns the number of steps to the right on the way from the root. */
    public final int takeDistance() {
        distance += 1 - takeRightPath();
        return distance;
    }

    /** Passes the next 0, and returns the number of 1s on the way. */
    abstract int passOnes();

    /** Scans a tree that fits a word. Its stack is the bits of a {@code long}. */
    static final class OfWord extends InorderScan {
        /**
         * The tree's word, rotated so that the bits ahead are the highest and those just passed the lowest. Matched 1s
         * are cleared, so the lowest 1 is the latest unmatched one.
         */
        private long word;

        /** The steps from the root to the latest node's left child, the last lowest: 1 for left and 0 for right. */
        private long path;

        OfWord(long word) {
            this.word = word;
        }

        @Override
        int passOnes() {
            int opened = Long.numberOfLeadingZeros(~word);
            word = Long.rotateLeft(Long.rotateLeft(word, 1), opened);
            return opened;
        }

        @Override
        public int takeLeftSize() {
            int bitsBack = Long.numberOfTrailingZeros(word);
            word &= word - 1;
            return bitsBack >>> 1;
        }

        @Override
        public int takeRightPath() {
            // The way to the next leaf turns right instead, and then left at each opened node: 1000 becomes 0111.
            long toLeaf = (path << super.opened) - 1;
            int nodes = Long.numberOfTrailingZeros(toLeaf);
            path = toLeaf >>> nodes;
            return nodes;
        }
    }

    /**
     * Scans a tree of any size. A node's level is the number of steps to the left from the root, so a right path keeps
     * one level. That of a node's left subtree is the nodes that have been met one level deeper, since the last node of
     * this level or above. So the stack is one sum for each level: a node takes the sum below, leaves 0 there, and adds
     * its share to its own level's.
     */
    static final class OfWords extends InorderScan {
        private final PackedTrees trees;
        private final int tree;
        private final int[] sums;

        /** The index of the current word's first bit, and a 1 for each 0 of that word that is still ahead. */
        private int wordStart = -Long.SIZE;

        private long zerosAhead;
        private int zero = -1;
        private int level;

        OfWords(PackedTrees trees, int tree, int[] sums) {
            this.trees = trees;
            this.tree = tree;
            this.sums = sums;
        }

        @Override
        int passOnes() {
            while (zerosAhead == 0) {
                wordStart += Long.SIZE;
                zerosAhead = ~trees.words[trees.wordIndex(tree, wordStart)];
            }
            int offset = Long.numberOfLeadingZeros(zerosAhead);
            zerosAhead ^= Long.MIN_VALUE >>> offset;
            int opened = wordStart + offset - zero - 1;
            zero = wordStart + offset;
            level += opened - 1;
            return opened;
        }

        @Override
        public int takeLeftSize() {
            return takeSum(1);
        }

        @Override
        public int takeRightPath() {
            return takeSum(0);
        }

        /** A node's share is itself, and its left subtree 0 or 1 times. */
        private int takeSum(int timesLeftSubtree) {
            int sum = sums[level + 1];
            sums[level + 1] = 0;
            sums[level] += 1 + timesLeftSubtree * sum;
            return sum;
        }
    }
}
