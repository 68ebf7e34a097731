package org.arboretum.cli.checking;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.arboretum.checks.Conjecture;
import org.arboretum.checks.Finding;
import org.arboretum.checks.Progress;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Share;
import org.arboretum.checks.engine.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A claim or a conjecture, with the size to which it is to be checked.
 *
 * @param id what the reports call it
 * @param content whatever, beside the id and the version, must be the same in all shards of a run
 * @param sampledFrom the first size at which only a sample is tried
 * @param work checks one share of the cases
 */
public record Subject(String id, String content, OptionalInt sampledFrom, BiFunction<Share, Progress, Verdict> work) {
    private static final int DEFAULT_SIZE_OF_A_CONJECTURE = 10;

    /** Returns a claim up to {@code maxN}, or to its default size. */
    public static Subject of(Definition claim, @Nullable Integer maxN) {
        int to = claim.lastSize(maxN == null ? claim.defaultMaxN() : maxN);
        return new Subject(
                claim.id(),
                to + " " + claim.statement(),
                claim.sampledFrom(),
                (share, progress) -> claim.check(to, share, progress));
    }

    /** Returns a conjecture up to {@code maxN} or the default size; {@code source} identifies its code. */
    static Subject of(Conjecture<?> conjecture, String source, @Nullable Integer maxN) {
        int to = Math.max(conjecture.minN(), maxN == null ? DEFAULT_SIZE_OF_A_CONJECTURE : maxN);
        return new Subject(conjecture.name(), to + " " + source, OptionalInt.empty(), (share, progress) -> {
            long start = System.nanoTime();
            Finding<?> found;
            try {
                found = conjecture.shard(share.index(), share.shards()).check(to, progress);
            } catch (IllegalStateException faulty) {
                throw new IllegalArgumentException(Row.printable(String.valueOf(faulty.getMessage())), faulty);
            }
            Optional<String> counterexample =
                    found.counterexample().map(object -> "n = " + found.maxN() + ": " + object);
            Duration time = Duration.ofNanos(System.nanoTime() - start);
            return new Verdict(found.status(), found.maxN(), found.casesBySize(), counterexample, time);
        });
    }

    Row check(Share share, Progress progress) {
        return new Row(id, sampledFrom, work.apply(share, progress));
    }
}
