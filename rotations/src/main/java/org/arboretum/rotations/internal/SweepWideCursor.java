package org.arboretum.rotations.internal;

import org.arboretum.core.internal.cursor.WideCursor;

/**
 * The cursor of every order of distance sequences, past 32 nodes. A rotation near the root shifts nearly all bits by
 * one place, so the tree's bits are not kept written out. The cursor keeps those of the {@linkplain WideHead head}, all
 * nodes but the last O(log n), and notes what the {@linkplain WideTail tail} adds to them. A read puts the two together
 * for just the 64 bits that it returns.
 *
 * <p>About n steps or more pass between two changes of the head, so writing it takes O(1) time on average.
 */
final class SweepWideCursor extends WideCursor {
    private static final long ALL_ONES = -1L;

    private final Coding coding;
    private final Odometer odometer;
    private final WideHead head;
    private final WideTail tail;

    /** The first entry that has changed since the last read, or n. */
    private int changed;

    SweepWideCursor(Coding coding, Odometer odometer) {
        super(odometer.d.length);
        this.coding = coding;
        this.odometer = odometer;
        tail = new WideTail(coding, odometer.d);
        head = new WideHead(coding, odometer.d, tail.start);
    }

    @Override
    public boolean next() {
        return step(true);
    }

    @Override
    public boolean previous() {
        return step(false);
    }

    private boolean step(boolean forwards) {
        int first = odometer.step(forwards);
        if (first == Odometer.STOPPED) {
            return false;
        }
        changed = Math.min(changed, first);
        return true;
    }

    @Override
    protected long bitsFrom(int index, int count) {
        if (changed < n) {
            if (changed < head.length) {
                head.update();
            }
            tail.update(changed);
            changed = n;
        }
        return coding == Coding.CODEWORDS ? codewordBits(index, count) : distanceBits(index, count);
    }

    /**
     * Reads the head's bits with a 1 at each cut, and then the ending. The cuts are taken from the left. Each moves the
     * rest of the head one place right, so {@code from}, the head's index that is read first, falls by one.
     */
    private long distanceBits(int index, int count) {
        int cut = tail.cutCount - 1;
        // The 1s that go in before the index only shift what is read.
        int from = index;
        for (; cut >= 0 && indexOf(cut) < from; cut--) {
            from--;
        }
        long bits = head.bits.from(from);
        for (; cut >= 0 && indexOf(cut) - from < count; cut--, from--) {
            bits = SequenceWords.insertOnes(bits, ALL_ONES >>> (indexOf(cut) - from), 1);
        }
        return bits | placed(tail.ending, 2 * head.length + tail.cutCount - index);
    }

    private int indexOf(int cut) {
        return head.gaps[tail.cuts[cut]];
    }

    /**
     * Reads the tree of the codeword. By {@link Coding}, its bits are those for distances with the 1s of the right path,
     * and the last 0, moved to the front. So it has three parts: those 1s; the head's frame, up to the leftmost cut; and
     * the rest, which reads as for distances, since the tail has taken the right path's 1s out of its ending.
     *
     * <pre>
     * head 1100 10, tail 1 2     path     frame    rest
     * for distances                       1 100    1 10 0 1 0
     * for the codeword           111      0 100      10 0
     * </pre>
     */
    private long codewordBits(int index, int count) {
        int gap = tail.gapOfLeftmostCut();
        int frameStart = SequenceWords.pathLength(odometer.d, n);
        int restStart = frameStart + head.gapInFrame(gap);
        // The 1 of the leftmost cut belongs to the right path, so the rest starts after it.
        int restInDistances = head.gaps[gap] + (tail.cutCount > 0 ? 1 : 0);
        if (index >= restStart) {
            return distanceBits(restInDistances + (index - restStart), count);
        }
        long pathAndFrame = index >= frameStart
                ? head.frame.from(index - frameStart)
                : joined(ALL_ONES, frameStart - index, head.frame.from(0));
        boolean reachesRest = index + count > restStart;
        return reachesRest
                ? joined(pathAndFrame, restStart - index, distanceBits(restInDistances, count))
                : pathAndFrame;
    }

    /** Returns so many of the first bits, and after them as many of the second as there is room for. */
    private static long joined(long first, int length, long second) {
        return length >= Long.SIZE ? first : (first & ~(ALL_ONES >>> length)) | second >>> length;
    }

    /** Returns the part that is read of some bits that start so many places after the reading, or before it. */
    private static long placed(long bits, int offset) {
        return offset >= Long.SIZE ? 0 : offset >= 0 ? bits >>> offset : bits << -offset;
    }
}
