package org.arboretum.cli.input;

import org.arboretum.cli.io.Console;
import org.arboretum.cli.io.Decoder;
import org.arboretum.core.internal.text.Text;
import org.arboretum.notations.internal.Framing;
import org.arboretum.notations.internal.Nesting;
import org.jspecify.annotations.Nullable;

/**
 * Reads the object of one row: its cell if there is a column, without its comment, and with the lines that finish it.
 *
 * @param <T> the objects
 */
record RowReader<T>(TextReader<T> reader, @Nullable Column column, Comments comments, Lines lines, Console console) {
    /**
     * A row, the part of it that was read, and the object.
     *
     * @param <T> the objects
     */
    record Row<T>(String line, String text, T item) {}

    /** Returns whether a line holds nothing. Excel's {@code sep=;} says nothing that a row does not show. */
    static boolean isBlank(String line) {
        return Cells.areEmpty(line) || (line.length() == "sep=;".length() && line.startsWith("sep="));
    }

    /** Returns whether a line without a comment would go to the notation as it stands. */
    static boolean isBare(String line) {
        return !isBlank(line)
                && line.charAt(0) != '"'
                && line.charAt(0) != Decoder.BYTE_ORDER_MARK
                && !Continuation.isFullRow(line);
    }

    /** Returns a table's row with all of its lines. */
    String whole(String line) {
        if (column != null && column.takesAsRecord(line)) {
            return comments.strip(Nesting.of(line).depth() > 0 ? from(line).toClosingBracket(this::isRemark) : line);
        }
        return column != null && Cells.endsInQuotes(line) ? from(line).toClosingQuote() : line;
    }

    private Continuation from(String first) {
        return new Continuation(first, lines);
    }

    /** Reads a row, or refuses it with advice. */
    Row<T> read(String row) {
        String text = comments.strip(column == null ? row : column.cell(row), this::noteComment);
        if (column == null && Continuation.isFullRow(text)) {
            text = from(text).toLastRow();
        } else if (column == null && text.startsWith("\"") && text.contains("\"\"")) {
            // A spreadsheet has doubled the quotes within its one column.
            text = Cells.split(text, Cells.NONE).get(0);
        }
        while (true) {
            try {
                return new Row<>(row, text, reader.read(text));
            } catch (IllegalArgumentException refusal) {
                String mended = mend(text);
                if (mended.equals(text)) {
                    throw Advice.forLine(text, refusal, reader, column == null && row.startsWith(text));
                }
                text = mended;
            }
        }
    }

    /** A text that is no object may be too short, or too long by a comment that looked like the notation's own. */
    private String mend(String text) {
        if (column == null && reader.framing(text).runsOn(text)) {
            return comments.strip(from(text).toClosingBracket(this::isRemark));
        }
        String shorter = comments.stripLast(text);
        if (text.substring(shorter.length()).matches("(?is)#\\s*(\\d|null|none).*")) {
            noteComment(text.substring(shorter.length()));
        }
        return shorter;
    }

    /** Within an object, {@code #,} is a null and {@code #H1:0.5} a name. */
    private boolean isRemark(String line) {
        boolean remark = comments.isComment(line) && !line.matches("(?s)[\\s,]*#(\\S*[:)\\]}]|\\S*\\s*,).*");
        if (remark && line.matches("\\s*#\\w*\\s*")) {
            noteComment(line);
        }
        return remark;
    }

    /** Returns the row that a line would be, or null. It takes no further line, and gives no note. */
    @Nullable
    Row<T> tryToRead(String line, boolean withComments) {
        try {
            String uncut = column == null ? line : column.cell(line);
            String text = withComments ? comments.strip(uncut) : uncut;
            return new Row<>(line, text, reader.read(text));
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    /** Returns the framing of the notation that was named, if one was. */
    Framing framing() {
        return reader.framing("");
    }

    /** Says that something was skipped which could have been read. */
    void noteComment(String comment) {
        console.noteOnce(
                "comment",
                Text.quote(comment.strip()) + " is skipped as a comment, but may be data; --no-comments reads it so");
    }
}
