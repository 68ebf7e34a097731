package org.arboretum.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.arboretum.catalog.internal.Family;
import org.arboretum.catalog.internal.NamedOrder;
import org.arboretum.catalog.internal.Parsed;
import org.arboretum.cli.input.Input;
import org.arboretum.cli.input.LineLimit;
import org.arboretum.cli.input.ObjectReader;
import org.arboretum.cli.input.TextReader;
import org.arboretum.cli.io.Console;
import org.arboretum.core.Order;
import org.arboretum.statistics.internal.TreePopulation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A subcommand that reads objects, with what it must know to place each in its order. */
abstract class ObjectCommand extends OrderCommand {
    @Parameters(paramLabel = "OBJECT", description = "The objects; without any, one a line from standard input.")
    List<String> arguments = new ArrayList<>();

    @Mixin
    InOption in = new InOption();

    @Option(
            names = "--n",
            paramLabel = "N",
            description = "Combinations are subsets of 1..N, and cycles are a permutation of 1..N.")
    @Nullable
    Integer n;

    /** Returns whether the notation of the input, or the first of some statistics, is one of permutations. */
    boolean readsPermutations(List<String> statistics) {
        return Choices.isForPermutations(in.name)
                || (!statistics.isEmpty() && TreePopulation.isOfPermutations(statistics.get(0)));
    }

    /** Returns the family whose notations read these objects. */
    <T> Family<T> family(NamedOrder<T> order) {
        return n == null ? order.family() : order.family().within(n);
    }

    <T> ObjectReader<T> reader(NamedOrder<T> order, Console console) {
        return in.reader(family(order), console);
    }

    <T> Input<T> input(TextReader<T> reader, LineLimit limit, Console console) {
        return in.files.input(arguments, reader, limit, console);
    }

    /** Hands over each object as soon as it is read. */
    <T> void forEach(NamedOrder<T> order, Console console, Consumer<Parsed<T>> action) {
        input(reader(order, console), LineLimit.OBJECT, console).forEach(action);
    }

    /** Refuses, before any input is read, objects that could not be placed. */
    void requireN(NamedOrder<?> order) {
        if (n == null && !order.family().showsN()) {
            throw new IllegalArgumentException("--order " + order.name() + " needs --n N: they are subsets of 1..N");
        }
    }

    /** Returns the n of an object's order. The object shows it, unless {@code --n} does. */
    <T> int sizeOf(T object, NamedOrder<T> order) {
        return n != null ? n : order.family().sizeOf(object);
    }

    /** Returns what gives each object the order of its size. Threads may share it. */
    <T> Function<T, Order<T>> placer(NamedOrder<T> named) {
        requireN(named);
        // A file's objects mostly have one size.
        AtomicReference<@Nullable Order<T>> latest = new AtomicReference<>();
        return object -> {
            Order<T> order = latest.get();
            if (order == null || order.size() != sizeOf(object, named)) {
                order = named.ofSize(sizeOf(object, named));
                latest.set(order);
            }
            return order;
        };
    }
}
