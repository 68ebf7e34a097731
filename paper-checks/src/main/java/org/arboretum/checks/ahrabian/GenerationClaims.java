package org.arboretum.checks.ahrabian;

import static org.arboretum.checks.ahrabian.AhrabianDefinitions.P_SEQUENCES;
import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Inputs.OPENINGS;
import static org.arboretum.core.Paper.AHRABIAN;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.LastSize;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.oracle.Ascent;
import org.arboretum.checks.oracle.Catalan;
import org.arboretum.checks.oracle.Generator;
import org.arboretum.checks.oracle.Step;
import org.arboretum.core.BinaryTree;
import org.arboretum.ranking.BallotOrder;
import org.arboretum.ranking.GenPSeq;
import org.arboretum.ranking.PSequences;
import org.arboretum.ranking.RecursionTree;
import org.arboretum.ranking.ReverseBOrder;

/** What GenP-Seq writes, and the tree of its calls. */
final class GenerationClaims {
    private GenerationClaims() {}

    static List<Definition> all() {
        return List.of(
                claim(AHRABIAN, "gen-p-seq", "Figure 2")
                        .states("GenP-Seq writes every P-sequence once, from the lexicographically greatest to the"
                                + " least, which is B-order reversed.")
                        .restsOn("p-sequences")
                        .splits()
                        .locally(forAll(P_SEQUENCES.steps())
                                .on("GenPSeqListing", OneCall::writesAndCallsOn)
                                .on("ReverseBOrder", GenerationClaims::descends))
                        .locally(forAll(OPENINGS)
                                .upTo(GenPSeq.MAX_SIZE)
                                .on("SharedGenPSeqListing", OneCall.opens(GenPSeq::generate, false)))
                        .checkedBy(new Sizes(0, 10, 22), genPSeq(GenPSeq::generate)),
                claim(AHRABIAN, "figure-3", "Figure 3")
                        .states("The binary tree of GenP-Seq's calls and the ordered tree that corresponds to it have"
                                + " the same preorder: the order in which the sequences are written.")
                        .restsOn("gen-p-seq")
                        .locally(forAll(P_SEQUENCES.steps()).on("GenPSeqListing", OneCall::writesAndCallsOn))
                        .locally(forAll(P_SEQUENCES.steps())
                                .upTo(OneCall.LARGEST_RECURSION_TREE)
                                .on("RecursionTree", OneCall::standsInTheOrderedForm))
                        .checkedBy(new Sizes(0, 10, 22), figure3(RecursionTree::children)),
                claim(AHRABIAN, "ballot-order", "Section 5")
                        .states("If each call lowers p(l) in place of p(n − k), GenP-Seq lists in ballot order, which"
                                + " can be ranked and unranked too. The paper leaves that order to earlier"
                                + " work; we read it as n − p(i) ascending, the last entry most significant.")
                        .restsOn("gen-p-seq")
                        .splits()
                        .checkedBy(
                                new Sizes(0, 10, 22),
                                forAll(OPENINGS)
                                        .upTo(GenPSeq.MAX_SIZE)
                                        .on(
                                                "GenPSeq.generateInBallotOrder",
                                                OneCall.opens(GenPSeq::generateInBallotOrder, true)),
                                ballotRanks()));
    }

    static Check genPSeq(Generator<int[]> generator) {
        Generator<int[]> order =
                (n, write) -> ReverseBOrder.ofSize(n).forEach(tree -> write.accept(PSequences.of(tree)));
        return (n, all) -> all.inParallel(
                List.of(generator, WatchedCalls.FIGURE_2, order), (each, cases) -> writesAll(each, n, cases));
    }

    static Check figure3(Function<RecursionTree, List<RecursionTree>> childrenOf) {
        Generator<int[]> binary = (n, write) -> preorder(
                RecursionTree.ofSize(n),
                call -> Stream.concat(call.left().stream(), call.right().stream())
                        .toList(),
                write);
        Generator<int[]> ordered = (n, write) -> preorder(RecursionTree.ofSize(n), childrenOf, write);
        return (n, all) -> {
            followPrintedCalls(n, all);
            all.inParallel(List.of(binary, ordered), (form, cases) -> writesAll(form, n, cases));
        };
    }

    /** Checks that a generator writes every P-sequence, the lexicographically greatest first. */
    private static void writesAll(Generator<int[]> generator, int n, Cases cases) {
        Ascent<int[]> written = new Ascent<>("the output", (p, q) -> Arrays.compare(p, q) > 0, cases);
        generator.generate(n, p -> {
            written.accept(p.clone());
            cases.require(P_SEQUENCES.has(n, p), () -> Cases.show(p) + " is no P-sequence");
        });
        written.requireLength(Catalan.number(n));
    }

    /** Finds each call of the running Figure 2 at its own place in the library's binary tree. */
    private static void followPrintedCalls(int n, Cases cases) {
        List<RecursionTree> open = new ArrayList<>();
        WatchedCalls.run(n, (p, call) -> {
            open.subList(call.depth() - 1, open.size()).clear();
            RecursionTree caller = open.isEmpty() ? null : open.get(open.size() - 1);
            RecursionTree node = caller == null
                    ? RecursionTree.ofSize(n)
                    : (call.isSecond() ? caller.right() : caller.left()).orElseThrow();
            cases.check(
                    Arrays.equals(p, node.sequence())
                            && node.k() == call.k()
                            && node.l() == call.l()
                            && node.q() == call.q(),
                    () -> "the tree has " + node + " where " + call + " writes " + Cases.show(p));
            open.add(node);
        });
    }

    private static void preorder(
            RecursionTree call, Function<RecursionTree, List<RecursionTree>> below, Consumer<int[]> write) {
        write.accept(call.sequence());
        below.apply(call).forEach(child -> preorder(child, below, write));
    }

    private static void descends(Step step, Cases cases) {
        if (!step.isLast()) {
            Optional<BinaryTree> next = ReverseBOrder.ofSize(step.p.length).next(PSequences.toTree(step.q));
            cases.expect(Optional.of(PSequences.toTree(step.p)), next, "the tree after that of " + Cases.show(step.q));
        }
    }

    /** If the last ballot has the last rank, and each other has one less than the next, then all are right. */
    private static Check ballotRanks() {
        IntFunction<BallotOrder> orders = new LastSize<>(BallotOrder::ofSize);
        return forAll(AhrabianDefinitions.BALLOTS.steps()).on("BallotOrder", (step, cases) -> {
            BallotOrder order = orders.apply(step.p.length);
            BinaryTree tree = PSequences.toTree(AhrabianDefinitions.ballot(step.p));
            BinaryTree next = PSequences.toTree(AhrabianDefinitions.ballot(step.q));
            BigInteger rank = (step.isLast() ? Catalan.big(tree.size()) : order.rank(next)).subtract(BigInteger.ONE);
            cases.expect(next, order.next(tree).orElse(tree), "the next tree");
            cases.expect(rank, order.rank(tree), "the rank");
            cases.expect(tree, order.unrank(rank), "the tree of that rank");
        });
    }
}
