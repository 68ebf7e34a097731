package org.arboretum.cli.commands;

import org.arboretum.cli.io.Console;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(description = "Print a completion script for bash or zsh.", footer = "  source <(arboretum completion)")
final class CompletionCommand extends Subcommand {
    @Override
    int run(Console console) {
        console.out().print(AutoComplete.bash("arboretum", RootCommand.tree()).replace(System.lineSeparator(), "\n"));
        return DONE;
    }
}
