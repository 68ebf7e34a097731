package org.arboretum.cli.input;

import org.arboretum.core.internal.text.Text;

/** Watches a long text as it arrives, and refuses it as soon as no notation could read it within the limit. */
final class LineGauge {
    /** A text up to this long reaches its parser whatever it holds, because the parser's message is better. */
    static final int SHORT_TEXT = 1 << 20;

    /** Room for each entry: eight digits, quotes, a separator and some padding; or for one diagonal. */
    private static final int CHARACTERS_PER_NODE = 20;

    /** Names, lengths, keys and comments make a text with letters this many times as long. */
    private static final int WORDY = 5;

    private final LineLimit limit;
    private final int size;
    private int measured;
    private int length;
    private int parentheses;
    private int brackets;
    private int words;
    private int inWord;
    private int longestWord;
    private int slack = 1;

    LineGauge(LineLimit limit) {
        this.limit = limit;
        this.size = limit.nodes();
    }

    /** Measures what a growing text has gained since the last call, once it is no longer short. */
    void measure(CharSequence text) {
        if (text.length() > SHORT_TEXT) {
            for (; measured < text.length(); measured++) {
                add(text.charAt(measured));
            }
        }
    }

    /** Measures one more character. */
    void add(char c) {
        length++;
        boolean letter = c >= 'A' && Character.isLetter(c);
        if (letter || Text.isDigit(c)) {
            words += inWord++ == 0 ? 1 : 0;
            longestWord = Math.max(longestWord, inWord);
            slack = letter && limit != LineLimit.RANK ? WORDY : slack;
        } else if (c < ' ' && !Text.isSpace(c)) {
            throw new IllegalArgumentException("unexpected " + Text.name(c) + " at column " + length);
        } else {
            inWord = 0;
            parentheses += c == '(' ? 1 : 0;
            brackets += c == '[' || c == '{' ? 1 : 0;
        }
        if (parentheses > size + 1
                || brackets > slack * (size + 1)
                || words > slack * (2 * size + 1)
                || longestWord > 2 * size + 1
                || length > slack * CHARACTERS_PER_NODE * size) {
            throw limit.passed();
        }
    }

    /**
     * Returns the error of a text that did not fit the heap, unless the text may be past the limit, where no heap would
     * help. Only its parser could tell: a word may be a node, a name or a null.
     */
    OutOfMemoryError unlessNearLimit(OutOfMemoryError error) {
        if (Math.max(Math.max(parentheses, brackets), Math.max(words, longestWord)) >= size) {
            throw new IllegalArgumentException(
                    "out of memory, and perhaps " + limit.passed().getMessage()
                            + "; if it is not, raise the heap, as in JAVA_OPTS=-Xmx8g ./arboretum");
        }
        return error;
    }
}
