package org.arboretum.checks.meter;

import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The counters of one {@link Metered} check or one {@link Gauge}, which has this class to itself and runs on one
 * thread. To measure a call, {@link #reset()} before it and read {@link #steps()} after it.
 *
 * <p>{@link org.arboretum.checks.Cost} says what a step is. The meter cannot see into the JDK, so a call there either has a {@link Price}, or
 * spoils the measurement: every reading then throws until the next reset. The check's own loops and callbacks count
 * too, so read the meter right after the call that is measured.
 */
public final class Meter {
    private static final boolean METERED =
            MeteringLoader.NAME.equals(Meter.class.getClassLoader().getName());

    private static Counts now = new Counts();

    /** One for each static initialiser that is running: the counts that it interrupted. */
    private static final Deque<Counts> PAUSED = new ArrayDeque<>();

    private Meter() {}

    /** What has been counted since a reset. */
    private static final class Counts {
        long steps;
        long allocations;
        long arrayEntries;
        int depth;
        int deepest;

        /** The depth at the last {@link Meter#visit}, and the least since. */
        int visitedAt;

        int shallowest;

        /** The first call that the meter could not follow. */
        @Nullable
        Unpriced unpriced;

        /** The call that is being made, until it arrives in metered code. */
        @Nullable
        String underWay;
    }

    /** A call that has no price. The stack trace is that of the call, whenever it is thrown. */
    @SuppressWarnings("serial")
    static final class Unpriced extends IllegalStateException {
        final String method;

        private Unpriced(String method) {
            super("the meter has no price for " + method);
            this.method = method;
        }

        /** Takes the meter's own frames off the trace. That is slow, and most such calls are never thrown. */
        Unpriced atTheCaller() {
            setStackTrace(Stream.of(getStackTrace())
                    .dropWhile(frame -> frame.getClassName().equals(Meter.class.getName()))
                    .toArray(StackTraceElement[]::new));
            return this;
        }
    }

    /** Sets all counters to 0, and measures depth from the caller. */
    public static void reset() {
        if (!METERED) {
            throw new IllegalStateException("the meter counts only inside a Metered check");
        }
        now = new Counts();
    }

    /** Returns the steps since the last reset. */
    public static long steps() {
        return reading(now.steps);
    }

    /** Returns how many objects and arrays were made since the last reset. */
    public static long allocations() {
        return reading(now.allocations);
    }

    /** Returns the total length of those arrays. */
    static long arrayEntries() {
        return reading(now.arrayEntries);
    }

    /** Returns the deepest nesting of calls since the last reset. */
    public static int deepestCall() {
        return (int) reading(now.deepest);
    }

    private static long reading(long counter) {
        if (now.unpriced != null) {
            throw now.unpriced.atTheCaller();
        }
        return counter;
    }

    /** Is called by metered code on entering a method. */
    public static void enter() {
        now.underWay = null;
        now.steps++;
        now.deepest = Math.max(now.deepest, ++now.depth);
    }

    /** Takes a generator's call of visit, which is free. Returns how many calls, open at the last visit, have ended. */
    static int visit() {
        now.underWay = null;
        int ended = now.visitedAt - now.shallowest;
        now.visitedAt = now.depth;
        now.shallowest = now.depth;
        return ended;
    }

    /**
     * Is called on entering a static initialiser, which is free. It knows no n, so its work is a constant, and would fall
     * on whichever case happened to use the class first.
     */
    public static void pause() {
        PAUSED.push(now);
        now = new Counts();
    }

    /** Is called at the end of a static initialiser. */
    public static void resume() {
        now = PAUSED.pop();
    }

    /** Is called by metered code on returning from a method. */
    public static void leave() {
        now.shallowest = Math.min(now.shallowest, --now.depth);
    }

    /** Is called by metered code before a call that may or may not lead to more metered code. */
    public static void calling(String method) {
        now.underWay = method;
    }

    /** Is called by metered code with an array whose elements a callback is about to set. */
    public static void settingAll(Object array) {
        now.underWay = Array.getLength(array) == 0 ? null : "the callback of java.util.Arrays.setAll";
    }

    /** Is called by metered code after either kind of call. */
    public static void called() {
        if (now.underWay != null) {
            refuse(now.underWay);
        }
    }

    /** Is called by metered code before a call into the JDK that has no price. */
    public static void refuse(String method) {
        if (now.unpriced == null) {
            now.unpriced = new Unpriced(method);
        }
    }

    /** Is called by metered code in place of a call that must not be made. */
    public static void stop(String method) {
        now.unpriced = new Unpriced(method);
        throw now.unpriced.atTheCaller();
    }

    /** Is called by metered code for work that takes so many steps. */
    public static void step(int count) {
        now.steps += count;
    }

    /** Is called by metered code with each new array. */
    public static void allocated(Object array) {
        now.allocations++;
        now.arrayEntries += Array.getLength(array);
        now.steps += Array.getLength(array);
    }

    /** Is called by metered code with each new array of arrays, which comes with its rows. */
    public static void allocatedWithRows(@Nullable Object array) {
        if (array != null) {
            allocated(array);
        }
        if (array instanceof Object[] rows) {
            for (Object row : rows) {
                allocatedWithRows(row);
            }
        }
    }

    /** Is called by metered code for each new object. */
    public static void allocated() {
        now.allocations++;
    }

    /** Is called by metered code with an array that is about to be filled. */
    public static void filled(Object array) {
        now.steps += Array.getLength(array);
    }
}
