package org.arboretum.core.internal.text;

import org.arboretum.core.BinaryTree;
import org.arboretum.core.internal.text.Text.Span;

/** A tree as nested pairs {@code [left, right]}. Each {@code [} is a 1 of its bits and each comma a 0. */
public final class BracketText extends SignScanner {
    /** Writes a tree as SageMath does. */
    public static final TreeWriter WRITER =
            new NestedWriter(new NestedWriter.Syntax('[', ", ", ']', true, ""), (leaf, text) -> text.put('.'));

    private BracketText(CharSequence text, Span span) {
        super("a tree in brackets", text, span);
    }

    /** Reads nested pairs with any spacing. */
    public static BinaryTree parse(CharSequence text) {
        Span span = Text.unwrap(text, Text.QUOTES + "(){}");
        return span.isEmptyObject(text) ? BinaryTree.empty() : new BracketText(text, span).wrappedTree();
    }

    /** A tree has one dot more than it has nodes, so one bracket beyond that can only wrap it, as a list of one. */
    private BinaryTree wrappedTree() {
        int brackets = count('[');
        int dots = count('.');
        boolean wrapped = brackets == dots && count(',') == dots - 1 && accept('[');
        BinaryTree.Builder bits = bits(wrapped ? brackets - 1 : brackets);
        if (wrapped) {
            expect(']');
        }
        expectEnd();
        return bits.build();
    }

    private int count(char symbol) {
        int count = 0;
        for (int i = at; i < end; i++) {
            count += text.charAt(i) == symbol ? 1 : 0;
        }
        return count;
    }

    private BinaryTree.Builder bits(int n) {
        BinaryTree.Builder bits = BinaryTree.builder(n);
        boolean[] onRight = new boolean[n];
        int depth = 0;
        do {
            while (accept('[')) {
                bits.append(true);
                onRight[depth++] = false;
            }
            if (!accept('.')) {
                throw expected("'[' or '.'");
            }
            for (; depth > 0 && onRight[depth - 1]; depth--) {
                expect(']');
            }
            if (depth > 0) {
                expect(',');
                bits.append(false);
                onRight[depth - 1] = true;
            }
        } while (depth > 0);
        return bits;
    }
}
