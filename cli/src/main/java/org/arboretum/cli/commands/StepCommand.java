package org.arboretum.cli.commands;

import java.util.Optional;
import java.util.function.Function;
import org.arboretum.catalog.internal.Family;
import org.arboretum.catalog.internal.NamedOrder;
import org.arboretum.catalog.internal.Parsed;
import org.arboretum.cli.input.Answer;
import org.arboretum.cli.input.LineLimit;
import org.arboretum.cli.input.ObjectReader;
import org.arboretum.cli.io.Console;
import org.arboretum.core.Notation;
import org.arboretum.core.Order;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code next} and {@code prev}. An object at the end of its order gets a message, and the others are still answered. */
abstract class StepCommand extends ObjectCommand {
    @Mixin
    AsOption as = new AsOption();

    @Mixin
    WhereOption where = new WhereOption();

    private final boolean forward;
    private int status = DONE;

    private StepCommand(boolean forward) {
        this.forward = forward;
    }

    @Override
    <T> int run(NamedOrder<T> whole, Console console) {
        NamedOrder<T> named = where.ranked(whole, console);
        Function<T, Order<T>> orderOf = placer(named);
        Family<T> family = family(named);
        Notation<T> asked = as.name == null ? null : as.notation(family, in.base, console);
        ObjectReader<T> reader = new NamedInput<>(this, named, as.names).namesOrNumbers(console);
        if (asked == null && in.name == null) {
            reader.doubts().watchOperators();
        }
        Function<Parsed<T>, @Nullable Answer<?>> neighbour = read -> {
            Order<T> sized = orderOf.apply(read.object());
            Optional<T> found = forward ? sized.next(read.object()) : sized.previous(read.object());
            return found.isEmpty()
                    ? null
                    : Answer.withNames(found.get(), as.following(read, asked, family, console), family, read);
        };
        String atTheEnd = forward ? "no successor: this is the last" : "no predecessor: this is the first";
        boolean pure = !where.isGiven() && (asked != null || !as.names.areGiven());
        input(reader, LineLimit.OBJECT, console).answerEach(pure, neighbour, () -> {
            console.message(atTheEnd + " in the order " + named.name());
            status = NO;
        });
        return status;
    }

    @Command(
            description = {
                "Print the successor of each object.",
                "It is in the notation of the input, unless --as is given."
            },
            footer = {
                "  arboretum next '()(())'",
                "  arboretum next --in tree-permutation 5213476",
                "  arboretum next --in infix '(a+b)*(c-d)'",
                "  arboretum next --order combinations --n 5 '1 5'",
                "",
                "The last object has no successor: the exit status is then 1."
            })
    static final class Next extends StepCommand {
        Next() {
            super(true);
        }
    }

    @Command(
            description = {
                "Print the predecessor of each object.",
                "It is in the notation of the input, unless --as is given."
            },
            footer = {
                "  arboretum prev 110100 --order b-order",
                "  arboretum prev --order permutations '2 1 3'",
                "",
                "The first object has no predecessor: the exit status is then 1."
            })
    static final class Previous extends StepCommand {
        Previous() {
            super(false);
        }
    }
}
