package org.arboretum.checks.across;

import static java.math.BigInteger.ZERO;
import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.ORACLE;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Inputs.INDICES;
import static org.arboretum.core.BinaryTree.rightPath;
import static org.arboretum.core.Paper.ACROSS;

import java.math.BigInteger;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.oracle.Catalan;
import org.arboretum.core.BinaryTree;
import org.arboretum.orders.NaturalOrder;

/** The number of trees whose left subtree has fewer than k nodes, without the sum over those sizes. */
final class NaturalRankClosedForm {
    private NaturalRankClosedForm() {}

    static Definition definition() {
        return claim(ACROSS, "natural-rank-closed-form", "Closed form for natural ranks")
                .states("The sum of C(i)·C(n − 1 − i) over i < k is C(n)/2 + (2k − n)(k + 1)(n − k + 1)·C(k)·C(n − k)"
                        + " / (2n(n + 1)). It is the natural rank of the first tree with k nodes on the left.")
                .restsOn("smyczynski/figure-6", "smyczynski/catalan-count")
                .checkedBy(new Sizes(1, 60, 1000), withWeight((n, k) -> (2 * k - n) * (k + 1) * (n - k + 1)));
    }

    /** Returns the check of the closed form in which this function of n and k multiplies C(k)·C(n − k). */
    static Check withWeight(LongBinaryOperator weight) {
        return forAll(INDICES)
                .on(ORACLE, (at, cases) -> {
                    int n = at.n();
                    BigInteger scale = BigInteger.valueOf(n * (n + 1L));
                    for (int k : new int[] {at.k() - 1, at.k()}) {
                        BigInteger excess = BigInteger.valueOf(weight.applyAsLong(n, k))
                                .multiply(Catalan.big(k))
                                .multiply(Catalan.big(n - k));
                        cases.expect(
                                sum(n, k).multiply(scale).shiftLeft(1),
                                Catalan.big(n).multiply(scale).add(excess),
                                "both sides times 2n(n + 1), for k = " + k);
                    }
                })
                .on("NaturalOrder", (at, cases) -> {
                    NaturalOrder order = NaturalOrder.ofSize(at.n());
                    BinaryTree first = BinaryTree.of(rightPath(at.k() - 1), rightPath(at.n() - at.k()));
                    BigInteger sum = sum(at.n(), at.k() - 1);
                    cases.expect(sum, order.rank(first), "the rank of the first tree with root k");
                    cases.expect(first, order.unrank(sum), "the tree of that rank");
                });
    }

    private static BigInteger sum(int n, int k) {
        return IntStream.range(0, k)
                .mapToObj(i -> Catalan.big(i).multiply(Catalan.big(n - 1 - i)))
                .reduce(ZERO, BigInteger::add);
    }
}
