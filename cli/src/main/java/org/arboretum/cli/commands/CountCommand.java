package org.arboretum.cli.commands;

import java.math.BigInteger;
import org.arboretum.catalog.internal.NamedOrder;
import org.arboretum.cli.io.Console;
import org.arboretum.core.internal.Require;
import picocli.CommandLine.Command;

@Command(
        description = "Print the exact number of objects.",
        footer = {
            "  arboretum count 30",
            "  arboretum count 100 --where 'imbalance<=1'",
            "  arboretum count 100 --avoid 12345,0101",
            "  arboretum count 49 --order combinations --size 6"
        })
final class CountCommand extends SizedCommand {
    @Override
    int run(Console console) {
        Require.rankedSize(n);
        return super.run(console);
    }

    @Override
    <T> int run(NamedOrder<T> named, Console console) {
        BigInteger count = where.isGiven()
                ? where.population(named, console).count(n)
                : named.ofSize(n).count();
        console.out().line(count.toString());
        return DONE;
    }
}
