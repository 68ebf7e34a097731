package org.arboretum.checks.meter;

import java.util.function.Consumer;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.oracle.Generator;
import org.arboretum.checks.oracle.Opening;

/**
 * What a generator spends on an opening of its listing, inside a {@link Metered} check.
 *
 * @param toFirst the steps up to the first object
 * @param toLast the steps up to the last object of the opening, with one for each call of the callback
 * @param depth the deepest nesting of calls, with one for the callback
 */
public record OpeningCost(long toFirst, long toLast, int depth) {
    /** Runs a generator to the end of an opening. */
    public static <T> OpeningCost of(Opening opening, Consumer<Consumer<T>> generator, Cases cases) {
        long[] objects = {0};
        long[] steps = new long[2];
        int[] depth = {0};
        Generator<T> measured = (n, visit) -> {
            Meter.reset();
            generator.accept(visit);
        };
        // The opening puts a callback of its own around this one, and that is taken off again.
        Consumer<T> read = object -> {
            steps[1] = Meter.steps() - ++objects[0];
            steps[0] = objects[0] == 1 ? steps[1] : steps[0];
            depth[0] = Meter.deepestCall() - 1;
        };
        opening.run(measured, read, cases);
        return new OpeningCost(steps[0], steps[1], depth[0]);
    }
}
