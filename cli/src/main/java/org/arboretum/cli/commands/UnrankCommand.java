package org.arboretum.cli.commands;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.catalog.internal.NamedOrder;
import org.arboretum.cli.input.Answer;
import org.arboretum.cli.input.LineLimit;
import org.arboretum.cli.input.RankReader;
import org.arboretum.cli.io.Console;
import org.arboretum.core.Notation;
import org.arboretum.core.Order;
import org.arboretum.core.internal.Require;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Print the object at each position in the order.",
        footer = {
            "  arboretum unrank 30 1,000,000,000",
            "  arboretum unrank 4 0 1 2 --order permutations",
            "  arboretum list 3 | arboretum rank | arboretum unrank 3 --order rotation"
        })
final class UnrankCommand extends SizedCommand {
    @Parameters(
            index = "1..*",
            paramLabel = "RANK",
            description = "The ranks, from 0; without any, one a line from standard input.")
    List<String> ranks = new ArrayList<>();

    @Mixin
    AsOption as = new AsOption();

    @Mixin
    BaseOption base = new BaseOption();

    @Mixin
    FileOptions files = new FileOptions();

    @Override
    <T> int run(NamedOrder<T> named, Console console) {
        Order<T> sized = where.ranked(named, console).ofSize(Require.rankedSize(n));
        Notation<T> notation = as.soleNotation(named.family().within(n), base, console);
        files.input(ranks, new RankReader(sized), LineLimit.RANK, console).answerEach(!where.isGiven(), rank -> {
            T object = rank.bitLength() < Long.SIZE ? sized.unrank(rank.longValue()) : sized.unrank(rank);
            return new Answer<>(object, notation);
        });
        return DONE;
    }
}
