package org.arboretum.notations.internal;

import org.arboretum.core.internal.text.SignScanner;
import org.arboretum.core.internal.text.Text;
import org.arboretum.core.internal.text.Text.Span;

/** The further steps of the parsers whose texts have names, and brackets of several kinds. */
class TextScanner extends SignScanner {
    /** What a decoder leaves in place of bytes that are not Unicode. */
    private static final char REPLACEMENT = 0xfffd;

    TextScanner(String kind, CharSequence text, Span span) {
        super(kind, text, span);
    }

    /** Moves on to the next space or one of some signs, and returns whether there was anything before it. */
    final boolean skipWord(String signs) {
        int start = at;
        for (; at < end; at++) {
            char c = requireDecoded();
            if (Text.isSpace(c) || Character.isISOControl(c) || signs.indexOf(c) >= 0) {
                break;
            }
        }
        return at > start;
    }

    /** Reads a name from its opening quote on. The quote itself is written twice in it, as in Newick and CSV. */
    final String quotedName() {
        int start = at;
        char quote = text.charAt(at++);
        StringBuilder name = new StringBuilder();
        for (; at < end; at++) {
            if (requireDecoded() == quote && (++at == end || text.charAt(at) != quote)) {
                return name.toString();
            }
            name.append(text.charAt(at));
        }
        throw neverClosed(start);
    }

    /** Returns the character here. A name in a legacy code page has lost its letters, and must not be passed on so. */
    final char requireDecoded() {
        char c = text.charAt(at);
        if (c == REPLACEMENT) {
            throw invalid(Text.unexpected(text, at) + "; save the text as UTF-8");
        }
        return c;
    }

    /** Returns the text from an index to here. */
    final String since(int start) {
        return text.subSequence(start, at).toString();
    }

    /** Returns the bracket that closes this one, or {@link #END} if it is no opening bracket. */
    static int closerOf(int bracket) {
        return switch (bracket) {
            case '(' -> ')';
            case '[' -> ']';
            case '{' -> '}';
            default -> END;
        };
    }

    final IllegalArgumentException neverClosed(int index) {
        return invalid(Text.describe(text, index) + " is never closed");
    }
}
