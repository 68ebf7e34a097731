package org.arboretum.core.internal.svg;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.TreeNodes;

/**
 * Where a binary tree's nodes stand in every format: the column is the inorder number and the row is the depth. So a
 * lone child hangs to its own side, no edges cross, and a rotation moves nodes only up and down.
 */
public final class TreeGrid {
    private final TreeNodes nodes;
    private final int[] depth;
    private final int levels;

    /** Places a tree, in O(n) time. */
    public TreeGrid(BinaryTree tree) {
        nodes = tree.nodes();
        depth = new int[tree.size() + 1];
        // Breadth first: the list grows as it is read, and ends with a deepest node.
        List<Integer> met = new ArrayList<>(tree.isEmpty() ? List.of() : List.of(nodes.root()));
        for (int i = 0; i < met.size(); i++) {
            int node = met.get(i);
            for (int child : new int[] {nodes.left(node), nodes.right(node)}) {
                if (child != TreeNodes.NONE) {
                    depth[child] = depth[node] + 1;
                    met.add(child);
                }
            }
        }
        levels = met.isEmpty() ? 0 : depth[met.get(met.size() - 1)] + 1;
    }

    /** Returns the links between the nodes. */
    public TreeNodes nodes() {
        return nodes;
    }

    /** Returns the number of nodes. */
    public int size() {
        return nodes.size();
    }

    /** Returns a node's row: 0 for the root. */
    public int depth(int node) {
        return depth[node];
    }

    /** Returns the number of rows. */
    public int levels() {
        return levels;
    }
}
