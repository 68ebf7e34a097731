package org.arboretum.cli.input;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arboretum.core.internal.text.Text;
import org.arboretum.notations.internal.Framing;
import org.arboretum.notations.internal.Nesting;
import org.jspecify.annotations.Nullable;

/**
 * Tells a comment from the other uses of {@code #}. A notation may have its own. A spreadsheet starts an error with it,
 * in every language, and fills a cell that is too narrow with it: to skip such a cell would drop a line, or the end of a
 * list.
 *
 * @param allowed false with {@code --no-comments}
 */
record Comments(boolean allowed, TextReader<?> reader) {
    /** Each costs one more reading of the line. */
    private static final int MOST_HASHES_IN_REMARK = 4;

    /** Holds the patterns, so that input without a {@code #} does not wait for them to be compiled. */
    private static final class Errors {
        private static final String CAPITAL = "[\\p{Lu}\\p{Lo}\\x{fffd}]";
        private static final String NO_WORD_FOLLOWS = "(?=\\s*$|\\s*[,;\"\\])}]|\\t|\\s+[\\d#])";

        /** Such as #SPILL!, #¿NOMBRE?, #DIV/0!, #Н/Д, #NV, and ##### with more cells after it. */
        static final Pattern ANYWHERE = Pattern.compile("#(?:N/A|REF!|NUM!|NULL!|NAME\\?|VALUE!|DIV/0!)"
                + "|#(?:[¡¿]?" + CAPITAL + "[\\p{Lu}\\p{Lo}\\x{fffd}\\d/_.]{0,20}[!?]|" + CAPITAL + "/" + CAPITAL
                + "|NV|YOK|SAKNAS|HIÁNYZIK|NEDOSTUPNÝ|NENÍ_K_DISPOZICI|GETTING_DATA)" + NO_WORD_FOLLOWS
                + "|#{3,}(?=\"?\\s*[,;\\t]\\s*\"?\\d|(?: +\\d+)+\\s*$)");

        /** After a list's separator: capitals or hashes alone, or anything that more entries follow. */
        static final Pattern AS_ENTRY = Pattern.compile(
                "#(?:\\p{Lu}[\\p{Lu}\\d/_]{1,19}|#+)" + NO_WORD_FOLLOWS + "|#[^\\s,;]{0,20}(?=[,;\\t]\\s*\"?\\d)");

        /** After other entries and a space. */
        static final Pattern HASHES = Pattern.compile("#{3,}(?=\\s*$)");
    }

    /** Returns whether a whole line is a comment. A spreadsheet may have put it in quotes, as its row's only cell. */
    boolean isComment(String line) {
        int hash = line.indexOf('#');
        if (!allowed || hash < 0 || !Cells.areEmpty(line.substring(0, hash))) {
            return false;
        }
        int cellEnd = line.startsWith("\"", hash - 1) ? Nesting.afterQuote(line, hash - 1, false) : -1;
        return (cellEnd < 0 || Cells.areEmpty(line.substring(cellEnd)))
                && errorAt(line, hash, Errors.ANYWHERE).isEmpty();
    }

    /** Returns whether a line is a comment or ends in one, or refuses a spreadsheet's error in it. Any thread may ask. */
    boolean areIn(String line) {
        return isComment(line) || !strip(line).equals(line);
    }

    /** Returns whether a comment may be a cell that was too narrow. Twenty hashes are wider than any column. */
    static boolean isShortRule(String line) {
        return line.contains("###") && line.matches("[\\s\"]*#{3,19}[\\s\",;]*");
    }

    /** Returns whether there is a line, and it is a comment that is more than a short rule. */
    boolean hasWords(@Nullable String line) {
        return line != null && isComment(line) && !isShortRule(line);
    }

    /**
     * Cuts a remark off a text that cannot be read, where the notation could have used its {@code #}: the last in
     * {@code a b # # # # two nodes}. Any other text stays as it is.
     */
    String stripLast(String text) {
        int hash = allowed && text.indexOf('#') > 0 && reader.framing(text).usesHash() ? text.length() : 0;
        for (int tries = 0; tries < MOST_HASHES_IN_REMARK && (hash = text.lastIndexOf('#', hash - 1)) > 0; tries++) {
            if (text.substring(hash - 1).matches("(?s)\\s#(?![,;])(\\S|.*\\p{L}).*")
                    && reader.reads(text.substring(0, hash))) {
                return text.substring(0, hash);
            }
        }
        return text;
    }

    /** Returns a text up to its comment, or refuses a spreadsheet's error in it. */
    String strip(String text) {
        return strip(text, comment -> {});
    }

    /** Does the same, and hands over a comment that the notation could have read. */
    String strip(String text, Consumer<String> doubtful) {
        if (!allowed || text.indexOf('#') < 0) {
            return text;
        }
        int first = Framing.PLAIN.commentStart(text);
        Framing framing = first == text.length() ? Framing.PLAIN : reader.framing(text.substring(0, first));
        int end = framing.usesHash() ? framing.commentStart(text) : first;
        for (int hash = text.indexOf('#'); hash >= 0 && hash <= end; hash = text.indexOf('#', hash + 1)) {
            char before = hash == 0 ? ' ' : text.charAt(hash - 1);
            boolean inName = before == '\''
                    || (before == '"' && Nesting.slope(text.charAt(0)) > 0)
                    || Character.isLetter(before);
            boolean alone = text.startsWith(",", hash + 1) || text.startsWith(" ", hash + 1);
            if (hash == end || !(inName || alone)) {
                requireNoError(text, hash, hash == end);
            }
        }
        // An object that stands in brackets has no room for more entries.
        if (end < text.length() && framing.usesHash() && Nesting.slope(text.charAt(0)) == 0 && reader.reads(text)) {
            doubtful.accept(text.substring(end));
        }
        return text.substring(0, end);
    }

    private static void requireNoError(String text, int hash, boolean startsComment) {
        String error = errorAt(text, hash, Errors.ANYWHERE);
        if (error.isEmpty()
                && startsComment
                && !text.startsWith("# ", hash)
                && !Cells.areEmpty(text.substring(0, hash))) {
            boolean newCell = text.substring(0, hash).matches("(?s).*[\\d\"] *[,;\t][ \"]*");
            error = errorAt(text, hash, newCell ? Errors.AS_ENTRY : Errors.HASHES);
        }
        if (!error.isEmpty()) {
            throw errorCell(error, " at column " + (hash + 1));
        }
    }

    private static String errorAt(String line, int hash, Pattern pattern) {
        Matcher cell = pattern.matcher(line).region(hash, Math.min(line.length(), hash + 1000));
        return cell.lookingAt() ? cell.group() : "";
    }

    static IllegalArgumentException errorCell(String cell, String where) {
        return new IllegalArgumentException(Text.withoutControls(cell) + where
                + (cell.startsWith("##") ? " is a spreadsheet's cell that was too narrow" : " is a spreadsheet's error")
                + ", not an entry or a comment");
    }
}
