package org.arboretum.cli.input;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.cli.io.Decoder;
import org.jspecify.annotations.Nullable;

/**
 * Cuts text into lines at LF, CRLF or CR, and counts them. To look ahead is to wait, so what it says of the next line
 * does not depend on when that arrives.
 */
final class Lines {
    private final Decoder decoder;
    private final LineLimit limit;
    private final char[] chars;

    /** The number of characters that {@link #chars} held earlier. */
    private long before;

    private int at;
    private int end;
    private boolean afterReturn;
    private @Nullable String ahead;
    private long taken;

    Lines(Decoder decoder, LineLimit limit) {
        this.decoder = decoder;
        this.limit = limit;
        chars = decoder.chars();
    }

    /** Starts to watch a text that is made of these lines. */
    LineGauge newGauge() {
        return new LineGauge(limit);
    }

    /** Returns the number of lines that {@link #next} has given. */
    long taken() {
        return taken;
    }

    /** Returns the next line, or null at the end. */
    @Nullable
    String next() {
        String line = peek();
        ahead = null;
        taken += line == null ? 0 : 1;
        return line;
    }

    /** Returns the next line, or null at the end, and leaves it to be taken. */
    @Nullable
    String peek() {
        if (ahead == null) {
            ahead = read();
        }
        return ahead;
    }

    /** Returns whether the next line starts with a character. Unlike {@link #peek}, it leaves {@link #offset} known. */
    boolean startsWith(char first) {
        return ahead != null ? ahead.indexOf(first) == 0 : hasLine() && chars[at] == first;
    }

    /** Returns the number of characters before the next line, or −1 if that line has been looked at. */
    long offset() {
        if (afterReturn && at < end) {
            at += chars[at] == '\n' ? 1 : 0;
            afterReturn = false;
        }
        return ahead != null || afterReturn ? -1 : before + at;
    }

    /** Returns the whole lines after {@link #offset} that need no waiting, in blocks of some least length but the last. */
    List<String> arrived(int length) {
        int last = end;
        while (last > at && chars[last - 1] != '\n') {
            last--;
        }
        List<String> blocks = new ArrayList<>();
        for (int from = at, to; from < last; from = to) {
            to = Math.min(last, from + length);
            while (chars[to - 1] != '\n') {
                to++;
            }
            blocks.add(new String(chars, from, to - from));
        }
        return blocks;
    }

    /** Returns the number of characters that have arrived. */
    long arrivedTo() {
        return before + end;
    }

    /** Takes lines that {@link #arrived} gave. */
    void skip(int count, int characters) {
        taken += count;
        at += characters;
    }

    private boolean hasLine() {
        if (afterReturn && hasMore() && chars[at] == '\n') {
            at++;
        }
        afterReturn = false;
        return hasMore();
    }

    private @Nullable String read() {
        if (!hasLine()) {
            return null;
        }
        while (hasMore() && chars[at] == Decoder.BYTE_ORDER_MARK) {
            at++;
        }
        int to = endOfLine(at);
        String line;
        if (to < end) {
            line = new String(chars, at, to - at);
            at = to;
        } else {
            line = readAcrossBlocks();
        }
        afterReturn = at < end && chars[at++] == '\r';
        return line;
    }

    /** Reads up to the line's end, or the end of the text. */
    private String readAcrossBlocks() {
        LineGauge gauge = newGauge();
        StringBuilder line = new StringBuilder();
        try {
            while (hasMore() && !endsLine(chars[at])) {
                int to = endOfLine(at);
                line.append(chars, at, to - at);
                at = to;
                gauge.measure(line);
            }
            return line.toString();
        } catch (OutOfMemoryError e) {
            // A larger heap is the wrong advice for a line that is past the limit, so see how this one ends.
            line = null;
            while (hasMore() && !endsLine(chars[at])) {
                gauge.add(chars[at++]);
            }
            throw gauge.unlessNearLimit(e);
        }
    }

    private boolean hasMore() {
        if (at == end) {
            before += end;
            end = decoder.decodeMore();
            at = 0;
        }
        return at < end;
    }

    private int endOfLine(int from) {
        int to = from;
        while (to < end && !endsLine(chars[to])) {
            to++;
        }
        return to;
    }

    private static boolean endsLine(char c) {
        return c <= '\r' && (c == '\n' || c == '\r');
    }
}
