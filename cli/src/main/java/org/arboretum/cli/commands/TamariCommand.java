package org.arboretum.cli.commands;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import org.arboretum.catalog.internal.Names;
import org.arboretum.catalog.internal.OrderTable;
import org.arboretum.catalog.internal.Parsed;
import org.arboretum.cli.io.Console;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Notation;
import org.arboretum.figures.internal.LatticeDot;
import org.arboretum.figures.internal.LatticePicture;
import org.arboretum.rotations.graph.Tamari;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Meet, join, compare or draw trees in the Tamari lattice.",
        customSynopsis = {
            "arboretum tamari meet|join|compare [--in NOTATION] [--as NOTATION] A B",
            "       arboretum tamari graph [--format FORMAT] [--as NOTATION] N"
        },
        footer = {
            "  arboretum tamari meet '(())()' '()(())'",
            "  arboretum tamari compare --in weights 1,1,1 1,2,3",
            "  arboretum tamari graph 4 --format svg > lattice.svg",
            "  arboretum tamari graph 3 --format tikz --as bracketing > lattice.tex",
            "  arboretum tamari graph 5 --as weights | dot -Tpdf > lattice.pdf",
            "",
            "Left rotations go up, so the right path is least and the left path greatest.",
            "SageMath and FindStat have it upside down: their join is our meet, and their",
            "Dyck paths for this lattice are the notation tamari-dyck."
        })
final class TamariCommand extends Subcommand {
    private static final List<String> OPERATIONS = List.of("meet", "join", "compare", "graph");

    enum Format {
        DOT,
        SVG,
        TIKZ
    }

    static final class Operations implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return OPERATIONS.iterator();
        }
    }

    @Parameters(
            index = "0",
            paramLabel = "OPERATION",
            completionCandidates = Operations.class,
            description = {
                "meet: the greatest tree at or below both.",
                "join: the least tree at or above both.",
                "compare: less, equal, greater or incomparable.",
                "graph: the diagram of all trees of N nodes."
            })
    String operation = "";

    @Parameters(
            index = "1..*",
            paramLabel = "A B | N",
            hideParamSyntax = true,
            description = "Two trees of one size; without them, each two lines of standard input."
                    + " For graph, the number of nodes.")
    List<String> arguments = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "For graph: dot (the default, N up to " + LatticeDot.MAX_SIZE + "), or svg or tikz (N up to "
                    + LatticePicture.MAX_SIZE + ").")
    @Nullable
    Format format;

    @Mixin
    InOption in = new InOption();

    @Mixin
    AsOption as = new AsOption();

    @Override
    int run(Console console) {
        switch (Names.normal(operation)) {
            case "meet" -> combine(console, Tamari::meet);
            case "join" -> combine(console, Tamari::join);
            case "compare" -> {
                as.unused("in 'tamari compare', which prints no tree", console);
                answer(console, (a, b) -> Tamari.compare(a.object(), b).name().toLowerCase(Locale.ROOT));
            }
            case "graph" -> draw(console, as.soleNotation(OrderTable.TREES, in.base, console));
            default -> throw Names.unknown("operation", operation, OPERATIONS);
        }
        return DONE;
    }

    private void combine(Console console, BinaryOperator<BinaryTree> bound) {
        Notation<BinaryTree> notation = as.notation(OrderTable.TREES, in.base, console);
        answer(console, (a, b) -> OrderTable.TREES.write(notation, bound.apply(a.object(), b), a));
    }

    private void answer(Console console, BiFunction<Parsed<BinaryTree>, BinaryTree, String> question) {
        if (format != null) {
            throw new IllegalArgumentException("--format is for 'tamari graph'; choose a notation with --as");
        }
        TreePairs.forEach(
                arguments,
                in,
                "lie in different lattices",
                console,
                (a, b) -> console.out().line(question.apply(a, b)));
    }

    private void draw(Console console, Notation<BinaryTree> notation) {
        Choices.requireOne(as.name, "each tree of the graph has one label");
        if (in.name != null || in.files.areGiven()) {
            throw new IllegalArgumentException("'tamari graph' reads no tree, so it takes no "
                    + (in.name != null ? "--in" : "--file or --column"));
        }
        if (format == Format.SVG) {
            int n = size(LatticePicture.MAX_SIZE, "svg");
            String title = "The Tamari lattice for n = " + n + ". Left rotations go up.";
            console.out().print(new LatticePicture(n, notation).picture().toSvg(title));
        } else if (format == Format.TIKZ) {
            console.out().print(new LatticePicture(size(LatticePicture.MAX_SIZE, "tikz"), notation).toTikz());
        } else {
            LatticeDot.write(size(LatticeDot.MAX_SIZE, "dot"), notation, console.out()::line);
        }
    }

    private int size(int limit, String formatName) {
        if (arguments.size() != 1) {
            throw new IllegalArgumentException("'tamari graph' takes one argument: N, the number of nodes");
        }
        return NumberConverters.size("a number of nodes", arguments.get(0), limit, "for the lattice as " + formatName);
    }
}
