package org.arboretum.checks.hille;

import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.ORACLE;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.hille.HilleDefinitions.RUNS;
import static org.arboretum.checks.oracle.Inputs.TREES;
import static org.arboretum.core.Paper.HILLE;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.hille.DecodeReading.Failure;
import org.arboretum.checks.meter.LinearSteps;
import org.arboretum.checks.meter.Metered;
import org.arboretum.checks.oracle.Lexicon;
import org.arboretum.checks.oracle.Step;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.core.BinaryTree;
import org.arboretum.stacks.BitStrings;
import org.arboretum.stacks.LinkedCoding;
import org.arboretum.stacks.reference.DecodeListing;
import org.arboretum.stacks.reference.EncodeListing;
import org.jspecify.annotations.Nullable;

/** NEXT, ENCODE and DECODE. */
final class HilleAlgorithmClaims {
    private HilleAlgorithmClaims() {}

    static List<Definition> all() {
        return List.of(
                claim(HILLE, "next", "Algorithm NEXT")
                        .states("NEXT turns each string into the one after it, and the last string into the first. The"
                                + " library's step backwards undoes it.")
                        .restsOn("order")
                        .splits()
                        .checkedBy(
                                new Sizes(0, 10, 22),
                                forAll(RUNS)
                                        .on("HilleNextListing.next", HilleAlgorithmClaims::stepsOn)
                                        .on("BitStrings.previous", HilleAlgorithmClaims::stepsBack)),
                claim(HILLE, "encode", "Algorithm ENCODE")
                        .states("ENCODE writes a tree's digits. Read as binary numbers they ascend with the order, but"
                                + " no two are consecutive: they compare trees and do not count them.")
                        .restsOn("digits", "order")
                        .splits()
                        .checkedBy(
                                new Sizes(0, 10, 22),
                                encode(),
                                forAll(RUNS).on("BitStrings.number", HilleAlgorithmClaims::leavesAGap)),
                claim(HILLE, "decode", "Algorithm DECODE")
                        .states("DECODE rebuilds every tree from its digits.")
                        .restsOn("bijection", "encode")
                        .corrects(
                                "The listing of DECODE leaves open what next_digit does to the input and whether digit"
                                        + " is shared between calls. We tried six readings, and each loses its place in"
                                        + " some string. Our text was extracted from a PDF, and may have lost part of"
                                        + " the listing.",
                                "After the left call, read a digit, and go right if it is 1. Read nothing after that."
                                        + " The rule that Section 2 gives in words is right.",
                                someReadingDecodes(DecodeReading.readings()))
                        .splits()
                        .checkedBy(new Sizes(0, 10, 22), decode()),
                claim(HILLE, "linear-time", "Section 5")
                        .states("NEXT, ENCODE and DECODE each take a number of steps linear in n. Steps are counted on"
                                + " every tree of n nodes and on three of 20n.")
                        .restsOn("next", "encode", "decode")
                        .checkedBy(new Sizes(0, 10, 15), Metered.of(HilleAlgorithmClaims::linearTime)));
    }

    private static void stepsOn(Step run, Cases cases) {
        int[] digits = run.p.clone();
        boolean advanced = BitStrings.next(digits);
        cases.expect(after(run), digits, "the result");
        cases.expect(!run.isLast(), advanced, "whether it advances");
    }

    private static void stepsBack(Step run, Cases cases) {
        int[] digits = after(run).clone();
        boolean retreated = BitStrings.previous(digits);
        cases.expect(run.p, digits, "the step back from its successor");
        cases.expect(!run.isLast(), retreated, "whether it retreats");
    }

    private static int[] after(Step run) {
        return run.isLast() ? Lexicon.DIGITS.first(run.p.length / 2) : run.q;
    }

    private static Check encode() {
        return forAll(TREES)
                .on(
                        "EncodeListing",
                        (tree, cases) -> cases.expect(
                                tree.digits(),
                                EncodeListing.digitsOf(linked(tree)).stream()
                                        .mapToInt(digit -> digit)
                                        .toArray(),
                                "the digits"))
                .on(
                        "LinkedCoding.encode",
                        (tree, cases) ->
                                cases.expect(tree.digits(), LinkedCoding.encode(tree.toBinaryTree()), "the digits"));
    }

    private static void leavesAGap(Step run, Cases cases) {
        BigInteger number = BitStrings.number(BitStrings.toTree(run.p));
        cases.expect(value(run.p), number, "the number");
        BigInteger gap = value(run.q).subtract(number);
        cases.require(run.isLast() || gap.compareTo(BigInteger.ONE) > 0, () -> "expected a gap above 1, got " + gap);
    }

    private static EncodeListing.@Nullable Node linked(Tree tree) {
        if (tree.isEmpty()) {
            return null;
        }
        EncodeListing.Node node = new EncodeListing.Node();
        node.left = linked(tree.left());
        node.right = linked(tree.right());
        return node;
    }

    private static BigInteger value(int[] digits) {
        BigInteger value = BigInteger.ZERO;
        for (int digit : digits) {
            value = value.shiftLeft(1).add(BigInteger.valueOf(digit));
        }
        return value;
    }

    private static Check decode() {
        return forAll(TREES)
                .on(ORACLE, decodes(digits -> digits.length == 1 ? Tree.EMPTY : HilleDefinitions.byRule(digits, false)))
                .on(
                        "DecodeListing",
                        decodes(digits ->
                                Tree.linked(DecodeListing.treeOf(digits), node -> node.left, node -> node.right)))
                .on("LinkedCoding.decode", decodes(digits -> Tree.from(LinkedCoding.decode(digits))));
    }

    static BiConsumer<Tree, Cases> decodes(Function<int[], Tree> decode) {
        return (tree, cases) -> cases.expect(tree, decode.apply(tree.digits()), "the tree of its digits");
    }

    /** Fails only when every reading has failed, and then shows the one that lasted longest. */
    static Check someReadingDecodes(List<DecodeReading> readings) {
        return (n, cases) -> {
            List<Failure> failures = readings.stream()
                    .map(reading -> reading.firstFailure(n))
                    .flatMap(Optional::stream)
                    .toList();
            cases.check(failures.size() < readings.size(), () -> {
                Failure last = failures.stream()
                        .max(Comparator.comparingInt(failure -> failure.tree().size()))
                        .orElseThrow();
                return "the most generous reading decodes " + last.digits() + " as " + last.decoded() + ", not "
                        + last.tree();
            });
        };
    }

    private static Check linearTime() {
        return forAll(LinearSteps.MEASURED)
                .on("HilleNextListing.next", onDigits(10, BitStrings::next))
                .on("DecodeListing", onDigits(10, DecodeListing::treeOf))
                .on("LinkedCoding.decode", onDigits(40, LinkedCoding::decode))
                .on("EncodeListing", LinearSteps.atMost(10, tree -> {
                    EncodeListing.Node root = linked(tree);
                    return () -> EncodeListing.digitsOf(root);
                }))
                .on("LinkedCoding.encode", LinearSteps.atMost(40, tree -> {
                    BinaryTree shape = tree.toBinaryTree();
                    return () -> LinkedCoding.encode(shape);
                }));
    }

    private static BiConsumer<Tree, Cases> onDigits(int stepsPerNode, Consumer<int[]> algorithm) {
        return LinearSteps.atMost(stepsPerNode, tree -> {
            int[] digits = tree.digits();
            return () -> algorithm.accept(digits);
        });
    }
}
