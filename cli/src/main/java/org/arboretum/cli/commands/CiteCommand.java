package org.arboretum.cli.commands;

import static org.arboretum.cli.commands.RootCommand.resource;

import java.text.Normalizer;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arboretum.catalog.internal.Names;
import org.arboretum.cli.io.Console;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Print BibTeX for this software and the five papers.",
        footer = {"  arboretum cite >> references.bib", "  arboretum cite lucas"})
final class CiteCommand extends Subcommand {
    /** Has no password, and no sign that would end a BibTeX field. */
    private static final Pattern WEB_ADDRESS = Pattern.compile("https?://[\\w.:-]+(/[\\w.~%+-]*)*");

    @Parameters(
            paramLabel = "PAPER",
            arity = "0..1",
            completionCandidates = Keys.class,
            description = "Only this entry: ${COMPLETION-CANDIDATES}.")
    @Nullable
    String paper;

    static final class Keys implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return entries().stream().map(CiteCommand::key).iterator();
        }
    }

    @Override
    int run(Console console) {
        if (paper == null) {
            console.out().line(String.join("\n\n", entries()));
        } else {
            console.out().line(Names.find("paper", withoutAccents(paper), entries(), CiteCommand::key));
        }
        return DONE;
    }

    /** Lets Smyczyński be spelled as he spells it. */
    private static String withoutAccents(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    }

    private static String key(String entry) {
        return entry.substring(entry.indexOf('{') + 1, entry.indexOf(','));
    }

    private static List<String> entries() {
        return entries(
                resource("repository.txt").orElse(""),
                commit(resource("commit.txt").orElse("")));
    }

    /** Reads what {@code git archive}, or in a clone the build, has filled in. The other lines keep their placeholders. */
    static String commit(String record) {
        Matcher hash = Pattern.compile("=([0-9a-f]{40,})").matcher(record);
        return hash.find()
                ? "Commit " + hash.group(1) + (record.contains("changed=true") ? " with changes" : "")
                : "Commit unknown";
    }

    /** Returns the software's entry, with the repository's address unless that is empty, and then the papers'. */
    static List<String> entries(String repository, String commit) {
        if (!repository.isEmpty() && !WEB_ADDRESS.matcher(repository).matches()) {
            throw new IllegalArgumentException("this build has a bad arboretum.repository: \"" + repository
                    + "\" is not a plain address that starts with https:// or http://");
        }
        String url = repository.isEmpty() ? "" : "  url          = {" + repository + "},\n";
        return List.of(resource("references.bib")
                .orElseThrow()
                .replace("VERSION", RootCommand.version())
                .replace("COMMIT", commit)
                .replace("  url          = {REPOSITORY},\n", url)
                .split("\n\n"));
    }
}
