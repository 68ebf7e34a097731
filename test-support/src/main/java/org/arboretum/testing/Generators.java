package org.arboretum.testing;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.RandomTrees;
import org.arboretum.core.SeededRandom;

/**
 * jqwik generators. Sizes are spread evenly. A failing tree shrinks by losing subtrees, so that no single cut leaves a
 * tree that still fails; a failing permutation shrinks to one of its patterns. Making a tree, a pair or a permutation
 * takes O(n) time.
 *
 * <p>A parameter {@code @ForAll BinaryTree} that names no provider gets {@code trees(100)}. Likewise a {@link
 * TreePair} and a {@code Permutation} get sizes up to 100, and a {@code Combination} is a subset of 1..100.
 */
public final class Generators {
    private Generators() {}

    /** Generates trees of 0 to {@code maxSize} nodes: uniform, balanced, skewed either way, paths and zigzags. */
    public static Arbitrary<BinaryTree> trees(int maxSize) {
        return trees(0, maxSize);
    }

    /** Generates trees of {@code minSize} to {@code maxSize} nodes, in the shapes of {@link #trees(int)}. */
    public static Arbitrary<BinaryTree> trees(int minSize, int maxSize) {
        Arbitrary<BinaryTree> trees = Combinators.combine(sizes(minSize, maxSize), Arbitraries.of(Shape.class), seeds())
                .as((n, shape, seed) -> shape.tree(n, new SeededRandom(seed)));
        return new ShrunkByShape<>(trees, tree -> new ShrinkableTree(tree, minSize));
    }

    /**
     * Generates two trees of one size, from 0 to {@code maxSize}, each in any shape of {@link #trees(int)}. A failing
     * pair shrinks to the least size at which any pair fails, if that is at most 5; otherwise until no cut of equally
     * many nodes from both still fails.
     */
    public static Arbitrary<TreePair> treePairs(int maxSize) {
        Arbitrary<Shape> shapes = Arbitraries.of(Shape.class);
        Arbitrary<TreePair> pairs = Combinators.combine(sizes(0, maxSize), shapes, shapes, seeds())
                .as((n, first, second, seed) -> {
                    SeededRandom random = new SeededRandom(seed);
                    return new TreePair(first.tree(n, random), second.tree(n, random));
                });
        return new ShrunkByShape<>(pairs, ShrinkablePair::new);
    }

    /** Generates permutations of 1..n for n from 0 to {@code maxSize}: uniform, or close to sorted or reversed. */
    public static Arbitrary<int[]> permutations(int maxSize) {
        Arbitrary<int[]> permutations = Combinators.combine(
                        sizes(0, maxSize), Arbitraries.of(List.of(maxSize, 1, 3)), Arbitraries.of(false, true), seeds())
                .as((n, reach, reversed, seed) -> shuffled(n, reach, reversed, new SeededRandom(seed)));
        return new ShrunkByShape<>(permutations, ShrinkablePermutation::new);
    }

    static Arbitrary<Integer> sizes(int minSize, int maxSize) {
        return Arbitraries.integers().between(minSize, maxSize).withDistribution(RandomDistribution.uniform());
    }

    static Arbitrary<Integer> seeds() {
        return sizes(0, Integer.MAX_VALUE);
    }

    /** A Fisher–Yates shuffle in which an entry is exchanged with one fewer than {@code reach} places before it. */
    private static int[] shuffled(int n, int reach, boolean reversed, SeededRandom random) {
        int[] entries =
                IntStream.rangeClosed(1, n).map(i -> reversed ? n + 1 - i : i).toArray();
        for (int i = n - 1; i > 0; i--) {
            int j = i - random.nextInt(Math.min(i + 1, reach));
            int entry = entries[i];
            entries[i] = entries[j];
            entries[j] = entry;
        }
        return entries;
    }

    /** Uniform sampling almost never gives the lopsided trees on which algorithms go wrong, so these are added. */
    private enum Shape {
        UNIFORM,
        SEARCH_TREE,
        BALANCED,
        LEFT_HEAVY,
        RIGHT_HEAVY,
        RANDOM_PATH,
        ZIGZAG,
        LEFT_PATH,
        RIGHT_PATH;

        BinaryTree tree(int n, SeededRandom random) {
            if (this == UNIFORM) {
                return RandomTrees.sample(n, random);
            }
            BinaryTree.Builder bits = BinaryTree.builder(n);
            int[] pendingRightSizes = new int[n];
            int depth = 0;
            for (int size = n; size > 0 || depth > 0; ) {
                bits.append(size > 0);
                if (size > 0) {
                    int leftSize = leftSize(size, random);
                    pendingRightSizes[depth++] = size - 1 - leftSize;
                    size = leftSize;
                } else {
                    size = pendingRightSizes[--depth];
                }
            }
            return bits.build();
        }

        private int leftSize(int size, SeededRandom random) {
            return switch (this) {
                case UNIFORM, SEARCH_TREE -> random.nextInt(size);
                case BALANCED -> size / 2;
                case LEFT_HEAVY -> size - 1 - random.nextInt(Math.min(size, 4));
                case RIGHT_HEAVY -> random.nextInt(Math.min(size, 4));
                case RANDOM_PATH -> random.nextInt(2) * (size - 1);
                case ZIGZAG -> size % 2 * (size - 1);
                case LEFT_PATH -> size - 1;
                case RIGHT_PATH -> 0;
            };
        }
    }
}
