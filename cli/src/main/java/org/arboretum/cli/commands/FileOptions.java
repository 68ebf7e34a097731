package org.arboretum.cli.commands;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.cli.input.Input;
import org.arboretum.cli.input.LineLimit;
import org.arboretum.cli.input.TextReader;
import org.arboretum.cli.io.Console;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --file}, {@code --column} and {@code --no-comments}: where the input stands. */
final class FileOptions {
    @Option(
            names = "--file",
            paramLabel = "PATH",
            description = "Read this file in place of standard input. It may be repeated.")
    List<String> paths = new ArrayList<>();

    @Option(
            names = "--column",
            paramLabel = "NAME|NUMBER",
            description = "Read one column of a table, by its header or counting from 1; or one field of JSON Lines.")
    @Nullable
    String column;

    @Option(names = "--no-comments", description = "Read # as ordinary text, not as the start of a comment.")
    boolean noComments;

    boolean areGiven() {
        return !paths.isEmpty() || column != null;
    }

    <T> Input<T> input(List<String> arguments, TextReader<T> reader, LineLimit limit, Console console) {
        return new Input<>(arguments, paths, column, !noComments, reader, limit, console);
    }
}
