package org.arboretum.checks.oracle;

import java.math.BigInteger;
import java.util.function.Consumer;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Sample;

/** The first objects of a listing that has C(n) in all. */
public record Opening(int n, long length) {
    /** A random opening has about this many entries in all its objects, whatever their size. */
    private static final int ENTRIES = 300_000;

    /** Ends a generator that cannot be told to stop. */
    private static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1;

        Enough() {
            super(null, null, false, false);
        }
    }

    static Opening of(Sample sample) {
        int n = sample.size();
        BigInteger length = BigInteger.valueOf(n + 1L + ENTRIES / (n + 1));
        return new Opening(n, Catalan.big(n).min(length).longValueExact());
    }

    /** Runs a generator to the end of the opening, and requires that it goes on just if the listing does. */
    public <T> void run(Generator<T> generator, Consumer<T> action, Cases cases) {
        long expected = Catalan.big(n).min(BigInteger.valueOf(length + 1)).longValueExact();
        Enough enough = new Enough();
        long[] listed = {0};
        try {
            generator.generate(n, object -> {
                if (++listed[0] > length) {
                    throw enough;
                }
                action.accept(object);
            });
        } catch (Enough stopped) {
            // The object that stopped it has been counted.
        }
        cases.expect(expected, listed[0], "the number of objects");
    }

    @Override
    public String toString() {
        return "the first " + length + " objects";
    }
}
