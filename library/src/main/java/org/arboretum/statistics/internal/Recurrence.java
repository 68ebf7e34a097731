package org.arboretum.statistics.internal;

import java.util.Arrays;
import java.util.function.ToLongFunction;
import org.arboretum.core.BinaryTree;
import org.arboretum.statistics.Fold.StateRule;

/**
 * A fold with the type of its states erased, so that several can share a table.
 *
 * @param monotone whether a tree's value is never less than that of a subtree
 */
public record Recurrence(
        String name, Object empty, StateRule<Object> rule, ToLongFunction<Object> value, boolean monotone) {
    /** Returns the same recurrence, marked as monotone. */
    public Recurrence promisedMonotone() {
        return new Recurrence(name, empty, rule, value, true);
    }

    /**
     * Returns the value on a tree. Read backwards, the bits are a postfix expression: a 0 pushes an empty subtree, and a
     * 1 joins the top two. Sizes have a stack of their own, so that no object is made to pair them with states.
     */
    public long of(BinaryTree tree) {
        Object[] states = new Object[Math.min(tree.size() + 1, Long.SIZE)];
        int[] sizes = new int[states.length];
        int top = 0;
        states[top] = empty;
        for (int index = 2 * tree.size() - 1; index >= 0; index--) {
            if (tree.bit(index)) {
                top--;
                states[top] = rule.join(states[top + 1], states[top], sizes[top + 1], sizes[top]);
                sizes[top] += sizes[top + 1] + 1;
            } else {
                if (++top == states.length) {
                    states = Arrays.copyOf(states, Math.min(2 * top, tree.size() + 1));
                    sizes = Arrays.copyOf(sizes, states.length);
                }
                states[top] = empty;
                sizes[top] = 0;
            }
        }
        return value.applyAsLong(states[top]);
    }
}
