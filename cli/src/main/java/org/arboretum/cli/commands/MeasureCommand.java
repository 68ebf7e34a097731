package org.arboretum.cli.commands;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.arboretum.catalog.internal.NamedOrder;
import org.arboretum.cli.io.Console;
import org.arboretum.statistics.Statistic;
import org.arboretum.statistics.internal.Population;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = {
            "Print statistics of each object, such as its height.",
            "Each object gets one row, with tabs between. Without --by, a header comes first, and every statistic is"
                    + " printed."
        },
        footer = {
            "  arboretum measure '(())()'",
            "  arboretum list 4 | arboretum measure --by height,leaves",
            "  arboretum measure '3 1 2' --by inversions"
        })
final class MeasureCommand extends ObjectCommand {
    @Mixin
    ByOption by = new ByOption();

    private boolean headerDue;

    @Override
    boolean impliesPermutations() {
        return readsPermutations(by.names());
    }

    @Override
    <T> int run(NamedOrder<T> named, Console console) {
        Population<T> population = Population.of(named.family(), List.of(), List.of(), console.progress());
        headerDue = by.names().isEmpty();
        List<? extends Statistic<T>> columns = headerDue ? population.statistics() : by.statistics(population);
        forEach(named, console, read -> {
            T object = read.object();
            // The header waits for the first row, so that a refusal prints nothing.
            printHeader(columns, console);
            console.out().line(row(columns, statistic -> Long.toString(statistic.of(object))));
        });
        printHeader(columns, console);
        return DONE;
    }

    private void printHeader(List<? extends Statistic<?>> columns, Console console) {
        if (headerDue) {
            console.out().line(row(columns, Statistic::name));
            headerDue = false;
        }
    }

    private static <S> String row(List<S> columns, Function<S, String> cell) {
        return columns.stream().map(cell).collect(Collectors.joining("\t"));
    }
}
