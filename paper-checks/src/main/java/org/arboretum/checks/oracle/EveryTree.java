package org.arboretum.checks.oracle;

import java.util.function.BiConsumer;
import java.util.stream.LongStream;
import org.arboretum.checks.engine.Cases;

/** Runs a statement over all trees of a size, on all cores and in constant memory. */
public final class EveryTree {
    private static final long TREES_WORTH_A_PART = 256;

    /** Enough for all the cores of a cluster. */
    private static final long MOST_PARTS = 1 << 16;

    private EveryTree() {}

    /** A statement about two trees that follow one another in natural order. */
    @FunctionalInterface
    public interface PairCheck {
        /** Reports the pair's cases. */
        void check(Tree before, Tree after, Cases cases);
    }

    /** A statement about the objects whose ranks are at least {@code from} and less than {@code to}. */
    @FunctionalInterface
    public interface SpanCheck {
        /** Reports the span's cases. */
        void check(long from, long to, Cases cases);
    }

    /** Hands each tree of n nodes to a check, with the cases of the thread that it runs on. */
    public static void check(int n, Cases cases, BiConsumer<Tree, Cases> check) {
        inSpans(
                Catalan.number(n),
                cases,
                (from, to, part) -> Tree.forEachBetween(n, from, to, tree -> check.accept(tree, part)));
    }

    /** Hands each tree of n nodes but the last to a check, with the one after it in natural order. */
    public static void checkPairs(int n, Cases cases, PairCheck check) {
        inSpans(Catalan.number(n) - 1, cases, (from, to, part) -> {
            Tree[] before = {Tree.EMPTY};
            Tree.forEachBetween(n, from, to + 1, tree -> {
                if (!before[0].isEmpty()) {
                    check.check(before[0], tree, part);
                }
                before[0] = tree;
            });
        });
    }

    /** Cuts the ranks from 0 to {@code count − 1} into spans of equal length, and checks those as parallel parts. */
    public static void inSpans(long count, Cases cases, SpanCheck check) {
        inSpans(count, Math.max(TREES_WORTH_A_PART, count / MOST_PARTS + 1), cases, check);
    }

    /** Does the same with spans of a given length. */
    public static void inSpans(long count, long length, Cases cases, SpanCheck check) {
        cases.inParallel(
                LongStream.iterate(0, from -> from < count, from -> from + length)
                        .boxed()
                        .toList(),
                (from, part) -> check.check(from, Math.min(from + length, count), part));
    }
}
