package org.arboretum.cli.input;

import java.io.InputStream;
import java.util.function.Consumer;
import java.util.function.Function;
import org.arboretum.cli.input.RowReader.Row;
import org.arboretum.cli.io.Console;
import org.arboretum.cli.io.Decoder;
import org.arboretum.core.internal.Require;
import org.arboretum.core.internal.text.Text;
import org.arboretum.notations.internal.Framing;
import org.arboretum.notations.internal.Nesting;
import org.jspecify.annotations.Nullable;

/**
 * Goes through one file, or standard input. What a line means depends on the state that the lines before it have left.
 * An object is handed over before the next line is asked for, unless it looks like a sentence and stands first.
 *
 * @param <T> the objects
 */
final class Rows<T> {
    private enum State {
        /** Above the first plain object, where the {@link Heading} has states of its own. */
        HEADING,
        /** Below a Newick tree that has been answered, though its semicolon has not come. */
        BELOW_ROOT,
        /** Among the objects. */
        BODY
    }

    /** So few lines may come from a person, whose typing a progress line would disturb. */
    private static final int TYPED_LINES = 100;

    private final TextReader<T> reader;
    private final Console console;
    private final Consumer<T> action;
    private final Lines lines;
    private final FilePlace place;
    private final @Nullable Column column;
    private final RowReader<T> rows;
    private final Heading<T> heading;
    private State state = State.HEADING;

    /** In {@link State#BELOW_ROOT}, the tree so far. */
    private String root = "";

    /** The line of the latest comment that had words. */
    private long lastComment = -1;

    Rows(Input<T> input, String file, InputStream in, Consumer<T> action) {
        this.reader = input.reader();
        this.console = input.console();
        this.action = action;
        String source = file.isEmpty() ? "standard input" : "the file";
        lines = new Lines(new Decoder(in, source, console.out()::flush), input.limit());
        column = input.newColumn();
        place = new FilePlace(file, lines, console);
        rows = new RowReader<>(reader, column, new Comments(input.comments(), reader), lines, console);
        heading = new Heading<>(rows, place, this::handOver);
    }

    /** Hands each object to the action, or prints its answer in place of that, if there is one. */
    void readAll(@Nullable Function<T, @Nullable Answer<?>> answer) {
        try (AnswerBlocks<T> blocks = answer == null || column != null ? null : new AnswerBlocks<>(rows, answer)) {
            while (readOn(blocks)) {
                if (place.line() > TYPED_LINES && console.progress().isDue()) {
                    console.progress().show(Require.grouped(place.line()) + " lines");
                }
            }
        }
        if (state == State.HEADING) {
            heading.end();
        }
    }

    /** Reads a block or a line, or returns false at the end. */
    private boolean readOn(@Nullable AnswerBlocks<T> blocks) {
        place.advance();
        if (state == State.BELOW_ROOT && lines.startsWith('(')) {
            state = State.BODY;
        }
        if (state == State.BODY && blocks != null && place.line() > TYPED_LINES && blocks.answerNext(console.out())) {
            return true;
        }
        String line = lines.next();
        if (line != null) {
            read(line);
        }
        return line != null;
    }

    private void read(String line) {
        if (RowReader.isBlank(line)) {
            state = state == State.BELOW_ROOT && line.contains(";") ? State.BODY : state;
        } else if (rows.comments().isComment(line) && !isEmptyTree(line)) {
            skipComment(line);
        } else {
            Row<T> row = rowOf(line);
            if (row != null) {
                accept(row);
            }
        }
    }

    /** Returns the row that starts on a line, or null if the line is part of the heading or of the tree above. */
    private @Nullable Row<T> rowOf(String line) {
        try {
            return switch (state) {
                case HEADING -> heading.read(rows.whole(line));
                case BELOW_ROOT -> goesOnWithRoot(line) ? null : rows.read(line);
                case BODY -> rows.read(rows.whole(line));
            };
        } catch (OutOfMemoryError e) {
            LineGauge gauge = lines.newGauge();
            gauge.measure(line);
            throw gauge.unlessNearLimit(e);
        }
    }

    /** A lone {@code #} is the empty tree in preorder, unless it goes on with a comment. */
    private boolean isEmptyTree(String line) {
        return lastComment != place.line() - 1 && rows.framing().readsLoneHash(line);
    }

    private void skipComment(String line) {
        if (line.strip().equalsIgnoreCase("#NEXUS") && !lines.startsWith('(')) {
            Advice.refuseForeign(line);
        }
        // numpy and gnuplot write the header as a comment.
        if (state == State.HEADING && heading.findsHeader(line.substring(line.indexOf('#') + 1))) {
            return;
        }
        if (!Comments.isShortRule(line)) {
            lastComment = place.line();
            if ((column != null || (rows.framing().usesHash() && !line.contains("##")))
                    && rows.tryToRead(line, false) != null) {
                rows.noteComment(line);
            }
        } else if (lastComment != place.line() - 1 && !rows.comments().hasWords(lines.peek())) {
            // A spreadsheet shows ##### in a cell that is too narrow. Beside a comment, such a line only rules it off.
            if (state != State.HEADING) {
                throw Comments.errorCell(line.strip(), "");
            }
            console.noteOnce(
                    "rule",
                    line.strip() + " is skipped as a comment, but may be a spreadsheet's cell that was too narrow");
        }
    }

    /** Takes a label, a length or the semicolon for the root above. A bare word counts only if one of these follows. */
    private boolean goesOnWithRoot(String line) {
        String rest = rows.comments().strip(line).strip();
        if (rest.startsWith("[&") && Framing.isComments(rest)) {
            return true;
        }
        String tree = root + " " + rest;
        if (!Nesting.of(rest).isBalanced() || !Framing.isNewick(rest.endsWith(":") ? tree + 0 : tree)) {
            return false;
        }
        boolean ended = !Framing.NEWICK.awaitsEnd(tree);
        if (reader.framing(rest) != Framing.NEWICK && reader.reads(rest)) {
            // Such as 100; which is a bootstrap value, but also a tree in hille.
            if (!ended || rest.startsWith("[")) {
                return false;
            }
            console.noteOnce(
                    "label",
                    Text.quote(rest) + " is read as the label of the root above; to make it an object of its own, end"
                            + " that tree with ;");
        }
        root = tree;
        state = ended ? State.BODY : State.BELOW_ROOT;
        return ended || tree.lastIndexOf(':') > tree.lastIndexOf(')') || lines.startsWith(':') || lines.startsWith(';');
    }

    private void accept(Row<T> row) {
        state = column == null && reader.awaitsEnd(row.text(), row.item()) ? State.BELOW_ROOT : State.BODY;
        // What stands within the root need not be read again.
        root = state == State.BODY || row.text().endsWith(")") ? "(,)" : row.text();
        if (column != null) {
            column.settle(row.line());
        }
        handOver(row);
    }

    private void handOver(Row<T> row) {
        reader.noteDoubt(row.text(), row.item());
        action.accept(row.item());
    }
}
