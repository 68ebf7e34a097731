package org.arboretum.cli.commands;

import org.arboretum.catalog.internal.NamedOrder;
import org.arboretum.catalog.internal.OrderTable;
import org.arboretum.cli.io.Console;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A subcommand about the objects of one order, which {@code --order} and {@code --size} choose. */
abstract class OrderCommand extends Subcommand {
    @Option(
            names = "--order",
            paramLabel = "ORDER",
            completionCandidates = Choices.Orders.class,
            description = "One of ${COMPLETION-CANDIDATES}. The default is natural.")
    @Nullable
    String orderName;

    @Option(names = "--size", paramLabel = "K", description = "With combinations: only the subsets of K elements.")
    @Nullable
    Integer size;

    /** Does the work, in whichever order was chosen. */
    abstract <T> int run(NamedOrder<T> order, Console console);

    @Override
    int run(Console console) {
        return run(order(), console);
    }

    /** Returns whether another option says that the objects are permutations, which spares {@code --order}. */
    boolean impliesPermutations() {
        return false;
    }

    private NamedOrder<?> order() {
        String byDefault = impliesPermutations() && size == null ? "permutations" : "natural";
        NamedOrder<?> order = OrderTable.order(orderName == null ? byDefault : orderName);
        if (size == null) {
            return order;
        }
        if (!order.name().equals("combinations")) {
            throw new IllegalArgumentException("--size goes with --order combinations only");
        }
        return OrderTable.combinations(size);
    }
}
