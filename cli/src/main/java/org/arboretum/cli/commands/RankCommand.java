package org.arboretum.cli.commands;

import java.math.BigInteger;
import java.util.function.Function;
import org.arboretum.catalog.internal.NamedOrder;
import org.arboretum.cli.input.Answer;
import org.arboretum.cli.input.LineLimit;
import org.arboretum.cli.io.Console;
import org.arboretum.core.Order;
import org.arboretum.core.internal.Require;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Print each object's position in the order, counting from 0.",
        footer = {
            "  arboretum rank '(())()'",
            "  arboretum rank '(a(bc))d' '[2,null,3,1]'",
            "  arboretum rank --in tree-permutation '5 2 1 3 4 7 6' --order rotation",
            "  arboretum rank --order combinations --n 49 --size 6 '3 11 19 27 35 43'",
            "  arboretum rank --order permutations --names ash,elm,oak 'oak ash elm'",
            "  arboretum list 5 | arboretum rank"
        })
final class RankCommand extends ObjectCommand {
    @Mixin
    WhereOption where = new WhereOption();

    @Mixin
    NamesOption names = new NamesOption();

    @Override
    <T> int run(NamedOrder<T> whole, Console console) {
        NamedOrder<T> named = where.ranked(whole, console);
        NamedInput<T> given = new NamedInput<>(this, named, names);
        given.fixSize();
        Function<T, Order<T>> orderOf = placer(named);
        if (n != null) {
            Require.rankedSize(n);
        }
        input(given.namesOnly(console), LineLimit.RANKED_OBJECT, console).answerEach(!where.isGiven(), read -> {
            given.requireIn(read);
            return Answer.of(decimal(orderOf.apply(read.object()).rank(read.object())));
        });
        return DONE;
    }

    /** {@link BigInteger} writes even a small number by long division. */
    private static String decimal(BigInteger rank) {
        return rank.bitLength() < Long.SIZE ? Long.toString(rank.longValue()) : rank.toString();
    }
}
