package org.arboretum.rotations.internal;

/**
 * What the last entries of a long distance sequence add to the bits of the others, the head. Each node puts a 1 into a
 * {@linkplain SequenceWords gap} and a 0 onto the end. A 1 that goes into the head is a <em>cut</em>, and all the other
 * bits are the <em>ending</em>.
 *
 * <p>With the head 1100 10, the entries 1 0 cut at the bits 4 and 0, and end in 00: the tree is 1 1100 1 10 00.
 */
final class WideTail {
    /** The gaps of a longer tail would not fit a {@code long}. This one runs through C(15) values or more. */
    private static final int MAX_LENGTH = 14;

    /** What the first few nodes of the tail have added. Bits are indexed from the top of a {@code long}. */
    private static final class Stage {
        int cutCount;
        long ending;

        /** Which bits of the ending are the 1s of the right path. */
        long pathOnes;

        /** The gaps of the ending, as a {@link GapStack}. */
        long gaps = GapStack.push(GapStack.EMPTY, 0);
    }

    /** A stack of gaps in a {@code long}, four bits to each. A gap is named by how many nodes of the tail precede it. */
    private static final class GapStack {
        static final long EMPTY = 0;
        private static final int BITS = 4;

        private GapStack() {}

        /** Stores one more than the gap's name, so that only the empty stack is 0. */
        static long push(long stack, int nodesBefore) {
            return stack << BITS | (nodesBefore + 1);
        }

        static long pop(long stack, int count) {
            return stack >>> (BITS * Math.min(count, MAX_LENGTH + 1));
        }

        static int top(long stack) {
            return ((int) stack & ((1 << BITS) - 1)) - 1;
        }

        /** Returns all 1s, or 0 for the empty stack. */
        static long maskUnlessEmpty(long stack) {
            return -stack >> (Long.SIZE - 1);
        }
    }

    /** The index of the tail's first entry. */
    final int start;

    /** The distance of each node that makes a cut. They never rise, so the last cut is the leftmost. */
    final int[] cuts;

    int cutCount;

    /** For codewords it lacks the 1s of the right path, as a frame does. */
    long ending;

    private final int[] d;
    private final boolean codewords;

    /** One for each number of nodes from 0, so that a change redoes only the nodes from its own on. */
    private final Stage[] stages;

    /** Follows a sequence, which its owner changes. */
    WideTail(Coding coding, int[] d) {
        this.d = d;
        codewords = coding == Coding.CODEWORDS;
        // Below any head, k nodes can be added in at least C(k + 1) ways. That is nearly 4^k, and here about n or more.
        int length = Math.min(MAX_LENGTH, (Integer.SIZE - Integer.numberOfLeadingZeros(d.length)) / 2 + 4);
        start = d.length - length;
        cuts = new int[length];
        stages = new Stage[length + 1];
        for (int k = 0; k <= length; k++) {
            stages[k] = new Stage();
        }
    }

    /** Catches up with a sequence that has changed from this index on. */
    void update(int changed) {
        int k = Math.max(changed - start, 0);
        Stage stage = stages[k];
        for (; k < cuts.length; k++) {
            stage = add(k, stage, stages[k + 1]);
        }
        cutCount = stage.cutCount;
        ending = stage.ending;
        for (long ones = codewords ? stage.pathOnes : 0; ones != 0; ones &= ones - 1) {
            ending = SequenceWords.delete(ending, Long.SIZE - 1 - Long.numberOfTrailingZeros(ones));
        }
    }

    /** Returns the head's gap at which the right path leaves the head. With no cut, that is its last gap. */
    int gapOfLeftmostCut() {
        return cutCount > 0 ? cuts[cutCount - 1] : d[start - 1] + 1;
    }

    /** Adds node k of the tail. Whether it cuts cannot be predicted, so a mask stands in for that branch. */
    private Stage add(int k, Stage before, Stage after) {
        int distance = d[start + k];
        // The node passes one gap for each step that it climbs. If it passes all those of the ending, it cuts the head.
        long gaps = GapStack.pop(before.gaps, d[start + k - 1] + 1 - distance);
        long inEnding = GapStack.maskUnlessEmpty(gaps);
        // Each node before the gap has two bits in the ending, or one if it made a cut.
        int gapIndex = 2 * GapStack.top(gaps) - before.cutCount;
        long afterGap = -1L >>> gapIndex;
        after.ending = SequenceWords.insertOnes(before.ending, afterGap & inEnding, 1);
        after.pathOnes = ((before.pathOnes & ~afterGap) | Long.MIN_VALUE >>> gapIndex) & inEnding;
        after.gaps = GapStack.push(gaps, k + 1);
        // The cut is always written, and counted only if it is one.
        cuts[before.cutCount] = distance;
        after.cutCount = before.cutCount + (1 & ~(int) inEnding);
        return after;
    }
}
