package org.arboretum.cli.input;

import org.arboretum.catalog.internal.Doubt;
import org.arboretum.catalog.internal.Parsed;
import org.arboretum.cli.io.Console;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.internal.text.EntryText;
import org.arboretum.core.internal.text.Text;
import org.arboretum.permutations.Combination;
import org.jspecify.annotations.Nullable;

/** Finds input that has been read in one way and could well mean something else. Each note names the option for both. */
public final class Doubts {
    /** Which options were given. Each settles one doubt. */
    public record Settled(boolean notation, boolean column, boolean base) {}

    private final Settled settled;
    private final Console console;
    private boolean operatorsAreDropped;
    private @Nullable String loneElement;
    private @Nullable String loneDigits;
    private boolean cycles;
    private boolean cyclesWithZero;
    private boolean cyclesWithoutZero;

    /** Starts a run, which gets one note of each kind. */
    public Doubts(Settled settled, Console console) {
        this.settled = settled;
        this.console = console;
    }

    /** Says that a product, which is recognised as a bracketing, will be answered as one: without its operators. */
    public void watchOperators() {
        operatorsAreDropped = true;
    }

    /** Returns whether some object was in cycles, the one notation for permutations that may hide their size. */
    public boolean hasSeenCycles() {
        return cycles;
    }

    /** Returns whether {@link #note} need not see a text. Any thread may ask. */
    boolean isPlain(String text, Parsed<?> read) {
        if (read.object() instanceof BinaryTree tree) {
            // A text of just its 2n symbols has no gap in it.
            return !losesOperators(read)
                    && (settled.notation || text.length() == 2 * tree.size() || Doubt.of(text, read) == null);
        }
        if (read.object() instanceof Combination combination) {
            return combination.size() > 1 ? text.strip().indexOf(' ') > 0 : text.length() == 1;
        }
        return Character.isDigit(text.charAt(0));
    }

    void note(String text, Parsed<?> read, boolean mayBeRow) {
        if (losesOperators(read)) {
            console.noteOnce("operators", "a bracketing is printed without its operators; --as infix keeps them");
            return;
        }
        if (mayBeRow && !settled.column) {
            console.noteOnce(
                    "row",
                    Text.quote(text.strip()) + " is read as one object, but may be a row of a table, since an object"
                            + " ends at its first tab; --column 1 takes that one");
        }
        String notation = read.notation().name();
        Doubt doubt = settled.notation ? null : Doubt.of(text, read);
        if (doubt != null && !(settled.column && doubt.kind() == Doubt.Kind.TREES_SIDE_BY_SIDE)) {
            console.noteOnce(doubt.kind() + doubt.otherNotation(), doubt.statement() + "; " + options(doubt, notation));
        } else if (read.object() instanceof Combination combination) {
            checkLoneNumber(text, combination);
        } else if (notation.startsWith("cycles")) {
            checkFirstElement(text);
        }
    }

    /** A bracketing is a product, so it loses nothing with a {@code *}. */
    private boolean losesOperators(Parsed<?> read) {
        return operatorsAreDropped
                && read.notation().name().equals("bracketing")
                && read.object() instanceof BinaryTree tree
                && read.name(tree).nodeNames().stream().anyMatch(name -> !name.isEmpty() && !name.equals("*"));
    }

    private static String options(Doubt doubt, String notation) {
        String asRead = "--in " + notation.split(" ", -1)[0];
        return switch (doubt.kind()) {
            case OTHER_NOTATION -> "say which with " + asRead + " or --in " + doubt.otherNotation();
            case TREES_SIDE_BY_SIDE -> asRead + " says that it is one, and --column 1 takes the first";
            case JSON_LIST -> asRead + " says that it is one, and jq -c '.[]' puts each on a line";
            case JSON_RECORD -> asRead + " says that it is a tree, and --column KEY takes a field";
        };
    }

    /** With {@code --size}, all lone numbers are read alike. */
    private void checkLoneNumber(String text, Combination combination) {
        if (EntryText.parse(text, Integer.MAX_VALUE).length != 1 || EntryText.parse(text).length == 1) {
            return;
        }
        if (combination.size() == 1) {
            loneElement = Text.quote(text.strip());
        } else {
            loneDigits = Text.quote(text.strip());
        }
        if (loneElement != null && loneDigits != null) {
            console.noteOnce(
                    "lone numbers",
                    loneElement + " is read as one element but " + loneDigits + " as one for each digit, though one"
                            + " rule may hold for all lines; --size 1 or --size 2 gives the number of elements");
        }
    }

    /** SymPy counts from 0, and leaves a fixed 0 out. */
    private void checkFirstElement(String text) {
        boolean zero = text.contains("(0") || text.contains(" 0") || text.contains(",0") || text.contains("[0");
        cycles = true;
        cyclesWithZero |= zero;
        cyclesWithoutZero |= !zero && text.chars().anyMatch(Character::isDigit);
        if (cyclesWithZero && cyclesWithoutZero && !settled.base) {
            console.noteOnce(
                    "first element",
                    "cycles that have a 0 are read from 0 and the others from 1, but all may count from 0; --base 0"
                            + " says so");
        }
    }
}
