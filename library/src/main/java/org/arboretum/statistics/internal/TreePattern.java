package org.arboretum.statistics.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import org.arboretum.core.BinaryTree;
import org.arboretum.orders.TreePermutations;
import org.arboretum.statistics.Fold.StateRule;
import org.jspecify.annotations.Nullable;

/**
 * A pattern of Gregor, Mütze and Namrata: a tree whose edges are solid or dashed. It matches at a node if each child of
 * its root matches on the same side: at the node's child across a solid edge, and anywhere in that subtree across a
 * dashed one.
 *
 * <p>Containing it is a fold. Call a node of the pattern, with all below it, a <em>part</em>. A subtree <em>offers</em> a
 * part that hangs by a solid edge if the part matches at the subtree's root, and any other part if it matches anywhere in
 * the subtree. A part then matches at a node just if the node's two subtrees offer the part's two children. So the state
 * is the set of parts on offer, and the tree contains the pattern if that set has the pattern's root.
 *
 * <p>A set of parts is a {@code long}, with bit i for the i-th node in preorder.
 */
public final class TreePattern implements StateRule<Object> {
    /** The most nodes in a pattern. */
    public static final int MAX_SIZE = Long.SIZE;

    private static final long ROOT = 1;

    /** One object for all patterns, so that equal patterns make equal conditions. */
    private static final ToLongFunction<Object> CONTAINS = TreePattern::rootIn;

    /** A node, as the sets of its left child, of its right child, and of all below it. A missing child is the empty set. */
    private record Part(long left, long right, long below) {}

    private final BinaryTree shape;
    private final Part[] parts;

    /** The parts that stay on offer all the way up: the root, and those below dashed edges. */
    private final long lasting;

    /** Takes a shape of 1 to {@link #MAX_SIZE} nodes, and the set of those that hang by solid edges. */
    TreePattern(BinaryTree shape, long solid) {
        this.shape = shape;
        this.parts = new Part[shape.size()];
        this.lasting = ~solid & collect(shape, 0);
    }

    /** Fills in the parts of a subtree whose root has this number, and returns their set. */
    private long collect(BinaryTree subtree, int root) {
        if (subtree.isEmpty()) {
            return 0;
        }
        long left = collect(subtree.left(), root + 1);
        long right = collect(subtree.right(), root + 1 + subtree.left().size());
        parts[root] = new Part(Long.lowestOneBit(left), Long.lowestOneBit(right), left | right);
        return (1L << root) | left | right;
    }

    /** Reads patterns that are joined by semicolons, as the Combinatorial Object Server has them. */
    public static List<TreePattern> parseAll(String text) {
        return Arrays.stream(text.split(";", -1)).map(PatternText::read).toList();
    }

    /** Returns the condition that a tree does not contain the pattern. */
    public Condition avoided() {
        String name = "avoid(" + this + ")";
        Recurrence contains = new Recurrence(name, 0L, this, CONTAINS, true);
        return new Condition(contains, name, new Comparison(name, Relation.AT_MOST, 0), 0);
    }

    private static long rootIn(Object offered) {
        return (Long) offered & ROOT;
    }

    /** Returns the parts that a tree offers, given those that its subtrees do. */
    @Override
    public Object join(Object leftState, Object rightState, int leftSize, int rightSize) {
        long left = (Long) leftState;
        long right = (Long) rightState;
        long offered = (left | right) & lasting;
        for (int i = 0; i < parts.length; i++) {
            Part part = parts[i];
            if ((left & part.left) == part.left && (right & part.right) == part.right) {
                offered |= 1L << i;
            }
        }
        // The parts below a lasting one only serve to find it. To forget them once it is found leaves fewer states.
        for (long found = offered & lasting; found != 0; found &= found - 1) {
            offered &= ~parts[Long.numberOfTrailingZeros(found)].below;
        }
        return offered;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TreePattern that && shape.equals(that.shape) && lasting == that.lasting;
    }

    @Override
    public int hashCode() {
        return 31 * shape.hashCode() + Long.hashCode(lasting);
    }

    /** Returns the tree permutation and the edges, as in {@code 1432,101}. Past 9 nodes, spaces part the entries. */
    @Override
    public String toString() {
        String entries = TreePermutations.NOTATION.format(shape);
        StringBuilder text = new StringBuilder(parts.length <= 9 ? entries.replace(" ", "") : entries);
        for (int i = 1; i < parts.length; i++) {
            text.append(i == 1 ? "," : "").append((lasting & (1L << i)) == 0 ? '1' : '0');
        }
        return text.toString();
    }
}
