package org.arboretum.core.internal.text;

import org.jspecify.annotations.Nullable;

/**
 * Writes the notations that put a pair of brackets around each subtree. Brackets open before a left leaf or close after
 * a right one, never both. So a line has one label for each of the n + 1 leaves, with its brackets: those of {@code
 * ((a,b),c);} are {@code ((a,} and {@code b),} and {@code c);}. Closing brackets are counted as negative.
 */
public final class NestedWriter implements TreeWriter {
    /** A leaf has a label for each number of brackets below this, opening or closing. */
    private static final int MANY = 64;

    /** The labels of one leaf, and a few to spare: rows of a power of two would all compete for one place in the cache. */
    private static final int ROW = 2 * MANY + 5;

    private final Syntax syntax;
    private final Labels.Spelling leaves;
    private final Labels.Spelling separators;
    private final Labels labels = new Labels("", this::spellLabel);

    /**
     * The signs of a nested notation, all in ASCII.
     *
     * @param outerPair whether the whole tree has brackets too
     * @param end what follows the tree
     */
    public record Syntax(char open, String separator, char close, boolean outerPair, String end) {}

    /** Takes the text of each leaf, counting from 1. */
    public NestedWriter(Syntax syntax, Labels.Spelling leaves) {
        this(syntax, leaves, (node, text) -> text.putAscii(syntax.separator));
    }

    /** Also takes the text of each node, in place of the separator. */
    public NestedWriter(Syntax syntax, Labels.Spelling leaves, Labels.Spelling separators) {
        this.syntax = syntax;
        this.leaves = leaves;
        this.separators = separators;
    }

    @Override
    public void write(PackedTrees trees, TextBuffer text) {
        int n = trees.size();
        LabelTable table = labels.table(number(n + 1, 0), trees.count() * (n + 1));
        for (int index = 0; index < trees.count(); index++) {
            if (table != null && n < MANY) {
                writeFromTable(trees, index, table, text);
            } else {
                writeLeafByLeaf(trees, index, table, text);
            }
        }
    }

    /** A leaf's brackets are those of the nodes that are entered just before it, or that end just after it. */
    private static void writeFromTable(PackedTrees trees, int index, LabelTable table, TextBuffer text) {
        int n = trees.size();
        int at = table.reserve(n + 1, text);
        InorderScan node = trees.scan(index);
        int open = 0;
        for (int leaf = 1; leaf <= n; leaf++) {
            int brackets = node.advance() - node.takeRightPath();
            at = table.put(number(leaf, brackets), text, at);
            open += brackets;
        }
        text.length = table.put(~number(n + 1, -open), text, at);
    }

    /** Spells the leaves that have no label in the table. A loop that may do so is a slower one. */
    private void writeLeafByLeaf(PackedTrees trees, int index, @Nullable LabelTable table, TextBuffer text) {
        InorderScan node = trees.scan(index);
        int open = 0;
        for (int leaf = 1; leaf <= trees.size(); leaf++) {
            int brackets = node.advance() - node.takeRightPath();
            if (table != null && Math.abs(brackets) < MANY) {
                text.length = table.put(number(leaf, brackets), text, table.reserve(1, text));
            } else {
                spell(leaf, brackets, false, text);
            }
            open += brackets;
        }
        spell(trees.size() + 1, -open, true, text);
    }

    private static int number(int leaf, int brackets) {
        return ROW * (leaf - 1) + MANY + brackets;
    }

    private void spellLabel(int label, TextBuffer text) {
        int number = Math.max(label, ~label);
        spell(number / ROW + 1, number % ROW - MANY, label < 0, text);
    }

    private void spell(int leaf, int brackets, boolean last, TextBuffer text) {
        int leftOut = !syntax.outerPair && (leaf == 1 || last) ? 1 : 0;
        text.repeat(syntax.open, Math.max(0, brackets - leftOut));
        leaves.write(leaf, text);
        text.repeat(syntax.close, Math.max(0, -brackets - leftOut));
        if (last) {
            text.putAscii(syntax.end);
            text.put('\n');
        } else {
            separators.write(leaf, text);
        }
    }
}
