package org.arboretum.cli.commands;

import java.util.List;
import org.arboretum.catalog.internal.Family;
import org.arboretum.catalog.internal.NamedOrder;
import org.arboretum.cli.input.Answer;
import org.arboretum.cli.input.LineLimit;
import org.arboretum.cli.input.ObjectReader;
import org.arboretum.cli.io.Console;
import org.arboretum.core.Notation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Rewrite objects in another notation.",
        footer = {
            "  arboretum convert '(())()' --as brackets",
            "  arboretum convert --in tree-permutation 5213476 --as weights",
            "  arboretum convert '((Homo,Pan),Gorilla);' --as bracketing",
            "  arboretum convert '(a+b)*c' --as infix,weights,newick",
            "  arboretum convert --order permutations '3 2 4 1' --as address"
        })
final class ConvertCommand extends ObjectCommand {
    @Mixin
    AsOption as = new AsOption();

    @Override
    boolean acceptNotation(String name) {
        as.name = name.startsWith("-") ? null : name;
        return as.name != null;
    }

    /** Only permutations have addresses and cycles, so those notations say what the objects are. */
    @Override
    boolean impliesPermutations() {
        return readsPermutations(List.of()) || as.columns().stream().anyMatch(Choices::isForPermutations);
    }

    @Override
    <T> int run(NamedOrder<T> named, Console console) {
        Family<T> family = family(named);
        Notation<T> notation = as.notation(family, in.base, console);
        ObjectReader<T> reader = new NamedInput<>(this, named, as.names).namesOrNumbers(console);
        input(reader, LineLimit.OBJECT, console)
                .answerEach(true, read -> Answer.withNames(read.object(), notation, family, read));
        if (n != null && family.showsN() && !reader.doubts().hasSeenCycles()) {
            console.note("--n does nothing here, since only combinations and cycles do not show their size");
        }
        return DONE;
    }
}
