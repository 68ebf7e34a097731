package org.arboretum.core.internal.text;

import org.arboretum.core.internal.text.Text.Span;

/** A place in a text, with the steps and the messages that the parsers share. Spaces may stand before any sign. */
public class SignScanner {
    /** What {@link #peek} gives at the end. No character has this code. */
    public static final int END = -1;

    public final CharSequence text;
    public final int end;
    public int at;
    private final String kind;

    /** The kind of text is named in messages, as in "a Newick tree". */
    protected SignScanner(String kind, CharSequence text, Span span) {
        this.kind = kind;
        this.text = text;
        this.at = span.from();
        this.end = span.to();
    }

    /** Skips spaces, and returns the character after them. */
    public int peek() {
        while (at < end && Text.isSpace(text.charAt(at))) {
            at++;
        }
        return at < end ? text.charAt(at) : END;
    }

    /** Consumes a sign if it comes next, and returns whether it did. */
    public final boolean accept(int sign) {
        boolean found = peek() == sign;
        at += found ? 1 : 0;
        return found;
    }

    public final void expect(char sign) {
        if (!accept(sign)) {
            throw expected("'" + sign + "'");
        }
    }

    public final void expectEnd() {
        if (peek() != END) {
            throw expected("the end");
        }
    }

    public final IllegalArgumentException expected(String what) {
        return invalid("expected " + what + " but found "
                + (at >= end ? "the end after column " + end : Text.describe(text, at)));
    }

    public IllegalArgumentException invalid(String cause) {
        return new IllegalArgumentException("not " + kind + ": " + cause);
    }
}
