package org.arboretum.statistics.internal;

import java.util.BitSet;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.internal.PackedBits;
import org.arboretum.core.internal.cursor.WideCursor;

/**
 * Steps through a class as an odometer does: the last node in preorder that can take a larger left subtree does, and
 * the nodes after it take the smallest that they can. It never visits a tree outside the class. A step takes O(n) joins
 * once its goals are known, and allocates only for new goals and for the states that the rules make.
 */
final class RestrictedCursor extends WideCursor {
    /** About 16 MB of goals are remembered; then the cursor starts afresh. */
    private static final long MAX_LINKS = 4L << 20;

    private final StateCounts table;
    private final BitSet accepted;
    private final long maxLinks;
    private Goal.Pool goals;
    private Descent<Goal> descent;
    private long linksAtStart;

    /** The tree's bits, which are written out only when they are read. */
    private final PackedBits bits;

    private boolean stale = true;

    RestrictedCursor(StateCounts table, BitSet accepted, BinaryTree tree) {
        this(table, accepted, tree, MAX_LINKS);
    }

    RestrictedCursor(StateCounts table, BitSet accepted, BinaryTree tree, long maxLinks) {
        super(tree.size());
        this.table = table;
        this.accepted = accepted;
        this.bits = new PackedBits(2 * n);
        this.maxLinks = maxLinks;
        standOn(tree);
    }

    private void standOn(BinaryTree tree) {
        goals = new Goal.Pool(table);
        descent = new Descent<>(table, goals.of(n, accepted)).grow(Descent.copying(tree));
        linksAtStart = goals.links();
    }

    @Override
    public boolean next() {
        return step(1, (node, goal) -> goal.possibleFrom(0, 1));
    }

    @Override
    public boolean previous() {
        return step(-1, (node, goal) -> goal.possibleFrom(goal.size() - 1, -1));
    }

    private boolean step(int direction, Descent.Chooser<Goal> restart) {
        if (goals.links() - linksAtStart > maxLinks) {
            standOn(descent.tree());
        }
        for (int node = n - 1; node >= 0; node--) {
            int leftSize = descent.hole(node).possibleFrom(descent.leftSize(node) + direction, direction);
            if (leftSize != Goal.NONE) {
                descent.regrow(node, leftSize, restart);
                stale = true;
                return true;
            }
        }
        return false;
    }

    @Override
    protected long bitsFrom(int index, int count) {
        if (stale) {
            descent.writeBits(bits);
            stale = false;
        }
        return bits.from(index, count);
    }
}
