package org.arboretum.stacks;

import java.util.Arrays;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Implements;
import org.arboretum.core.Notation;
import org.arboretum.core.Paper;
import org.arboretum.core.internal.Permutations;
import org.arboretum.core.internal.text.Notations;
import org.arboretum.core.internal.text.SequenceWriter;
import org.arboretum.core.internal.text.SequenceWriter.NodeEntry;

/**
 * The permutations that one pass of 1, 2, …, n through a stack can give: those with no three entries in the pattern
 * 312. That of a tree numbers its nodes in preorder and reads them in inorder.
 *
 * <pre>{@code
 * int[] p = {2, 3, 1};
 * StackPermutations.toRun(p);               // [1, 1, 0, 1, 0, 0, 0]
 * StackPermutations.toTree(p);              // (()())
 * StackPermutations.toTreePermutation(p);   // [3, 1, 2]
 * }</pre>
 *
 * <p>Every method takes O(n) time, leaves its argument as it is, and throws {@link IllegalArgumentException} if that is
 * not of the kind asked for.
 */
public final class StackPermutations {
    private static final String KIND = "a stack permutation";

    /** The entry that is deleted is the latest to be added, but for those added and deleted since. */
    private static final NodeEntry DELETED = node -> node.takeEntered() - node.takeLeftSize();

    /** The entries with spaces between them, {@code 2 3 1}, read from 0 or from 1. Its name is {@code stack-permutation}. */
    public static final Notation<BinaryTree> NOTATION =
            Notations.ofSequence("stack-permutation", DELETED, StackPermutations::read);

    private StackPermutations() {}

    /** Returns a tree's stack permutation: what a stack puts out when the tree's bits drive it. */
    @Implements(paper = Paper.HILLE, value = "Section 2, bijection")
    public static int[] of(BinaryTree tree) {
        return SequenceWriter.entries(tree, DELETED);
    }

    /** Returns the tree of a stack permutation of 1..n. A refusal names three entries that form the pattern 312. */
    @Implements(paper = Paper.HILLE, value = "Section 2, bijection")
    @Implements(paper = Paper.HILLE, value = "Section 1, stack permutations")
    public static BinaryTree toTree(int[] p) {
        return replay(Permutations.require(KIND, p), pattern312(0));
    }

    /** Returns what a stack puts out in a run, given as {@linkplain BitStrings digits}: 1 to push and 0 to pop. */
    public static int[] ofRun(int[] digits) {
        return of(BitStrings.toTree(digits));
    }

    /** Returns the 2n + 1 {@linkplain BitStrings digits} of the one run that puts out this permutation. */
    public static int[] toRun(int[] p) {
        return BitStrings.of(toTree(p));
    }

    /** Returns the tree permutation of the same tree, which is the inverse permutation. */
    @Implements(paper = Paper.HILLE, value = "Section 1, inverses")
    public static int[] toTreePermutation(int[] p) {
        toTree(p);
        return Permutations.inverse(p);
    }

    /** Returns the stack permutation of the tree that has this tree permutation, which is the inverse permutation. */
    @Implements(paper = Paper.HILLE, value = "Section 1, inverses")
    public static int[] ofTreePermutation(int[] treePermutation) {
        int[] p = Permutations.inverse(Permutations.require("a tree permutation", treePermutation));
        // A 312 in the inverse lists the positions of a 231, as third, first and second.
        replay(
                p,
                (high, low, middle) -> "not a tree permutation: " + treePermutation[low - 1] + ", "
                        + treePermutation[middle - 1] + ", " + treePermutation[high - 1] + " form the pattern 231");
        return p;
    }

    private static BinaryTree read(int[] entries) {
        int shift = Arrays.stream(entries).anyMatch(entry -> entry == 0) ? 1 : 0;
        return replay(Permutations.fromZeroOrOne(KIND, entries), pattern312(shift));
    }

    /** Names the entries as they were written, before {@code shift} was added to each. */
    private static Refusal pattern312(int shift) {
        return (high, low, middle) -> "not " + KIND + ": " + (high - shift) + ", " + (low - shift) + ", "
                + (middle - shift) + " form the pattern 312";
    }

    /** Finds the run that puts out a permutation. There is never a choice: push until the entry is in, then pop. */
    private static BinaryTree replay(int[] p, Refusal refusal) {
        BinaryTree.Builder run = BinaryTree.builder(p.length);
        int[] stack = new int[p.length];
        int depth = 0;
        int added = 0;
        for (int entry : p) {
            while (added < entry) {
                stack[depth++] = ++added;
                run.append(true);
            }
            int top = stack[--depth];
            if (top != entry) {
                // The largest so far is out already, and the top buries the entry that is wanted.
                throw new IllegalArgumentException(refusal.describe(added, entry, top));
            }
            run.append(false);
        }
        return run.build();
    }

    /** Words the message for three entries that stand in this order. */
    private interface Refusal {
        String describe(int high, int low, int middle);
    }
}
