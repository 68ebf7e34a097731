package org.arboretum.notations.internal;

import java.util.List;
import org.arboretum.core.internal.text.Labels;
import org.arboretum.core.internal.text.NestedWriter;
import org.arboretum.core.internal.text.NestedWriter.Syntax;
import org.arboretum.core.internal.text.Notations;
import org.arboretum.core.internal.text.Text;
import org.arboretum.core.internal.text.Text.Span;
import org.arboretum.core.internal.text.TreeWriter;

/**
 * Trees as bracketed products. Factors are words where spaces or operators part them, as in {@code (foo * bar) + baz}.
 * Otherwise each is one letter with its digits, as in {@code (A1A2)A3}. An operator names its node.
 */
public class BracketingSyntax extends NestedParser {
    private static final String OPERATORS = "*+-/^&|@%.<>×·⋅∙•∘○⊗⊕∧∨∗⋆−÷→";
    static final String SUBSCRIPTS = "_'′₀₁₂₃₄₅₆₇₈₉";
    private static final Syntax TOGETHER = new Syntax('(', "", ')', false, "");
    private static final Syntax SPACED = new Syntax('(', " ", ')', false, "");
    private static final TreeWriter UNNAMED = LeafNames.unnamed(TOGETHER, SPACED);

    private final boolean words;
    private boolean started;
    private boolean commas;
    private boolean otherJoints;

    private BracketingSyntax(CharSequence text, Span span, boolean words) {
        this("a bracketing", text, span, words);
    }

    BracketingSyntax(String kind, CharSequence text, Span span, boolean words) {
        super(kind, text, span);
        this.words = words;
    }

    /** Returns the writer of a product of the leaves' names, with no outer pair. */
    public static TreeWriter writer(List<String> names, List<String> operators) {
        return names.isEmpty()
                ? UNNAMED
                : new NestedWriter(runTogether(names) ? TOGETHER : SPACED, factors(names, false));
    }

    static Labels.Spelling factors(List<String> names, boolean alwaysWords) {
        // Alone, a name in quotes would lose them, and one such as "ab" may be read as a product.
        return names.size() == 1 && !isFactor(names.get(0), alwaysWords)
                ? (leaf, text) -> text.put(Notations.EMPTY)
                : LeafNames.of(names, name -> isFactor(name, true));
    }

    /** Letters may run together, and so may digits, but a letter and a digit would make one name. */
    private static boolean runTogether(List<String> names) {
        boolean letters = true;
        boolean digits = true;
        for (String name : names) {
            boolean single = name.codePointCount(0, name.length()) == 1;
            letters &= single && Character.isLetter(name.codePointAt(0));
            digits &= single && Text.isDigit(name.charAt(0));
        }
        return letters || digits;
    }

    private static boolean isFactor(String name, boolean words) {
        return !name.isEmpty() && factorEnd(name, 0, name.length(), words) == name.length();
    }

    /** Reads a product. */
    public static ScannedTree parse(CharSequence text) {
        Span span = Text.unwrap(text, Text.QUOTES);
        if (span.isEmptyObject(text)) {
            return ScannedTree.EMPTY;
        }
        if (!hasJoint(text, span)) {
            return new BracketingSyntax(text, span, false).parse();
        }
        try {
            return new BracketingSyntax(text, span, true).parse();
        } catch (IllegalArgumentException asWords) {
            try {
                // Such as (ab) (cd), or (ab) + c.
                return new BracketingSyntax(text, span, false).parse();
            } catch (IllegalArgumentException asLetters) {
                throw asWords;
            }
        }
    }

    private static boolean hasJoint(CharSequence text, Span span) {
        for (int at = span.from(); at < span.to(); at++) {
            char c = text.charAt(at);
            if (c != '('
                    && c != ')'
                    && (c < 'a' || c > 'z')
                    && (Text.isSpace(c) || c == ',' || OPERATORS.indexOf(c) >= 0)) {
                return true;
            }
        }
        return false;
    }

    /** The whole text is a group too, though no sign opens it. */
    @Override
    boolean opens() {
        boolean first = !started;
        started = true;
        return first || accept('(') || accept('[');
    }

    @Override
    boolean isWrapper(int children) {
        return children == 1;
    }

    @Override
    int leaf() {
        int start = at;
        if (peek() == '\'' || peek() == '"') {
            return quotedName().isEmpty() ? ScannedTree.NAMELESS : start;
        }
        at = factorEnd(text, start, end, words);
        if (at == start) {
            if (at < end) {
                requireDecoded();
            }
            throw expected("a factor");
        }
        return start;
    }

    @Override
    String name() {
        int start = at;
        if (peek() == '\'' || peek() == '"') {
            return quotedName();
        }
        if (!skipOperator()) {
            leaf();
        }
        return since(start);
    }

    @Override
    Next next() {
        int gap = at;
        if (isOutermost() ? peek() == END : accept(closerOf(text.charAt(groupStart())))) {
            if (children() != 2 && !(isOutermost() && children() == 1)) {
                throw invalid("the product at column " + (groupStart() + 1) + " has " + counted("factor", "factors")
                        + ", not two");
            }
            return Next.CLOSED;
        }
        if (peek() == END) {
            throw neverClosed(groupStart());
        }
        if (peek() == ')' || peek() == ']') {
            throw invalid(Text.describe(text, at) + " closes nothing");
        }
        if (children() > 0) {
            skipJoint(gap);
        }
        return nextInPair();
    }

    /** Refuses the joints that more likely part the cells of a table, such as the comma of {@code 7,(a b)}. */
    void skipJoint(int gap) {
        if (isOutermost() && since(gap).indexOf('\t') >= 0) {
            throw invalid("a tab parts it before column " + (at + 1));
        }
        if (accept(',')) {
            commas = true;
        } else {
            otherJoints = true;
            int start = at;
            if (skipOperator()) {
                nameGroup(start);
            }
        }
        if (commas && otherJoints) {
            throw invalid("commas part some of its factors but not all");
        }
    }

    private boolean skipOperator() {
        int start = at;
        while (at < end && isInOperator(Character.codePointAt(text, at))) {
            at += Character.charCount(Character.codePointAt(text, at));
        }
        return at > start;
    }

    /** Returns whether an operator may have this character. */
    boolean isInOperator(int c) {
        return OPERATORS.indexOf(c) >= 0;
    }

    /** Returns where the factor that starts at an index ends, which is that index if none starts there. */
    private static int factorEnd(CharSequence text, int from, int to, boolean words) {
        int at = from;
        while (at < to) {
            int c = Character.codePointAt(text, at);
            boolean digit = c >= '0' && c <= '9';
            boolean belongs;
            if (at == from) {
                belongs = digit || c == '_' || Character.isLetter(c);
            } else if (words) {
                belongs = digit || Character.isLetter(c) || isSuffix(c) || isDecimalPoint(text, from, at, to);
            } else {
                belongs = !Text.isDigit(text.charAt(from)) && (digit || isSuffix(c));
            }
            if (!belongs) {
                break;
            }
            at += Character.charCount(c);
        }
        return at;
    }

    private static boolean isDecimalPoint(CharSequence text, int from, int at, int to) {
        return text.charAt(at) == '.'
                && Text.isDigit(text.charAt(from))
                && at + 1 < to
                && Text.isDigit(text.charAt(at + 1));
    }

    private static boolean isSuffix(int c) {
        int type = Character.getType(c);
        return SUBSCRIPTS.indexOf(c) >= 0
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
    }
}
