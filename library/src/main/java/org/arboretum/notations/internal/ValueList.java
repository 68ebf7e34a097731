package org.arboretum.notations.internal;

import org.arboretum.core.BinaryTree;
import org.arboretum.core.TreeNodes;
import org.arboretum.core.internal.text.Labels;
import org.arboretum.core.internal.text.Printouts;
import org.arboretum.core.internal.text.Text;
import org.arboretum.core.internal.text.Text.Span;

/** Reads every notation that is a list of the nodes' values. A subclass knows only what their sequence means. */
abstract class ValueList extends TextScanner {
    /** Whether the list stands in brackets. */
    final boolean bracketed;

    ValueList(String kind, CharSequence text) {
        this(kind, text, Printouts.strip(text, Text.unwrap(text, Text.QUOTES)));
    }

    private ValueList(String kind, CharSequence text, Span span) {
        super(kind, text, isBracketed(text, span) ? new Span(span.from() + 1, span.to() - 1) : span);
        bracketed = isBracketed(text, span);
    }

    private static boolean isBracketed(CharSequence text, Span span) {
        return span.from() < span.to()
                && Text.isPair(text.charAt(span.from()), text.charAt(span.to() - 1), Text.BRACKETS);
    }

    /** Labels each node by its number, and an empty subtree, which has the number 0, by a word. */
    static Labels numbers(String empty) {
        return Labels.bracketed((node, text) -> {
            if (node == TreeNodes.NONE) {
                text.put(empty);
            } else {
                text.putDecimal(node);
            }
        });
    }

    /** Takes an entry, counting from 1, with the index of its value; or {@link ScannedTree#NAMELESS} for a null. */
    abstract void add(int entry, int value);

    /** Returns the tree of the entries. */
    abstract ScannedTree scan();

    /** Reads the whole text. */
    final ScannedTree read() {
        if (!bracketed && new Span(at, end).isEmptyObject(text)) {
            return ScannedTree.EMPTY;
        }
        if (!bracketed && closerOf(peek()) != END) {
            throw neverClosed(at);
        }
        for (int entry = 1; peek() != END; entry++) {
            int start = at;
            if (Text.isSeparator(text.charAt(at))) {
                throw invalid("entry " + entry + " is missing");
            }
            int value = JsonValues.skip(this);
            // LeetCode's older problems write # for null.
            add(entry, at == start + 1 && text.charAt(start) == '#' ? ScannedTree.NAMELESS : value);
            skipSeparator(entry);
        }
        return scan();
    }

    private void skipSeparator(int entry) {
        int start = at;
        if (accept(',') || accept(';') || peek() == END) {
            return;
        }
        String gap = since(start);
        if (gap.isEmpty()) {
            throw expected("','");
        }
        if (gap.indexOf('\t') != gap.lastIndexOf('\t')) {
            throw invalid("entry " + (entry + 1) + " is missing");
        }
    }

    /** Returns a tree whose nodes' values, in inorder, stand at these indices. */
    final ScannedTree named(BinaryTree tree, int[] values) {
        return new ScannedTree(tree, new int[0], values, this::valueAt);
    }

    final String valueAt(int index) {
        at = index;
        return JsonValues.read(this);
    }
}
