package org.arboretum.core.internal.text;

/**
 * Writes the notations that have an ASCII character for each bit, eight at a time.
 *
 * @param finalZero whether a line ends on a further 0, for the last empty subtree
 */
public record SymbolWriter(char one, char zero, boolean finalZero) implements TreeWriter {
    /** For eight bits, a byte of 0 or 1 for each, with the first bit's lowest. */
    private static final long[] SPREAD = new long[256];

    static {
        for (int bits = 1; bits < SPREAD.length; bits++) {
            SPREAD[bits] = SPREAD[bits >>> 1] >>> Byte.SIZE | (bits & 1L) << (Long.SIZE - Byte.SIZE);
        }
    }

    /**
     * All lines have one width, so each pass writes one group of eight characters on every line. The last group runs
     * over into the next line, and so comes first.
     */
    @Override
    public void write(PackedTrees trees, TextBuffer text) {
        if (trees.size() == 0) {
            text.putLines(Notations.EMPTY, trees.count());
            return;
        }
        int lineEnd = 2 * trees.size() + (finalZero ? 1 : 0);
        int start = text.reserve(trees.count() * (lineEnd + 1));
        long zeros = zero * SPREAD[0xff];
        long background = zeros + ((long) ('\n' - zero) << (Byte.SIZE * (lineEnd % Long.BYTES)));
        for (int column = lineEnd & -Long.BYTES; column >= 0; column -= Long.BYTES) {
            writeGroup(trees, column, background, text, start + column, lineEnd + 1);
            background = zeros;
        }
    }

    /** The background is the group if its bits are all 0, as they are past the tree's last. */
    private void writeGroup(PackedTrees trees, int column, long background, TextBuffer text, int start, int width) {
        long[] words = trees.words;
        int first = trees.wordIndex(0, column);
        long toOne = (long) one - zero;
        for (int i = first, end = first + trees.count(), at = start; i < end; i++, at += width) {
            long eightBits = words[i] << column >>> (Long.SIZE - Byte.SIZE);
            text.store(text.bytes, at, background + toOne * SPREAD[(int) eightBits & 0xff]);
        }
    }
}
