package org.arboretum.cli.commands;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import org.arboretum.catalog.internal.NameClash;
import org.arboretum.catalog.internal.OrderTable;
import org.arboretum.catalog.internal.Parsed;
import org.arboretum.cli.input.LineLimit;
import org.arboretum.cli.input.ObjectReader;
import org.arboretum.cli.io.Console;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.NamedTree;

/** The input of a command that asks about two trees. */
final class TreePairs {
    private TreePairs() {}

    /**
     * Hands over the two arguments or, if there are none, each two lines. The first tree has the names of both.
     *
     * @param consequence ends the message for trees whose leaves differ, as in "have no rotation distance"
     */
    static void forEach(
            List<String> arguments,
            InOption in,
            String consequence,
            Console console,
            BiConsumer<Parsed<BinaryTree>, BinaryTree> action) {
        ObjectReader<BinaryTree> reader = in.reader(OrderTable.TREES, console);
        if (!arguments.isEmpty() && arguments.size() != 2) {
            throw new IllegalArgumentException("give two trees, not " + arguments.size()
                    + (arguments.size() > 2 ? "; put a tree that has spaces in quotes" : "")
                    + (arguments.get(0).matches(".*\\.\\p{Alpha}{2,6}") ? "; name a file with --file" : ""));
        }
        Deque<Parsed<BinaryTree>> waiting = new ArrayDeque<>();
        Runnable answer = () -> {
            Parsed<BinaryTree> a = waiting.remove();
            Parsed<BinaryTree> b = waiting.remove();
            action.accept(named(a, b, consequence, console), b.object());
        };
        in.files.input(arguments, reader, LineLimit.OBJECT, console).forEach(tree -> {
            waiting.add(tree);
            if (arguments.isEmpty() && waiting.size() == 2) {
                answer.run();
            }
        });
        // A message about two arguments belongs to neither, so they are answered after the loop that numbers them.
        if (waiting.size() == 2) {
            answer.run();
        } else if (!waiting.isEmpty()) {
            throw new IllegalArgumentException("the last tree has no partner: give the trees in pairs, one a line");
        }
    }

    /** Returns the first tree with the names of both. */
    private static Parsed<BinaryTree> named(
            Parsed<BinaryTree> first, Parsed<BinaryTree> second, String consequence, Console console) {
        if (first.object().size() != second.object().size()) {
            return first;
        }
        NamedTree a = first.name(first.object());
        NamedTree b = second.name(second.object());
        NameClash.ofLeaves(a, b).ifPresent(leaf -> {
            throw new IllegalArgumentException("the trees " + consequence + ", since their leaves differ in name or"
                    + " order: leaf " + leaf.place() + " is " + leaf.first() + " in one and " + leaf.second()
                    + " in the other; 'arboretum convert' gives the bare shapes");
        });
        NameClash.ofNodes(a, b).ifPresent(node -> console.noteOnce("nodes", node.aboutNodes()));
        NamedTree both = a.withLeafNames(a.leafNames().isEmpty() ? b.leafNames() : a.leafNames())
                .withNodeNames(a.nodeNames().isEmpty() ? b.nodeNames() : a.nodeNames());
        // The notation says whether the nodes' names are values or operators.
        return new Parsed<>(first.object(), (a.nodeNames().isEmpty() ? second : first).notation(), () -> both);
    }
}
