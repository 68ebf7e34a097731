package org.arboretum.cli.commands;

import org.arboretum.cli.io.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every subcommand is. To refuse its input, it throws an {@link IllegalArgumentException} with the message. */
@Command(footerHeading = "%nExamples:%n")
abstract class Subcommand {
    static final int DONE = 0;
    static final int NO = 1;
    static final int ERROR = 2;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = Integer.MAX_VALUE,
            description = "Show this help.")
    boolean help;

    /** Takes a size as the whole command line, or returns false if the command is not of the form {@code NAME N}. */
    boolean acceptSize(int size) {
        return false;
    }

    /** Does the same for {@code NAME --as NOTATION}. */
    boolean acceptNotation(String name) {
        return false;
    }

    /** Does the work, and returns {@link #DONE} or {@link #NO}. */
    abstract int run(Console console);
}
