package org.arboretum.checks.field;

import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.ORACLE;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Inputs.OPENINGS;
import static org.arboretum.checks.oracle.Inputs.TREES;
import static org.arboretum.core.Paper.ACROSS;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.meter.Meter;
import org.arboretum.checks.meter.Metered;
import org.arboretum.checks.oracle.Catalan;
import org.arboretum.checks.oracle.Generator;
import org.arboretum.checks.oracle.Opening;
import org.arboretum.generators.reference.CoolLexListing;
import org.arboretum.generators.reference.TranspositionsListing;

/** The two Gray codes on the bits: each listing follows its rule, and changes as little as its authors say. */
final class GrayCodeClaims {
    /** The checks keep all words of a size. */
    private static final Sizes SIZES = new Sizes(1, 9, 14);

    /** Calls nest 2n deep. */
    private static final int LARGEST_RECURSION = 1000;

    /** The listing's loop, and the check's two callbacks. */
    private static final int COOL_LEX_STEPS = 3;

    private GrayCodeClaims() {}

    static Definition transpositions() {
        return claim(ACROSS, "transpositions", "Gray code by transpositions")
                .states("Ruskey and Proskurowski's recursion lists the word of every tree once, and each word differs"
                        + " from the last in exactly two bits.")
                .checkedBy(
                        SIZES,
                        followsTheRecursion(TranspositionsListing::generate),
                        forAll(OPENINGS)
                                .upTo(LARGEST_RECURSION)
                                .on("TranspositionsListing", changesAtMost(2, TranspositionsListing::generate)));
    }

    static Definition coolLex() {
        return claim(ACROSS, "cool-lex", "Cool-lex order")
                .states("Ruskey and Williams's shifts list the word of every tree once, and lead from the last word to"
                        + " the first. A shift changes at most four bits, and takes a bounded number of steps.")
                .checkedBy(
                        SIZES,
                        forAll(OPENINGS)
                                .on("CoolLexListing", changesAtMost(4, CoolLexListing::generate))
                                .on("CoolLexListing", followsTheShifts(CoolLexListing::generate)),
                        forAll(TREES).on(ORACLE, (tree, cases) -> {
                            String word = GrayCodeRules.word(tree.digits(), 0).substring(0, 2 * tree.size());
                            checkStep(word, GrayCodeRules.shifted(word), 4, cases);
                        }),
                        Metered.of(GrayCodeClaims::coolLexSteps));
    }

    /** An opening holds all C(n) words or is followed by another, so distinct words of trees are all of them. */
    static BiConsumer<Opening, Cases> changesAtMost(int bits, Generator<int[]> listing) {
        return (opening, cases) -> {
            List<String> words = words(listing, opening, cases);
            Set<String> seen = new HashSet<>();
            for (int rank = 0; rank < words.size(); rank++) {
                String word = words.get(rank);
                cases.require(seen.add(word), () -> word + " comes twice");
                checkStep(words.get(Math.max(0, rank - 1)), word, bits, cases);
            }
        };
    }

    private static void checkStep(String word, String next, int bits, Cases cases) {
        cases.require(GrayCodeRules.isOfATree(next), () -> next + " is no tree's word");
        cases.require(
                GrayCodeRules.differences(word, next) <= bits,
                () -> word + " and " + next + " differ in over " + bits + " bits");
    }

    static Check followsTheRecursion(Generator<int[]> listing) {
        return (n, cases) -> {
            List<String> words = new ArrayList<>();
            listing.generate(n, bits -> words.add("10" + GrayCodeRules.word(bits, 1)));
            List<String> expected = GrayCodeRules.t(n + 1, 1);
            cases.expect(expected.size(), words.size(), "the number of words");
            for (int rank = 0; rank < words.size(); rank++) {
                cases.checkEqual(expected.get(rank), words.get(rank), () -> "a word of T(n + 1, 1)");
            }
        };
    }

    static BiConsumer<Opening, Cases> followsTheShifts(Generator<int[]> listing) {
        return (opening, cases) -> {
            String first = "1".repeat(opening.n()) + "0".repeat(opening.n());
            String expected = first;
            for (String word : words(listing, opening, cases)) {
                cases.expect(expected, word, "a word");
                expected = GrayCodeRules.shifted(word);
            }
            boolean whole = Catalan.big(opening.n()).equals(BigInteger.valueOf(opening.length()));
            cases.expect(whole, expected.equals(first), "whether the next word is the first");
        };
    }

    private static List<String> words(Generator<int[]> listing, Opening opening, Cases cases) {
        List<String> words = new ArrayList<>();
        opening.run(listing, bits -> words.add(GrayCodeRules.word(bits, 1)), cases);
        return words;
    }

    private static Check coolLexSteps() {
        return forAll(OPENINGS).on("CoolLexListing", (opening, cases) -> {
            boolean[] begun = {false};
            opening.run(
                    CoolLexListing::generate,
                    bits -> {
                        if (begun[0]) {
                            cases.expectAtMost(COOL_LEX_STEPS, Meter.steps(), "the steps to a word");
                        }
                        begun[0] = true;
                        Meter.reset();
                    },
                    cases);
        });
    }
}
