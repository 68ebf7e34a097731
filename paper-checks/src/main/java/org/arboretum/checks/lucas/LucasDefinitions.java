package org.arboretum.checks.lucas;

import java.util.Arrays;
import org.arboretum.checks.oracle.Lexicon;
import org.arboretum.checks.oracle.Tree;

/** The paper's definitions on recursive trees. Nodes are numbered 1 to n in inorder. */
final class LucasDefinitions {
    /** The sequences of non-negative numbers whose first j entries sum to less than j. */
    static final Lexicon CODEWORDS = new Lexicon(
            n -> n,
            (c, i) -> 0,
            (c, i) -> i - Lexicon.sum(c, i),
            tree -> Place.of(tree).passed(Place.Sweep.UP));

    /** The sequences that start with 0, and never rise by more than 1 or fall below 0. */
    static final Lexicon DISTANCES = new Lexicon(
            n -> n,
            (d, i) -> 0,
            (d, i) -> i == 0 ? 0 : d[i - 1] + 1,
            tree -> Place.of(tree).passed(Place.Sweep.DOWN));

    private LucasDefinitions() {}

    private static int root(Tree t) {
        return t.left().size() + 1;
    }

    /** Returns the subtree whose root is x. */
    static Tree at(Tree t, int x) {
        if (x == root(t)) {
            return t;
        }
        return x < root(t) ? at(t.left(), x) : at(t.right(), x - root(t));
    }

    /** Returns the left child of x, or 0. */
    static int leftChild(Tree t, int x) {
        Tree left = at(t, x).left();
        return left.isEmpty() ? 0 : x - 1 - left.right().size();
    }

    /** Rotates at x, which must have a left child. */
    static Tree rotateRight(Tree t, int x) {
        if (x == root(t)) {
            return Tree.of(t.left().left(), Tree.of(t.left().right(), t.right()));
        }
        return x < root(t)
                ? Tree.of(rotateRight(t.left(), x), t.right())
                : Tree.of(t.left(), rotateRight(t.right(), x - root(t)));
    }

    /** Returns T[i..j], by contracting every node outside that range. */
    static Tree induced(Tree t, int i, int j) {
        if (t.isEmpty() || (i <= 1 && j >= t.size())) {
            return t;
        }
        int root = root(t);
        if (root < i) {
            return induced(t.right(), i - root, j - root);
        }
        return root > j
                ? induced(t.left(), i, j)
                : Tree.of(induced(t.left(), i, j), induced(t.right(), i - root, j - root));
    }

    static int rightPathLength(Tree t) {
        return t.isEmpty() ? 0 : 1 + rightPathLength(t.right());
    }

    static int leftPathLength(Tree t) {
        return t.isEmpty() ? 0 : 1 + leftPathLength(t.left());
    }

    /** Adds a largest node as the p-th of the right path. */
    static Tree extend(Tree t, int p) {
        return p == 1 ? Tree.of(t, Tree.EMPTY) : Tree.of(t.left(), extend(t.right(), p - 1));
    }

    /** The proper ancestors of i in T[1..i] are the rest of its right path. */
    static int[] distances(Tree t) {
        int[] d = new int[t.size()];
        Arrays.setAll(d, i -> rightPathLength(induced(t, 1, i + 1)) - 1);
        return d;
    }

    /** Returns the preorder of the extended tree, without its last 0. */
    static int[] bitstring(Tree t) {
        return Arrays.copyOf(t.digits(), 2 * t.size());
    }

    /** Unfolds a codeword. The nodes after i stay on the left path above T[1..i], so they are added one by one. */
    static Tree unfold(int[] c) {
        Tree t = Tree.EMPTY;
        for (int rotations : c) {
            t = Tree.of(t, Tree.EMPTY);
            for (int k = 0; k < rotations; k++) {
                t = rotateRight(t, root(t));
            }
        }
        return t;
    }
}
