package org.arboretum.checks.field;

import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Inputs.OPENINGS;
import static org.arboretum.checks.oracle.Inputs.TREES;
import static org.assertj.core.api.Assertions.assertThat;

import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Run;
import org.arboretum.checks.oracle.Generator;
import org.arboretum.checks.oracle.Sequences;
import org.arboretum.generators.reference.CoolLexListing;
import org.arboretum.generators.reference.TranspositionsListing;
import org.arboretum.rotations.reference.AlgRPListing;
import org.junit.jupiter.api.Test;

/** Each check is fed a statement that is nearly true. */
class FieldCanFailTest {
    private static final Generator<int[]> ALG_RP = (n, visit) -> new AlgRPListing(n, visit).t(n + 1, 1, 1);

    private static String counterexample(Check check) {
        return Run.of(check, 1, 6).counterexample().orElse("it held");
    }

    @Test
    void theStackPermutationHasAnotherInversionTable() {
        Check check = forAll(TREES)
                .on("stack", BallotSequences.agree(tree -> tree.permutation("hLR", "LhR"), Sequences::pSequence));
        assertThat(counterexample(check)).startsWith("n = 3").contains("the inversion table");
    }

    @Test
    void algRPHasLostTheTranspositions() {
        assertThat(counterexample(GrayCodeClaims.followsTheRecursion(ALG_RP))).startsWith("n = 3");
        assertThat(counterexample(forAll(OPENINGS).on("Alg-RP", GrayCodeClaims.changesAtMost(2, ALG_RP))))
                .contains("differ in over 2 bits");
    }

    @Test
    void theTwoGrayCodesDoNotPassForEachOther() {
        assertThat(counterexample(
                        forAll(OPENINGS).on("cool-lex", GrayCodeClaims.changesAtMost(2, CoolLexListing::generate))))
                .contains("differ in over 2 bits");
        assertThat(counterexample(forAll(OPENINGS)
                        .on("transpositions", GrayCodeClaims.followsTheShifts(TranspositionsListing::generate))))
                .contains("a word: expected");
    }

    @Test
    void nothingGrowsFromASizeToItself() {
        assertThat(counterexample((n, cases) -> GeneratorsCompared.compare(n, n, cases)))
                .contains("whether the most steps of smyczynski/Next grow");
    }
}
