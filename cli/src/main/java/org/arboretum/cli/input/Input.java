package org.arboretum.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.arboretum.cli.io.Console;
import org.jspecify.annotations.Nullable;

/**
 * Where a command's objects come from: its arguments, or else its files, or else standard input.
 *
 * @param column the name or number of the column that holds them, if they stand in a table
 * @param comments whether {@code #} may start a comment
 * @param <T> the objects
 */
public record Input<T>(
        List<String> arguments,
        List<String> files,
        @Nullable String column,
        boolean comments,
        TextReader<T> reader,
        LineLimit limit,
        Console console) {
    /** Hands over each object as soon as it is read. A failure leaves the console at its place, for the message. */
    public void forEach(Consumer<T> action) {
        read(action, null);
    }

    /**
     * Prints one line for each object.
     *
     * @param pure whether the answers have no other effect, and so may be worked out ahead and on another thread
     */
    public void answerEach(boolean pure, Function<T, @Nullable Answer<?>> answer) {
        answerEach(pure, answer, () -> {});
    }

    /** Does the same, and where an answer is null runs {@code otherwise} in its turn. */
    public void answerEach(boolean pure, Function<T, @Nullable Answer<?>> answer, Runnable otherwise) {
        Consumer<T> inTurn = item -> {
            Answer<?> found = answer.apply(item);
            if (found == null) {
                otherwise.run();
            } else {
                console.out().line(found.line());
            }
        };
        read(inTurn, pure ? answer : null);
    }

    private void read(Consumer<T> action, @Nullable Function<T, @Nullable Answer<?>> answer) {
        if (!arguments.isEmpty() && !files.isEmpty()) {
            throw new IllegalArgumentException("give arguments or --file, not both; each file needs its own --file");
        }
        if (!arguments.isEmpty()) {
            readArguments(action);
            return;
        }
        for (String file : files.isEmpty() ? List.of("-") : files) {
            try (InputStream opened = file.equals("-") ? null : open(file)) {
                InputStream in = opened == null ? console.in() : opened;
                new Rows<>(this, opened == null ? "" : file, in, action).readAll(answer);
            } catch (IOException e) {
                throw new UncheckedIOException("cannot read " + file + ": " + cause(e), e);
            }
            console.moveTo(() -> "");
        }
    }

    private void readArguments(Consumer<T> action) {
        Column table = newColumn();
        for (int i = 0; i < arguments.size(); i++) {
            String place = "argument " + (i + 1);
            console.moveTo(() -> place);
            Advice.requireNoFile(arguments.get(i));
            if (table != null && table.awaitsHeader() && !table.takesAsRecord(arguments.get(i))) {
                throw new IllegalArgumentException("arguments have no header; give --column a number, or use --file");
            }
            String text = table == null
                    ? arguments.get(i)
                    : new Comments(comments, reader).strip(table.cell(arguments.get(i)));
            T item;
            try {
                item = reader.read(text);
            } catch (IllegalArgumentException e) {
                throw Advice.forArgument(text, e, reader, arguments);
            }
            reader.noteDoubt(text, item);
            action.accept(item);
        }
        console.moveTo(() -> "");
    }

    /** Each file has its own header. */
    @Nullable
    Column newColumn() {
        return column == null ? null : new Column(column, comments);
    }

    private static InputStream open(String file) throws IOException {
        try {
            if (Files.isDirectory(Path.of(file))) {
                throw new IOException("it is a directory");
            }
            return Files.newInputStream(Path.of(file));
        } catch (InvalidPathException e) {
            throw new IOException("its name is not valid in this locale; give it as standard input with <", e);
        }
    }

    private static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file";
        }
        return failure instanceof AccessDeniedException ? "permission denied" : String.valueOf(failure.getMessage());
    }
}
