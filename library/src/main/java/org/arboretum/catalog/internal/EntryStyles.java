package org.arboretum.catalog.internal;

import java.util.List;
import java.util.function.Function;
import org.arboretum.core.Notation;
import org.arboretum.core.internal.text.EntryNotation;
import org.arboretum.core.internal.text.Labels;
import org.arboretum.core.internal.text.Text;

/** Other ways to write entries that count from 1. */
final class EntryStyles {
    private EntryStyles() {}

    /** Returns a notation that writes each entry one less, and reads as it is told. */
    static <T> Notation<T> fromZero(EntryNotation<T> notation, Function<CharSequence, T> parse) {
        return new EntryNotation<>(
                notation.name() + " from 0", notation.entries(), length -> Labels.ENTRIES_FROM_ZERO, parse);
    }

    /** Labels the entries from 1 by names. */
    static Labels labels(List<String> names) {
        return Labels.parted(between(names), Labels.names(names, Text::withoutControls, ""));
    }

    /** Returns what parts names: a space, or a comma too if some name has a space in it. */
    static String between(List<String> names) {
        return names.stream().anyMatch(name -> name.contains(" ")) ? ", " : " ";
    }

    /** Returns the names if there is one for each of n elements. */
    static List<String> require(int n, List<String> names) {
        if (names.size() != n) {
            throw new IllegalArgumentException("the elements for n = " + n + " take " + n
                    + (n == 1 ? " name" : " names") + ", not " + names.size());
        }
        return names;
    }
}
