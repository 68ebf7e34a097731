package org.arboretum.cli.input;

import java.util.function.Supplier;
import org.arboretum.cli.io.Console;

/** The lines of a file that the console's messages are about: by default, from a row's first to the last one taken. */
final class FilePlace {
    private final String file;
    private final Lines lines;
    private Supplier<String> shown;
    private long first = 1;

    /** The file is empty for standard input. */
    FilePlace(String file, Lines lines, Console console) {
        this.file = file;
        this.lines = lines;
        shown = () -> describe(first, lines.taken());
        console.moveTo(() -> shown.get());
    }

    /** Starts a row at the next line. */
    void advance() {
        first = lines.taken() + 1;
    }

    /** Returns the line on which the row starts. */
    long line() {
        return first;
    }

    /** Does something that is about earlier lines. If it fails, the console stays there for the message. */
    void at(long from, long to, Runnable work) {
        Supplier<String> before = shown;
        shown = () -> describe(from, to);
        work.run();
        shown = before;
    }

    private String describe(long from, long to) {
        return (file.isEmpty() ? "" : file + ": ") + (to > from ? "lines " + from + "-" + to : "line " + from);
    }
}
