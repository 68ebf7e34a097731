package org.arboretum.cli.commands;

import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.arboretum.catalog.internal.NamedOrder;
import org.arboretum.cli.io.Console;
import org.arboretum.cli.questions.TallyText;
import org.arboretum.core.Limits;
import org.arboretum.figures.internal.TallyPlot;
import org.arboretum.statistics.Distribution;
import org.arboretum.statistics.internal.Population;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        customSynopsis = {
            "arboretum tally N --by A,B [--where CONDITIONS] [--format FORMAT]",
            "       arboretum tally [OBJECT...] --by A,B [--in NOTATION] ..."
        },
        description = {
            "Count objects by the values of statistics.",
            "With N, the counts are exact for all objects of that size, and trees are not listed. Without N, they are"
                    + " of the objects that it reads."
        },
        footer = {
            "  arboretum tally 12 --by height",
            "  arboretum tally 30 --by height,leaves --where 'imbalance<=1' --format csv",
            "  arboretum tally 6 --by inversions --format oeis",
            "  arboretum random 500 --count 100 | arboretum tally --by strahler"
        })
final class TallyCommand extends ObjectCommand {
    enum Format {
        TSV,
        CSV,
        JSON,
        OEIS,
        SVG
    }

    @Mixin
    ByOption by = new ByOption();

    @Mixin
    WhereOption where = new WhereOption();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "tsv, csv, json, oeis (the counts of sizes 1 to N on one line) or svg (a plot). The default"
                    + " is tsv, with bars and the mean on a terminal.")
    @Nullable
    Format format;

    @Override
    int run(Console console) {
        // The counts of a class by size are a sequence to search for, with no statistic at all.
        if (by.names().isEmpty() && format != Format.OEIS) {
            throw new IllegalArgumentException("name the statistics with --by, as in 'tally 10 --by height'");
        }
        if (format == Format.SVG) {
            TallyPlot.requirePlottable(by.names());
        }
        return super.run(console);
    }

    @Override
    boolean impliesPermutations() {
        return readsPermutations(by.names());
    }

    @Override
    <T> int run(NamedOrder<T> named, Console console) {
        Population<T> population = where.population(named, console);
        String subject = named.family().name();
        OptionalInt given = givenSize();
        if (given.isEmpty()) {
            if (format == Format.OEIS) {
                throw new IllegalArgumentException("--format oeis needs N: it gives the counts of sizes 1 to N");
            }
            print(tallyInput(named, population, console), "The " + subject + " that were read", console);
            return DONE;
        }
        if (in.files.areGiven()) {
            throw new IllegalArgumentException("with N, tally reads no objects; leave out N, or --file and --column");
        }
        int nodes = given.getAsInt();
        if (n != null && n != nodes) {
            throw new IllegalArgumentException("N is " + nodes + ", but --n is " + n + "; leave out --n");
        }
        IntFunction<Distribution> bySize = population.distributions(nodes, by.names());
        if (format == Format.OEIS) {
            TallyText.oeis(bySize, nodes, console.out());
        } else {
            print(bySize.apply(nodes), "The " + subject + " of size " + nodes, console);
        }
        return DONE;
    }

    /** A lone number is N, unless {@code --in} says that it is an object. */
    private OptionalInt givenSize() {
        if (arguments.size() != 1 || in.name != null || !arguments.get(0).matches("[-+]?[\\d,_.]*\\d")) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(
                NumberConverters.size("a size", arguments.get(0), Limits.MAX_RANKED_SIZE, "for counting"));
    }

    private <T> Distribution tallyInput(NamedOrder<T> named, Population<T> population, Console console) {
        // The reader hands over objects one by one, and so does mapMulti: none is kept.
        return Stream.of(named)
                .<T>mapMulti((order, tally) -> forEach(order, console, read -> tally.accept(read.object())))
                .filter(population)
                .collect(Distribution.tallying(by.statistics(population)));
    }

    private void print(Distribution distribution, String subject, Console console) {
        if (format == Format.SVG) {
            String title = subject + where.qualifier();
            console.out()
                    .line(TallyPlot.of(distribution, title)
                            .padded(8)
                            .toSvg(title + ", by " + String.join(" and ", distribution.names()))
                            .stripTrailing());
        } else if (format == Format.JSON) {
            TallyText.json(distribution, console.out());
        } else if (format == Format.CSV) {
            TallyText.csv(distribution, console.out());
        } else if (format == null && console.showsResults()) {
            TallyText.withBars(distribution, console.out());
        } else {
            TallyText.tsv(distribution, console.out());
        }
    }
}
