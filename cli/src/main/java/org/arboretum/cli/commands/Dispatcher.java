package org.arboretum.cli.commands;

import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.arboretum.catalog.internal.Names;
import org.arboretum.catalog.internal.WholeNumbers;
import org.arboretum.cli.io.Console;
import org.arboretum.cli.io.WriteFailure;

/** Runs the subcommand that the arguments name, and turns every failure into one message and a status. */
public final class Dispatcher {
    /** The commands that read standard input and need no argument. */
    private static final List<String> FILTERS = List.of("rank", "next", "prev", "convert");

    private Dispatcher() {}

    /** Returns the exit status. */
    public static int run(String[] args, Console console) {
        console.progress().start();
        try {
            int status = runOrReport(args, console);
            console.out().flush();
            return status;
        } catch (WriteFailure e) {
            if (e.isClosedPipe()) {
                return Subcommand.DONE;
            }
            console.complain("cannot write the results: " + e.getMessage());
            return Subcommand.ERROR;
        } finally {
            console.progress().stop();
        }
    }

    private static int runOrReport(String[] args, Console console) {
        try {
            return dispatch(args, console);
        } catch (WriteFailure e) {
            throw e;
        } catch (IllegalArgumentException | UncheckedIOException e) {
            console.message(String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            console.message("out of memory: raise the heap, as in JAVA_OPTS=-Xmx8g ./arboretum or java -Xmx8g -jar");
        } catch (RuntimeException | Error e) {
            console.message("internal error: " + e);
        }
        return Subcommand.ERROR;
    }

    private static int dispatch(String[] args, Console console) {
        if (args.length == 0) {
            console.message(Parser.help(RootCommand.tree()).stripTrailing());
            return Subcommand.ERROR;
        }
        String name = Names.normal(args[0]);
        if (name.equals("help")) {
            return dispatch(args.length == 1 ? new String[] {"--help"} : new String[] {args[1], "--help"}, console);
        }
        if (name.startsWith("-")) {
            return Parser.parseAndRun(RootCommand.tree(), args, console);
        }
        Subcommand command = Subcommands.create(name);
        // Loading the parser takes longer than starting the JVM, and the plainest command lines need none.
        if (args.length == 1 && FILTERS.contains(name)) {
            return command.run(console);
        }
        long size = args.length == 2 ? WholeNumbers.small(args[1]) : -1;
        if (size >= 0 && size <= Integer.MAX_VALUE && command.acceptSize((int) size)) {
            return command.run(console);
        }
        if (args.length == 3 && args[1].equals("--as") && command.acceptNotation(args[2])) {
            return command.run(console);
        }
        return Parser.parseAndRun(name, command, Arrays.copyOfRange(args, 1, args.length), console);
    }
}
