package org.arboretum.core.internal.text;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Turns lists of numbers into lines. A notation gives only the number of each entry, node or leaf, and the text for a
 * number is its label. So names, or counting from 0, are other labels for the same numbers, and cost no more.
 *
 * <p>A label includes the separator after it. The last number k of a line is given as {@code ~k}, which is negative,
 * and that label has the line's end in place of the separator. Many lines are then one list, for one tight loop.
 *
 * <p>Once enough labels have been spelt, a {@link LabelTable} of them is made. Threads may share the labels: at worst
 * each makes it.
 */
public final class Labels {
    /** Each number as it is, with spaces between them. */
    public static final Labels ENTRIES = parted(" ", (number, text) -> text.putDecimal(number));

    /** Each number less one, with spaces between them. */
    public static final Labels ENTRIES_FROM_ZERO = parted(" ", (number, text) -> text.putDecimal(number - 1));

    /** A table is not made for fewer labels than this, beyond one for each number. */
    private static final int WORTH_A_TABLE = 1 << 12;

    private static final int MOST_TABULATED = 1 << 15;

    /** About so many numbers wait to be written. They then stay in the processor's nearest cache. */
    private static final int WAITING = 1 << 11;

    private final String opening;
    private final Spelling spelling;
    private @Nullable LabelTable table;
    private int spelt;

    /** Says what the label of a number is. */
    @FunctionalInterface
    public interface Spelling {
        /** Adds the label to a text. */
        void write(int number, TextBuffer text);
    }

    /** Says what the numbers of some lines are. */
    @FunctionalInterface
    public interface Lines {
        /** Stores one line's numbers, at least one, from an index on, and returns the index after them. */
        int fill(int line, int[] numbers, int at);
    }

    /** Takes what starts every line, and the whole labels. One that ends a line also starts the next. */
    Labels(String opening, Spelling spelling) {
        this.opening = opening;
        this.spelling = spelling;
    }

    /** Returns labels with some ASCII text between them. */
    public static Labels parted(String separator, Spelling spelling) {
        return list("", separator, "\n", spelling);
    }

    /** Returns labels that stand as in {@code [1,2,3]}. */
    public static Labels bracketed(Spelling spelling) {
        return list("[", ",", "]\n[", spelling);
    }

    private static Labels list(String opening, String separator, String betweenLines, Spelling spelling) {
        return new Labels(opening, (number, text) -> {
            spelling.write(Math.max(number, ~number), text);
            text.putAscii(number < 0 ? betweenLines : separator);
        });
    }

    /** Spells the numbers from 1 by names, which {@code form} may put in quotes, and any other by a fixed text. */
    public static Spelling names(List<String> names, UnaryOperator<String> form, String other) {
        return (number, text) ->
                text.put(number >= 1 && number <= names.size() ? form.apply(names.get(number - 1)) : other);
    }

    /** Adds some lines, each of at most {@code longest} numbers from 0 to {@code largest}. */
    public void writeLines(int count, int longest, int largest, Lines lines, TextBuffer text) {
        int together = Math.min(count, WAITING / longest + 1);
        int[] numbers = new int[together * longest];
        text.putAscii(opening);
        for (int first = 0; first < count; first += together) {
            write(numbers, fill(lines, first, Math.min(count, first + together), numbers), largest, text);
        }
        text.length -= opening.length();
    }

    private static int fill(Lines lines, int from, int to, int[] numbers) {
        int end = 0;
        for (int line = from; line < to; line++) {
            end = lines.fill(line, numbers, end);
            numbers[end - 1] = ~numbers[end - 1];
        }
        return end;
    }

    /** Returns the line of some entries, without its line end. With none, it is the empty object. */
    String format(int[] entries) {
        if (entries.length == 0) {
            return Notations.EMPTY;
        }
        int largest = 0;
        for (int entry : entries) {
            largest = Math.max(largest, entry);
        }
        TextBuffer text = TextBuffer.forEntries(entries.length);
        write(entries, entries.length - 1, largest, text);
        spelling.write(~entries[entries.length - 1], text);
        return text.line();
    }

    /** Adds the labels of an array's first numbers, which are at most {@code largest}, with the ends of lines marked. */
    public void write(int[] numbers, int count, int largest, TextBuffer text) {
        LabelTable known = table(largest, count);
        if (known != null) {
            known.write(numbers, count, text);
            return;
        }
        for (int i = 0; i < count; i++) {
            spelling.write(numbers[i], text);
        }
    }

    /** Returns a table for some labels, of numbers up to the largest; or null if the caller should spell them. */
    @Nullable
    LabelTable table(int largest, int count) {
        LabelTable known = table;
        if (known != null && largest < known.reach()) {
            return known;
        }
        if (largest >= MOST_TABULATED) {
            return null;
        }
        spelt += count;
        if (spelt < largest + WORTH_A_TABLE) {
            return null;
        }
        spelt = 0;
        known = LabelTable.of(2 * Integer.highestOneBit(largest | 1), spelling);
        table = known;
        return known;
    }
}
