package org.arboretum.testing;

import org.arboretum.core.BinaryTree;

/**
 * Two trees of one size, for a lemma about distances or comparisons. A parameter {@code @ForAll TreePair} needs no
 * provider; {@link Generators#treePairs} gives other sizes.
 *
 * <pre>{@code
 * TreePair pair = new TreePair(BinaryTree.leftPath(2), BinaryTree.rightPath(2));
 * pair.first();    // (())
 * pair.second();   // ()()
 * }</pre>
 *
 * @param first one tree
 * @param second another, with as many nodes
 */
public record TreePair(BinaryTree first, BinaryTree second) {
    /**
     * Pairs two trees, in O(1) time.
     *
     * @throws IllegalArgumentException if their sizes differ
     */
    public TreePair {
        if (first.size() != second.size()) {
            throw new IllegalArgumentException("a pair needs trees of one size, but these have " + first.size()
                    + " and " + second.size() + " nodes");
        }
    }
}
