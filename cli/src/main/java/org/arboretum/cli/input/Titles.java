package org.arboretum.cli.input;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.cli.io.Console;
import org.arboretum.core.internal.text.Text;
import org.arboretum.notations.internal.Nesting;

/** The lines above a file's first object that have been skipped as its title. They share one note. */
final class Titles {
    private static final int MOST = 3;

    private final List<String> unreported = new ArrayList<>();
    private int count;
    private long firstLine;
    private long lastLine;

    /** Returns whether a line starts with a letter, perhaps after a quote. A legacy code page may have hidden it. */
    static boolean startsWithLetter(String line) {
        return line.matches("(?s)[\\s\\h" + Text.QUOTES + "]*+[\\p{L}\\x{fffd}].*");
    }

    /**
     * Returns whether an object is nothing but words, as a title is. "Trees (natural order)" reads as a product of three
     * words, "id" as one of two letters, and "Trees;" as a Newick leaf. Our own smallest objects are no such words.
     */
    static boolean areWords(String text) {
        // Most objects start with a bracket or a digit, and need not wait for a pattern to be compiled.
        boolean mayBe = !text.isEmpty() && Nesting.slope(text.charAt(0)) == 0 && !Text.isDigit(text.charAt(0));
        return mayBe
                && text.matches("\"?(\\p{L}+|\\p{L}{3}[\\p{L}\\d ()]*\"?;*)\"?,*")
                && !text.matches("(?i)\"?([ud ]+|ab?|null|none|nil|root)\"?,*");
    }

    /** Returns whether words are so like a title that to wait for the next line is better than to answer them. */
    static boolean isSentence(String words) {
        return words.matches("\"?(\\p{Lu}\\p{Ll}{2}[\\p{Ll}\\d ()]*|\\p{L}{3}[\\p{L}\\d]*)\"?[;,]*");
    }

    /** Returns whether an object is shaped like the words above it: with spaces, or as one word. */
    static boolean areShapedAlike(String words, String object) {
        return object.matches(words.contains(" ") ? ".*\\S \\S.*" : "\"?[\\p{L}\\d]+\\W*|.*;");
    }

    /** Skips a line if it may be a title. A damaged Dyck word or printed list is none, nor a missing value or a binary file. */
    boolean skip(String line, long number) {
        String text = line.strip();
        if (count == MOST
                || !startsWithLetter(text)
                || text.matches(
                        "[UDud]{2,}|(?s)((np\\.|numpy\\.)?(array|tensor)\\(|c\\(\\d|Out\\[|root = \\[|Cycles\\[).*")
                || text.matches("(?is)(nan|inf|infinity|n/?a)(\\s*[,;\\s]\\s*\\d.*)?")
                || text.chars().anyMatch(c -> c < ' ' && c != '\t')) {
            return false;
        }
        count++;
        firstLine = unreported.isEmpty() ? number : firstLine;
        lastLine = number;
        unreported.add(Text.quote(text));
        return true;
    }

    /** Gives the note for the titles that have had none. */
    void report(FilePlace place, Console console) {
        if (!unreported.isEmpty()) {
            place.at(firstLine, lastLine, () -> console.note("skipped as a title: " + String.join(", ", unreported)));
            unreported.clear();
        }
    }
}
