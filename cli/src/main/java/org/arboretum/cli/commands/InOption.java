package org.arboretum.cli.commands;

import java.util.function.UnaryOperator;
import org.arboretum.catalog.internal.Family;
import org.arboretum.catalog.internal.OrderTable;
import org.arboretum.cli.input.Doubts;
import org.arboretum.cli.input.ObjectReader;
import org.arboretum.cli.io.Console;
import org.arboretum.core.Notation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code --in}, the notation of the objects that a command reads, with the other options for reading them. */
final class InOption {
    @Option(
            names = "--in",
            paramLabel = "NOTATION",
            completionCandidates = Choices.Notations.class,
            description = "The notation of the input: ${COMPLETION-CANDIDATES}. Most are recognised without it, but"
                    + " a tree as a list of integers never is. [] is no node here, and one node in SageMath.")
    @Nullable
    String name;

    @Mixin
    FileOptions files = new FileOptions();

    @Mixin
    BaseOption base = new BaseOption();

    /**
     * Returns what reads each text. A bad option is refused now, before any input is read. A command that also prints
     * objects makes its writer first, so that an idle {@code --base} is known here.
     */
    <T> ObjectReader<T> reader(Family<T> family, Console console) {
        Notation<T> notation = name == null ? null : base.applyTo(family, Choices.notation(family, name));
        base.matters |= notation == null && family != OrderTable.TREES;
        base.noteIfIdle(console);
        Doubts doubts = new Doubts(new Doubts.Settled(name != null, files.column != null, base.first != null), console);
        return new ObjectReader<>(family, notation, base.isZero(), UnaryOperator.identity(), doubts);
    }
}
