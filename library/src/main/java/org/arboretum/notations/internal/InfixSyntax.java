package org.arboretum.notations.internal;

import java.util.List;
import org.arboretum.core.internal.text.Labels;
import org.arboretum.core.internal.text.NestedWriter;
import org.arboretum.core.internal.text.NestedWriter.Syntax;
import org.arboretum.core.internal.text.Text;
import org.arboretum.core.internal.text.Text.Span;
import org.arboretum.core.internal.text.TreeWriter;

/** Products that have an operator at each node, as in {@code (a+b)*c}. There is no precedence. */
public final class InfixSyntax extends BracketingSyntax {
    private static final String TIMES = "*";
    private static final Syntax SYNTAX = new Syntax('(', TIMES, ')', false, "");
    private static final TreeWriter UNNAMED = LeafNames.unnamed(SYNTAX, SYNTAX);

    /** These part or quote a text, and the last stands for a byte that was not decoded. */
    private static final String NOT_SYMBOLS = ",;\"\ufffd" + SUBSCRIPTS;

    private InfixSyntax(CharSequence text, Span span) {
        super("a product in infix", text, span, true);
    }

    /** Returns the writer of a product of the leaves' names. A node whose name is no operator gets {@code *}. */
    public static TreeWriter writer(List<String> leaves, List<String> nodes) {
        if (nodes.isEmpty()) {
            return leaves.isEmpty() ? UNNAMED : new NestedWriter(SYNTAX, factors(leaves, true));
        }
        return new NestedWriter(
                SYNTAX,
                leaves.isEmpty() ? LeafNames.defaults(nodes.size()) : factors(leaves, true),
                Labels.names(nodes, InfixSyntax::operator, TIMES));
    }

    private static String operator(String name) {
        if (name.isEmpty() || !name.codePoints().allMatch(InfixSyntax::isSymbol)) {
            return TIMES;
        }
        // Between digits, a full stop would be a decimal point.
        return name.equals(".") ? " . " : name;
    }

    /** Reads a product. */
    public static ScannedTree parse(CharSequence text) {
        Span span = Text.unwrap(text, Text.QUOTES);
        return span.isEmptyObject(text) ? ScannedTree.EMPTY : new InfixSyntax(text, span).parse();
    }

    @Override
    void skipJoint(int gap) {
        if (!isSymbol(Character.codePointAt(text, at))) {
            throw expected("an operator");
        }
        if (children() == 2) {
            throw invalid(Text.describe(text, at) + " is its product's second operator; there is no precedence, so"
                    + " put each product in parentheses");
        }
        super.skipJoint(gap);
    }

    @Override
    boolean isInOperator(int c) {
        return isSymbol(c);
    }

    private static boolean isSymbol(int c) {
        return switch (Character.getType(c)) {
            case Character.MATH_SYMBOL,
                    Character.CURRENCY_SYMBOL,
                    Character.MODIFIER_SYMBOL,
                    Character.OTHER_SYMBOL,
                    Character.DASH_PUNCTUATION,
                    Character.OTHER_PUNCTUATION -> NOT_SYMBOLS.indexOf(c) < 0;
            default -> false;
        };
    }
}
