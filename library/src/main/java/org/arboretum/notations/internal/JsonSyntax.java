package org.arboretum.notations.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.arboretum.core.internal.text.NestedWriter;
import org.arboretum.core.internal.text.NestedWriter.Syntax;
import org.arboretum.core.internal.text.Text;
import org.arboretum.core.internal.text.Text.Span;
import org.arboretum.core.internal.text.TreeWriter;

/** Trees as nested pairs, or as objects with a {@code left} and a {@code right}. */
public final class JsonSyntax extends NestedParser {
    private static final List<String> NAME_KEYS = List.of("val", "value", "key", "data", "name", "label");
    private static final TreeWriter SHAPE =
            new NestedWriter(new Syntax('[', ",", ']', true, ""), (leaf, text) -> text.put("null"));

    /** For an open object, by its start: a key other than its children's that holds a list or an object. */
    private final Map<Integer, String> nestedKeys = new HashMap<>();

    /** Whether some key has been one that names a node, and whether another's string has opened a bracket. */
    private boolean namesNode;

    private boolean quotesTree;

    private JsonSyntax(CharSequence text, Span span) {
        super("a tree in JSON", text, span);
    }

    /** Returns the writer of a tree's shape, whatever its names. */
    public static TreeWriter writer(List<String> leaves, List<String> nodes) {
        return SHAPE;
    }

    /** Reads a tree. A lone value other than null is none. */
    public static ScannedTree parse(CharSequence text) {
        Span span = Text.unwrap(text, Text.QUOTES);
        if (span.isEmptyObject(text) || JsonValues.isNull(text, span.from(), span.to())) {
            return ScannedTree.EMPTY;
        }
        JsonSyntax parser = new JsonSyntax(text, span);
        if (closerOf(parser.peek()) == END) {
            throw parser.expected("a pair, an object or null");
        }
        return parser.parse();
    }

    @Override
    boolean opens() {
        return accept('[') || accept('(') || accept('{');
    }

    @Override
    int leaf() {
        return JsonValues.skip(this);
    }

    @Override
    String name() {
        return JsonValues.read(this);
    }

    @Override
    Next next() {
        if (text.charAt(groupStart()) == '{') {
            return nextInObject();
        }
        if (!closes(children() > 0)) {
            return nextInPair();
        }
        if (children() != 2) {
            throw invalid(
                    "the list at column " + (groupStart() + 1) + " has " + counted("child", "children") + ", not two");
        }
        return Next.CLOSED;
    }

    /** Consumes the comma after a member, and the group's closing bracket if that comes next. */
    private boolean closes(boolean afterMember) {
        int closer = closerOf(text.charAt(groupStart()));
        boolean parted = !afterMember || accept(',');
        if (accept(closer)) {
            return true;
        }
        if (peek() == END) {
            throw neverClosed(groupStart());
        }
        if (!parted) {
            throw expected("',' or '" + (char) closer + "'");
        }
        return false;
    }

    /** A missing child is empty, unless the object's subtrees may stand under other keys. */
    private Next nextInObject() {
        boolean afterMember = children() > 0;
        for (; !closes(afterMember); afterMember = true) {
            String key = JsonValues.read(this).toLowerCase(Locale.ROOT);
            expect(':');
            if (key.equals("left") || key.equals("right")) {
                Next child = key.equals("left") ? Next.LEFT_CHILD : Next.RIGHT_CHILD;
                if (has(child)) {
                    throw invalidObject("has '" + key + "' twice");
                }
                return child;
            }
            if (closerOf(peek()) != END) {
                nestedKeys.put(groupStart(), key);
                if (skipNested()) {
                    throw invalidObject("has a subtree under " + Text.quote(key) + ", which is not 'left' or 'right'");
                }
            } else {
                int value = JsonValues.skip(this);
                if (NAME_KEYS.contains(key)) {
                    nameGroup(value);
                    namesNode = true;
                } else if (value != ScannedTree.NAMELESS && at > value + 2) {
                    quotesTree |= closerOf(text.charAt(value + 1)) != END;
                }
            }
        }
        if (!afterMember) {
            throw invalidObject("is empty; an empty subtree is null");
        }
        String nested = nestedKeys.remove(groupStart());
        if (nested != null && children() < 2) {
            String missing = children() == 0 ? "'left' or 'right'" : has(Next.LEFT_CHILD) ? "'right'" : "'left'";
            throw invalidObject("has " + Text.quote(nested) + ", but no " + missing);
        }
        if (isOutermost() && children() == 0 && (quotesTree || !namesNode)) {
            throw invalidObject("is a record, with no 'left' or 'right'");
        }
        return Next.CLOSED;
    }

    /** Consumes a list or object, and returns whether it has a key that only a subtree would have. */
    private boolean skipNested() {
        int start = at;
        boolean subtree = false;
        for (int depth = 0; at == start || depth > 0; ) {
            int c = peek();
            if (c == END) {
                throw neverClosed(start);
            }
            if (c == '"' || c == '\'' || Character.isLetter(c)) {
                String word = JsonValues.read(this);
                boolean side = word.equalsIgnoreCase("left") || word.equalsIgnoreCase("right");
                // A box on a page has a left side too, but that is a number.
                subtree |= side
                        && accept(':')
                        && (closerOf(peek()) != END || JsonValues.skip(this) == ScannedTree.NAMELESS);
            } else {
                depth += Nesting.slope((char) c);
                at++;
            }
        }
        return subtree;
    }

    private IllegalArgumentException invalidObject(String cause) {
        return invalid("the object at column " + (groupStart() + 1) + " " + cause);
    }
}
