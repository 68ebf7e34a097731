package org.arboretum.checks.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.arboretum.core.internal.text.EntryText;
import org.jspecify.annotations.Nullable;

/** Counts the cases that a check tries, and stops it at the first that fails. One thread uses one instance. */
public final class Cases {
    private static final int BATCH = 1 << 14;

    private final Run run;

    /** Whether these are the cases of a whole size, and not of one of its parts. */
    private final boolean outermost;

    /** Says that the outcome no longer matters: the run was cancelled, or an earlier part has failed. */
    private final BooleanSupplier abandoned;

    /** Whether the stage under way is one whose parts the shards share. */
    private boolean shared;

    /** Whether parts are checked one after another, on the calling thread. */
    private boolean inTurn;

    private long count;
    private int unreported;

    private Cases(Run run, boolean outermost, BooleanSupplier abandoned) {
        this.run = run;
        this.outermost = outermost;
        this.abandoned = abandoned;
    }

    /** Does the work of one size, adds its stages to the run, and returns its counterexample if it has one. */
    static Optional<String> ofOneSize(Run run, Consumer<Cases> work) {
        Cases cases = new Cases(run, true, run::isCancelled);
        Optional<String> failure = cases.attempt(work);
        cases.endStage();
        return failure;
    }

    /** Counts one case, which fails unless it holds. */
    public void check(boolean holds, Supplier<String> counterexample) {
        count();
        require(holds, counterexample);
    }

    void count() {
        count++;
        if (++unreported == BATCH) {
            report();
            require(!abandoned.getAsBoolean(), () -> "abandoned");
        }
    }

    /** Counts one case, which fails unless two values or int arrays are equal. */
    public void checkEqual(@Nullable Object expected, @Nullable Object actual, Supplier<String> input) {
        count();
        require(Objects.deepEquals(expected, actual), () -> difference(input.get(), expected, actual));
    }

    /** Adds to a case the condition that two values or int arrays are equal. */
    public void expect(@Nullable Object expected, @Nullable Object actual, String what) {
        if (!Objects.deepEquals(expected, actual)) {
            throw new Counterexample(difference(what, expected, actual));
        }
    }

    /** Adds to a case the condition that a count keeps within a bound. */
    public void expectAtMost(long bound, long actual, String what) {
        if (actual > bound) {
            throw new Counterexample(difference(what, "at most " + bound, actual));
        }
    }

    private static String difference(String what, @Nullable Object expected, @Nullable Object actual) {
        return what + ": expected " + show(expected) + ", got " + show(actual);
    }

    /** Adds a condition to a case without counting another. */
    public void require(boolean holds, Supplier<String> counterexample) {
        if (!holds) {
            throw new Counterexample(counterexample.get());
        }
    }

    /** Does some work, and names what it was about if it throws. A failed condition has named that itself. */
    public void about(Supplier<String> subject, Runnable work) {
        try {
            work.run();
        } catch (Counterexample failed) {
            throw failed;
        } catch (RuntimeException | StackOverflowError thrown) {
            throw new Counterexample(subject.get() + ": " + Counterexample.describe(thrown));
        }
    }

    /**
     * Checks independent parts on all cores. The failure and the count are those of checking the parts in turn. In a
     * claim that {@linkplain Definition.Builder#splits splits}, the outermost call checks only its shard's parts.
     */
    public <P> void inParallel(List<P> parts, BiConsumer<P, Cases> check) {
        if (inTurn) {
            parts.forEach(part -> check.accept(part, this));
            return;
        }
        if (outermost) {
            endStage();
            shared = true;
        }
        Optional<String> failure = firstFailure(outermost ? run.share().of(parts) : parts, check);
        require(failure.isEmpty(), failure::orElseThrow);
        if (outermost) {
            endStage();
        }
    }

    /** Runs a check wholly on the calling thread, as the meter needs. Shards cannot share such a check. */
    public void onOneThread(Check check, int n) {
        boolean before = inTurn;
        inTurn = true;
        check.run(n, this);
        inTurn = before;
    }

    private <P> Optional<String> firstFailure(List<P> parts, BiConsumer<P, Cases> check) {
        long[] counts = new long[parts.size()];
        @Nullable String[] failures = new String[parts.size()];
        AtomicInteger firstFailing = new AtomicInteger(parts.size());
        // Parts start in order, whichever thread takes them, so an early counterexample is found early.
        AtomicInteger started = new AtomicInteger();
        IntStream.range(0, parts.size()).parallel().forEach(unused -> {
            int i = started.getAndIncrement();
            Cases own = new Cases(run, false, () -> firstFailing.get() < i || abandoned.getAsBoolean());
            failures[i] = own.abandoned.getAsBoolean()
                    ? "abandoned"
                    : own.attempt(cases -> check.accept(parts.get(i), cases)).orElse(null);
            counts[i] = own.count;
            if (failures[i] != null) {
                firstFailing.accumulateAndGet(i, Math::min);
            }
        });
        int first = firstFailing.get();
        count += Arrays.stream(counts).limit(first + 1L).sum();
        return first < parts.size() ? Optional.ofNullable(failures[first]) : Optional.empty();
    }

    /** Every shard runs what lies outside the parts, and the first counts it. */
    private void endStage() {
        run.endStage(shared || run.share().index() == 0 ? count : 0);
        shared = false;
        count = 0;
    }

    private Optional<String> attempt(Consumer<Cases> work) {
        try {
            work.accept(this);
            return Optional.empty();
        } catch (RuntimeException | StackOverflowError failure) {
            return Optional.of(Counterexample.describe(failure));
        } finally {
            report();
        }
    }

    /** Writes a value for a counterexample; an int array is written as the notations write it. */
    public static String show(@Nullable Object value) {
        if (value instanceof int[] entries) {
            return EntryText.format(entries);
        }
        return value instanceof Object[] array ? Arrays.deepToString(array) : String.valueOf(value);
    }

    /** Writes entries as the papers do, run together. */
    public static String digits(int[] entries) {
        return show(entries).replace(" ", "");
    }

    private void report() {
        run.report(unreported);
        unreported = 0;
    }
}
