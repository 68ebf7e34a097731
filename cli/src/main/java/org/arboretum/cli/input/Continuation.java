package org.arboretum.cli.input;

import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arboretum.notations.internal.Framing;
import org.arboretum.notations.internal.Nesting;

/** Joins a line that is unfinished to those that finish it. Each method is one way of being unfinished. */
final class Continuation {
    /** R wraps at the console's width, so a shorter row is the whole vector, and is answered at once. */
    private static final int SHORTEST_FULL_ROW = 40;

    private final StringBuilder text;
    private final Lines lines;
    private final LineGauge gauge;

    Continuation(String first, Lines lines) {
        this.text = new StringBuilder(first);
        this.lines = lines;
        this.gauge = lines.newGauge();
    }

    /** Takes the next line, of which this much counts. */
    private void take(String part) {
        lines.next();
        gauge.measure(text.append(' ').append(part));
    }

    /** Goes on until the brackets are closed, or the next object starts. */
    String toClosingBracket(Predicate<String> isSkipped) {
        char first = text.toString().stripLeading().charAt(0);
        Nesting nesting = Nesting.of(text.toString());
        for (String line; (line = lines.peek()) != null && Framing.goesOn(first, nesting, line); ) {
            String part = isSkipped.test(line) ? "" : line.strip();
            take(part);
            if (nesting.add(part).depth() <= 0 && !part.isEmpty()) {
                break;
            }
        }
        return text.toString();
    }

    /** Goes on to the end of a quoted cell. */
    String toClosingQuote() {
        for (String line; (line = lines.peek()) != null; ) {
            take(line);
            if (!Cells.endsInQuotes("\"" + line)) {
                return text.toString();
            }
        }
        throw new IllegalArgumentException("a quote is never closed");
    }

    /** Returns whether a line may be the first of several rows that R printed. */
    static boolean isFullRow(String line) {
        return line.length() >= SHORTEST_FULL_ROW && line.stripLeading().startsWith("[1] ");
    }

    /** Goes on over the rows of a vector, each of which R leads with the index of its first entry. */
    String toLastRow() {
        Pattern row = Pattern.compile("\\s*\\[(?!1])(\\d{1,9})] (.*)");
        int entries = count(text.toString()) - 1;
        for (String line; (line = lines.peek()) != null; ) {
            Matcher next = row.matcher(line);
            if (!next.matches()) {
                break;
            }
            if (Integer.parseInt(next.group(1)) != entries + 1) {
                throw new IllegalArgumentException(
                        "R's row [" + next.group(1) + "] follows " + entries + " entries; a row is missing or cut");
            }
            entries += count(next.group(2));
            take(next.group(2));
        }
        return text.toString();
    }

    private static int count(String words) {
        return words.strip().split("\\s+", -1).length;
    }
}
