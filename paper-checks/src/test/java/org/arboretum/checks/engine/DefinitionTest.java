package org.arboretum.checks.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.arboretum.checks.Result;
import org.arboretum.checks.Status;
import org.arboretum.core.Paper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DefinitionTest {
    private static final Sizes SIZES = new Sizes(1, 5, 8);

    private static Definition.Builder claim() {
        return Definition.claim(Paper.HILLE, "example", "Example").states("Sizes are small.");
    }

    private static Check below(int bound) {
        return (n, cases) -> cases.check(n < bound, () -> "too large");
    }

    @Test
    void aTrueClaimReportsTheSizeThatItReached() {
        Definition claim = claim().checkedBy(SIZES, below(100));
        Result result = claim.check(50);
        assertThat(result.status()).isEqualTo(Status.HOLDS);
        assertThat(result.maxN()).isEqualTo(8);
        assertThat(result.cases()).isEqualTo(8);
        assertThat(result.counterexample()).isEmpty();
        assertThat(claim.check(0).cases()).isOne();
    }

    @Test
    void aFalseClaimStopsAtItsSmallestCounterexample() {
        Result result = claim().checkedBy(SIZES, below(3)).check();
        assertThat(result.status()).isEqualTo(Status.FAILS);
        assertThat(result.maxN()).isEqualTo(3);
        assertThat(result.counterexample()).contains("n = 3: too large");
    }

    @Test
    void codeThatThrowsFails() {
        Result result = claim().checkedBy(
                        SIZES, (n, cases) -> cases.checkEqual(0, List.of(0, 0).get(n), () -> "entry"))
                .check();
        assertThat(result.status()).isEqualTo(Status.FAILS);
        assertThat(result.counterexample().orElseThrow()).startsWith("n = 2: threw ");
    }

    @Test
    void anErratumNeedsThePrintedFormToFailAndTheCorrectionToHold() {
        Result erratum = claim().corrects("x", "y", below(4))
                .checkedBy(SIZES, below(100))
                .check(2);
        assertThat(erratum.status()).isEqualTo(Status.ERRATUM);
        assertThat(erratum.counterexample()).contains("n = 4: too large");
        assertThat(claim().corrects("x", "y", below(100))
                        .checkedBy(SIZES, below(100))
                        .check()
                        .status())
                .isEqualTo(Status.FAILS);
        assertThat(claim().corrects("x", "y", below(2))
                        .checkedBy(SIZES, below(4))
                        .check()
                        .status())
                .isEqualTo(Status.FAILS);
    }

    @Test
    void parallelPartsReportTheEarliestFailure() {
        Check check = (n, cases) -> cases.inParallel(
                List.of(1, 2, 3, 4, 5, 6),
                (part, own) -> own.checkEqual(new int[] {0}, new int[] {part / 3}, part::toString));
        assertThat(Run.of(check, 1, 1).counterexample()).contains("n = 1: 3: expected 0, got 1");
    }

    @Test
    void progressIsReportedWithinASize() {
        List<Long> reports = new ArrayList<>();
        Check many = (n, cases) -> {
            for (int i = 0; i < 50_000; i++) {
                cases.check(i >= 0, () -> "negative");
            }
        };
        claim().checkedBy(Sizes.only(1), many).check(1, (n, cases) -> reports.add(cases));
        assertThat(reports).isSorted().hasSizeGreaterThan(2).endsWith(50_000L);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aListenerThatThrowsCancelsAndRefutesNothing(boolean inParts) {
        Check endless = (n, cases) -> {
            while (true) {
                cases.check(n > 0, () -> "not positive");
            }
        };
        Check check =
                inParts ? (n, all) -> all.inParallel(List.of(1, 2, 3), (i, part) -> endless.run(n, part)) : endless;
        RuntimeException stop = new CancellationException();
        AtomicInteger calls = new AtomicInteger();
        assertThatThrownBy(() -> claim().checkedBy(SIZES, check).check(5, (n, cases) -> {
                    calls.incrementAndGet();
                    throw stop;
                }))
                .isSameAs(stop);
        assertThat(calls).hasValue(1);
    }

    /** Each size has a case of its own, two lists of parts and a last case; those numbered in {@code bad} fail. */
    private static Check failingAt(Set<Integer> bad) {
        return (n, all) -> {
            BiConsumer<Integer, Cases> one = (i, cases) -> cases.check(!bad.contains(10 * n + i), () -> "case " + i);
            one.accept(0, all);
            all.inParallel(List.of(1, 2, 3, 4, 5), one);
            all.inParallel(List.of(6, 8), (i, part) -> part.inParallel(i == 6 ? List.of(6, 7) : List.of(8), one));
            one.accept(9, all);
        };
    }

    @Test
    void shardsJoinToTheUnsplitRunWhereverItFails() {
        for (int first = 10; first <= 30; first++) {
            for (int gap : new int[] {1, 3, 7}) {
                Check check = failingAt(Set.of(first, first + gap));
                assertThat(claim().checkedBy(SIZES, check).check(2).cases()).isEqualTo(Math.min(first - 9, 20));
                assertJoins(claim().checkedBy(SIZES, check));
                assertJoins(claim().splits().checkedBy(SIZES, check));
                assertJoins(claim().splits().corrects("x", "y", below(2)).checkedBy(SIZES, check));
                assertJoins(claim().splits().corrects("x", "y", below(100)).checkedBy(SIZES, check));
            }
        }
    }

    private static void assertJoins(Definition claim) {
        Result whole = claim.check(2);
        for (int shards : new int[] {2, 3, 7}) {
            Verdict joined = Verdict.join(shardsOf(claim, shards));
            assertThat(List.of(joined.status(), joined.maxN(), joined.cases(), joined.counterexample()))
                    .isEqualTo(List.of(whole.status(), whole.maxN(), whole.cases(), whole.counterexample()));
        }
    }

    private static List<Verdict> shardsOf(Definition claim, int shards) {
        return IntStream.range(0, shards)
                .mapToObj(i -> claim.check(2, new Share(i, shards), (n, cases) -> {}))
                .toList();
    }

    @Test
    void onlyAClaimThatSplitsIsShared() {
        Check check = failingAt(Set.of());
        assertThat(shardsOf(claim().checkedBy(SIZES, check), 2))
                .map(Verdict::cases)
                .containsExactlyInAnyOrder(20L, 0L);
        assertThat(shardsOf(claim().splits().checkedBy(SIZES, check), 2))
                .map(Verdict::cases)
                .containsExactly(12L, 8L);
    }

    @Test
    void aResultIsSampledOnceItReachesTheSampledSizes() {
        Definition claim = claim().sampledFrom(4).checkedBy(SIZES, below(100));
        assertThat(claim.check(3).sampled()).isFalse();
        assertThat(claim.check(4).sampled()).isTrue();
    }
}
