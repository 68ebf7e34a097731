package org.arboretum.checks.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.arboretum.checks.engine.Sample;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.TreeNotations;
import org.jspecify.annotations.Nullable;

/** A binary tree as the papers define it: empty, or a root and two subtrees. Recursive on purpose, so keep it shallow. */
public final class Tree {
    /** The tree with no nodes. */
    public static final Tree EMPTY = new Tree(null, null, 0);

    private final @Nullable Tree left;
    private final @Nullable Tree right;
    private final int size;

    private Tree(@Nullable Tree left, @Nullable Tree right, int size) {
        this.left = left;
        this.right = right;
        this.size = size;
    }

    /** Returns the tree with these subtrees. */
    public static Tree of(Tree left, Tree right) {
        return new Tree(left, right, left.size + 1 + right.size);
    }

    /** Returns a sample's tree. */
    public static Tree of(Sample sample) {
        return sample.size() == 0 ? EMPTY : from(TreeNotations.PARENS.parse(sample.parentheses()));
    }

    /** Reads the tree below a node of a listing. */
    public static <N> Tree linked(@Nullable N node, Function<N, @Nullable N> left, Function<N, @Nullable N> right) {
        return node == null ? EMPTY : of(linked(left.apply(node), left, right), linked(right.apply(node), left, right));
    }

    /** Returns the tree that has the shape of one of the library's. */
    public static Tree from(BinaryTree tree) {
        return read(tree, 0);
    }

    private static Tree read(BinaryTree bits, int at) {
        if (at == 2 * bits.size() || !bits.bit(at)) {
            return EMPTY;
        }
        Tree left = read(bits, at + 1);
        return of(left, read(bits, at + 2 * left.size + 2));
    }

    /** Visits every tree of n nodes, by left size, then left subtree, then right subtree, in O(n) memory. */
    public static void forEach(int n, Consumer<Tree> action) {
        if (n == 0) {
            action.accept(EMPTY);
        }
        for (int leftSize = 0; leftSize < n; leftSize++) {
            int rightSize = n - 1 - leftSize;
            forEach(leftSize, left -> forEach(rightSize, right -> action.accept(of(left, right))));
        }
    }

    /** Visits those trees of {@link #forEach} whose positions are at least from and less than to. */
    public static void forEachBetween(int n, long from, long to, Consumer<Tree> action) {
        if (from <= 0 && to >= Catalan.number(n)) {
            forEach(n, action);
            return;
        }
        long before = 0;
        for (int leftSize = 0; leftSize < n; leftSize++) {
            int rightSize = n - 1 - leftSize;
            long rights = Catalan.number(rightSize);
            long trees = Catalan.number(leftSize) * rights;
            long start = Math.max(from - before, 0);
            long end = Math.min(to - before, trees);
            if (start < end) {
                // Each left subtree goes with all the right ones in turn.
                long[] passed = {start / rights * rights};
                forEachBetween(leftSize, start / rights, (end - 1) / rights + 1, left -> {
                    forEachBetween(
                            rightSize, start - passed[0], end - passed[0], right -> action.accept(of(left, right)));
                    passed[0] += rights;
                });
            }
            before += trees;
        }
    }

    /** Returns the trees of {@link #forEach} as a new list. */
    public static List<Tree> all(int n) {
        List<Tree> trees = new ArrayList<>();
        forEach(n, trees::add);
        return trees;
    }

    /** Returns the number of nodes. */
    public int size() {
        return size;
    }

    /** Returns whether the tree has no nodes. */
    public boolean isEmpty() {
        return size == 0;
    }

    /** Returns the left subtree. */
    public Tree left() {
        return present(left);
    }

    /** Returns the right subtree. */
    public Tree right() {
        return present(right);
    }

    private static Tree present(@Nullable Tree subtree) {
        if (subtree == null) {
            throw new NoSuchElementException("the empty tree has no subtrees");
        }
        return subtree;
    }

    /** Returns the tree with left and right exchanged at every node. */
    public Tree mirror() {
        return isEmpty() ? this : of(right().mirror(), left().mirror());
    }

    /** Returns whether rewriting one subtree A(BC) as (AB)C, or back, turns this tree into another. */
    public boolean isOneRotationFrom(Tree other) {
        if (isEmpty() || size != other.size) {
            return false;
        }
        if (left().size != other.left().size) {
            return left().size < other.left().size
                    ? of(of(left(), right().left()), right().right()).equals(other)
                    : other.isOneRotationFrom(this);
        }
        return left().equals(other.left())
                ? right().isOneRotationFrom(other.right())
                : right().equals(other.right()) && left().isOneRotationFrom(other.left());
    }

    /** Returns a 1 for each node and a 0 for each empty subtree, in preorder. */
    public int[] digits() {
        int[] digits = new int[2 * size + 1];
        markNodes(digits, 0);
        return digits;
    }

    private void markNodes(int[] digits, int at) {
        if (!isEmpty()) {
            digits[at] = 1;
            left().markNodes(digits, at + 1);
            right().markNodes(digits, at + 2 * left().size + 2);
        }
    }

    /** A node: its subtrees, its places from 0 in two traversals, and the steps left and right on the way down to it. */
    public record Node(Tree left, Tree right, int preorder, int inorder, int lefts, int rights) {}

    /** Visits the nodes in preorder. */
    public void forEachNode(Consumer<Node> visit) {
        walk(0, 0, 0, 0, visit);
    }

    private void walk(int preorder, int earlierInInorder, int lefts, int rights, Consumer<Node> visit) {
        if (!isEmpty()) {
            int inorder = earlierInInorder + left().size;
            visit.accept(new Node(left(), right(), preorder, inorder, lefts, rights));
            left().walk(preorder + 1, earlierInInorder, lefts + 1, rights, visit);
            right().walk(preorder + 1 + left().size, inorder + 1, lefts, rights + 1, visit);
        }
    }

    /** Numbers the nodes in one traversal, such as hLR for preorder, and reads the numbers in another. */
    public int[] permutation(String labelling, String reading) {
        int[] label = new int[size];
        int[] place = new int[size];
        number(labelling, 0, 0, label);
        number(reading, 0, 0, place);
        int[] permutation = new int[size];
        for (int node = 0; node < size; node++) {
            permutation[place[node] - 1] = label[node];
        }
        return permutation;
    }

    /** Gives each node, known by its index in preorder, its place in a traversal. Returns the last place given. */
    private int number(String traversal, int node, int visited, int[] places) {
        for (int i = 0; i < traversal.length() && !isEmpty(); i++) {
            switch (traversal.charAt(i)) {
                case 'L' -> visited = left().number(traversal, node + 1, visited, places);
                case 'R' -> visited = right().number(traversal, node + 1 + left().size, visited, places);
                default -> places[node] = ++visited;
            }
        }
        return visited;
    }

    /** Returns the library's tree of this shape. */
    public BinaryTree toBinaryTree() {
        BinaryTree.Builder bits = BinaryTree.builder(size);
        write(bits);
        return bits.build();
    }

    private void write(BinaryTree.Builder bits) {
        if (!isEmpty()) {
            left().write(bits.append(true));
            right().write(bits.append(false));
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        // Trees often share subtrees, and all share the empty one.
        return this == other
                || (other instanceof Tree tree
                        && size == tree.size
                        && left().equals(tree.left)
                        && right().equals(tree.right));
    }

    @Override
    public int hashCode() {
        return toBinaryTree().hashCode();
    }

    @Override
    public String toString() {
        return toBinaryTree().toString();
    }
}
