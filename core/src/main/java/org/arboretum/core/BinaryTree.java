package org.arboretum.core;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.arboretum.core.internal.PackedBits;
import org.arboretum.core.internal.Require;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a binary tree: empty, or a root with a left and a right subtree. An immutable value.
 *
 * <pre>{@code
 * BinaryTree leaf = BinaryTree.of(BinaryTree.empty(), BinaryTree.empty());
 * BinaryTree.of(leaf, leaf).toString();   // "(())()"
 * }</pre>
 *
 * <p>A tree of n nodes is stored as its 2n <em>bits</em>: a 1, the bits of the left subtree, a 0, the bits of the right
 * subtree. So {@link #of}, {@link #left} and {@link #right} copy, in O(n) time. To walk a large tree use
 * {@link #fold} or {@link #nodes}, and to make one use {@link #unfold} or {@link #builder}. No method recurses.
 */
public final class BinaryTree {
    private static final BinaryTree EMPTY = new BinaryTree(new long[0], 0);

    /** The first bit is the top bit of the first word; unused bits are 0. */
    private final long[] words;

    private final int size;

    BinaryTree(long[] words, int size) {
        this.words = words;
        this.size = size;
    }

    /** Returns the tree with no nodes. */
    public static BinaryTree empty() {
        return EMPTY;
    }

    /** Returns the tree whose root has these subtrees, in O(n) time. */
    public static BinaryTree of(BinaryTree left, BinaryTree right) {
        return Subtrees.join(left, right);
    }

    /** Returns the tree of n nodes in which no node has a right child. */
    public static BinaryTree leftPath(int n) {
        return builder(n).append(true, n).append(false, n).build();
    }

    /** Returns the tree of n nodes in which no node has a left child. */
    public static BinaryTree rightPath(int n) {
        Builder bits = builder(n);
        for (int i = 0; i < n; i++) {
            bits.append(true).append(false);
        }
        return bits.build();
    }

    /**
     * Returns the tree of n ≤ 32 nodes with this {@linkplain #word word}, in O(n) time.
     *
     * @throws IllegalArgumentException if the word is not that of a tree of n nodes
     */
    public static BinaryTree fromWord(int n, long word) {
        Require.wordSize(n);
        if (Long.bitCount(word) != n
                || Long.SIZE - Long.numberOfLeadingZeros(word) != 2 * n
                || Heights.lowest(word, 2 * n) < 0) {
            throw new IllegalArgumentException(
                    "not the bits of a tree of " + n + " nodes: " + Long.toBinaryString(word));
        }
        return n == 0 ? EMPTY : new BinaryTree(new long[] {word << (Long.SIZE - 2 * n)}, n);
    }

    /**
     * Returns the shape of a tree of your own nodes, in which null is an empty subtree. It takes O(n) time at any depth.
     *
     * <pre>{@code
     * record Node(Node left, Node right) {}
     * Node root = new Node(new Node(null, null), null);
     * BinaryTree.unfold(root, Node::left, Node::right);   // (())
     * }</pre>
     *
     * @throws IllegalArgumentException after {@link Limits#MAX_SIZE} nodes, as when the links form a cycle
     */
    public static <N> BinaryTree unfold(
            @Nullable N root,
            Function<? super N, ? extends @Nullable N> left,
            Function<? super N, ? extends @Nullable N> right) {
        return Folds.unfold(
                Optional.<N>ofNullable(root),
                Optional::isEmpty,
                Optional::orElseThrow,
                node -> Optional.<N>ofNullable(left.apply(node)),
                node -> Optional.<N>ofNullable(right.apply(node)));
    }

    /**
     * Returns the shape of a structure whose empty subtrees are objects too: the operands of an expression, a sentinel,
     * or an index past the end. It takes O(n) time at any depth, and asks for no child of an empty subtree.
     *
     * <pre>{@code
     * // A heap of four entries
     * BinaryTree.unfold(1, i -> i > 4, i -> 2 * i, i -> 2 * i + 1);   // ((()))()
     * }</pre>
     *
     * @throws IllegalArgumentException after {@link Limits#MAX_SIZE} nodes, as when the links form a cycle
     */
    public static <N extends @Nullable Object> BinaryTree unfold(
            N root,
            Predicate<? super N> isEmpty,
            Function<? super N, ? extends N> left,
            Function<? super N, ? extends N> right) {
        return Folds.<N, N>unfold(root, isEmpty, node -> node, left, right);
    }

    /** Starts a tree of n nodes, to be given bit by bit. */
    public static Builder builder(int n) {
        return new Builder(Require.size(n));
    }

    /** Returns the number of nodes. */
    public int size() {
        return size;
    }

    /** Returns whether the tree has no nodes. */
    public boolean isEmpty() {
        return size == 0;
    }

    /**
     * Returns the root's left subtree, in time linear in its size.
     *
     * @throws java.util.NoSuchElementException if this tree is empty
     */
    public BinaryTree left() {
        return Subtrees.left(this);
    }

    /**
     * Returns the root's right subtree, in O(n) time.
     *
     * @throws java.util.NoSuchElementException if this tree is empty
     */
    public BinaryTree right() {
        return Subtrees.right(this);
    }

    /**
     * Returns the subtree whose root is a node, given by its inorder number from 1, in O(n) time.
     *
     * <pre>{@code
     * BinaryTree tree = TreeNotations.PARENS.parse("(()())");
     * tree.subtree(1);   // ()()
     * }</pre>
     *
     * @throws IllegalArgumentException if there is no such node
     */
    public BinaryTree subtree(int node) {
        return Subtrees.at(this, node);
    }

    /**
     * Returns a copy in which a tree of m ≥ 0 nodes stands in place of a node's {@link #subtree}, in O(n + m) time.
     *
     * <pre>{@code
     * BinaryTree tree = TreeNotations.PARENS.parse("(()())");
     * tree.withSubtree(1, BinaryTree.leftPath(3));   // (((())))
     * }</pre>
     *
     * @throws IllegalArgumentException if there is no such node, or the copy would be past {@link Limits#MAX_SIZE}
     */
    public BinaryTree withSubtree(int node, BinaryTree replacement) {
        return Subtrees.replaced(this, node, replacement);
    }

    /** Returns the tree with left and right exchanged at every node, in O(n) time. */
    public BinaryTree mirror() {
        return Subtrees.mirror(this);
    }

    /**
     * Computes a value from the bottom up, in O(n) time at any depth: an empty subtree has the value {@code empty},
     * which may be null, and a node has what {@code node} makes of its left and right subtrees' values.
     *
     * <pre>{@code
     * BinaryTree tree = TreeNotations.PARENS.parse("(()())");
     * tree.fold(0, (left, right) -> 1 + Math.max(left, right));   // 3: the height
     * record Node(Node left, Node right) {}
     * Node root = tree.fold(null, Node::new);
     * }</pre>
     */
    public <R extends @Nullable Object> R fold(R empty, BinaryOperator<R> node) {
        return Folds.<R>fold(this, index -> empty, (left, number, right) -> node.apply(left, right));
    }

    /**
     * Does the same as {@link #fold}, and tells where each part stands. The leaves, which are the empty subtrees, have
     * the indices 0 to n from the left. The nodes have their inorder numbers, 1 to n, so node i stands between the
     * leaves i − 1 and i. The functions are called in postorder.
     *
     * <pre>{@code
     * BinaryTree tree = TreeNotations.PARENS.parse("(()())");
     * List<String> matrices = List.of("A", "B", "C", "D");
     * tree.foldIndexed(matrices::get, (left, i, right) -> "(" + left + right + ")");   // "((A(BC))D)"
     * record Node(Node left, String key, Node right) {}
     * List<String> keys = List.of("ash", "elm", "oak");
     * Node root = tree.foldIndexed(i -> null, (left, i, right) -> new Node(left, keys.get(i - 1), right));
     * root.key();   // "oak"
     * }</pre>
     */
    public <R extends @Nullable Object> R foldIndexed(IntFunction<? extends R> leaf, NodeFunction<R> node) {
        return Folds.fold(this, leaf, node);
    }

    /** Returns the nodes numbered in inorder, with their children and parents, in O(n) time and space. */
    public TreeNodes nodes() {
        return new TreeNodes(this);
    }

    /** Returns whether the bit at an index from 0 to 2n − 1 is a 1. */
    public boolean bit(int index) {
        Objects.checkIndex(index, 2 * size);
        return words[index >>> 6] << index < 0;
    }

    /** Returns 1 to 64 consecutive bits as a binary number, the first most significant, in O(1) time. */
    public long bits(int from, int count) {
        PackedBits.checkRun(from, count, 2 * size);
        long run = words[from >>> 6] << from;
        if (from % Long.SIZE + count > Long.SIZE) {
            run |= words[(from >>> 6) + 1] >>> -from;
        }
        return run >>> -count;
    }

    /**
     * Returns the 2n bits as a binary number, the first bit most significant.
     *
     * @throws IllegalStateException if the tree has more than 32 nodes
     */
    public long word() {
        if (size > Limits.MAX_WORD_SIZE) {
            throw new IllegalStateException(Require.beyondWord(size));
        }
        return size == 0 ? 0 : words[0] >>> (Long.SIZE - 2 * size);
    }

    /**
     * Returns the tree in 4 + ⌈n/4⌉ bytes, in O(n) time: n as a big-endian integer, and then the 2n bits, from the top
     * bit of each byte down. Zeros fill the last byte. Every later release reads this form.
     *
     * <pre>{@code
     * byte[] bytes = TreeNotations.BITS.parse("110100").toBytes();
     * HexFormat.of().formatHex(bytes);   // "00000003d0"
     * BinaryTree.fromBytes(bytes);       // (()())
     * }</pre>
     */
    public byte[] toBytes() {
        return TreeBytes.of(this);
    }

    /**
     * Reads what {@link #toBytes} wrote, in O(n) time. A lost or added byte is noticed, and so is any one wrong bit.
     *
     * @throws IllegalArgumentException unless the bytes are exactly those of a tree
     */
    public static BinaryTree fromBytes(byte[] bytes) {
        return TreeBytes.read(bytes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BinaryTree tree && size == tree.size && Arrays.equals(words, tree.words);
    }

    @Override
    public int hashCode() {
        // Small trees differ only in their top bits, which hash tables would ignore without the mixing.
        long hash = size;
        for (long word : words) {
            hash = SeededRandom.mix(hash + word);
        }
        return (int) hash;
    }

    /** Returns the tree in the {@link TreeNotations#PARENS} notation. */
    @Override
    public String toString() {
        return TreeNotations.PARENS.format(this);
    }

    /**
     * What {@link #foldIndexed} does at a node.
     *
     * @param <R> the values
     */
    @FunctionalInterface
    public interface NodeFunction<R extends @Nullable Object> {
        /** Returns a node's value, given its subtrees' values and its inorder number, from 1. */
        R apply(R left, int number, R right);
    }

    /** Collects the 2n bits of a tree, and refuses a bit that no tree of n nodes could have in that place. */
    public static final class Builder {
        private final long[] words;
        private final int size;
        private int ones;
        private int length;

        private Builder(int size) {
            this.size = size;
            this.words = new long[(size + 31) / 32];
        }

        /** Adds a 1 ({@code true}) or a 0, in O(1) time. */
        public Builder append(boolean bit) {
            // Arithmetic in place of branches: the bits of a random tree cannot be predicted.
            int one = bit ? 1 : 0;
            int onesAfter = ones + one;
            if (onesAfter > size || length >= 2 * onesAfter) {
                throw new IllegalArgumentException("not a tree of " + size + " nodes: position " + (length + 1)
                        + (bit ? " is a 1 too many" : " is a 0 that matches no 1"));
            }
            words[length >>> 6] |= (long) one << ~length;
            ones = onesAfter;
            length++;
            return this;
        }

        /** Adds the same bit several times. */
        public Builder append(boolean bit, int times) {
            Require.nonNegative("the number of bits", times);
            for (int i = 0; i < times; i++) {
                append(bit);
            }
            return this;
        }

        /** Adds the lowest 1 to 64 bits of a number, the most significant first, in O(1) time. */
        public Builder appendBits(long bits, int count) {
            long run = bits << -PackedBits.runLength(count);
            int onesAfter = ones + Long.bitCount(run);
            if (onesAfter > size || 2 * ones - length + Heights.lowest(bits, count) < 0) {
                throw new IllegalArgumentException("not a tree of " + size + " nodes: positions " + (length + 1)
                        + " to " + (length + count) + " have a 1 too many or a 0 that matches no 1");
            }
            words[length >>> 6] |= run >>> length;
            if (length % Long.SIZE + count > Long.SIZE) {
                words[(length >>> 6) + 1] = run << -length;
            }
            ones = onesAfter;
            length += count;
            return this;
        }

        /**
         * Returns the tree.
         *
         * @throws IllegalArgumentException if fewer than 2n bits were given
         */
        public BinaryTree build() {
            if (length < 2 * size) {
                throw new IllegalArgumentException(
                        "not a tree of " + size + " nodes: it has " + length + " of " + 2 * size + " bits");
            }
            // A full builder refuses every further bit, so the words can be shared.
            return new BinaryTree(words, size);
        }
    }
}
