package org.arboretum.checks.lucas;

import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.ORACLE;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Inputs.OPENINGS;
import static org.arboretum.checks.oracle.Inputs.SIZES;
import static org.arboretum.core.Paper.LUCAS;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.arboretum.checks.engine.AllOf;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.ForAll;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.meter.Meter;
import org.arboretum.checks.meter.Metered;
import org.arboretum.checks.meter.OpeningCost;
import org.arboretum.checks.oracle.Catalan;
import org.arboretum.checks.oracle.Opening;
import org.arboretum.checks.oracle.Step;
import org.arboretum.rotations.CallObserver;
import org.arboretum.rotations.LooplessGenerator;
import org.arboretum.rotations.QuadraticRanks;
import org.arboretum.rotations.RecursiveGenerator;
import org.arboretum.rotations.SequenceGenerator;
import org.arboretum.rotations.SequenceMaps;

/** The paper's running times, as counted calls and steps of the shipped code. */
final class LucasCostClaims {
    private static final int MEAN_STEPS = 30;
    private static final int MOST_STEPS = 10;

    private LucasCostClaims() {}

    static Definition callCount() {
        return claim(LUCAS, "call-count", "Call count")
                .states("For n ≥ 1 List makes C(1) + … + C(n) calls, which is at most 1.5 C(n) from n = 6 on.")
                .restsOn("theorem-1")
                .locally(RecursiveListing.haveTheirDegrees(RecursiveListing.LIST))
                .locally(forAll(SIZES).on(ORACLE, LucasCostClaims::keepsTheBound))
                .checkedBy(new Sizes(1, 12, 19), makesFewCalls(RecursiveCall.Algorithm.LIST, 6));
    }

    /** With those degrees there is one call for each T[1..j], and it remains to bound their number. */
    private static void keepsTheBound(int n, Cases cases) {
        BigInteger calls = IntStream.rangeClosed(1, n).mapToObj(Catalan::big).reduce(BigInteger.ZERO, BigInteger::add);
        cases.require(
                n < 6 || calls.shiftLeft(1).compareTo(Catalan.big(n).multiply(BigInteger.valueOf(3))) <= 0,
                () -> calls + " calls are more than 1.5 C(n)");
    }

    static Check makesFewCalls(RecursiveCall.Algorithm algorithm, int boundFrom) {
        return (n, cases) -> {
            long[] calls = {0};
            algorithm.run(n, new CallObserver() {
                @Override
                public void enter(int... arguments) {
                    calls[0]++;
                }
            });
            cases.checkEqual(
                    IntStream.rangeClosed(1, n).mapToLong(Catalan::number).sum(), calls[0], () -> "calls");
            cases.require(
                    n < boundFrom || 2 * calls[0] <= 3 * Catalan.number(n),
                    () -> calls[0] + " calls are more than 1.5 C(n)");
        };
    }

    static Definition constantAverage() {
        return claim(LUCAS, "constant-average", "Constant average time")
                .states("List and the six generators of sequences take a bounded number of steps for each tree: at"
                        + " most " + MEAN_STEPS + " from n = 6 on.")
                .restsOn("call-count", "theorem-3")
                .checkedBy(new Sizes(6, 10, 17), Metered.of(LucasCostClaims::constantAverages));
    }

    private static Check constantAverages() {
        Check wholeLists = (n, cases) -> {
            measureAverage("List", RecursiveCall.Algorithm.LIST, n, cases);
            for (SequenceGenerator generator : SequenceGenerator.values()) {
                measureAverage(generator.toString(), RecursiveCall.Algorithm.of(generator), n, cases);
            }
        };
        ForAll<Opening> openings = forAll(OPENINGS)
                .upTo(SequenceGenerator.MAX_SIZE)
                .on("ListListing", keepsUp((visit, n) -> RecursiveGenerator.generate(n, visit::accept)))
                .onEach(
                        List.of(SequenceGenerator.values()),
                        SequenceGenerator::toString,
                        generator -> keepsUp((visit, n) -> generator.generate(n, visit::accept)));
        return new AllOf(wholeLists, openings.asLocalForm());
    }

    static void measureAverage(String name, RecursiveCall.Algorithm algorithm, int n, Cases cases) {
        Meter.reset();
        algorithm.run(n, CallObserver.NONE);
        long steps = Meter.steps();
        cases.check(steps <= MEAN_STEPS * Catalan.number(n), () -> name + " takes " + steps + " steps");
    }

    /** The local form: after the first tree, a listing is never more than a few steps a node behind that average. */
    private static BiConsumer<Opening, Cases> keepsUp(ObjIntConsumer<Consumer<Object>> generator) {
        return (opening, cases) -> {
            OpeningCost cost = OpeningCost.of(opening, visit -> generator.accept(visit, opening.n()), cases);
            cases.expectAtMost(
                    MEAN_STEPS * (opening.length() + opening.n()),
                    cost.toLast() - cost.toFirst(),
                    "the steps after the first tree");
        };
    }

    static Definition loopless() {
        return claim(LUCAS, "loopless", "Loopless generation")
                .states("Whatever n is, the generator of Appendix A takes at most " + MOST_STEPS + " steps from one"
                        + " tree to the next, and allocates nothing. The same holds backwards, but not for the"
                        + " move that turns round.")
                .restsOn("appendix-a")
                .checkedBy(new Sizes(2, 11, 18), Metered.of(LucasCostClaims::looplessSteps));
    }

    private static Check looplessSteps() {
        Check wholeList = (n, cases) -> {
            LooplessGenerator generator = LooplessGenerator.ofSize(n);
            measureEachMove(generator::next, cases);
            // Turning round is not a step of the paper's algorithm.
            generator.previous();
            measureEachMove(generator::previous, cases);
        };
        ForAll<Place> anywhere = forAll(Place.ALL).on("AppendixAListing", (place, cases) -> {
            LooplessGenerator generator =
                    LooplessGenerator.startingAt(place.tree().toBinaryTree());
            measureMove(generator::next, cases);
            generator.previous();
            measureMove(generator::previous, cases);
        });
        return new AllOf(wholeList, anywhere.asLocalForm());
    }

    static void measureEachMove(BooleanSupplier move, Cases cases) {
        boolean moved = true;
        while (moved) {
            moved = measureMove(move, cases);
        }
    }

    private static boolean measureMove(BooleanSupplier move, Cases cases) {
        Meter.reset();
        boolean moved = move.getAsBoolean();
        long steps = Meter.steps();
        long allocations = Meter.allocations();
        cases.check(
                steps <= MOST_STEPS && allocations == 0,
                () -> "expected at most " + MOST_STEPS + " steps and no allocation for one tree, got " + steps + " and "
                        + allocations);
        return moved;
    }

    static Definition quadraticRanks() {
        return claim(LUCAS, "quadratic-ranks", "Cost of ranking")
                .states(
                        "Ranking and unranking take O(n²) steps, if an operation on integers is one: on both paths, the last"
                                + " tree and a random tree, at most 4n² + 60(n + 1).")
                .restsOn("rank", "unrank")
                .sampledFrom(3)
                .checkedBy(new Sizes(1, 40, QuadraticRanks.MAX_SIZE), Metered.of(LucasCostClaims::quadraticCost));
    }

    private static Check quadraticCost() {
        return StepBound.ranking(
                        "QuadraticRanks", QuadraticRanks::rank, QuadraticRanks::unrank, n -> 4L * n * n + 60L * (n + 1))
                .upTo(QuadraticRanks.MAX_SIZE);
    }

    static Definition linearMaps() {
        return claim(LUCAS, "linear-maps", "Cost of the maps")
                .states("The maps of Theorem 2 and their inverses take O(n) steps: each pair at most 30(n + 1) on every"
                        + " codeword.")
                .restsOn("theorem-2")
                .checkedBy(new Sizes(1, 10, 16), Metered.of(LucasCostClaims::stepsOfTheMaps));
    }

    private static Check stepsOfTheMaps() {
        return forAll(LucasDefinitions.CODEWORDS.steps())
                .on(
                        "the maps of weights",
                        measureMaps(SequenceMaps::codewordToWeights, SequenceMaps::weightsToCodeword))
                .on(
                        "the maps of distances",
                        measureMaps(SequenceMaps::codewordToDistances, SequenceMaps::distancesToCodeword))
                .on("the maps of bits", measureMaps(SequenceMaps::codewordToBits, SequenceMaps::bitsToCodeword));
    }

    private static BiConsumer<Step, Cases> measureMaps(UnaryOperator<int[]> there, UnaryOperator<int[]> back) {
        return (step, cases) -> {
            Meter.reset();
            int[] again = back.apply(there.apply(step.p));
            long steps = Meter.steps();
            cases.expectAtMost(30L * (step.p.length + 1), steps, "the steps");
            cases.expect(step.p, again, "the codeword that comes back");
        };
    }
}
