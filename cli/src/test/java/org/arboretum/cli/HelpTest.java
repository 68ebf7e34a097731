package org.arboretum.cli;

import static org.arboretum.cli.Cli.pipe;
import static org.arboretum.cli.Cli.run;
import static org.arboretum.cli.Cli.words;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HelpTest {
    static List<String> commands() {
        return List.of(
                words("list count rank unrank next prev convert random measure tally identify check completion"));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandHasHelpWithExamples(String command) {
        assertThat(run("--help").lines()).anyMatch(line -> line.startsWith("  " + command + " "));
        assertThat(run(command, "--help").out())
                .startsWith("Usage: arboretum " + command)
                .contains("Examples:");
        assertThat(run("help", command)).isEqualTo(run(command, "-h"));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void theExamplesWork(String command) {
        for (String line : run(command, "--help").lines()) {
            // The examples of check take seconds, so CheckTest has smaller ones.
            if (line.startsWith("  arboretum ") && !command.equals("check")) {
                String text = "";
                for (String stage : line.split("\\|", -1)) {
                    Cli result = pipe(text, arguments(stage));
                    assertThat(result.lines()).as(line).isNotEmpty();
                    text = result.out();
                }
            }
        }
    }

    private static String[] arguments(String stage) {
        return Pattern.compile("'([^']*)'|\\S+")
                .matcher(stage)
                .results()
                .skip(1)
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .toArray(String[]::new);
    }

    @Test
    void printsTheVersion() {
        assertThat(run("--version").out()).matches("arboretum \\d+\\.\\d+\\.\\d+\\S*\n");
    }

    @Test
    void completionKnowsCommandsOrdersAndNotations() {
        assertThat(run("completion").out())
                .contains("_picocli_arboretum_unrank", "--shard", "rotation-cycle", "p-sequence", "address")
                .contains("\"tikz\"", "\"inorder\"", "\"oeis\"");
    }
}
