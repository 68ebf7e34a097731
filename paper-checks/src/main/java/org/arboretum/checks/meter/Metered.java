package org.arboretum.checks.meter;

import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.ForAll;
import org.jspecify.annotations.Nullable;

/** Runs a check, and all of Arboretum that it calls, with the {@link Meter} counting. */
public final class Metered implements Check {
    /** A static method, or a lambda that captures nothing. Being serializable, it can tell which method it is. */
    public interface Maker<T> extends Supplier<T>, Serializable {}

    private final Maker<Check> maker;
    private @Nullable Check copy;

    private Metered(Maker<Check> maker) {
        this.maker = maker;
    }

    /** Returns the metered form of a check. The maker itself is never called, but its copy among the metered classes. */
    public static Metered of(Maker<Check> maker) {
        return new Metered(maker);
    }

    /** Returns the metered form of a measurement, such as the steps for each size. One thread may use it at a time. */
    public static IntToLongFunction measure(Maker<IntToLongFunction> maker) {
        return make(maker, maker.getClass().getClassLoader());
    }

    @Override
    public Class<?> source() {
        return methodOf(maker, maker.getClass().getClassLoader()).getDeclaringClass();
    }

    @Override
    public synchronized void run(int n, Cases cases) {
        cases.onOneThread(copy(), n);
    }

    @Override
    public List<ForAll<?>> properties() {
        return copy().properties();
    }

    private synchronized Check copy() {
        if (copy == null) {
            copy = make(maker, maker.getClass().getClassLoader());
        }
        return copy;
    }

    /** Calls the maker's method in a copy of its class, with a meter of its own. It may use any class of the source. */
    @SuppressWarnings("unchecked") // The method returns a T, which must be a type that the copies share.
    static <T> T make(Maker<T> maker, ClassLoader source) {
        Method method = methodOf(maker, new MeteringLoader(source));
        try {
            method.setAccessible(true);
            return (T) method.invoke(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot meter " + method, e);
        }
    }

    private static Method methodOf(Maker<?> maker, ClassLoader classes) {
        try {
            Method describe = maker.getClass().getDeclaredMethod("writeReplace");
            describe.setAccessible(true);
            SerializedLambda lambda = (SerializedLambda) describe.invoke(maker);
            return classes.loadClass(lambda.getImplClass().replace('/', '.'))
                    .getDeclaredMethod(lambda.getImplMethodName());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a metered check must come from a static method that takes and captures nothing", e);
        }
    }
}
