package org.arboretum.docs.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.arboretum.cli.Main;
import org.arboretum.docs.StandardOutput;

/** Runs a pipeline of {@code arboretum} commands, examples and simple filters inside this JVM. */
public final class Shell {
    private Shell() {}

    /**
     * What a pipeline did.
     *
     * @param output the last command's standard output, followed by every command's messages
     * @param status the last exit status that was not 0, or else 0
     */
    public record Outcome(String output, int status) {}

    /** Runs one command line. */
    public static Outcome run(String line) {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        String piped = "";
        int status = 0;
        for (List<String> words : Words.ofPipeline(line)) {
            if (words.get(0).equals("arboretum") || words.get(0).equals("./arboretum")) {
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                String[] arguments =
                        words.stream().skip(1).map(Shell::exampleAsClass).toArray(String[]::new);
                int exit = Main.run(arguments, new ByteArrayInputStream(piped.getBytes(UTF_8)), out, messages);
                status = exit == 0 ? status : exit;
                piped = out.toString(UTF_8);
            } else if (words.get(0).equals("java") && words.size() > 1) {
                piped = runExample(words.get(1), words.subList(2, words.size()));
            } else {
                piped = Filters.run(words, piped);
            }
        }
        return new Outcome(piped + messages.toString(UTF_8), status);
    }

    /**
     * Returns what {@code arboretum} prints for these arguments, without the last line break.
     *
     * @throws IllegalArgumentException with the command's message, if it fails
     */
    public static String arboretum(String arguments) {
        Outcome outcome = run("arboretum " + arguments);
        if (outcome.status() != 0) {
            throw new IllegalArgumentException(outcome.output().strip());
        }
        return outcome.output().strip();
    }

    /** A file {@code X.java} stands for the example of that name, which is compiled already. */
    private static String exampleAsClass(String word) {
        return word.replaceFirst("^(\\w+)\\.java$", "org.arboretum.docs.examples.$1");
    }

    private static String runExample(String file, List<String> arguments) {
        try {
            return StandardOutput.of(Class.forName(exampleAsClass(file)), arguments.toArray(String[]::new));
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("examples cannot run " + file + ": " + e, e);
        }
    }
}
