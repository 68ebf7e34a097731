package org.arboretum.checks.ahrabian;

import static org.arboretum.checks.ahrabian.AhrabianDefinitions.P_SEQUENCES;
import static org.arboretum.checks.ahrabian.WatchedCalls.calls;
import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.ORACLE;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Inputs.INDICES;
import static org.arboretum.core.Paper.AHRABIAN;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.arboretum.checks.engine.AllOf;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.oracle.Catalan;
import org.arboretum.checks.oracle.Inputs;
import org.arboretum.checks.oracle.Step;
import org.arboretum.core.Counting;
import org.arboretum.ranking.PSequenceCounts;
import org.arboretum.ranking.PSequenceRanks;
import org.arboretum.ranking.reference.GenPSeqListing;
import org.arboretum.ranking.reference.PSeqRankListing;

/** The numbers GP, G and S, held to counted calls and counted sequences. A check's size is k. */
final class CountClaims {

    private CountClaims() {}

    static List<Definition> all() {
        return List.of(
                claim(AHRABIAN, "recurrence", "Section 2, recurrence")
                        .states("GenP-Seq(P, k, l, q) makes GP(k, l, q) calls in all: 1 if k = 1, and otherwise 1 +"
                                + " GP(k − 1, 1, l), plus GP(k, l + 1, q) if l is below both k and q.")
                        .splits()
                        .locally(forAll(P_SEQUENCES.steps())
                                .on("GenPSeqListing", CountClaims::makesTheCallsOfTheRecurrence))
                        .checkedBy(new Sizes(1, 10, 22), CountClaims::recurrence),
                claim(AHRABIAN, "lemma-1", "Lemma 1")
                        .states("Write G(k, l) for GP(k, l, 1). For 1 ≤ l ≤ k it is 1 plus the sum of G(k − 1, j) over"
                                + " the j from 1 to l that are less than k.")
                        .restsOn("recurrence")
                        .splits()
                        .checkedBy(
                                new Sizes(1, 10, 22),
                                CountClaims::countsAsLemma1,
                                forAll(INDICES).on("PSequenceCounts.g", CountClaims::lemma1)),
                claim(AHRABIAN, "theorem", "Theorem")
                        .states("With the borders G(k, 0) = 1 and G(k − 1, k) = 0, which are not values of GP,"
                                + " G(k, l) = G(k, l − 1) + G(k − 1, l)"
                                + " = binomial(k + l, l) · (k − l + 1) / (k + 1) for 1 ≤ l ≤ k. So"
                                + " GenP-Seq(P, n, n − 1, 1) makes C(n) calls and writes C(n) sequences.")
                        .restsOn("lemma-1")
                        .checkedBy(
                                new Sizes(1, 10, 22),
                                CountClaims::writesOnceInEachCall,
                                forAll(INDICES)
                                        .on(ORACLE, CountClaims::theorem)
                                        .on("PSequenceCounts.g", CountClaims::lemma1)),
                claim(AHRABIAN, "lemma-2", "Lemma 2")
                        .states("S(k, l), the number of P-sequences of length k that begin with k − l + 1, equals"
                                + " G(k − 1, l − 1). For 1 ≤ l ≤ k and k > 1 it is the sum of S(k − 1, j) over"
                                + " the j from 1 to l that are less than k.")
                        .restsOn("theorem")
                        .checkedBy(new Sizes(2, 10, 22), lemma2()));
    }

    private static long gp(int k, int l, int q) {
        return k == 1 ? 1 : 1 + gp(k - 1, 1, l) + (k > l && q > l ? gp(k, l + 1, q) : 0);
    }

    private static void recurrence(int k, Cases all) {
        all.inParallel(upTo(k), (l, cases) -> {
            for (int q : upTo(k + 1)) {
                cases.checkEqual(
                        gp(k, l, q),
                        calls(k, l, q),
                        () -> "GenPSeqListing, the calls of GP(" + k + ", " + l + ", " + q + ")");
            }
        });
    }

    private static void makesTheCallsOfTheRecurrence(Step step, Cases cases) {
        WatchedCalls.Call call = WatchedCalls.Call.writing(step.p);
        int k = call.k();
        int l = call.l();
        int q = call.q();
        List<WatchedCalls.Call> terms =
                List.of(new WatchedCalls.Call(k - 1, 1, l, 2), new WatchedCalls.Call(k, l + 1, q, 2));
        cases.expect(
                terms.subList(0, k == 1 ? 0 : l < k && l < q ? 2 : 1),
                WatchedCalls.madeBy(call, AhrabianDefinitions.fromOne(step.p), p -> {}),
                "the calls that " + call + " makes");
    }

    /** Returns G(k, l) for l from 0 to k, by the sums of Lemma 1. */
    private static BigInteger[] rowByLemma1(int k) {
        BigInteger[] g = {BigInteger.ONE};
        for (int row = 1; row <= k; row++) {
            BigInteger[] above = g;
            g = new BigInteger[row + 1];
            g[0] = BigInteger.ONE;
            for (int l = 1; l <= row; l++) {
                g[l] = l < row ? g[l - 1].add(above[l]) : g[l - 1];
            }
        }
        return g;
    }

    private static void countsAsLemma1(int k, Cases all) {
        BigInteger[] g = rowByLemma1(k);
        all.inParallel(
                upTo(k),
                (l, cases) -> cases.checkEqual(
                        g[l].longValueExact(),
                        calls(k, l, 1),
                        () -> "GenPSeqListing, the calls of G(" + k + ", " + l + ")"));
    }

    private static void lemma1(Inputs.Index at, Cases cases) {
        cases.expect(rowByLemma1(at.n())[at.k()], PSequenceCounts.g(at.n(), at.k()), "G");
    }

    private static void theorem(Inputs.Index at, Cases cases) {
        int k = at.n();
        int l = at.k();
        BigInteger[] g = rowByLemma1(k);
        BigInteger above = l < k ? rowByLemma1(k - 1)[l] : BigInteger.ZERO;
        cases.expect(g[l], g[l - 1].add(above), "G from its neighbours");
        cases.expect(
                g[l].multiply(BigInteger.valueOf(k + 1L)),
                Counting.binomial(k + l, l).multiply(BigInteger.valueOf(k - l + 1L)),
                "(k + 1) · G from the closed form");
        cases.expect(Catalan.big(k), g[k - 1], "G(k, k − 1)");
    }

    private static void writesOnceInEachCall(int n, Cases cases) {
        long[] written = {0};
        GenPSeqListing.generate(n, p -> written[0]++);
        cases.checkEqual(Catalan.number(n), written[0], () -> "GenPSeqListing, the sequences written");
    }

    private static Check lemma2() {
        return new AllOf(
                forAll(INDICES)
                        .upTo(PSequenceRanks.MAX_SIZE)
                        .on(ORACLE, CountClaims::sumsTheRowAbove)
                        .on("PSequenceCounts", (at, cases) -> {
                            BigInteger s = AhrabianDefinitions.s(at.n(), at.k());
                            cases.expect(s, PSequenceCounts.s(at.n(), at.k()), "S");
                            cases.expect(s, PSequenceCounts.g(at.n() - 1, at.k() - 1), "G(k − 1, l − 1)");
                            cases.expect(BigInteger.ZERO, PSequenceCounts.s(at.n(), 0), "S(k, 0)");
                            cases.expect(BigInteger.ZERO, PSequenceCounts.s(at.n(), at.n() + 1), "S(k, k + 1)");
                        }),
                forAll(INDICES)
                        .upTo(PSequenceRanks.MAX_SIZE)
                        .on(
                                "PSeqRankListing.table",
                                (at, cases) -> cases.expect(
                                        AhrabianDefinitions.s(at.n(), at.k()),
                                        PSeqRankListing.table(at.n() - 1)[at.n()][at.k()],
                                        "S")));
    }

    private static void sumsTheRowAbove(Inputs.Index at, Cases cases) {
        int k = at.n();
        BigInteger sum = BigInteger.ZERO;
        for (int j = 1; j <= at.k() && j < k; j++) {
            sum = sum.add(AhrabianDefinitions.s(k - 1, j));
        }
        cases.expect(AhrabianDefinitions.s(k, at.k()), sum, "the sum");
    }

    private static List<Integer> upTo(int last) {
        return IntStream.rangeClosed(1, last).boxed().toList();
    }
}
