package org.arboretum.checks.lucas;

import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.ORACLE;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Inputs.OPENINGS;
import static org.arboretum.checks.oracle.Inputs.SIZES;
import static org.arboretum.core.Paper.LUCAS;

import java.math.BigInteger;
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
                        + " most " + ConstantAverage.STEPS + " from n = 6 on.")
                .restsOn("call-count", "theorem-3")
                .checkedBy(
                        new Sizes(6, 10, 17),
                        Metered.of(ConstantAverage.class),
                        Metered.of(ConstantFromTheStart.class));
    }

    static final class ConstantAverage implements Check {
        static final int STEPS = 30;

        @Override
        public void run(int n, Cases cases) {
            measure("List", RecursiveCall.Algorithm.LIST, n, cases);
            for (SequenceGenerator generator : SequenceGenerator.values()) {
                measure(generator.toString(), RecursiveCall.Algorithm.of(generator), n, cases);
            }
        }

        static void measure(String name, RecursiveCall.Algorithm algorithm, int n, Cases cases) {
            Meter.reset();
            algorithm.run(n, CallObserver.NONE);
            long steps = Meter.steps();
            cases.check(steps <= STEPS * Catalan.number(n), () -> name + " takes " + steps + " steps");
        }
    }

    /** The local form: after the first tree, a listing is never more than a few steps a node behind that average. */
    static final class ConstantFromTheStart extends AllOf {
        ConstantFromTheStart() {
            super(generators());
        }

        private static Check generators() {
            ForAll<Opening> all = forAll(OPENINGS)
                    .upTo(SequenceGenerator.MAX_SIZE)
                    .on("ListListing", keepsUp((visit, n) -> RecursiveGenerator.generate(n, visit::accept)));
            for (SequenceGenerator generator : SequenceGenerator.values()) {
                all = all.on(generator.toString(), keepsUp((visit, n) -> generator.generate(n, visit::accept)));
            }
            return all.asLocalForm();
        }

        private static BiConsumer<Opening, Cases> keepsUp(ObjIntConsumer<Consumer<Object>> generator) {
            return (opening, cases) -> {
                OpeningCost cost = OpeningCost.of(opening, visit -> generator.accept(visit, opening.n()), cases);
                cases.expectAtMost(
                        ConstantAverage.STEPS * (opening.length() + opening.n()),
                        cost.toLast() - cost.toFirst(),
                        "the steps after the first tree");
            };
        }
    }

    static Definition loopless() {
        return claim(LUCAS, "loopless", "Loopless generation")
                .states("Whatever n is, the generator of Appendix A takes at most " + Loopless.STEPS + " steps from one"
                        + " tree to the next, and allocates nothing. The same holds backwards, but not for the"
                        + " move that turns round.")
                .restsOn("appendix-a")
                .checkedBy(new Sizes(2, 11, 18), Metered.of(Loopless.class), Metered.of(LooplessAnywhere.class));
    }

    static final class Loopless implements Check {
        static final int STEPS = 10;

        @Override
        public void run(int n, Cases cases) {
            LooplessGenerator generator = LooplessGenerator.ofSize(n);
            measure(generator::next, cases);
            // Turning round is not a step of the paper's algorithm.
            generator.previous();
            measure(generator::previous, cases);
        }

        static void measure(BooleanSupplier step, Cases cases) {
            boolean moved = true;
            while (moved) {
                moved = measureOne(step, cases);
            }
        }

        static boolean measureOne(BooleanSupplier step, Cases cases) {
            Meter.reset();
            boolean moved = step.getAsBoolean();
            long steps = Meter.steps();
            long allocations = Meter.allocations();
            cases.check(
                    steps <= STEPS && allocations == 0,
                    () -> "expected at most " + STEPS + " steps and no allocation for one tree, got " + steps + " and "
                            + allocations);
            return moved;
        }
    }

    static final class LooplessAnywhere extends AllOf {
        LooplessAnywhere() {
            super(forAll(Place.ALL)
                    .on("AppendixAListing", (place, cases) -> {
                        LooplessGenerator generator =
                                LooplessGenerator.startingAt(place.tree().toBinaryTree());
                        Loopless.measureOne(generator::next, cases);
                        generator.previous();
                        Loopless.measureOne(generator::previous, cases);
                    })
                    .asLocalForm());
        }
    }

    static Definition quadraticRanks() {
        return claim(LUCAS, "quadratic-ranks", "Cost of ranking")
                .states(
                        "Ranking and unranking take O(n²) steps, if an operation on integers is one: on both paths, the last"
                                + " tree and a random tree, at most 4n² + 60(n + 1).")
                .restsOn("rank", "unrank")
                .sampledFrom(3)
                .checkedBy(new Sizes(1, 40, QuadraticRanks.MAX_SIZE), Metered.of(QuadraticCost.class));
    }

    static final class QuadraticCost extends AllOf {
        QuadraticCost() {
            super(StepBound.ranking(
                            "QuadraticRanks",
                            QuadraticRanks::rank,
                            QuadraticRanks::unrank,
                            n -> 4L * n * n + 60L * (n + 1))
                    .upTo(QuadraticRanks.MAX_SIZE));
        }
    }

    static Definition linearMaps() {
        return claim(LUCAS, "linear-maps", "Cost of the maps")
                .states("The maps of Theorem 2 and their inverses take O(n) steps: each pair at most 30(n + 1) on every"
                        + " codeword.")
                .restsOn("theorem-2")
                .checkedBy(new Sizes(1, 10, 16), Metered.of(LinearMaps.class));
    }

    static final class LinearMaps extends AllOf {
        LinearMaps() {
            super(forAll(LucasDefinitions.CODEWORDS.steps())
                    .on(
                            "the maps of weights",
                            measure(SequenceMaps::codewordToWeights, SequenceMaps::weightsToCodeword))
                    .on(
                            "the maps of distances",
                            measure(SequenceMaps::codewordToDistances, SequenceMaps::distancesToCodeword))
                    .on("the maps of bits", measure(SequenceMaps::codewordToBits, SequenceMaps::bitsToCodeword)));
        }

        private static BiConsumer<Step, Cases> measure(UnaryOperator<int[]> there, UnaryOperator<int[]> back) {
            return (step, cases) -> {
                Meter.reset();
                int[] again = back.apply(there.apply(step.p));
                long steps = Meter.steps();
                cases.expectAtMost(30L * (step.p.length + 1), steps, "the steps");
                cases.expect(step.p, again, "the codeword that comes back");
            };
        }
    }
}
