package org.arboretum.cli.commands;

import java.math.BigInteger;
import org.arboretum.catalog.internal.NamedOrder;
import org.arboretum.cli.io.Console;
import org.arboretum.cli.listing.Lister;
import org.arboretum.cli.listing.Shard;
import org.arboretum.cli.listing.Walk;
import org.arboretum.cli.questions.FilteredListing;
import org.arboretum.core.Notation;
import org.arboretum.core.Order;
import org.arboretum.core.internal.Require;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Print the objects of an order, one a line.",
        footer = {
            "  arboretum list 4",
            "  arboretum list 4 --order rotation --as codeword",
            "  arboretum list 3 --as bracketing --names A,B,C,D",
            "  arboretum list 30 --from 1,000,000 --limit 5",
            "  arboretum list 5 --order combinations --size 2 --reverse",
            "  arboretum list 7 --where 'height<=4,leaves=3'",
            "  arboretum list 5 --avoid 213,11",
            "  arboretum list 12 --shard 3/8"
        })
final class ListCommand extends SizedCommand {
    /** Past this size, counting just for the progress bar would hold up the listing. */
    private static final int QUICKLY_COUNTED = 10_000;

    @Option(names = "--from", paramLabel = "R", description = "Start at rank R, counting from 0.")
    @Nullable
    BigInteger from;

    @Option(names = "--limit", paramLabel = "K", description = "Stop after K objects.")
    BigInteger limit = BigInteger.valueOf(Walk.ENDLESS);

    @Option(names = "--reverse", description = "Walk down, from the last object or from R.")
    boolean reverse;

    @Option(
            names = "--shard",
            paramLabel = "I/K",
            description = "Only part I of K, counting from 0. The parts concatenate to the whole; "
                    + "--from and --limit then act within the part.")
    @Nullable
    String shard;

    @Mixin
    AsOption as = new AsOption();

    @Mixin
    BaseOption base = new BaseOption();

    @Override
    <T> int run(NamedOrder<T> named, Console console) {
        Notation<T> notation = as.soleNotation(named.family().within(Require.size(n)), base, console);
        long most = limit.min(BigInteger.valueOf(Walk.ENDLESS)).longValue();
        Shard part = shard == null ? null : Shard.parse(shard);
        if (where.filters(named)) {
            if (from != null) {
                throw new IllegalArgumentException("with " + where.option()
                        + ", only the order natural has ranks for --from; --shard works in any order");
            }
            new FilteredListing<>(named.ofSize(n), reverse, part, most)
                    .print(where.population(named, console), notation::format, console);
            return DONE;
        }
        Order<T> sized = where.ranked(named, console).ofSize(n);
        Walk.plan(sized, reverse, part, from, most)
                .ifPresent(walk -> Lister.print(walk, notation, () -> roughCount(sized), console));
        return DONE;
    }

    private static double roughCount(Order<?> sized) {
        return sized.size() <= QUICKLY_COUNTED ? sized.count().doubleValue() : Double.POSITIVE_INFINITY;
    }
}
