package org.arboretum.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.arboretum.catalog.internal.Columns;
import org.arboretum.catalog.internal.Family;
import org.arboretum.catalog.internal.OrderTable;
import org.arboretum.catalog.internal.Parsed;
import org.arboretum.cli.io.Console;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Notation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code --as}: the notation of the objects that a command prints. */
final class AsOption {
    @Option(
            names = "--as",
            paramLabel = "NOTATION",
            completionCandidates = Choices.Notations.class,
            description = "The notation of the output: ${COMPLETION-CANDIDATES}. Several, with commas between them,"
                    + " are printed as tab-separated columns.")
    @Nullable
    String name;

    @Mixin
    NamesOption names = new NamesOption();

    /** Returns the names of the columns, or none if the option is not given. */
    List<String> columns() {
        return name == null
                ? List.of()
                : Stream.of(name.split(",", -1)).map(String::strip).toList();
    }

    /** Returns the notation that was named, or else the family's default, with the options' base and names. */
    <T> Notation<T> notation(Family<T> family, BaseOption base, Console console) {
        List<Notation<T>> columns = new ArrayList<>();
        for (Notation<T> column : plain(family)) {
            columns.add(base.applyTo(family, column));
        }
        return Columns.of(names.applyTo(family, columns, console));
    }

    private <T> List<Notation<T>> plain(Family<T> family) {
        List<Notation<T>> plain = new ArrayList<>();
        for (String column : columns()) {
            plain.add(Choices.notation(family, column));
        }
        return name == null ? List.of(family.defaultNotation()) : plain;
    }

    /** Does the same for a command that reads no object, so that {@code --base} can matter only here. */
    <T> Notation<T> soleNotation(Family<T> family, BaseOption base, Console console) {
        Notation<T> notation = notation(family, base, console);
        base.noteIfIdle(console);
        return notation;
    }

    /** Returns the notation for an answer about an object: that of {@code --as}, or else the object's own. */
    <T> Notation<T> following(Parsed<T> source, @Nullable Notation<T> asked, Family<T> family, Console console) {
        return asked != null
                ? asked
                : names.applyTo(family, List.of(source.notation()), console).get(0);
    }

    /** Does the same for a command that prints no tree after all, and says that the options then do nothing. */
    Notation<BinaryTree> unused(String reason, Console console) {
        Notation<BinaryTree> notation = Columns.of(plain(OrderTable.TREES));
        if (name != null || names.areGiven()) {
            console.note((name != null ? "--as" : "--names") + " does nothing " + reason);
        }
        return notation;
    }
}
