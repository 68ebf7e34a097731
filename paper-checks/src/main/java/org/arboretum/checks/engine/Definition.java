package org.arboretum.checks.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arboretum.checks.Claim;
import org.arboretum.checks.Progress;
import org.arboretum.checks.Result;
import org.arboretum.checks.Status;
import org.arboretum.core.Paper;
import org.arboretum.core.internal.Require;
import org.jspecify.annotations.Nullable;

/** A claim, with all that the tests and the site need to know beyond the public view of it. */
public final class Definition implements Claim {
    private final Builder parts;
    private final Sizes sizes;
    private final Check check;

    private Definition(Builder parts, Sizes sizes, Check check) {
        this.parts = parts;
        this.sizes = sizes;
        this.check = check;
    }

    /** Starts a claim whose id is the paper's, a slash, and this name. The label is what the paper calls it. */
    public static Heading claim(Paper paper, String name, String label) {
        return statement -> new Builder(paper, name, label, statement);
    }

    @Override
    public String id() {
        return parts.paper.id() + "/" + parts.name;
    }

    @Override
    public Paper paper() {
        return parts.paper;
    }

    @Override
    public String label() {
        return parts.label;
    }

    @Override
    public String statement() {
        return parts.statement;
    }

    @Override
    public List<String> restsOn() {
        return parts.restsOn;
    }

    @Override
    public int defaultMaxN() {
        return sizes.byDefault();
    }

    @Override
    public OptionalInt sampledFrom() {
        return parts.sampledFrom;
    }

    /** Returns whether a cluster can share the cases, or one shard has to run them all. */
    public boolean splits() {
        return parts.splits;
    }

    /** Returns every label under which code may be marked as realising this claim. */
    public List<String> labels() {
        return Stream.concat(Stream.of(parts.label), parts.otherLabels.stream()).toList();
    }

    /** Returns the sizes that the check covers. */
    public Sizes sizes() {
        return sizes;
    }

    /** Returns the printed form, if the claim is the correction of one. */
    public Optional<Erratum> erratum() {
        return Optional.ofNullable(parts.erratum);
    }

    /** Returns the class that holds the check, for links to its source. */
    public Class<?> checkedIn() {
        return check.source();
    }

    /** Returns whether the claim is about all sizes, and not about the one or two of a figure or table. */
    public boolean isUniversal() {
        return sizes.limit() - sizes.from() >= 2;
    }

    /** Returns the statements of the check that can also be tried on large random inputs. */
    public List<ForAll<?>> properties() {
        return check.properties();
    }

    @Override
    public Result check(int maxN, Progress progress) {
        Verdict found = check(maxN, Share.WHOLE, progress);
        return new Outcome(this, found.status(), found.maxN(), found.cases(), found.counterexample(), found.time());
    }

    /**
     * Checks one shard's share of the cases. A claim that does not split runs whole in the one shard that its id picks,
     * and has no stages in the others.
     */
    public Verdict check(int maxN, Share share, Progress progress) {
        long start = System.nanoTime();
        int to = lastSize(maxN);
        boolean picked = Math.floorMod(id().hashCode(), share.shards()) == share.index();
        if (!parts.splits && !picked) {
            return new Verdict(Status.HOLDS, to, List.of(), Optional.empty(), Duration.ZERO);
        }
        Run run = Run.of(
                check,
                IntStream.rangeClosed(sizes.from(), to).filter(parts.tried),
                parts.splits ? share : Share.WHOLE,
                progress);
        List<Long> stages = new ArrayList<>(parts.splits ? run.stages() : List.of(run.cases()));
        Status status = run.counterexample().isEmpty() ? Status.HOLDS : Status.FAILS;
        Optional<String> counterexample = run.counterexample();
        if (status == Status.HOLDS && parts.erratum != null && picked) {
            // The printed form is a last stage, whose cases do not count.
            stages.add(0L);
            counterexample = Run.of(parts.erratum.check(), sizes.from(), sizes.byDefault())
                    .counterexample();
            status = counterexample.isPresent() ? Status.ERRATUM : Status.FAILS;
            counterexample =
                    counterexample.or(() -> Optional.of("the printed form did not fail, so this is no erratum"));
        }
        return new Verdict(status, run.maxN(), stages, counterexample, Duration.ofNanos(System.nanoTime() - start));
    }

    /** Returns the size that a check reaches when it is asked to reach this one. */
    public int lastSize(int maxN) {
        return IntStream.rangeClosed(sizes.from(), Math.min(Require.nonNegative("the largest n", maxN), sizes.limit()))
                .filter(parts.tried)
                .max()
                .orElse(sizes.from());
    }

    @Override
    public String toString() {
        return id();
    }

    private record Outcome(
            Claim claim, Status status, int maxN, long cases, Optional<String> counterexample, Duration time)
            implements Result {}

    /** A claim that has a name, and has yet to say anything. */
    public interface Heading {
        /** Takes the claim as a sentence or two of plain text. */
        Builder states(String statement);
    }

    /** Collects the optional parts of a claim. */
    public static final class Builder {

        private final Paper paper;
        private final String name;
        private final String label;
        private final String statement;
        private List<String> otherLabels = List.of();
        private List<String> restsOn = List.of();
        private OptionalInt sampledFrom = OptionalInt.empty();
        private IntPredicate tried = n -> true;
        private final List<Check> localForms = new ArrayList<>();
        private boolean splits;
        private @Nullable Erratum erratum;

        private Builder(Paper paper, String name, String label, String statement) {
            this.paper = paper;
            this.name = name;
            this.label = label;
            this.statement = statement;
        }

        /** Names further lemmas, figures or algorithms of the paper that this claim's check covers. */
        public Builder covers(String... labels) {
            otherLabels = List.of(labels);
            return this;
        }

        /** Names the claims that this one rests on: by full id, or by name within the same paper. */
        public Builder restsOn(String... claims) {
            restsOn = Arrays.stream(claims)
                    .map(claim -> claim.contains("/") ? claim : paper.id() + "/" + claim)
                    .toList();
            return this;
        }

        /** Says that from this size on the check tries only a sample of the cases. */
        public Builder sampledFrom(int n) {
            sampledFrom = OptionalInt.of(n);
            return this;
        }

        /** Leaves out all other sizes. The first and the default size must be among these. */
        public Builder onlyAt(IntPredicate sizes) {
            tried = sizes;
            return this;
        }

        /**
         * Lets shards share the parts of each outermost {@link Cases#inParallel}. Every shard runs the rest of the check,
         * which must therefore be cheap, and must not read anything that the parts gather, such as a total.
         */
        public Builder splits() {
            splits = true;
            return this;
        }

        /** Makes the claim a correction; {@code printedForm} must fail within the default sizes. */
        public Builder corrects(String printed, String correction, Check printedForm) {
            erratum = new Erratum(printed, correction, printedForm);
            return this;
        }

        /**
         * Adds a local form to a claim about a whole listing: what the claim says near one object, which can be tried
         * at sizes that cannot be listed. The exhaustive check tries it too, on every input up to n = 7.
         */
        public Builder locally(ForAll<?> form) {
            localForms.add(form.asLocalForm());
            return this;
        }

        /** Completes the claim with its checks, which run in turn at each size. */
        public Definition checkedBy(Sizes sizes, Check... checks) {
            return new Definition(
                    this,
                    sizes,
                    new AllOf(Stream.concat(Stream.of(checks), localForms.stream())
                            .toArray(Check[]::new)));
        }
    }
}
