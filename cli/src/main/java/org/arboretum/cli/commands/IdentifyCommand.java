package org.arboretum.cli.commands;

import java.util.function.Function;
import org.arboretum.catalog.internal.Family;
import org.arboretum.catalog.internal.Identification;
import org.arboretum.catalog.internal.ListingTraits;
import org.arboretum.catalog.internal.NamedOrder;
import org.arboretum.catalog.internal.Parsed;
import org.arboretum.cli.input.LineLimit;
import org.arboretum.cli.io.Console;
import org.arboretum.cli.questions.ListingReport;
import org.arboretum.cli.questions.TraitsText;
import org.arboretum.statistics.internal.Population;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Say whether a listing is complete, and which order it is.",
            "It reads one object a line, from any program. The orders are also tried reversed and mirrored, and trees"
                    + " are checked for single rotations. With --order, the listing must be that order."
        },
        footer = {
            "  arboretum list 6 --order rotation --reverse | arboretum identify",
            "  arboretum list 6 --as weights | arboretum identify --in weights",
            "  arboretum list 6 --order ballot | arboretum identify --explain",
            "  arboretum list 7 --where leaves=3 | arboretum identify --where leaves=3",
            "  arboretum identify --in entries '1 2' '2 1'",
            "",
            "The exit status is 1 if an object is missing or repeated, or if the listing",
            "differs from --order."
        })
final class IdentifyCommand extends ObjectCommand {
    @Mixin
    WhereOption where = new WhereOption();

    @Mixin
    NamesOption names = new NamesOption();

    @Option(
            names = "--explain",
            description =
                    "Also say by which notations the listing is sorted, and how many entries a step changes in each.")
    boolean explain;

    @Override
    boolean impliesPermutations() {
        return readsPermutations(where.statistics());
    }

    @Override
    <T> int run(NamedOrder<T> named, Console console) {
        NamedInput<T> given = new NamedInput<>(this, named, names);
        given.fixSize();
        requireN(named);
        ListingReport<T> report =
                new ListingReport<>(named, starter(named, console), where.qualifier(), orderName != null, console);
        ListingTraits<T> traits = new ListingTraits<>(family(named));
        try {
            input(given.namesOnly(console), LineLimit.OBJECT, console).forEach(read -> {
                given.requireIn(read);
                if (!report.add(read.object(), object -> format(object, named.family(), read))) {
                    throw new Settled();
                }
                if (explain) {
                    traits.add(read.object());
                }
            });
        } catch (Settled e) {
            // A generator that repeats itself may never end, so the rest is not read.
        }
        report.lines().forEach(console.out()::line);
        if (explain) {
            TraitsText.lines(traits).forEach(console.out()::line);
        }
        return report.passes() ? DONE : NO;
    }

    /** Writes an object that is repeated or missing as the listing would have it. */
    private <T> String format(T object, Family<T> family, Parsed<T> like) {
        return (names.areGiven() ? family.withNames(like.notation(), names.list()) : like.notation()).format(object);
    }

    /** Returns what starts the identification, given the first object. */
    private <T> Function<T, Identification<T>> starter(NamedOrder<T> named, Console console) {
        Population<T> population = where.isGiven() ? where.population(named, console) : null;
        return first -> {
            int nodes = sizeOf(first, named);
            return population == null
                    ? Identification.ofAll(named, nodes)
                    : Identification.ofSome(
                            named,
                            new Identification.Expected<>(
                                    population.order(nodes), population, population.count(nodes)));
        };
    }

    /** Stops the reading. */
    private static final class Settled extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
