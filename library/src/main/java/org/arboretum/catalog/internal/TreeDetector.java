package org.arboretum.catalog.internal;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.NamedNotation;
import org.arboretum.core.Notation;
import org.arboretum.core.TreeNotations;
import org.arboretum.core.internal.text.EntryText;
import org.arboretum.core.internal.text.Printouts;
import org.arboretum.core.internal.text.Text;
import org.arboretum.core.internal.text.Text.Span;
import org.arboretum.notations.CommonNotations;
import org.arboretum.notations.internal.Framing;
import org.arboretum.notations.internal.JsonValues;
import org.arboretum.stacks.BitStrings;

/** Tells a tree's notation by the kinds of character in its text. A list of integers is never guessed. */
final class TreeDetector {
    private final CharSequence text;
    private final Span span;
    private int parentheses;
    private int brackets;
    private int braces;
    private int commas;
    private int digits;
    private int ones;
    private int nulls;
    private boolean onlyBits = true;
    private boolean onlySteps = true;
    private boolean startsWithOne;
    private boolean dot;
    private boolean colon;
    private boolean emptyPair;

    /** Whether the brackets do more than wrap one list. */
    private boolean nested;

    /** The first letter, operator or other sign that no list of integers has; or −1. */
    private int foreign = -1;

    TreeDetector(CharSequence text) {
        this.text = text;
        span = Printouts.strip(text, Text.trim(text, 0, text.length()));
        boolean content = false;
        boolean closed = false;
        char previous = ' ';
        for (int at = span.from(); at < span.to(); at++) {
            char c = text.charAt(at);
            if (c == '(' || c == '[' || c == '{') {
                parentheses += c == '(' ? 1 : 0;
                brackets += c == '[' ? 1 : 0;
                braces += c == '{' ? 1 : 0;
                nested |= content;
            } else if (c == ')' || c == ']' || c == '}') {
                emptyPair |= c == ')' && previous == '(';
                closed = true;
            } else if (c == ',') {
                commas++;
            } else if (Text.isDigit(c) || !(Text.isSpace(c) || Text.isQuote(c) || c == ';')) {
                at = count(at);
                content = true;
                nested |= closed;
            }
            previous = Text.isSpace(c) ? previous : c;
        }
    }

    /** Counts the character at an index, or the word that starts there, and returns the index of its last. */
    private int count(int at) {
        char c = text.charAt(at);
        if (Text.isDigit(c)) {
            startsWithOne |= digits == 0 && c == '1';
            digits++;
            ones += c == '1' ? 1 : 0;
            onlyBits &= c <= '1';
            return at;
        }
        dot |= c == '.';
        colon |= c == ':';
        foreign = foreign < 0 && c != '.' ? at : foreign;
        int to = at;
        for (; to < span.to() && Character.isLetter(text.charAt(to)); to++) {
            onlySteps &= "UDud".indexOf(text.charAt(to)) >= 0;
        }
        onlySteps &= to > at;
        // LeetCode's older problems write {1,#,2}.
        nulls += JsonValues.isNull(text, at, to) || (c == '#' && braces > 0) ? 1 : 0;
        return Math.max(at, to - 1);
    }

    /** Returns the notation to read the text in. The message for a list of integers names those in which it is valid. */
    Notation<BinaryTree> notation(List<Notation<BinaryTree>> all) {
        if (foreign >= 0) {
            return withWords(all);
        }
        if (digits == 0) {
            if (parentheses > 0 && commas > 0 && !dot && !emptyPair && brackets == 0) {
                return CommonNotations.NEWICK;
            }
            boolean bracket = brackets > 0 || has(']');
            boolean parenthesis = parentheses > 0 || has(')');
            return bracket && (dot || (!parenthesis && !isValid(TreeNotations.BITS)))
                    ? TreeNotations.BRACKETS
                    : TreeNotations.PARENS;
        }
        // A lone 0 is the empty tree in hille, but the tree of one node in four other notations.
        if (!nested && onlyBits && ones > 0 && (digits == 2 * ones || digits == 2 * ones + 1) && startsWithOne) {
            // No other notation has a list that starts with 1 and is half zeros, but for the permutation 1 0.
            return digits % 2 == 0 ? TreeNotations.BITS : BitStrings.NOTATION;
        }
        if (parentheses > 0 && isNewick() && (nested || commas == 1)) {
            return CommonNotations.NEWICK;
        }
        if (parentheses > 0 && nested && !emptyPair && brackets == 0 && !isValid(CommonNotations.TRIANGULATION)) {
            return CommonNotations.BRACKETING;
        }
        throw neverGuessed(all);
    }

    private Notation<BinaryTree> withWords(List<Notation<BinaryTree>> all) {
        if (onlySteps && digits == 0 && !nested && (parentheses == 0 || commas > 1)) {
            return CommonNotations.DYCK;
        }
        if (braces > 0 && colon && text.charAt(firstSign()) == '{') {
            return CommonNotations.JSON;
        }
        if (parentheses > 0 && commas > 0 && (colon || isNewick() || Text.startsWith(text, span.from(), "[&"))) {
            return CommonNotations.NEWICK;
        }
        if (nulls > 0 && (parentheses == 0 || commas > 0)) {
            boolean pairs = nested || (nulls == 2 && commas == 1) || parentheses + brackets + braces + commas == 0;
            return pairs ? CommonNotations.JSON : CommonNotations.LEVEL_ORDER;
        }
        if (isNewick() && (parentheses > 0 || isValid(CommonNotations.NEWICK)) && !emptyPair) {
            return CommonNotations.NEWICK;
        }
        if (parentheses > 0 && !emptyPair && brackets == 0) {
            return CommonNotations.BRACKETING;
        }
        throw neverGuessed(all);
    }

    /** Returns whether one semicolon follows the rest. Several are a spreadsheet's empty cells. */
    private boolean isNewick() {
        int last = Framing.semicolon(text);
        return last > 0 && text.charAt(last - 1) != ';';
    }

    private int firstSign() {
        int at = span.from();
        while (Text.isQuote(text.charAt(at)) || Text.isSpace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private boolean has(char sign) {
        for (int at = span.from(); at < span.to(); at++) {
            if (text.charAt(at) == sign) {
                return true;
            }
        }
        return false;
    }

    private IllegalArgumentException neverGuessed(List<Notation<BinaryTree>> all) {
        // The papers' lists come first, since those are what this project's own output can be.
        List<String> ours = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (Notation<BinaryTree> notation : all) {
            if (isLikely(notation) && isValid(notation)) {
                boolean common = all.indexOf(notation) >= all.indexOf(CommonNotations.BRACKETING);
                (common ? others : ours).add(notation.name());
            }
        }
        if (!ours.isEmpty() || !others.isEmpty()) {
            return new UnnamedNotation((foreign < 0 ? "a list of integers" : "this text")
                    + " does not show its notation; it is valid as " + Names.join(ours.isEmpty() ? others : ours, "or")
                    + (ours.isEmpty() || others.isEmpty() ? "" : ", and also as " + Names.join(others, "or")));
        }
        if (foreign >= 0) {
            return new IllegalArgumentException("not a tree in any notation: " + Text.unexpected(text, foreign));
        }
        // Either of these throws the more exact cause, if there is one.
        if (onlyBits && !nested) {
            TreeNotations.BITS.parse(text);
        }
        if (!nested || emptyPair) {
            EntryText.parse(text);
        }
        return new UnnamedNotation("this list of integers is a tree in no notation");
    }

    /** The notations with names take almost any short list, so each is offered only for a text that has its look. */
    private boolean isLikely(Notation<BinaryTree> notation) {
        if (notation == CommonNotations.LEVEL_ORDER || notation == CommonNotations.PREORDER) {
            return brackets > 0 || (digits > 0 && has('#'));
        }
        if (notation == CommonNotations.BRACKETING) {
            return (nested && brackets == 0) || foreign >= 0;
        }
        if (notation == CommonNotations.INFIX || notation == CommonNotations.KEYS) {
            return false;
        }
        return notation instanceof NamedNotation ? nested : notation != CommonNotations.DYCK;
    }

    private boolean isValid(Notation<BinaryTree> notation) {
        try {
            notation.parse(text);
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}
