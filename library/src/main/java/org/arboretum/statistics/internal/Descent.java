package org.arboretum.statistics.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.internal.PackedBits;
import org.arboretum.orders.TreePermutations;
import org.arboretum.rotations.Weights;

/**
 * Grows a tree of a class in preorder, by choosing the size of each node's left subtree. The natural order is the
 * lexicographic order of those choices, so ranking, unranking and stepping are three ways to make them.
 *
 * @param <H> what is known about a subtree that is yet to be grown
 */
final class Descent<H extends Descent.Hole<H>> {
    /** The place of a subtree, with all that comes before it in preorder fixed, and all that comes after it open. */
    interface Hole<H> {
        /** Returns the number of nodes that go here. */
        int size();

        /** Returns the place of the left subtree, once its size is chosen. */
        H left(int leftSize);

        /** Returns the place of the right subtree, once the left one is grown. */
        H right(int leftSize, int leftState);
    }

    /** Chooses the size of the left subtree of a node. */
    @FunctionalInterface
    interface Chooser<H> {
        int leftSize(int node, H hole);
    }

    /** The row of size 0 has one state. */
    private static final int EMPTY_STATE = 0;

    private final StateCounts table;

    // Nodes are numbered from 0 in preorder.
    private final List<H> holes;
    private final int[] leftSizes;
    private final int[] leftStates;
    private final int[] parents;
    private final int[] firstBits;

    Descent(StateCounts table, H root) {
        int n = root.size();
        this.table = table;
        holes = new ArrayList<>(Collections.nCopies(n, root));
        leftSizes = new int[n];
        leftStates = new int[n];
        parents = new int[n];
        firstBits = new int[n];
    }

    /** Returns the chooser that grows this very tree. */
    static <H> Chooser<H> copying(BinaryTree tree) {
        int[] inorder = TreePermutations.of(tree);
        int[] weights = Weights.of(tree);
        return (node, hole) -> weights[inorder[node] - 1] - 1;
    }

    /** Grows the whole tree. */
    Descent<H> grow(Chooser<H> chooser) {
        if (!holes.isEmpty()) {
            regrow(0, chooser.leftSize(0, hole(0)), chooser);
        }
        return this;
    }

    /** Keeps the nodes before this one, gives it another left size, and grows the rest anew. */
    void regrow(int from, int leftSize, Chooser<H> chooser) {
        leftSizes[from] = leftSize;
        for (int node = from + 1; node < leftSizes.length; node++) {
            attach(node);
            leftSizes[node] = chooser.leftSize(node, hole(node));
        }
    }

    /** Finds the place of a node: left of the one before, or else the first right subtree that is still to grow. */
    private void attach(int node) {
        int parent = node - 1;
        if (leftSizes[parent] > 0) {
            attach(node, parent, hole(parent).left(leftSizes[parent]), 1);
            return;
        }
        leftStates[parent] = EMPTY_STATE;
        // Climb out of the subtrees that end here, working out their states.
        int rightState = EMPTY_STATE;
        for (boolean finished = rightSize(parent) == 0; finished; ) {
            int state = table.join(leftStates[parent], rightState, leftSizes[parent], rightSize(parent));
            int child = parent;
            parent = parents[child];
            boolean isLeftChild = child <= parent + leftSizes[parent];
            if (isLeftChild) {
                leftStates[parent] = state;
            }
            rightState = isLeftChild ? EMPTY_STATE : state;
            finished = !isLeftChild || rightSize(parent) == 0;
        }
        attach(node, parent, hole(parent).right(leftSizes[parent], leftStates[parent]), 2 * leftSizes[parent] + 2);
    }

    private void attach(int node, int parent, H hole, int bitsAfterParent) {
        holes.set(node, hole);
        parents[node] = parent;
        firstBits[node] = firstBits[parent] + bitsAfterParent;
    }

    private int rightSize(int node) {
        return hole(node).size() - 1 - leftSizes[node];
    }

    H hole(int node) {
        return holes.get(node);
    }

    int leftSize(int node) {
        return leftSizes[node];
    }

    /** Overwrites all 2n bits with those of the tree. */
    void writeBits(PackedBits bits) {
        bits.clear();
        for (int one : firstBits) {
            bits.flip(one);
        }
    }

    BinaryTree tree() {
        BinaryTree.Builder tree = BinaryTree.builder(firstBits.length);
        int written = 0;
        for (int one : firstBits) {
            tree.append(false, one - written).append(true);
            written = one + 1;
        }
        return tree.append(false, 2 * firstBits.length - written).build();
    }
}
