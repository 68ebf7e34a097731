package org.arboretum.core.internal.text;

import org.arboretum.core.BinaryTree;
import org.arboretum.core.Limits;
import org.arboretum.core.TreeCursor;

/**
 * Trees of one size on their way to a {@link TreeWriter}, as their bits in one array, so that a listing makes no object
 * for a tree. It belongs to one thread.
 */
public final class PackedTrees {
    private final int n;
    private final int capacity;

    /** The first 64 bits of every tree, then the next 64 of every tree, and so on. At least one 0 follows the last. */
    final long[] words;

    private int count;

    /** The scans share this, since each leaves zeros in every place that it reads. */
    private int[] levelSums = {};

    /** Makes room for some trees of n nodes. */
    public PackedTrees(int n, int capacity) {
        this.n = n;
        this.capacity = capacity;
        words = new long[capacity * (2 * n / Long.SIZE + 1)];
    }

    /** Returns one tree, at the index 0. */
    public static PackedTrees of(BinaryTree tree) {
        PackedTrees packed = new PackedTrees(tree.size(), 1);
        packed.add(tree::bits);
        return packed;
    }

    /** A tree's bits, as {@link BinaryTree#bits} and {@link TreeCursor#bits} give them. */
    @FunctionalInterface
    public interface Bits {
        /** Returns 1 to 64 consecutive bits. */
        long bits(int from, int count);
    }

    /** Adds a tree of n nodes. */
    public void add(Bits tree) {
        for (int from = 0; from < 2 * n; from += Long.SIZE) {
            int width = Math.min(Long.SIZE, 2 * n - from);
            words[wordIndex(count, from)] = tree.bits(from, width) << -width;
        }
        count++;
    }

    /** Replaces the trees by those that follow a cursor's, until there is no room or the order ends. */
    public void fillAfter(TreeCursor cursor) {
        if (n > 0 && n <= Limits.MAX_WORD_SIZE) {
            long[] block = words.length == capacity ? words : new long[capacity];
            count = cursor.nextWords(block);
            for (int i = 0; i < capacity; i++) {
                words[i] = block[i] << (Long.SIZE - 2 * n);
            }
        } else {
            for (count = 0; count < capacity && cursor.next(); ) {
                add(cursor::bits);
            }
        }
    }

    /** Adds a tree whose bits are all 0, for {@link #setBit} to complete. */
    public void addZeros() {
        add((from, width) -> 0);
    }

    /** Makes one of a tree's bits a 1. */
    public void setBit(int tree, int index) {
        words[wordIndex(tree, index)] |= Long.MIN_VALUE >>> index;
    }

    /** Forgets the trees. */
    public void clear() {
        count = 0;
    }

    /** Returns the number of nodes in each tree. */
    public int size() {
        return n;
    }

    /** Returns the number of trees. */
    public int count() {
        return count;
    }

    /** Returns the most trees that there is room for. */
    public int capacity() {
        return capacity;
    }

    /** Returns where the word that has one of a tree's bits is. */
    int wordIndex(int tree, int bit) {
        return (bit >>> 6) * capacity + tree;
    }

    /** Starts a scan of the tree at an index. The scan before it must have reached its end. */
    public InorderScan scan(int tree) {
        if (n <= Limits.MAX_WORD_SIZE) {
            return new InorderScan.OfWord(words[tree]);
        }
        if (levelSums.length == 0) {
            levelSums = new int[n + 1];
        }
        return new InorderScan.OfWords(this, tree, levelSums);
    }
}
