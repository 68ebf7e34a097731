package org.arboretum.cli.commands;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import org.arboretum.checks.engine.ClaimSelection;
import org.arboretum.checks.engine.Registry;
import org.arboretum.checks.engine.Share;
import org.arboretum.cli.checking.CheckRun;
import org.arboretum.cli.checking.Subject;
import org.arboretum.cli.checking.UserConjectures;
import org.arboretum.cli.io.Console;
import org.arboretum.cli.listing.Shard;
import org.arboretum.core.internal.Require;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Check the papers' claims, or your own conjectures, for small sizes.",
        footer = {
            "  arboretum check hille",
            "  arboretum check smyczynski/theorem-8 --max-n 12 --json",
            "  arboretum check hille --max-n 12 --shard 2/8 --json",
            "",
            "A claim holds, fails, or is an erratum: its printed form fails and its corrected",
            "form holds. If one fails, the exit status is 1. A check tries every case, unless",
            "its row says from which size it samples."
        })
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "ID", description = "A claim's id, or a prefix such as lucas; without any, all claims.")
    List<String> ids = new ArrayList<>();

    @Option(
            names = "--max-n",
            paramLabel = "N",
            description = "Check every size up to N, or as far as a claim's check can go.")
    @Nullable
    Integer maxN;

    @Option(
            names = "--conjectures",
            paramLabel = "FILE",
            description = "Check the static Conjecture fields of a .java file, or of a class on the class path, instead"
                    + " of the claims. An ID is then a conjecture's name, and N is 10 by default.")
    @Nullable
    String conjectures;

    @Option(
            names = "--shard",
            paramLabel = "I/K",
            description = "Try only part I of K of the cases, counting from 0. With --json, merge joins the parts.")
    @Nullable
    String shard;

    @Option(names = "--json", description = "Print a JSON array instead of the table.")
    boolean json;

    @Override
    int run(Console console) {
        if (maxN != null) {
            Require.nonNegative("the largest n", maxN);
        }
        Shard part = shard == null ? null : Shard.parse(shard);
        // What a user's code prints must not get into the report, which merge may have to read.
        PrintStream standardOutput = System.out;
        System.setOut(System.err);
        try {
            return check(part, console);
        } finally {
            System.setOut(standardOutput);
        }
    }

    private int check(@Nullable Shard part, Console console) {
        List<Subject> subjects = conjectures != null
                ? UserConjectures.of(conjectures, ids, maxN)
                : ClaimSelection.of(Registry.all(), ids).stream()
                        .map(claim -> Subject.of(claim, maxN))
                        .toList();
        Share share = part == null ? null : new Share(part.index(), part.shards());
        return new CheckRun(subjects, share, RootCommand.version()).passes(json, console) ? DONE : NO;
    }
}
