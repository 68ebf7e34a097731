package org.arboretum.cli.commands;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arboretum.cli.io.Console;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(description = "Print a completion script for bash or zsh.", footer = "  source <(arboretum completion)")
final class CompletionCommand extends Subcommand {
    @Override
    int run(Console console) {
        String script = AutoComplete.bash("arboretum", RootCommand.tree()).replace(System.lineSeparator(), "\n");
        // An option's values are offered as the help spells them, though an enum has them in capitals.
        Matcher values = Pattern.compile("_option_args=\\(.*\\)").matcher(script);
        console.out().print(values.replaceAll(list -> list.group().toLowerCase(Locale.ROOT)));
        return DONE;
    }
}
