package org.arboretum.notations.internal;

import java.util.List;
import org.arboretum.core.internal.text.NestedWriter;
import org.arboretum.core.internal.text.NestedWriter.Syntax;
import org.arboretum.core.internal.text.Text;
import org.arboretum.core.internal.text.Text.Span;
import org.arboretum.core.internal.text.TreeWriter;

/** Trees in the Newick format. */
public final class NewickSyntax extends NestedParser {
    /** An apostrophe is a sign only where it opens a name. */
    private static final String SIGNS = "()[]:;,";

    private static final Syntax SYNTAX = new Syntax('(', ",", ')', true, ";");
    private static final TreeWriter UNNAMED = LeafNames.unnamed(SYNTAX, SYNTAX);

    private NewickSyntax(CharSequence text, Span span) {
        super("a Newick tree", text, span);
    }

    /** Returns the writer of a tree with its leaves' names. */
    public static TreeWriter writer(List<String> leaves, List<String> nodes) {
        return leaves.isEmpty() ? UNNAMED : new NestedWriter(SYNTAX, LeafNames.of(leaves, NewickSyntax::standsBare));
    }

    /** A lone full stop is the empty tree, and the command takes {@code #} for the start of a comment. */
    private static boolean standsBare(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (Text.isSpace(c) || Text.isQuote(c) || c == '#' || SIGNS.indexOf(c) >= 0) {
                return false;
            }
        }
        return !name.isEmpty() && !name.equals(".");
    }

    /** Reads a tree. The semicolon may be missing after a parenthesis, but a lone word is no tree. */
    public static ScannedTree parse(CharSequence text) {
        String line = text.toString().strip();
        boolean quotedLeaf = line.startsWith("'") && line.endsWith(";");
        Span span = Text.unwrap(text, quotedLeaf ? "" : Text.QUOTES);
        if (span.isEmptyObject(text)) {
            return ScannedTree.EMPTY;
        }
        int semicolon = Framing.semicolon(text);
        if (semicolon >= 0 && semicolon < span.to()) {
            // Some programs put a comment after the tree.
            span = Text.trim(text, span.from(), semicolon);
        }
        NewickSyntax parser = new NewickSyntax(text, span);
        ScannedTree tree = parser.parse();
        if (tree.tree().isEmpty() && !Text.startsWith(text, span.to(), ";")) {
            throw parser.expected("';'");
        }
        return tree;
    }

    /** Skips comments as well as spaces. */
    @Override
    public int peek() {
        while (super.peek() == '[') {
            int start = at;
            for (int depth = 0; at == start || depth > 0; at++) {
                if (at == end) {
                    throw neverClosed(start);
                }
                depth += text.charAt(at) == '[' ? 1 : text.charAt(at) == ']' ? -1 : 0;
            }
        }
        return super.peek();
    }

    @Override
    boolean opens() {
        return accept('(');
    }

    @Override
    int leaf() {
        int name = skipLabel();
        skipLength();
        return name;
    }

    @Override
    Next next() {
        if (children() == 0 || accept(',')) {
            return nextInPair();
        }
        if (!accept(')')) {
            throw peek() == END ? neverClosed(groupStart()) : expected("',' or ')'");
        }
        int label = skipLabel();
        if (children() != 2) {
            throw notBinary(label);
        }
        skipLength();
        return Next.CLOSED;
    }

    private IllegalArgumentException notBinary(int label) {
        at = label;
        return invalid("the node " + (label == ScannedTree.NAMELESS ? "" : Text.quote(name()) + " ") + "at column "
                + (groupStart() + 1) + " has " + counted("child", "children") + ", not two"
                + (isOutermost() && children() == 3 ? "; root an unrooted tree first" : ""));
    }

    private int skipLabel() {
        peek();
        int start = at;
        return name().isEmpty() ? ScannedTree.NAMELESS : start;
    }

    @Override
    String name() {
        int start = at;
        if (at < end && (text.charAt(at) == '\'' || text.charAt(at) == '"')) {
            return quotedName();
        }
        skipWord(SIGNS);
        return since(start);
    }

    /** A length is a decimal number, perhaps with a sign and an exponent. */
    private void skipLength() {
        if (accept(':')) {
            peek();
            skipOneOf("+-");
            boolean whole = skipDigits();
            boolean fraction = skipOneOf(".") && skipDigits();
            if (!whole && !fraction) {
                throw expected("a length");
            }
            if (skipOneOf("eE")) {
                skipOneOf("+-");
                if (!skipDigits()) {
                    throw expected("an exponent");
                }
            }
        }
    }

    private boolean skipDigits() {
        int start = at;
        while (skipOneOf("0123456789")) {}
        return at > start;
    }

    private boolean skipOneOf(String signs) {
        boolean found = at < end && signs.indexOf(text.charAt(at)) >= 0;
        at += found ? 1 : 0;
        return found;
    }
}
