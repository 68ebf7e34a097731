package org.arboretum.cli.input;

import java.util.StringTokenizer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.arboretum.catalog.internal.Family;
import org.arboretum.catalog.internal.OrderTable;
import org.arboretum.catalog.internal.Parsed;
import org.arboretum.catalog.internal.UnnamedNotation;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Notation;
import org.arboretum.core.TreeNotations;
import org.arboretum.notations.CommonNotations;
import org.arboretum.notations.internal.CycleSyntax;
import org.arboretum.notations.internal.Framing;
import org.jspecify.annotations.Nullable;

/**
 * Reads the objects of a family as {@code --in} and {@code --base} say.
 *
 * @param named the notation as it counts, or null if each text must show its own
 * @param translation is applied to each text first, and may refuse it
 * @param <T> the objects
 */
public record ObjectReader<T>(
        Family<T> family,
        @Nullable Notation<T> named,
        boolean fromZero,
        UnaryOperator<String> translation,
        Doubts doubts)
        implements TextReader<Parsed<T>> {
    /** Returns this reader with another translation. */
    public ObjectReader<T> after(UnaryOperator<String> other) {
        return new ObjectReader<>(family, named, fromZero, other, doubts);
    }

    @Override
    public Parsed<T> read(String given) {
        String text = translation.apply(given);
        if (named != null) {
            return family.read(named, text);
        }
        return fromZero ? family.read(family.fromZero(family.detect(text)), text) : family.read(text);
    }

    @Override
    public String advice(String text, IllegalArgumentException failure) {
        String notation = named == null ? "" : named.name();
        boolean trees = family == OrderTable.TREES;
        if (!fromZero && (!family.showsN() || notation.equals("triangulation")) && hasZero(text)) {
            return "; to count from 0, give --base 0";
        }
        if (failure instanceof UnnamedNotation) {
            boolean zero = !fromZero && isValid(OrderTable.TREES.fromZero(CommonNotations.TRIANGULATION), text);
            return zero && hasZero(text)
                    ? "; for a triangulation that counts from 0, give --in triangulation --base 0"
                    : "; name one with --in";
        }
        if (trees && named == null && CycleSyntax.isEvident(text) && isValid(CommonNotations.CYCLES, text)) {
            return "; for a permutation in cycles, give --order permutations";
        }
        if (notation.startsWith("tree-permutation") && isValid(CommonNotations.POSTORDER, text)) {
            return "; it avoids 312, so it may be postorder or stack-permutation";
        }
        if (!trees && named == null && text.matches("(?s)\\s*(array\\()?[\\[{]\\s*[\\[{].*[\\]}][\\s,]*[\\[{].*")) {
            return "; if this is a list of several objects, give one a line";
        }
        if (!trees && family.showsN() && named == null && isValid(CommonNotations.CYCLES, text)) {
            return "; for one cycle, give --in cycles";
        }
        return "";
    }

    private static boolean hasZero(String text) {
        return Pattern.compile("(?<![\\d.])0").matcher(text).find();
    }

    private static boolean isValid(Notation<?> notation, String text) {
        TextReader<?> reader = notation::parse;
        return reader.reads(text);
    }

    @Override
    public boolean isPlain(String given, Parsed<T> read) {
        String text = translation.apply(given);
        // Most long input is our own listing, which is spared even the search for a tab.
        if (read.object() instanceof BinaryTree tree
                && text.length() == 2 * tree.size()
                && (read.notation() == TreeNotations.PARENS || read.notation() == TreeNotations.BITS)) {
            return true;
        }
        return !mayBeRow(text) && doubts.isPlain(text, read);
    }

    @Override
    public void noteDoubt(String given, Parsed<T> read) {
        if (!isPlain(given, read)) {
            String text = translation.apply(given);
            doubts.note(text, read, mayBeRow(text));
        }
    }

    /** Two lists side by side, as {@code --as A,B} prints them, may spell a third. The first then ends at a tab. */
    private boolean mayBeRow(String text) {
        int tab = text.indexOf('\t');
        if (tab < 0 || Cells.areEmpty(text.substring(tab))) {
            return false;
        }
        String first = text.substring(0, tab);
        boolean severalEntries = new StringTokenizer(first, " ,;").countTokens() > 1;
        return severalEntries && after(UnaryOperator.identity()).reads(first);
    }

    @Override
    public Framing framing(String text) {
        try {
            return Framing.of(named != null ? named : family.detect(text));
        } catch (IllegalArgumentException showsNone) {
            return Framing.PLAIN;
        }
    }

    /** Until its semicolon comes, {@code (a,b)} is recognised as a product. */
    @Override
    public boolean awaitsEnd(String text, Parsed<T> read) {
        if (read.names() == null) {
            return false;
        }
        boolean commas = named == null && read.notation() == CommonNotations.BRACKETING && text.indexOf(',') >= 0;
        return (commas ? Framing.NEWICK : Framing.of(read.notation())).awaitsEnd(text);
    }

    @Override
    public String recognised(Parsed<T> read) {
        return named == null ? read.notation().name() : "";
    }
}
