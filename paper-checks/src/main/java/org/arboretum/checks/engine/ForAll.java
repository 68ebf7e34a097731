package org.arboretum.checks.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A statement about every input of a domain. As a {@link Check} it tries all inputs of a small size, and as a property
 * one random input of a large size. It is made once for each subject: the oracle, which tests the mathematics, and
 * each piece of code that rests on it. Immutable.
 */
public final class ForAll<T> implements Check {
    /** The subject of a statement that runs none of the code under test. */
    public static final String ORACLE = "the oracle";

    private static final int LOCAL_FORMS_LISTED = 7;

    private record Part<T>(String subject, BiConsumer<T, Cases> statement) {}

    private final Domain<T> domain;
    private final List<Part<T>> parts;
    private final int largestSample;
    private final int largestListed;

    private ForAll(Domain<T> domain, List<Part<T>> parts, int largestSample, int largestListed) {
        this.domain = domain;
        this.parts = parts;
        this.largestSample = largestSample;
        this.largestListed = largestListed;
    }

    /** Starts a statement, which says nothing until {@link #on} is called. */
    public static <T> ForAll<T> forAll(Domain<T> domain) {
        return new ForAll<>(domain, List.of(), Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    /** Adds what must hold of a subject, which a failure names. It calls {@link Cases#expect} or {@link Cases#require}. */
    public ForAll<T> on(String subject, BiConsumer<T, Cases> statement) {
        List<Part<T>> more = Stream.concat(parts.stream(), Stream.of(new Part<>(subject, statement)))
                .toList();
        return new ForAll<>(domain, more, largestSample, largestListed);
    }

    /** Adds a statement for each of several subjects. */
    public <S> ForAll<T> onEach(
            List<S> subjects, Function<S, String> name, Function<S, BiConsumer<T, Cases>> statement) {
        ForAll<T> all = this;
        for (S subject : subjects) {
            all = all.on(name.apply(subject), statement.apply(subject));
        }
        return all;
    }

    /** Cuts larger samples down to n, the largest size that the code accepts or the oracle can afford. */
    public ForAll<T> upTo(int n) {
        return new ForAll<>(domain, parts, n, largestListed);
    }

    /** Lists only the inputs up to n = 7, beside a check of the whole listing that covers larger sizes in less time. */
    public ForAll<T> asLocalForm() {
        return new ForAll<>(domain, parts, largestSample, LOCAL_FORMS_LISTED);
    }

    /** Returns what the statement is checked on. */
    public List<String> subjects() {
        return parts.stream().map(Part::subject).toList();
    }

    /** Returns the largest size of a random input. */
    public int largestSample() {
        return largestSample;
    }

    @Override
    public void run(int n, Cases cases) {
        if (n <= largestListed) {
            domain.every().forEach(n, cases, this::check);
        }
    }

    /** Tries the input that is made from a sample, and describes the failure if there is one. */
    public Optional<String> refute(Sample sample) {
        Sample cut = sample.cutTo(largestSample);
        return Run.of((n, cases) -> check(domain.draw().apply(cut), cases), cut.size(), cut.size())
                .counterexample();
    }

    private void check(T input, Cases cases) {
        cases.count();
        for (Part<T> part : parts) {
            try {
                part.statement().accept(input, cases);
            } catch (RuntimeException | StackOverflowError failure) {
                throw new Counterexample(
                        part.subject() + ", on " + Cases.show(input) + ": " + Counterexample.describe(failure));
            }
        }
    }

    @Override
    public List<ForAll<?>> properties() {
        return parts.isEmpty() ? List.of() : List.of(this);
    }

    @Override
    public Class<?> source() {
        return parts.get(0).statement().getClass().getNestHost();
    }
}
