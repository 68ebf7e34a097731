package org.arboretum.checks;

import java.util.Locale;
import org.arboretum.checks.meter.Gauge;
import org.arboretum.core.internal.Require;

/**
 * The work of a generator at one size, counted by the meter that the papers' claims use. No clock is read, so the
 * figures are the same on every machine. If {@link #meanSteps} levels off as n grows, the generator looks constant on
 * average; if {@link #mostSteps} does, it looks loopless. Immutable.
 *
 * <pre>{@code
 * class Singletons {
 *     public static void generate(int n, Runnable visit) {
 *         for (int i = 0; i < n; i++) {
 *             visit.run();
 *         }
 *     }
 * }
 * Cost cost = Cost.of(Singletons.class, 10);
 * cost.objects();     // 10
 * cost.meanSteps();   // 1.1: one call, and ten turns of the loop
 * cost.mostSteps();   // 1
 * }</pre>
 *
 * <p>A <em>step</em> is a call of a method, constructor or lambda outside the JDK; a jump back to the top of a loop; or
 * one element of an array that is allocated, cloned, copied or filled. A {@code switch} that ends the body of a loop
 * may add one. The code between steps has no loop and so takes bounded time; it is free. So are {@code visit}
 * and static initialisers, which know no n.
 *
 * <p>The meter cannot see into the JDK. It has prices for a few calls there, such as those of {@code Math},
 * {@code System.arraycopy} and the ends of an {@code ArrayDeque}, and refuses every other by name. The library's code is
 * counted like your own, so a cursor that builds its tables with the JDK's maps or searches is refused too.
 */
public final class Cost {
    private final Gauge.Reading reading;

    private Cost(Gauge.Reading reading) {
        this.reading = reading;
    }

    /**
     * Runs a class's {@code public static void generate(int n, Runnable visit)}, which calls {@code visit} once for each
     * object, on this thread. It runs a fresh copy of the class, and of all that it uses outside the JDK, so a table
     * that the method keeps in a static field is built, and counted, each time. The time is some milliseconds, and a
     * constant for each step.
     *
     * @throws IllegalArgumentException if n is negative, the class has no such method, or the method throws, overflows
     *     the stack or makes a call that has no price; the message says which, and in what line
     */
    public static Cost of(Class<?> generator, int n) {
        Require.nonNegative("n", n);
        ClassLoader classes = generator.getClassLoader();
        return new Cost(Gauge.on(classes != null ? classes : ClassLoader.getPlatformClassLoader())
                .ofClass(generator.getName(), n, objects -> {}));
    }

    /** Returns how often {@code visit} was called. */
    public long objects() {
        return reading.objects();
    }

    /** Returns all steps of the run, set-up included, divided by the objects; or NaN if there was no object. */
    public double meanSteps() {
        return reading.meanSteps();
    }

    /**
     * Returns the most steps between two consecutive objects, or 0 if there were not two. A return from a call that began
     * before the earlier object counts here too, so that a recursion does not pass for loopless.
     */
    public long mostSteps() {
        return reading.mostSteps();
    }

    /** Returns how many objects and arrays the whole run made. Boxed numbers are not counted. */
    public long allocations() {
        return reading.allocations();
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "objects %d, mean steps %.2f, most steps %d, allocations %d",
                objects(),
                meanSteps(),
                mostSteps(),
                allocations());
    }
}
