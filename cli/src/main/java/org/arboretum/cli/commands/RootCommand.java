package org.arboretum.cli.commands;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.arboretum.catalog.internal.Names;
import org.arboretum.cli.io.Console;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command without a subcommand: the overview and the version. */
@Command(
        name = "arboretum",
        synopsisSubcommandLabel = "COMMAND",
        description = "Lists, ranks and unranks binary trees, permutations and combinations.",
        commandListHeading = "%nCommands:%n",
        footer = {
            "  arboretum list 4",
            "  arboretum list 5 | arboretum rank --order rotation",
            "  arboretum random 20 --seed 1 | arboretum draw",
            "  arboretum tally 12 --by height",
            "  arboretum list --help",
            "",
            "Exit status: 0 done; 1 the answer is no; 2 bad usage or input."
        })
final class RootCommand extends Subcommand {
    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean versionAsked;

    /** Returns the parser of the whole command, with every subcommand. */
    static CommandLine tree() {
        CommandLine root = new CommandLine(new RootCommand());
        for (String name : Subcommands.NAMES) {
            root.addSubcommand(name, Subcommands.create(name));
        }
        return root;
    }

    /** Returns the version of the build. */
    static String version() {
        return resource("version.txt").orElseThrow();
    }

    /** Returns the text of a file that the build has put beside the commands. */
    static Optional<String> resource(String name) {
        try (InputStream in = RootCommand.class.getResourceAsStream(name)) {
            return in == null
                    ? Optional.empty()
                    : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).strip());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    int run(Console console) {
        if (!versionAsked) {
            throw new IllegalArgumentException("name a command: " + Names.join(Subcommands.NAMES, "or"));
        }
        console.out().line("arboretum " + version());
        return DONE;
    }
}
