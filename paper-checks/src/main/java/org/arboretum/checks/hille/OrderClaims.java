package org.arboretum.checks.hille;

import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.ORACLE;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.hille.HilleDefinitions.RUNS;
import static org.arboretum.checks.oracle.Inputs.SIZES;
import static org.arboretum.core.Paper.HILLE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.LastSize;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.oracle.Catalan;
import org.arboretum.checks.oracle.Opening;
import org.arboretum.checks.oracle.Step;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Order;
import org.arboretum.stacks.BOrder;
import org.arboretum.stacks.BitStrings;
import org.arboretum.stacks.StackPermutations;

/** The order that the digits put on trees. */
final class OrderClaims {
    private static final List<String> TABLE =
            List.of("1010100 1 2 3", "1011000 1 3 2", "1100100 2 1 3", "1101000 2 3 1", "1110000 3 2 1");

    private static final int FIRST_DIFFERENCE = 8;

    private OrderClaims() {}

    static List<Definition> all() {
        return List.of(
                claim(HILLE, "order", "Section 2, order")
                        .states("Sorting trees lexicographically by their digits also sorts their stack permutations"
                                + " lexicographically.")
                        .restsOn("bijection")
                        .splits()
                        .checkedBy(
                                new Sizes(0, 10, 22),
                                forAll(RUNS)
                                        .on(ORACLE, ascends(HilleDefinitions::output))
                                        .on("StackPermutations.ofRun", ascends(StackPermutations::ofRun))),
                claim(HILLE, "table", "Section 2, table")
                        .states("The five trees of 3 nodes have the digits and the stack permutations that the paper"
                                + " lists, in that order.")
                        .restsOn("order")
                        .checkedBy(Sizes.only(3), table(BOrder::ofSize)),
                claim(HILLE, "differs-from-knott", "Section 2, Knott's order")
                        .states("This order is Knott's for up to 3 nodes. From 4 nodes on the two differ, first at rank"
                                + " 8, counting from 0.")
                        .restsOn("order", "inverses")
                        .checkedBy(new Sizes(0, 10, 17), forAll(SIZES).on("BOrder", OrderClaims::differsFromKnott)),
                claim(HILLE, "numbering", "Section 2, numbering")
                        .states("The strings can be numbered from 0 to C(n) − 1 in this order, and each found from its"
                                + " number. The paper suggests such a mapping; the method is the library's.")
                        .restsOn("order")
                        .splits()
                        .checkedBy(new Sizes(0, 10, 22), numbering()));
    }

    private static BiConsumer<Step, Cases> ascends(UnaryOperator<int[]> outputOf) {
        return (run, cases) -> {
            int[] p = outputOf.apply(run.p);
            int[] next = HilleDefinitions.output(run.q);
            cases.expect(HilleDefinitions.output(run.p), p, "the output");
            cases.require(
                    run.isLast() || Arrays.compare(p, next) < 0,
                    () -> "expected the next output to be above " + Cases.show(p) + ", got " + Cases.show(next));
        };
    }

    static Check table(IntFunction<Order<BinaryTree>> orders) {
        return (n, cases) -> {
            Iterator<BinaryTree> trees = orders.apply(n).iterator();
            for (String row : TABLE) {
                BinaryTree tree = trees.next();
                String listed = BitStrings.NOTATION.format(tree) + " " + StackPermutations.NOTATION.format(tree);
                cases.checkEqual(row, listed, tree::toString);
            }
            cases.require(!trees.hasNext(), () -> "there is a sixth tree");
        };
    }

    /** {@link Tree#forEach} follows Knott's definition: by the left subtree, smaller first, then by the right. */
    private static void differsFromKnott(int n, Cases cases) {
        List<Tree> knott = new ArrayList<>();
        Opening opening = new Opening(n, n < 4 ? Catalan.number(n) : FIRST_DIFFERENCE + 1);
        opening.run(Tree::forEach, knott::add, cases);
        Iterator<BinaryTree> hille = BOrder.ofSize(n).iterator();
        for (int rank = 0; rank < knott.size(); rank++) {
            cases.expect(
                    rank < FIRST_DIFFERENCE,
                    hille.next().equals(knott.get(rank).toBinaryTree()),
                    "whether the orders agree at rank " + rank);
        }
    }

    /** If the last string has the last number, and each other has one less than the next, then all are right. */
    private static Check numbering() {
        IntFunction<BOrder> orders = new LastSize<>(BOrder::ofSize);
        return forAll(RUNS).on("BOrder", (run, cases) -> {
            BinaryTree tree = BitStrings.toTree(run.p);
            BOrder order = orders.apply(tree.size());
            BigInteger next = run.isLast() ? Catalan.big(tree.size()) : order.rank(BitStrings.toTree(run.q));
            BigInteger rank = next.subtract(BigInteger.ONE);
            cases.expect(rank, order.rank(tree), "the rank");
            cases.expect(tree, order.unrank(rank), "the tree of that rank");
        });
    }
}
