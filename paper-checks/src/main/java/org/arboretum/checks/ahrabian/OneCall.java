package org.arboretum.checks.ahrabian;

import static org.arboretum.checks.ahrabian.AhrabianDefinitions.P_SEQUENCES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.arboretum.checks.ahrabian.WatchedCalls.Call;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.oracle.Generator;
import org.arboretum.checks.oracle.Opening;
import org.arboretum.checks.oracle.Step;
import org.arboretum.ranking.RecursionTree;

/** The local forms of what GenP-Seq does: what can be seen at the call that writes one sequence. */
final class OneCall {
    /** Each node of the library's tree copies P, and the way to a sequence can pass n²/2 nodes. */
    static final int LARGEST_RECURSION_TREE = 200;

    private OneCall() {}

    /**
     * The call for p writes p. Then it makes the calls for p with the next entry lowered, and for p with the same entry
     * lowered again, as far as those are P-sequences. By induction, the opening call writes all in descending order.
     */
    static void writesAndCallsOn(Step step, Cases cases) {
        int[] p = step.p;
        int n = p.length;
        Call call = Call.writing(p);
        int lowered = n - call.k();
        List<Call> expected = IntStream.of(lowered + 1, lowered)
                .filter(i -> 1 <= i && i <= n)
                .mapToObj(i -> changed(p, i, -1))
                .filter(below -> P_SEQUENCES.has(n, below))
                .map(Call::writing)
                .map(below -> new Call(below.k(), below.l(), below.q(), 2))
                .toList();
        List<String> written = new ArrayList<>();
        int[] passed = AhrabianDefinitions.fromOne(lowered == 0 ? p : changed(p, lowered, 1));
        List<Call> made =
                WatchedCalls.madeBy(call, passed, s -> written.add(Cases.show(Arrays.copyOfRange(s, 1, n + 1))));
        cases.expect(List.of(Cases.show(p)), written, "what its call writes");
        cases.expect(expected, made, "the calls that its call makes");
    }

    private static int[] changed(int[] p, int i, int by) {
        int[] changed = p.clone();
        changed[i - 1] += by;
        return changed;
    }

    /** A sequence is found in the ordered form by taking child n − p(i) at level i. */
    static void standsInTheOrderedForm(Step step, Cases cases) {
        int[] p = step.p;
        RecursionTree node = RecursionTree.ofSize(p.length);
        for (int i = 0; i < p.length && p[i] < p.length; i++) {
            node = node.children().get(p.length - p[i] - 1);
        }
        cases.expect(p, node.sequence(), "the sequence of its node");
        cases.expect(Call.writing(p), new Call(node.k(), node.l(), node.q(), 1), "the arguments");
    }

    /** States that a generator opens with the greatest sequences, or with the least ballots, and leaves none out. */
    static BiConsumer<Opening, Cases> opens(Generator<int[]> generator, boolean inBallotOrder) {
        return (opening, cases) -> {
            int n = opening.n();
            int[][] before = {{}};
            opening.run(
                    generator,
                    p -> {
                        cases.require(P_SEQUENCES.has(n, p), () -> "expected a P-sequence, got " + Cases.show(p));
                        // The oracle steps upwards, so a descending list is checked from each sequence back to the one
                        // before.
                        int[] s = inBallotOrder ? AhrabianDefinitions.ballot(p) : p.clone();
                        if (before[0].length == 0) {
                            cases.expect(true, P_SEQUENCES.stepFrom(p).isLast(), "whether the first is the greatest");
                        } else if (inBallotOrder) {
                            cases.expect(AhrabianDefinitions.BALLOTS.stepFrom(before[0]).q, s, "the next ballot");
                        } else {
                            Step back = P_SEQUENCES.stepFrom(s);
                            cases.require(
                                    !back.isLast() && Arrays.equals(before[0], back.q),
                                    () -> "expected the one below " + Cases.show(before[0]) + ", got " + back);
                        }
                        before[0] = s;
                    },
                    cases);
        };
    }
}
