package org.arboretum.rotations;

import java.util.function.Consumer;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.internal.Require;
import org.arboretum.rotations.reference.ListListing;
import org.jspecify.annotations.Nullable;

/**
 * The paper's procedure List, also called Alg-LRR: all trees in {@link RotationOrder}, by rotations on one
 * {@link LinkedTree}, in O(1) average time for each.
 *
 * <pre>{@code
 * List<BinaryTree> trees = new ArrayList<>();
 * RecursiveGenerator.generate(3, tree -> trees.add(tree.toTree()));
 * trees.toString();   // [()()(), ()(()), (()()), ((())), (())()]
 * }</pre>
 *
 * <p>It starts from the right path, as the paper's ranks and its Appendix A do. The tree handed out is
 * <strong>live</strong>. To stop early, start in the middle or pass {@link #MAX_SIZE}, use {@link LooplessGenerator}.
 *
 * <p>The code to read and cite is {@code ListListing}, which this class runs.
 */
public final class RecursiveGenerator {
    /** The largest n, which is also how deep the calls nest. */
    public static final int MAX_SIZE = 1_000;

    private RecursiveGenerator() {}

    /** Hands over every tree of n nodes. */
    public static void generate(int n, Consumer<LinkedTree> output) {
        generate(n, output, CallObserver.NONE);
    }

    /** Hands over every tree of n nodes, and reports each call List(t) with the number of t, or n + 1 for nil. */
    public static void generate(int n, Consumer<LinkedTree> output, CallObserver observer) {
        LinkedTree live = new LinkedTree(BinaryTree.rightPath(requireSize(n)), true);
        // The listing has nodes of its own and no observer, so its calls and rotations are passed on from here.
        new ListListing(root -> output.accept(live)) {
            @Override
            protected void list(@Nullable ListNode t) {
                observer.enter(t == null ? n + 1 : t.number);
                super.list(t);
                observer.exit();
            }

            @Override
            protected void rotateLeft(ListNode t) {
                super.rotateLeft(t);
                live.program.rotateLeft(live.cell(t.number));
            }

            @Override
            protected void rotateRight(ListNode t) {
                super.rotateRight(t);
                live.program.rotateRight(live.cell(t.number));
            }
        }.fromRightPath(n);
    }

    static int requireSize(int n) {
        return Require.sizeAtMost(n, MAX_SIZE, "a recursive generator");
    }
}
