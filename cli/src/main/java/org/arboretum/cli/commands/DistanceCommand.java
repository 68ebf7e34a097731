package org.arboretum.cli.commands;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.catalog.internal.OrderTable;
import org.arboretum.cli.io.Console;
import org.arboretum.cli.io.ProgressBar;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Notation;
import org.arboretum.core.internal.Require;
import org.arboretum.rotations.graph.RotationDistance;
import org.arboretum.rotations.graph.internal.distance.SearchReach;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Print the fewest rotations that turn one tree into another.",
        footer = {
            "  arboretum distance '()()()' '((()))'",
            "  arboretum distance '()()()' '((()))' --path --as weights",
            "  arboretum distance '(x*y)*z' 'x*(y*z)' --path --as infix",
            "  arboretum random 60 --count 2 --seed 1 | arboretum distance",
            "",
            "If the search ends with only bounds on the distance, it prints no result:",
            "a message gives the bounds, and the exit status is 1."
        })
final class DistanceCommand extends Subcommand {
    @Parameters(
            paramLabel = "A B",
            hideParamSyntax = true,
            description = "Two trees of one size; without them, each two lines of standard input.")
    List<String> trees = new ArrayList<>();

    @Option(names = "--path", description = "Print the trees on a shortest way from A to B instead, one a line.")
    boolean path;

    @Option(
            names = "--budget",
            paramLabel = "STATES",
            description = "The most states to search for a pair. The default is ${DEFAULT-VALUE}."
                    + " More take more time, but no more memory.")
    long budget = RotationDistance.DEFAULT_BUDGET;

    @Mixin
    InOption in = new InOption();

    @Mixin
    AsOption as = new AsOption();

    private int status = DONE;

    @Override
    int run(Console console) {
        Notation<BinaryTree> notation =
                path ? as.notation(OrderTable.TREES, in.base, console) : as.unused("without --path", console);
        TreePairs.forEach(trees, in, "have no rotation distance", console, (a, b) -> {
            RotationDistance found =
                    RotationDistance.between(a.object(), b, budget, states -> show(console.progress(), states));
            if (!found.isExact()) {
                console.message("bounds only: the distance is " + found + "; " + whyNotExact(found, a.object(), b));
                status = NO;
            } else if (path) {
                found.path().forEach(tree -> console.out().line(OrderTable.TREES.write(notation, tree, a)));
            } else {
                console.out().line(Integer.toString(found.distance()));
            }
        });
        return status;
    }

    private void show(ProgressBar progress, long states) {
        if (progress.isDue()) {
            progress.show(
                    (double) states / budget, Require.grouped(states) + " of " + Require.grouped(budget) + " states");
        }
    }

    private String whyNotExact(RotationDistance found, BinaryTree a, BinaryTree b) {
        int piece = SearchReach.largestPiece(a, b);
        return piece > SearchReach.MAX_PIECE || found.statesSearched() < budget
                ? "the trees differ in a part of " + Require.grouped(piece) + " nodes, and past "
                        + SearchReach.MAX_PIECE + " the search settles only nearly easy parts, whatever the budget"
                : "the budget of " + Require.grouped(budget) + (budget == 1 ? " state" : " states")
                        + " ran out; raise it with --budget";
    }
}
