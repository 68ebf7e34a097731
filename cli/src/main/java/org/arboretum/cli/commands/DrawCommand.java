package org.arboretum.cli.commands;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.arboretum.catalog.internal.OrderTable;
import org.arboretum.catalog.internal.Parsed;
import org.arboretum.cli.input.LineLimit;
import org.arboretum.cli.input.ObjectReader;
import org.arboretum.cli.io.Console;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.NamedNotation;
import org.arboretum.core.NamedTree;
import org.arboretum.core.Notation;
import org.arboretum.core.draw.Drawing;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Draw trees as text, SVG, DOT or TikZ; several make one sheet.",
        footer = {
            "  arboretum draw '(())()'",
            "  arboretum draw '[2,null,3,1]' '((Homo,Pan),Gorilla);'",
            "  arboretum draw '(a(bc))d' --triangulation",
            "  arboretum list 4 | arboretum draw --format svg --as bits > trees.svg",
            "  arboretum draw 110010 --format dot | dot -Tpdf > tree.pdf",
            "  arboretum draw --in tree-permutation 2,1,3 --format tikz --labels none"
        })
final class DrawCommand extends Subcommand {
    enum Format {
        TEXT,
        SVG,
        DOT,
        TIKZ
    }

    enum Labels {
        NAMES,
        INORDER,
        NONE
    }

    @Parameters(paramLabel = "TREE", description = "The trees; without any, one a line from standard input.")
    List<String> objects = new ArrayList<>();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), svg, dot or tikz.")
    Format format = Format.TEXT;

    @Option(
            names = "--labels",
            paramLabel = "LABELS",
            description = "names (the default; inorder numbers for a tree without names), inorder or none.")
    Labels labels = Labels.NAMES;

    @Option(names = "--triangulation", description = "Draw each tree as its triangulation of a polygon.")
    boolean triangulation;

    @Option(names = "--columns", paramLabel = "K", description = "The number of trees in a row.")
    @Nullable
    Integer columns;

    @Option(
            names = "--as",
            paramLabel = "NOTATION",
            completionCandidates = Choices.Notations.class,
            description = "Write each tree below its picture, in this notation.")
    @Nullable
    String captions;

    @Mixin
    InOption in = new InOption();

    @Mixin
    NamesOption names = new NamesOption();

    /** The trees that have been read and are within the limits. */
    private final List<NamedTree> trees = new ArrayList<>();

    private @Nullable Notation<BinaryTree> caption;

    @Override
    int run(Console console) {
        Choices.requireOne(captions, "a picture has one caption");
        if (captions != null) {
            caption = in.base.applyTo(OrderTable.TREES, Choices.notation(OrderTable.TREES, captions));
        }
        in.base.matters |= triangulation;
        drawing(); // refuses a bad option before any input is read
        ObjectReader<BinaryTree> reader = in.reader(OrderTable.TREES, console);
        try {
            in.files.input(objects, reader, LineLimit.OBJECT, console).forEach(this::add);
        } catch (IllegalArgumentException | UncheckedIOException e) {
            // As in every command, the lines before a bad one keep their result.
            if (!trees.isEmpty()) {
                print(console);
            }
            throw e;
        }
        print(console);
        return DONE;
    }

    private void add(Parsed<BinaryTree> read) {
        Drawing.of(read.object()); // refuses a huge tree before its names are made
        List<NamedTree> more = new ArrayList<>(trees);
        more.add(named(read));
        Drawing.ofNamed(more);
        trees.add(more.get(trees.size()));
    }

    /** The number of names says whether they are for the leaves or the nodes. */
    private NamedTree named(Parsed<BinaryTree> read) {
        BinaryTree tree = read.object();
        NamedTree named = labels == Labels.NONE ? NamedTree.of(tree) : read.name(tree);
        List<String> given = names.list();
        if (!given.isEmpty()) {
            named = given.size() == tree.size() ? named.withNodeNames(given) : named.withLeafNames(given);
        }
        if (labels != Labels.INORDER) {
            return named;
        }
        boolean unnumbered = !named.leafNames().isEmpty() && !triangulation;
        return named.withNodeNames(IntStream.rangeClosed(1, unnumbered ? tree.size() : 0)
                .mapToObj(Integer::toString)
                .toList());
    }

    private Drawing drawing() {
        Drawing drawing = Drawing.ofNamed(trees);
        drawing = labels == Labels.NONE ? drawing.withoutLabels() : drawing;
        drawing = triangulation ? drawing.asTriangulations(in.base.isZero() ? 0 : 1) : drawing;
        Notation<BinaryTree> notation = caption;
        if (notation != null) {
            drawing = drawing.withCaptions(trees.stream()
                    .map(tree -> notation instanceof NamedNotation named
                            ? named.formatNamed(tree)
                            : notation.format(tree.tree()))
                    .toList());
        }
        return columns == null ? drawing : drawing.withColumns(columns);
    }

    private void print(Console console) {
        Drawing drawing = drawing();
        console.out()
                .print(
                        switch (format) {
                            case TEXT -> drawing.toText();
                            case SVG -> drawing.toSvg();
                            case DOT -> drawing.toDot();
                            case TIKZ -> drawing.toTikz();
                        });
    }
}
