package org.arboretum.checks.meter;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.arboretum.checks.oracle.Generator;

/** The {@link Gauge}, beside its meter. It is also the generator's {@code visit}, where it reads the meter for free. */
final class Visits implements Gauge, Runnable, Consumer<Object> {
    private static final int OBJECTS_BETWEEN_REPORTS = 1024;

    private LongConsumer progress = objects -> {};
    private long objects;
    private long stepsAtLastVisit;
    private long mostSteps;

    static Gauge create() {
        return new Visits();
    }

    @Override
    public Reading ofKnown(String name, int n, LongConsumer listener) {
        return of(KnownGenerator.named(name).algorithm(), n, listener);
    }

    @SuppressWarnings("unchecked") // What takes any object takes a T.
    private <T> Reading of(Generator<T> algorithm, int n, LongConsumer listener) {
        start(listener);
        algorithm.generate(n, (Consumer<T>) this);
        return reading();
    }

    @Override
    public Reading ofClass(String name, int n, LongConsumer listener) {
        try {
            Method generate = entryOf(name);
            start(listener);
            generate.invoke(null, n, this);
            return reading();
        } catch (InvocationTargetException | ExceptionInInitializerError e) {
            throw failure(name, n, Objects.requireNonNullElse(e.getCause(), e));
        } catch (Meter.Unpriced | StackOverflowError e) {
            throw failure(name, n, e);
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new IllegalArgumentException("cannot load " + name + ": " + e, e);
        }
    }

    private static Method entryOf(String name) throws ClassNotFoundException {
        Method entry = Stream.of(Class.forName(name, false, Visits.class.getClassLoader())
                        .getDeclaredMethods())
                .filter(Gauge::isEntry)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name + " has no method " + ENTRY));
        entry.setAccessible(true);
        return entry;
    }

    private void start(LongConsumer listener) {
        progress = listener;
        objects = 0;
        mostSteps = 0;
        progress.accept(0);
        Meter.reset();
    }

    @Override
    public void run() {
        // Climbing out of a deep recursion takes time too, though its calls were counted on the way down.
        int returns = Meter.visit();
        long steps = Meter.steps();
        if (objects > 0) {
            mostSteps = Math.max(mostSteps, steps - stepsAtLastVisit + returns);
        }
        stepsAtLastVisit = steps;
        if (++objects % OBJECTS_BETWEEN_REPORTS == 0) {
            progress.accept(objects);
        }
    }

    @Override
    public void accept(Object object) {
        run();
    }

    private Reading reading() {
        return new Reading(
                objects, Meter.steps(), mostSteps, Meter.allocations(), Meter.arrayEntries(), Meter.deepestCall());
    }

    private IllegalArgumentException failure(String name, int n, Throwable cause) {
        String when = "n = " + n + ", after " + objects + (objects == 1 ? " object" : " objects");
        String message = name + ", at " + when + placeOf(cause) + ": " + explain(cause);
        return new IllegalArgumentException(message, cause);
    }

    /** Returns the innermost line of metered code, even if the JDK threw; and the user's own, if that is another. */
    private static String placeOf(Throwable cause) {
        List<StackTraceElement> frames = Stream.of(cause.getStackTrace())
                .filter(frame -> MeteringLoader.NAME.equals(frame.getClassLoaderName()))
                .filter(frame -> !frame.getClassName().startsWith(Meter.class.getName()))
                .filter(frame -> !frame.getClassName().equals(Visits.class.getName()))
                .filter(frame -> frame.getLineNumber() > 0)
                .toList();
        if (frames.isEmpty()) {
            return "";
        }
        StackTraceElement own = frames.stream()
                .filter(frame -> !frame.getClassName().startsWith("org.arboretum."))
                .findFirst()
                .orElse(frames.get(0));
        return ", in " + lineOf(frames.get(0)) + (own.equals(frames.get(0)) ? "" : ", reached from " + lineOf(own));
    }

    private static String lineOf(StackTraceElement frame) {
        return "line " + frame.getLineNumber() + " of " + frame.getFileName();
    }

    private static String explain(Throwable cause) {
        if (cause instanceof StackOverflowError) {
            return "the stack overflowed. If the recursion does end, give Java more, as in JAVA_OPTS=-Xss64m";
        }
        if (!(cause instanceof Meter.Unpriced call)) {
            return "it threw " + cause;
        }
        if (call.method.contains("StringConcatFactory")) {
            return "the meter has no price for + on strings (" + call.method + "). Change a char[] in place instead";
        }
        return call.getMessage() + ". " + remedy(call.method);
    }

    private static String remedy(String method) {
        if (method.startsWith("java.io.")) {
            return "Leave the printing out, and call visit.run() in its place";
        }
        if (method.startsWith("java.lang.String")) {
            return "Change a char[] in place instead";
        }
        if (method.endsWith("List.iterator")) {
            return "Loop over the list's indices instead, with get and size";
        }
        return "Leave the call out, or write its work as loops over arrays, whose steps can be counted";
    }
}
