package org.arboretum.core.internal.text;

import static org.arboretum.core.internal.text.Text.isDigit;

import java.util.Arrays;
import org.arboretum.core.internal.Require;
import org.arboretum.core.internal.text.Text.Span;
import org.jspecify.annotations.Nullable;

/** Lists of non-negative integers, read as people type and save them. */
public final class EntryText {
    /** Up to this length, an array with room for the most entries that a text could have costs nothing. */
    private static final int SHORT_TEXT = 1 << 12;

    private static final int LARGEST_OF_EIGHT_DIGITS = 99_999_999;

    private final CharSequence text;
    private final int end;
    private int at;

    private EntryText(CharSequence text, Span span) {
        this.text = text;
        this.at = span.from();
        this.end = span.to();
    }

    /** Writes entries with one space between them. */
    public static String format(int[] entries) {
        if (entries.length == 0) {
            return Notations.EMPTY;
        }
        TextBuffer text = TextBuffer.forEntries(entries.length);
        for (int entry : entries) {
            text.putDecimal(entry);
            text.put(' ');
        }
        return text.line();
    }

    /** Reads entries; a lone run of digits is one entry for each digit. */
    public static int[] parse(CharSequence text) {
        return parse(text, 9);
    }

    /** Reads entries; a lone number above {@code largestLoneEntry}, or with a leading 0, is one entry for each digit. */
    public static int[] parse(CharSequence text, int largestLoneEntry) {
        int[] clean = text.length() <= SHORT_TEXT ? parseClean(text) : null;
        if (clean != null) {
            return clean;
        }
        Span span = Text.unwrap(text, Text.QUOTES + Text.BRACKETS);
        if (span.isEmptyObject(text)) {
            return new int[0];
        }
        EntryText reader = new EntryText(text, span);
        return reader.isRunTogether(largestLoneEntry) ? reader.digits() : reader.entries();
    }

    /** Reads two or more entries in one pass if one space or comma parts them, and otherwise returns null. */
    private static int @Nullable [] parseClean(CharSequence text) {
        int[] entries = new int[text.length() / 2 + 1];
        int count = 0;
        int entry = -1;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (isDigit(c) && entry <= LARGEST_OF_EIGHT_DIGITS) {
                entry = 10 * Math.max(entry, 0) + c - '0';
            } else if ((c == ' ' || c == ',') && entry >= 0) {
                entries[count++] = entry;
                entry = -1;
            } else {
                return null;
            }
        }
        entries[count] = entry;
        return entry < 0 || count == 0 ? null : Arrays.copyOf(entries, count + 1);
    }

    private boolean isRunTogether(int largestLoneEntry) {
        long value = 0;
        for (int i = at; i < end; i++) {
            if (!isDigit(text.charAt(i))) {
                return false;
            }
            value = Math.min(10 * value + (text.charAt(i) - '0'), Integer.MAX_VALUE);
        }
        return value > largestLoneEntry || text.charAt(at) == '0';
    }

    private int[] digits() {
        int[] digits = new int[Require.size(end - at)];
        Arrays.setAll(digits, i -> text.charAt(at + i) - '0');
        return digits;
    }

    private int[] entries() {
        int count = 0;
        for (int i = at; i < end; i++) {
            if (isDigit(text.charAt(i)) && (i == at || !Character.isLetterOrDigit(text.charAt(i - 1)))) {
                count++;
            }
        }
        int[] entries = new int[Require.size(count)];
        // A tab before the first entry is an indent, unless tabs part the entries too.
        boolean indented = tabs(0, at) > 0 && Text.isBlank(text.subSequence(0, at));
        for (int i = 0; at < end; i++) {
            int entry = Text.startsWith(text, at, "np.") ? numpyScalar(i + 1) : entry(i + 1);
            entries[i] = entry;
            int tabs = skipSeparator();
            if (tabs > 1 || (tabs == 1 && indented)) {
                throw missing(indented ? 1 : i + 2);
            }
        }
        return entries;
    }

    /** Reads {@code np.int64(2)}, which is how numpy prints an entry of a plain list. */
    private int numpyScalar(int position) {
        int start = at;
        at += "np.".length();
        boolean integer = Text.startsWith(text, at, "int") || Text.startsWith(text, at, "uint");
        while (at < end && Character.isLetterOrDigit(text.charAt(at))) {
            at++;
        }
        if (!integer || at + 2 >= end || text.charAt(at++) != '(') {
            throw unexpected(start);
        }
        int entry = entry(position);
        if (at == end || text.charAt(at++) != ')') {
            throw unexpected(start);
        }
        return entry;
    }

    private int entry(int position) {
        char open = text.charAt(at);
        if (Text.isSeparator(open)) {
            throw missing(position);
        }
        boolean quoted = Text.isQuote(open) && at + 1 < end;
        if (quoted) {
            at++;
        }
        if (!isDigit(text.charAt(at))) {
            throw unexpected(at);
        }
        int start = at;
        long value = 0;
        for (; at < end && isDigit(text.charAt(at)); at++) {
            value = 10 * value + (text.charAt(at) - '0');
            if (value > Integer.MAX_VALUE) {
                throw new IllegalArgumentException("not a list of integers: entry " + position + " is too large");
            }
        }
        if (quoted && (at == end || !Text.isPair(open, text.charAt(at++), Text.QUOTES))) {
            throw unexpected(start - 1);
        }
        return (int) value;
    }

    /** Returns the number of tabs that stood for the separator; beside a comma they are only padding. */
    private int skipSeparator() {
        int start = at;
        skipSpaces();
        if (at < end && Text.isSeparator(text.charAt(at))) {
            at++;
            skipSpaces();
            return 0;
        }
        if (at == start && at < end) {
            throw unexpected(at);
        }
        return tabs(start, at);
    }

    private int tabs(int from, int to) {
        int tabs = 0;
        for (int i = from; i < to; i++) {
            tabs += text.charAt(i) == '\t' ? 1 : 0;
        }
        return tabs;
    }

    private void skipSpaces() {
        while (at < end && Text.isSpace(text.charAt(at))) {
            at++;
        }
    }

    private static IllegalArgumentException missing(int position) {
        return new IllegalArgumentException("not a list of integers: entry " + position + " is missing");
    }

    private IllegalArgumentException unexpected(int index) {
        return new IllegalArgumentException("not a list of integers: " + Text.unexpected(text, index));
    }
}
