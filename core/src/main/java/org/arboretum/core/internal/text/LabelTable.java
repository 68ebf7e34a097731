package org.arboretum.core.internal.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Labels} of the numbers near 0, spelt once, and packed so that a store or two writes one. Immutable.
 *
 * <p>Their count is a power of two, and a number's low bits are its index. That gives the negative numbers a place, and
 * spares the JIT a check of each index.
 */
final class LabelTable {
    private static final int HEAD = Long.BYTES - 1;
    private static final int LONGEST = 0xff;

    /** Room is made for so many labels of a list at a time. */
    private static final int TOGETHER = 1 << 10;

    /** The table of pairs has this many rows and columns. */
    private static final int SIDE = 1 << 7;

    private final byte[][] labels;

    /** Each label's first seven bytes, the first lowest, and in the eighth its length. */
    private final long[] heads;

    /** Its next eight bytes. */
    private final long[] tails;

    /** The head of each two labels together, if they are few and all such pairs fit a head. Otherwise empty. */
    private final long[] pairs;

    private final int longest;

    /**
     * The bytes that are stored whatever the label's length. They include the tail if many labels are likely to need it,
     * because a needless store costs less than a wrongly predicted branch.
     */
    private final int stored;

    private LabelTable(byte[][] labels) {
        this.labels = labels;
        heads = new long[labels.length];
        tails = new long[labels.length];
        int least = LONGEST;
        int most = 0;
        for (int i = 0; i < labels.length; i++) {
            heads[i] = pack(labels[i], 0, HEAD) | (long) labels[i].length << (Byte.SIZE * HEAD);
            tails[i] = pack(labels[i], HEAD, Long.BYTES);
            least = Math.min(least, labels[i].length);
            most = Math.max(most, labels[i].length);
        }
        longest = most;
        stored = least > HEAD / 2 && most > HEAD ? HEAD + Long.BYTES : HEAD;
        pairs = new long[2 * most <= HEAD && labels.length <= SIDE ? SIDE * SIDE : 0];
        for (int i = 0; i < pairs.length; i++) {
            pairs[i] = joined(heads[i / SIDE % labels.length], heads[i % labels.length]);
        }
    }

    /** Spells the numbers from −reach to reach − 1, for a power of two. Returns null if a label has over 255 bytes. */
    static @Nullable LabelTable of(int reach, Labels.Spelling spelling) {
        byte[][] labels = new byte[2 * reach][];
        TextBuffer text = new TextBuffer(LONGEST);
        for (int number = -reach; number < reach; number++) {
            text.length = 0;
            spelling.write(number, text);
            if (text.length > LONGEST) {
                return null;
            }
            labels[number & (labels.length - 1)] = Arrays.copyOf(text.bytes, text.length);
        }
        return new LabelTable(labels);
    }

    private static long pack(byte[] label, int from, int count) {
        long packed = 0;
        for (int i = Math.min(label.length, from + count) - 1; i >= from; i--) {
            packed = packed << Byte.SIZE | (label[i] & 0xff);
        }
        return packed;
    }

    private static long joined(long first, long second) {
        return first + (second << (Byte.SIZE * lengthOf(first))) + ((long) lengthOf(second) << (Byte.SIZE * HEAD));
    }

    private static int lengthOf(long head) {
        return (int) (head >>> (Byte.SIZE * HEAD));
    }

    int reach() {
        return labels.length / 2;
    }

    /** Adds the labels of an array's first numbers. */
    void write(int[] numbers, int count, TextBuffer text) {
        for (int from = 0; from < count; from += TOGETHER) {
            int to = Math.min(count, from + TOGETHER);
            int paired = pairs.length > 0 ? to - to % 2 : from;
            writePairs(numbers, from, paired, text);
            writeSingly(numbers, paired, to, text);
        }
    }

    private void writePairs(int[] numbers, int from, int to, TextBuffer text) {
        int at = reserve(to - from, text);
        for (int i = from; i < to; i += 2) {
            long pair = pairs[(numbers[i] * SIDE + (numbers[i + 1] & (SIDE - 1))) & (pairs.length - 1)];
            text.store(text.bytes, at, pair);
            at += lengthOf(pair);
        }
        text.length = at;
    }

    private void writeSingly(int[] numbers, int from, int to, TextBuffer text) {
        int at = reserve(to - from, text);
        for (int i = from; i < to; i++) {
            at = put(numbers[i], text, at);
        }
        text.length = at;
    }

    /** Makes room for some labels, and returns the index for the first. The caller ends the text after the last. */
    int reserve(int count, TextBuffer text) {
        return text.reserve(count * longest + stored);
    }

    /**
     * Stores a label in reserved room, and returns the index after it. This is a listing's inner loop, and a call from
     * it, however rare, would slow it by a quarter. So a long label is finished byte by byte, not by {@code arraycopy}.
     */
    int put(int number, TextBuffer text, int at) {
        int index = number & (heads.length - 1);
        int length = lengthOf(heads[index]);
        text.store(text.bytes, at, heads[index]);
        if (stored > HEAD) {
            text.store(text.bytes, at + HEAD, tails[index]);
        }
        if (length > stored) {
            byte[] label = labels[index];
            for (int i = stored; i < label.length; i++) {
                text.bytes[at + i] = label[i];
            }
        }
        return at + length;
    }
}
