package org.arboretum.checks.smyczynski;

import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.ORACLE;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.smyczynski.EveryStep.STEPS;
import static org.arboretum.core.Paper.SMYCZYNSKI;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.oracle.Sequences;
import org.arboretum.checks.oracle.Step;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.orders.TreePermutations;
import org.arboretum.orders.WorkingSuffix;
import org.arboretum.orders.reference.NextPrevListing;

/** Section 2: the shape of the working suffix, which is read off the successor. */
final class SuffixClaims {
    private static final Sizes WITH_A_SUFFIX = new Sizes(2, 11, 22);

    private SuffixClaims() {}

    static List<Definition> all() {
        return List.of(
                claim(SMYCZYNSKI, "example-4", "Example 4")
                        .states("The working suffix is what differs from the successor, from the first difference on:"
                                + " 34 in 1234, and nothing in 4321.")
                        .restsOn("lemma-3")
                        .splits()
                        .checkedBy(
                                new Sizes(0, 10, 22),
                                SuffixClaims::example4,
                                forAll(STEPS).on("WorkingSuffix", SuffixClaims::reportsTheSuffix)),
                claim(SMYCZYNSKI, "lemma-5", "Lemma 5")
                        .states("In the successor, the first entry of the working suffix is larger by exactly one.")
                        .restsOn("lemma-3")
                        .splits()
                        .checkedBy(WITH_A_SUFFIX, ofTheSuffix(SuffixClaims::lemma5)),
                claim(SMYCZYNSKI, "lemma-6", "Lemma 6")
                        .states("After the first entry of the working suffix, no value v stands before v + 1.")
                        .restsOn("lemma-3")
                        .splits()
                        .checkedBy(WITH_A_SUFFIX, ofTheSuffix(SuffixClaims::lemma6)),
                // tag::claim[]
                claim(SMYCZYNSKI, "lemma-7", "Lemma 7")
                        .states("Inside the working suffix, every descent is by exactly one.")
                        .restsOn("lemma-3", "lemma-6")
                        .splits()
                        .checkedBy(WITH_A_SUFFIX, ofTheSuffix(SuffixClaims::lemma7)),
                // end::claim[]
                claim(SMYCZYNSKI, "theorem-8", "Theorem 8")
                        .states("A working suffix is a staircase of descending stairs, each above the one before. The"
                                + " top of the first is one less than the bottom of the second, and no other"
                                + " value v in it stands before v + 1.")
                        .restsOn("lemma-5", "lemma-6", "lemma-7")
                        .splits()
                        .checkedBy(WITH_A_SUFFIX, ofTheSuffix(SuffixClaims::theorem8)),
                claim(SMYCZYNSKI, "figure-4", "Figures 4 and 5")
                        .states("The pictured permutation of 25 has the staircase 13 12 | 16 15 14 | 18 | 21 20 |"
                                + " 25 24 23, and its successor ends in 14 12 13 15 16 18 20 21 23 24 25.")
                        .covers("Figure 4", "Figure 5")
                        .restsOn("theorem-8")
                        .checkedBy(Sizes.only(25), (n, cases) -> figures4And5(cases)));
    }

    private static void example4(int n, Cases cases) {
        if (n == 4) {
            cases.checkEqual(
                    new int[] {3, 4}, WorkingSuffix.of(new int[] {1, 2, 3, 4}).entries(), () -> "1 2 3 4");
            cases.checkEqual(
                    new int[0], WorkingSuffix.of(new int[] {4, 3, 2, 1}).entries(), () -> "4 3 2 1");
        }
    }

    private static void reportsTheSuffix(Step step, Cases cases) {
        WorkingSuffix suffix = WorkingSuffix.of(step.p);
        cases.expect(step.i, suffix.start(), "the start of the suffix");
        cases.expect(Arrays.copyOfRange(step.p, step.i, step.p.length), suffix.entries(), "the suffix");
    }

    /** States a lemma twice: of the true successor, and of the one that Next makes with the lemma's help. */
    static Check ofTheSuffix(BiConsumer<Step, Cases> lemma) {
        return forAll(STEPS)
                .on(ORACLE, (step, cases) -> {
                    if (!step.isLast()) {
                        lemma.accept(step, cases);
                    }
                })
                .on("NextPrevListing.next", (step, cases) -> {
                    int[] q = step.p.clone();
                    NextPrevListing.next(q);
                    Step made = new Step(step.p, q);
                    cases.expect(!step.isLast(), !made.isLast(), "whether there is a working suffix");
                    if (!made.isLast()) {
                        lemma.accept(made, cases);
                    }
                });
    }

    static void lemma5(Step step, Cases cases) {
        cases.expect(step.p[step.i] + 1, step.q[step.i], "the first entry that changes");
    }

    static void lemma6(Step step, Cases cases) {
        BitSet seen = new BitSet();
        for (int k = step.i + 1; k < step.p.length; k++) {
            int v = step.p[k] - 1;
            cases.require(!seen.get(v), () -> "expected no " + v + " before " + (v + 1) + ", got " + suffix(step));
            seen.set(step.p[k]);
        }
    }

    static void lemma7(Step step, Cases cases) {
        for (int k = step.i; k + 1 < step.p.length; k++) {
            cases.require(step.p[k] - step.p[k + 1] <= 1, () -> "expected descents by one, got " + suffix(step));
        }
    }

    static void theorem8(Step step, Cases cases) {
        int[] p = step.p;
        int stairs = 0;
        for (int top = step.i, earlierTop = 0; top < p.length; stairs++) {
            int bottom = top;
            while (bottom + 1 < p.length && p[bottom + 1] == p[bottom] - 1) {
                bottom++;
            }
            cases.require(p[bottom] > earlierTop, () -> "expected each stairs above the last, got " + suffix(step));
            if (stairs == 1) {
                cases.expect(p[step.i] + 1, p[bottom], "the bottom of the second stairs");
            }
            earlierTop = p[top];
            top = bottom + 1;
        }
        cases.require(stairs >= 2, () -> "expected two stairs or more, got " + suffix(step));
        lemma6(step, cases);
        // Each stairs lies above the one before, so turning each round leaves them sorted.
        int[] rest = Arrays.copyOfRange(step.q, step.i + 1, p.length);
        int[] sorted = rest.clone();
        Arrays.sort(sorted);
        cases.expect(sorted, rest, "the stairs, turned round");
    }

    private static String suffix(Step step) {
        return "the suffix " + Cases.show(Arrays.copyOfRange(step.p, step.i, step.p.length));
    }

    private static void figures4And5(Cases cases) {
        int[] p = {9, 6, 3, 2, 1, 5, 4, 7, 8, 11, 10, 22, 19, 17, 13, 12, 16, 15, 14, 18, 21, 20, 25, 24, 23};
        int[] q = {9, 6, 3, 2, 1, 5, 4, 7, 8, 11, 10, 22, 19, 17, 14, 12, 13, 15, 16, 18, 20, 21, 23, 24, 25};
        Tree tree = Tree.from(TreePermutations.toTree(p));
        cases.checkEqual(p, Sequences.treePermutation(tree), () -> "Figure 4");
        cases.checkEqual(q, EveryStep.from(tree).q, () -> "the successor of Figure 4");
        theorem8(new Step(p, q), cases);
        cases.checkEqual(
                "13 12 | 16 15 14 | 18 | 21 20 | 25 24 23", WorkingSuffix.of(p).toString(), () -> "Figure 4");
    }
}
