package org.arboretum.checks.ahrabian;

import static org.arboretum.checks.ahrabian.AhrabianDefinitions.P_SEQUENCES;
import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.ORACLE;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.core.Paper.AHRABIAN;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.ForAll;
import org.arboretum.checks.engine.LastSize;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.meter.LinearSteps;
import org.arboretum.checks.meter.Metered;
import org.arboretum.checks.oracle.Sequences;
import org.arboretum.ranking.PSequenceRanks;
import org.arboretum.ranking.PSequences;
import org.arboretum.ranking.ReverseBOrder;
import org.arboretum.ranking.reference.PSeqRankListing;

/** Rank and Unrank, which count from 1. */
final class AhrabianRankClaims {
    private static final IntFunction<PSequenceRanks> RANKS = new LastSize<>(PSequenceRanks::ofSize);

    /** The exported class only checks its input, and calls the listing. */
    private static final ForAll<int[]> SEQUENCES =
            forAll(P_SEQUENCES.steps().map(step -> step.p)).upTo(PSequenceRanks.MAX_SIZE);

    private AhrabianRankClaims() {}

    static List<Definition> all() {
        return List.of(
                claim(AHRABIAN, "rank", "Figure 4")
                        .states(
                                "Rank gives a sequence's place in GenP-Seq's output, counting from 1. So does the double"
                                        + " sum that Lemma 2 shortens to it.")
                        .restsOn("gen-p-seq", "figure-3", "lemma-2")
                        .splits()
                        .checkedBy(new Sizes(0, 10, 22), rank()),
                claim(AHRABIAN, "unrank", "Figure 5")
                        .states("For each r from 1 to C(n), Unrank gives the r-th sequence that GenP-Seq writes.")
                        .restsOn("rank")
                        .splits()
                        .checkedBy(new Sizes(0, 10, 22), unrank()),
                claim(AHRABIAN, "table-bounds", "Section 3, the table S")
                        .states("Rank finds every S(k, l) that it needs in a table that is made in advance.")
                        .restsOn("rank")
                        .corrects(
                                "Section 3 stores S(k, l) for k and l from 1 to n. Figure 4 also reads k = n + 1, for the"
                                        + " first entry, and l = 0, for each entry that equals n.",
                                "Let k run to n + 1, as the paper does for Unrank, and l from 0, with S(k, 0) = 0.",
                                printedRank(n -> n, 1))
                        .splits()
                        .checkedBy(new Sizes(1, 10, 22), printedRank(n -> n + 1, 0)),
                claim(AHRABIAN, "linear-time", "Section 3, time")
                        .states("Once the table is made, Rank and Unrank each take a number of steps linear in n, if"
                                + " arithmetic on a rank is one step. Steps are counted on every tree of n nodes"
                                + " and on three of 20n.")
                        .restsOn("rank", "unrank")
                        .checkedBy(new Sizes(0, 10, 15), Metered.of(AhrabianRankClaims::linearTime)));
    }

    private static Check rank() {
        IntFunction<ReverseBOrder> orders = new LastSize<>(ReverseBOrder::ofSize);
        return SEQUENCES
                .on("PSeqRankListing.rank", ranks(p -> RANKS.apply(p.length).rank(p)))
                .on(
                        "ReverseBOrder, plus 1",
                        ranks(p -> orders.apply(p.length)
                                .rank(PSequences.toTree(p))
                                .add(BigInteger.ONE)))
                .on(ORACLE, ranks(AhrabianRankClaims::doubleSum));
    }

    private static BiConsumer<int[], Cases> ranks(Function<int[], BigInteger> rank) {
        return (p, cases) -> cases.expect(AhrabianDefinitions.rank(p), rank.apply(p), "the rank");
    }

    /** S(n − i + 1, j) counts what can follow when place i holds n − j + 1. */
    private static BigInteger doubleSum(int[] p) {
        int n = p.length;
        BigInteger r = BigInteger.ONE;
        for (int i = 1; i <= n - 1; i++) {
            for (int j = 1; j <= n - p[i - 1]; j++) {
                r = r.add(AhrabianDefinitions.endings(n, i + 1, n - j + 1));
            }
        }
        return r;
    }

    private static Check unrank() {
        return SEQUENCES.on(
                "PSeqRankListing.unrank",
                (p, cases) -> cases.expect(
                        p, RANKS.apply(p.length).unrank(AhrabianDefinitions.rank(p)), "the sequence of its rank"));
    }

    /** Runs Figure 4 on a table that holds k from 1 to {@code lastK} and l from {@code firstL} on. */
    static Check printedRank(IntUnaryOperator lastK, int firstL) {
        IntFunction<BigInteger[][]> tables = new LastSize<>(n -> table(n, lastK.applyAsInt(n), firstL));
        return SEQUENCES.on("PSeqRankListing.rank", (p, cases) -> {
            BigInteger r = PSeqRankListing.rank(AhrabianDefinitions.fromOne(p), tables.apply(p.length));
            cases.require(r.signum() > 0, () -> "it reads outside the table");
            cases.expect(AhrabianDefinitions.rank(p), r, "the rank");
        });
    }

    private static BigInteger[][] table(int n, int lastK, int firstL) {
        BigInteger[][] s = PSeqRankListing.table(n);
        // An entry outside the bounds is so far below zero that any sum that reads it is negative.
        BigInteger outside = BigInteger.ONE.shiftLeft(2 * n + 2).negate();
        for (int k = 1; k < s.length; k++) {
            Arrays.fill(s[k], 0, k > lastK ? s[k].length : firstL, outside);
        }
        return s;
    }

    private static Check linearTime() {
        return forAll(LinearSteps.MEASURED)
                .upTo(PSequenceRanks.MAX_SIZE)
                .on("PSeqRankListing.rank", LinearSteps.atMost(10, tree -> {
                    PSequenceRanks ranks = RANKS.apply(tree.size());
                    int[] p = Sequences.pSequence(tree);
                    return () -> ranks.rank(p);
                }))
                .on("PSeqRankListing.unrank", LinearSteps.atMost(10, tree -> {
                    PSequenceRanks ranks = RANKS.apply(tree.size());
                    BigInteger r = ranks.rank(Sequences.pSequence(tree));
                    return () -> ranks.unrank(r);
                }));
    }
}
