package org.arboretum.checks.meter;

import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Constructor;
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
    public interface Maker extends Supplier<Check>, Serializable {}

    private final Maker maker;
    private @Nullable Check copy;

    private Metered(Maker maker) {
        this.maker = maker;
    }

    /** Returns the metered form of a check. The maker itself is never called, but its copy among the metered classes. */
    public static Metered of(Maker maker) {
        return new Metered(maker);
    }

    /** Returns the metered form of a measurement, such as the steps for each size. One thread may use it at a time. */
    public static IntToLongFunction measure(Class<? extends IntToLongFunction> type) {
        return load(type, IntToLongFunction.class, type.getClassLoader());
    }

    @Override
    public Class<?> source() {
        return methodOfMaker(maker.getClass().getClassLoader()).getDeclaringClass();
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
            Method make = methodOfMaker(new MeteringLoader(maker.getClass().getClassLoader()));
            try {
                make.setAccessible(true);
                copy = (Check) make.invoke(null);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("cannot meter " + make, e);
            }
        }
        return copy;
    }

    private Method methodOfMaker(ClassLoader classes) {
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

    /** Makes an object of a copy of the type, with a meter of its own. It may call any class that the source has. */
    static <T> T load(Class<? extends T> type, Class<T> shared, ClassLoader source) {
        try {
            Constructor<? extends T> constructor = new MeteringLoader(source)
                    .loadClass(type.getName())
                    .asSubclass(shared)
                    .getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot meter " + type.getName(), e);
        }
    }
}
