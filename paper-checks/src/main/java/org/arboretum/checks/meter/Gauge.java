package org.arboretum.checks.meter;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.function.LongConsumer;

/** Runs generators under a {@link Meter} of its own. One thread may use it at a time. */
public interface Gauge {
    /** The method that a user's generator has. */
    String ENTRY = "public static void generate(int n, Runnable visit)";

    /**
     * What one run did. {@link org.arboretum.checks.Cost} defines the first four figures.
     *
     * @param arrayEntries the total length of the arrays that it made
     * @param deepestCall how deep its calls nested
     */
    record Reading(long objects, long steps, long mostSteps, long allocations, long arrayEntries, int deepestCall) {
        /** Returns the steps for each object, or NaN if there was none. */
        public double meanSteps() {
            return objects == 0 ? Double.NaN : (double) steps / objects;
        }
    }

    /** Returns whether a method can be called as {@link #ENTRY}. */
    static boolean isEntry(Method method) {
        return method.getName().equals("generate")
                && Modifier.isStatic(method.getModifiers())
                && List.of(method.getParameterTypes()).equals(List.of(int.class, Runnable.class));
    }

    /** Returns a gauge with a fresh copy of the classes of this loader, whose static fields are not yet set. */
    static Gauge on(ClassLoader classes) {
        return Metered.make(Visits::create, classes);
    }

    /** Measures the {@link KnownGenerator} of this name. Now and then, progress hears the number of objects so far. */
    Reading ofKnown(String name, int n, LongConsumer progress);

    /**
     * Does the same for the method {@code generate} of a user's class.
     *
     * @throws IllegalArgumentException if there is no such method, or it throws, or it makes a call that has no price
     */
    Reading ofClass(String name, int n, LongConsumer progress);
}
