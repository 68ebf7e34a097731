package org.arboretum.statistics.internal;

import org.arboretum.core.BinaryTree;
import org.arboretum.core.internal.Require;
import org.arboretum.core.internal.text.SignScanner;
import org.arboretum.core.internal.text.Text;
import org.arboretum.orders.TreePermutations;

/** Reads a pattern as the Combinatorial Object Server writes it, {@code 1432,101}, or as the OEIS: {@code 0([(00)0]0)}. */
final class PatternText extends SignScanner {
    private int nodes;

    /** The nodes that hang by solid edges, with bit i for the i-th in preorder. */
    private long solid;

    private PatternText(String text) {
        super("a pattern", text, new Text.Span(0, text.length()));
    }

    static TreePattern read(String written) {
        String text = written.strip();
        PatternText reader = new PatternText(text);
        boolean bracketed = text.chars().allMatch(c -> c == '0') || text.contains("(") || text.contains("[");
        BinaryTree shape = bracketed ? reader.bracketed() : reader.permutationAndEdges(text);
        return new TreePattern(shape, reader.solid);
    }

    private BinaryTree permutationAndEdges(String written) {
        int comma = written.indexOf(',');
        if (comma != written.lastIndexOf(',')) {
            throw invalid("it has more than one comma, and the only one belongs before the edges");
        }
        BinaryTree shape = shape(comma < 0 ? written : written.substring(0, comma));
        int count = shape.size() - 1;
        String edges =
                comma < 0 ? "1".repeat(count) : written.substring(comma + 1).replace(" ", "");
        if (edges.length() != count || !edges.chars().allMatch(c -> c == '0' || c == '1')) {
            throw invalid("its tree has " + count + (count == 1 ? " edge" : " edges")
                    + ", and each takes one 0 or 1 after the comma");
        }
        for (int edge = 0; edge < count; edge++) {
            solid |= edges.charAt(edge) == '1' ? 1L << (edge + 1) : 0;
        }
        return shape;
    }

    private BinaryTree shape(String permutation) {
        if (permutation.length() > 9 && permutation.chars().allMatch(Character::isDigit)) {
            throw invalid("one digit for each node is too few past 9 nodes, so put spaces between the entries");
        }
        BinaryTree shape;
        try {
            shape = TreePermutations.NOTATION.parse(permutation);
        } catch (IllegalArgumentException e) {
            throw invalid(String.valueOf(e.getMessage()));
        }
        if (shape.isEmpty()) {
            throw invalid("it has no nodes");
        }
        requireRoom(shape.size());
        return shape;
    }

    /** The root is its two subtrees side by side, with no brackets. */
    private BinaryTree bracketed() {
        if (end == 0 || "0".contentEquals(text)) {
            throw invalid("it has no nodes");
        }
        BinaryTree shape = node();
        expectEnd();
        return shape;
    }

    private BinaryTree node() {
        // This check also bounds the depth of the recursion.
        requireRoom(++nodes);
        return BinaryTree.of(subtree(), subtree());
    }

    private BinaryTree subtree() {
        if (accept('0')) {
            return BinaryTree.empty();
        }
        boolean isSolid = accept('(');
        if (!isSolid && !accept('[')) {
            throw expected("'0', '(' or '['");
        }
        solid |= isSolid ? 1L << nodes : 0;
        BinaryTree subtree = node();
        expect(isSolid ? ')' : ']');
        return subtree;
    }

    private void requireRoom(int size) {
        if (size > TreePattern.MAX_SIZE) {
            throw Require.pastLimit("the pattern " + Text.quote(text), TreePattern.MAX_SIZE, "nodes for a pattern");
        }
    }

    @Override
    public IllegalArgumentException invalid(String cause) {
        return new IllegalArgumentException(Text.quote(text) + " is not a pattern: " + cause
                + "; write a tree permutation and its edges, as in 1432,101, or the same as '0([(00)0]0)'");
    }
}
