package org.arboretum.cli.commands;

import java.security.SecureRandom;
import java.util.NoSuchElementException;
import java.util.function.Function;
import org.arboretum.catalog.internal.NamedOrder;
import org.arboretum.cli.io.Console;
import org.arboretum.core.Notation;
import org.arboretum.core.SeededRandom;
import org.arboretum.core.internal.Require;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Print uniform random objects.",
        footer = {
            "  arboretum random 20 --count 3 --seed 1",
            "  arboretum random 40 --where 'imbalance<=1'",
            "  arboretum random 52 --order permutations"
        })
final class RandomCommand extends SizedCommand {
    @Option(names = "--count", paramLabel = "K", description = "How many to draw, independently. The default is 1.")
    long count = 1;

    @Option(
            names = "--seed",
            paramLabel = "S",
            converter = NumberConverters.Seed.class,
            description = "A 64-bit integer. A seed gives the same objects on every machine and in every release.")
    @Nullable
    Long seed;

    @Mixin
    AsOption as = new AsOption();

    @Mixin
    BaseOption base = new BaseOption();

    @Override
    <T> int run(NamedOrder<T> named, Console console) {
        Notation<T> notation = as.soleNotation(named.family().within(Require.size(n)), base, console);
        Function<SeededRandom, T> sampler =
                where.isGiven() ? where.population(named, console).sampler(n) : named.ofSize(n)::sample;
        SeededRandom random = new SeededRandom(seed != null ? seed : new SecureRandom().nextLong());
        for (long done = 0; done < count; done++) {
            if (console.progress().isDue()) {
                console.progress().show((double) done / count, Require.grouped(done) + " of " + Require.grouped(count));
            }
            try {
                console.out().line(notation.format(sampler.apply(random)));
            } catch (NoSuchElementException e) {
                throw new IllegalArgumentException("nothing to draw from: the order has no objects", e);
            }
        }
        return DONE;
    }
}
