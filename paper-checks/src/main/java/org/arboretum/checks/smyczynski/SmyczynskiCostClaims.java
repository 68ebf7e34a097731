package org.arboretum.checks.smyczynski;

import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.ORACLE;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Inputs.SIZES;
import static org.arboretum.checks.smyczynski.EveryStep.STEPS;
import static org.arboretum.core.Paper.SMYCZYNSKI;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.meter.Metered;
import org.arboretum.checks.oracle.Catalan;
import org.arboretum.checks.oracle.Patterns;
import org.arboretum.core.Counting;
import org.arboretum.orders.WorkingSuffix;

/** Section 4: the total length of the working suffixes, and the cost that follows from it. */
final class SmyczynskiCostClaims {
    private static final Sizes METERED = new Sizes(0, 10, 16);

    private SmyczynskiCostClaims() {}

    static List<Definition> all() {
        return List.of(
                claim(SMYCZYNSKI, "figure-6", "Figure 6")
                        .states("A tree permutation is its first entry k, a tree permutation of k − 1 entries, and one"
                                + " of n − k entries with k added to each.")
                        .restsOn("figure-2")
                        .splits()
                        .checkedBy(
                                new Sizes(1, 10, 22),
                                SmyczynskiCostClaims::figure6,
                                forAll(STEPS).on(ORACLE, (step, cases) -> decomposes(step.p, cases))),
                claim(SMYCZYNSKI, "catalan-count", "Catalan numbers")
                        .states("There are C(n) = binomial(2n, n) / (n + 1) tree permutations of n entries, and"
                                + " C(n + 1) / C(n) = 2(2n + 1) / (n + 2), which is less than 4.")
                        .restsOn("figure-6")
                        .checkedBy(new Sizes(0, 10, 22), SmyczynskiCostClaims::countsAll, catalanNumbers()),
                claim(SMYCZYNSKI, "working-suffix-sum", "Section 4")
                        .states("The lengths of all working suffixes add up to the W(n) of the paper's recurrence,"
                                + " which is C(n + 1) − n − 1.")
                        .restsOn("figure-6", "catalan-count")
                        .checkedBy(new Sizes(0, 10, 22), SmyczynskiCostClaims::sumsAll, suffixSums()),
                claim(SMYCZYNSKI, "theorem-9", "Theorem 9")
                        .states("Next takes constant amortised time and constant memory: at most 4 counted steps for"
                                + " each entry of the working suffix if there is a successor, 16 on average,"
                                + " and no allocation.")
                        .restsOn("algorithm-1", "suffix-only", "working-suffix-sum")
                        .checkedBy(METERED, Metered.of(StepCost::ofNext)),
                claim(SMYCZYNSKI, "theorem-10", "Theorem 10")
                        .states("Prev takes constant amortised time and constant memory, within the bounds of Next.")
                        .restsOn("algorithm-2", "suffix-only", "working-suffix-sum")
                        .checkedBy(METERED, Metered.of(StepCost::ofPrevious)),
                claim(SMYCZYNSKI, "best-and-worst-case", "Best and worst case")
                        .states("The cheapest call of Next or Prev takes at most 8 counted steps for any n ≥ 2, and the"
                                + " dearest takes between n and 4n.")
                        .restsOn("algorithm-1", "algorithm-2")
                        .checkedBy(new Sizes(2, 10, 16), Metered.of(StepCost::extremes)));
    }

    private static void figure6(int n, Cases cases) {
        if (n == 1) {
            int[] pictured = {8, 4, 1, 3, 2, 6, 5, 7, 12, 11, 9, 10};
            cases.check(SmyczynskiDefinitions.isTreePermutation(pictured), () -> "Figure 6");
            decomposes(pictured, cases);
            cases.checkEqual(new int[] {4, 3, 1, 2}, rightPart(pictured), () -> "the right part of Figure 6");
        }
    }

    private static void decomposes(int[] p, Cases cases) {
        for (int[] part : List.of(Arrays.copyOfRange(p, 1, p[0]), rightPart(p))) {
            cases.require(
                    SmyczynskiDefinitions.isTreePermutation(part),
                    () -> "expected a tree permutation, got " + Cases.show(part));
        }
    }

    private static int[] rightPart(int[] p) {
        return IntStream.range(p[0], p.length).map(i -> p[i] - p[0]).toArray();
    }

    private static void countsAll(int n, Cases all) {
        LongAdder count = new LongAdder();
        forAll(STEPS)
                .on(ORACLE, (step, cases) -> {
                    count.increment();
                    cases.expect(true, Patterns.avoids231(step.p), "whether it avoids 231");
                })
                .run(n, all);
        all.expect(Catalan.number(n), count.sum(), "the count");
    }

    private static Check catalanNumbers() {
        return forAll(SIZES)
                .on(
                        ORACLE,
                        (n, cases) -> cases.expect(
                                Catalan.big(n).multiply(BigInteger.valueOf(2 * (2L * n + 1))),
                                Catalan.big(n + 1).multiply(BigInteger.valueOf(n + 2L)),
                                "(n + 2) C(n + 1)"))
                .on("Counting.catalan", (n, cases) -> cases.expect(Catalan.big(n), Counting.catalan(n), "C(n)"));
    }

    private static void sumsAll(int n, Cases all) {
        LongAdder sum = new LongAdder();
        forAll(STEPS).on(ORACLE, (step, cases) -> sum.add(step.suffixLength())).run(n, all);
        all.expect(closedForm(n), BigInteger.valueOf(sum.sum()), "the sum of the lengths");
    }

    private static Check suffixSums() {
        return forAll(SIZES)
                .on(ORACLE, (n, cases) -> cases.expect(closedForm(n), recurrence(n), "the recurrence for W(n)"))
                .on(
                        "WorkingSuffix.totalLength",
                        (n, cases) -> cases.expect(closedForm(n), WorkingSuffix.totalLength(n), "W(n)"));
    }

    private static BigInteger closedForm(int n) {
        return Catalan.big(n + 1).subtract(BigInteger.valueOf(n + 1L));
    }

    /** The step of the induction: the right side of the recurrence, with the closed form for the smaller sizes. */
    private static BigInteger recurrence(int n) {
        BigInteger w = BigInteger.valueOf(n * (n - 1L));
        for (int i = 1; i <= n; i++) {
            BigInteger lefts = Catalan.big(i - 1);
            w = w.add(lefts.multiply(closedForm(n - i)))
                    .add(closedForm(i - 1))
                    .add(lefts.subtract(BigInteger.ONE).multiply(BigInteger.valueOf((long) n - i)));
        }
        return w;
    }
}
