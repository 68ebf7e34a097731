package org.arboretum.core.internal.cursor;

import java.util.Objects;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Limits;
import org.arboretum.core.TreeCursor;
import org.arboretum.core.internal.PackedBits;
import org.arboretum.core.internal.Require;

/** The reading half of a cursor over trees that need not fit a word: a subclass steps and gives any 64 bits. */
public abstract class WideCursor implements TreeCursor {
    /** The number of nodes. */
    protected final int n;

    /** Starts a cursor over trees of n nodes. */
    protected WideCursor(int n) {
        this.n = n;
    }

    /** Returns 1 to 64 bits that start at a valid index, at the top of a number whose other bits may be anything. */
    protected abstract long bitsFrom(int index, int count);

    @Override
    public final BinaryTree value() {
        BinaryTree.Builder tree = BinaryTree.builder(n);
        for (int from = 0; from < 2 * n; from += Long.SIZE) {
            int count = Math.min(Long.SIZE, 2 * n - from);
            tree.appendBits(bitsFrom(from, count) >>> -count, count);
        }
        return tree.build();
    }

    @Override
    public final int length() {
        return 2 * n;
    }

    @Override
    public final int entry(int index) {
        return (int) (bitsFrom(Objects.checkIndex(index, 2 * n), 1) >>> (Long.SIZE - 1));
    }

    @Override
    public final long bits(int from, int count) {
        PackedBits.checkRun(from, count, 2 * n);
        return bitsFrom(from, count) >>> -count;
    }

    @Override
    public final long word() {
        if (n > Limits.MAX_WORD_SIZE) {
            throw new IllegalStateException(Require.beyondWord(n));
        }
        return n == 0 ? 0 : bitsFrom(0, 2 * n) >>> (Long.SIZE - 2 * n);
    }
}
