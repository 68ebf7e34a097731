package org.arboretum.checks.property;

import static org.arboretum.checks.engine.ForAll.ORACLE;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Inputs.SIZES;
import static org.arboretum.checks.oracle.Inputs.TREES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Sample;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Paper;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;

/** What a property prints, when it holds and when it fails. */
class ClaimPropertyTest {
    private static Definition trial(Check... checks) {
        return Definition.claim(Paper.HILLE, "trial", "Trial").states("").checkedBy(new Sizes(1, 3, 9), checks);
    }

    @Test
    void everyClaimAboutAllSizesHasAPropertyThatSomeTestRuns() {
        List<Definition> run = ReflectionSupport.streamAllClassesInPackage(
                        "org.arboretum.checks",
                        type -> type.isAnnotationPresent(Lemmas.class),
                        name -> name.endsWith("LemmasTest"))
                .flatMap(type -> LemmasEngine.claimsOf(type).stream())
                .toList();
        assertThat(ChosenClaims.all().stream().filter(claim -> claim.isUniversal() && !run.contains(claim)))
                .as("claims without a property, or without a class marked @Lemmas in their package")
                .isEmpty();
    }

    /** Shrinking ends at the smallest sizes, which random cases seldom have. */
    @Test
    void everyPropertyHoldsOnItsSmallestSamples() {
        for (Definition claim : ChosenClaims.all()) {
            for (int seed = 0; seed < 4; seed++) {
                Sample sample = new Sample(
                        BinaryTree.rightPath(claim.sizes().from() + seed / 2).toString(), seed);
                assertThat(claim.properties().stream().flatMap(part -> part.refute(sample).stream()))
                        .as(claim.id())
                        .isEmpty();
            }
        }
    }

    @Test
    void aPropertyMakesAsManyTriesAsItSays() {
        List<Integer> sizes = new ArrayList<>();
        assertThat(ClaimProperty.run(
                        trial(forAll(SIZES).on(ORACLE, (n, cases) -> sizes.add(n))), new Effort(30, 2000, 7)))
                .isEqualTo("hille/trial: holds in 30 tries, sizes up to 2000, seed 7");
        assertThat(sizes).hasSize(30).allMatch(n -> 1 <= n && n <= 2000).anyMatch(n -> n > 1000);
    }

    @Test
    void theSeedAloneDecidesTheCases() {
        assertThat(tried(7)).isEqualTo(tried(7)).isNotEqualTo(tried(8));
    }

    private static List<Tree> tried(long seed) {
        List<Tree> trees = new ArrayList<>();
        ClaimProperty.run(trial(forAll(TREES).on(ORACLE, (tree, cases) -> trees.add(tree))), new Effort(5, 50, seed));
        return trees;
    }

    @Test
    void aPartWithALimitGetsSmallerInputsAndTheLineSaysSo() {
        Check limited = forAll(TREES).upTo(35).on(ORACLE, (tree, cases) -> cases.expectAtMost(35, tree.size(), "n"));
        assertThat(ClaimProperty.run(trial(limited), new Effort(9, 1000, 7))).contains("sizes up to 35,");
        assertThat(ClaimProperty.run(
                        trial(limited, forAll(SIZES).on(ORACLE, (n, cases) -> {})), new Effort(9, 1000, 7)))
                .contains("sizes up to 1000,");
    }

    @Test
    void aFailureShrinksAndNamesClaimSubjectInputValuesAndSeed() {
        Check low = forAll(TREES)
                .on(ORACLE, (tree, cases) -> {})
                .on(
                        "Low.left",
                        (tree, cases) -> cases.expectAtMost(2, tree.left().size(), "the nodes on the left"));
        assertThatThrownBy(() -> ClaimProperty.run(trial(low), new Effort(50, 1000, 7)))
                .hasMessage(
                        "hille/trial: fails at n = 4: Low.left, on (()()()): the nodes on the left: expected at most 2, got 3%n"
                                + "To repeat: mvn test -Dclaims=hille/trial -Dtries=%d -Dsize=1000 -Darboretum.seed=7",
                        50);
    }

    @Test
    void anExceptionIsAFailureOnItsInput() {
        Check throwing = forAll(TREES)
                .on(
                        "Deep.left",
                        (tree, cases) -> cases.expect(true, tree.left().left().size() >= 0, ""));
        assertThatThrownBy(() -> ClaimProperty.run(trial(throwing), new Effort(50, 100, 7)))
                .hasMessageContaining("n = 1: Deep.left, on (): threw java.util.NoSuchElementException");
    }
}
