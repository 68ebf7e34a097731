package org.arboretum.rotations.internal;

import java.util.Arrays;
import org.arboretum.core.internal.PackedBits;

/** The first entries of a long distance sequence, written out as the bits of their tree. */
final class WideHead {
    /** The number of entries. */
    final int length;

    final PackedBits bits;

    /**
     * For codewords, the {@linkplain SequenceWords#frame frame}: a 0, and then the bits without the 1s of the right
     * path. So 1A0 1B0 gives 0 A0 B0.
     */
    final PackedBits frame;

    /** The index in the bits of each {@linkplain SequenceWords gap}, by the distance of a node that takes it. */
    final int[] gaps;

    private final int[] d;
    private final Coding coding;

    /** Follows a sequence, which its owner changes. */
    WideHead(Coding coding, int[] d, int length) {
        this.coding = coding;
        this.d = d;
        this.length = length;
        bits = new PackedBits(2 * d.length);
        frame = new PackedBits(coding == Coding.CODEWORDS ? 2 * d.length : 0);
        gaps = new int[length + 1];
    }

    /** Catches up with the sequence, in O(n) time. */
    void update() {
        // The gaps are about to be overwritten, so their array serves as scratch space.
        writeBits(gaps);
        gaps[0] = 0;
        for (int node = 0; node < length; node++) {
            gaps[d[node] + 1] = 2 * node + 2;
        }
        if (coding == Coding.CODEWORDS) {
            writeFrame();
        }
    }

    /** Returns the index of a gap in the frame, which has one 0 more before it and lacks a 1 for each earlier gap. */
    int gapInFrame(int gap) {
        return gaps[gap] + 1 - gap;
    }

    /** Writes from the last bit to the first, and counts by distance the nodes that have their 0 but not their 1. */
    private void writeBits(int[] unopened) {
        Arrays.fill(unopened, 0);
        bits.clear();
        for (int node = length - 1, index = 2 * length; node >= 0; node--) {
            index--;
            unopened[d[node]]++;
            // A node with no left child is where the 1s of its whole chain of left parents stand.
            if (node == 0 || d[node] > d[node - 1]) {
                for (; unopened[d[node]] > 0; unopened[d[node]]--) {
                    bits.flip(--index);
                }
            }
        }
    }

    private void writeFrame() {
        frame.clear();
        for (int depth = 0; depth <= d[length - 1]; depth++) {
            for (int index = gaps[depth] + 1; index < gaps[depth + 1]; index++) {
                if (bits.from(index) < 0) {
                    frame.flip(index - depth);
                }
            }
        }
    }
}
