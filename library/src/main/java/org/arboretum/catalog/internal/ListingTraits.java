package org.arboretum.catalog.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import org.arboretum.core.Notation;
import org.arboretum.core.internal.text.EntryText;
import org.jspecify.annotations.Nullable;

/**
 * Describes a listing that may be in no order of ours. In each notation that is a sequence, it compares every object with
 * the one before: to see whether the listing is sorted, and how many entries a step changes. It keeps no other object.
 *
 * @param <T> the objects
 */
public final class ListingTraits<T> {
    /** The notations with one character for each entry. These compare by their ASCII codes. */
    private static final Set<String> OF_SYMBOLS = Set.of("parens", "bits", "hille", "dyck", "tamari-dyck");

    private static final Set<String> OF_NUMBERS = Set.of(
            "tree-permutation",
            "stack-permutation",
            "p-sequence",
            "weights",
            "distances",
            "codeword",
            "postorder",
            "keys",
            "entries",
            "address");

    /** Lexicographic order is decided by the first entry that differs, and colexicographic order by the last. */
    public enum Sorting {
        LEXICOGRAPHIC_ASCENDING,
        LEXICOGRAPHIC_DESCENDING,
        COLEXICOGRAPHIC_ASCENDING,
        COLEXICOGRAPHIC_DESCENDING
    }

    private final List<Trait<T>> traits = new ArrayList<>();

    /** Starts on a listing of this family's objects. */
    public ListingTraits(Family<T> family) {
        for (Notation<T> notation : family.notations()) {
            if (OF_SYMBOLS.contains(notation.name()) || OF_NUMBERS.contains(notation.name())) {
                traits.add(new Trait<>(notation));
            }
        }
    }

    /** Takes the next object, which must differ from the one before. */
    public void add(T object) {
        traits.forEach(trait -> trait.add(object));
    }

    /** Returns what was found in each notation. */
    public List<Trait<T>> traits() {
        return traits;
    }

    /**
     * The listing as one notation writes it.
     *
     * @param <T> the objects
     */
    public static final class Trait<T> {
        private final Notation<T> notation;
        private final Set<Sorting> sortings = EnumSet.allOf(Sorting.class);
        private final LongSummaryStatistics changes = new LongSummaryStatistics();
        private boolean ofFixedLength = true;
        private int @Nullable [] last;

        private Trait(Notation<T> notation) {
            this.notation = notation;
        }

        private void add(T object) {
            String text = notation.format(object);
            int[] entries = OF_SYMBOLS.contains(name()) ? text.chars().toArray() : numbers(text);
            if (last != null) {
                step(last, entries);
            }
            last = entries;
        }

        /** The address of the permutation 1 has no entries, and is written as a word. */
        private static int[] numbers(String text) {
            return text.equals("root") ? new int[0] : EntryText.parse(text, Integer.MAX_VALUE);
        }

        private void step(int[] from, int[] to) {
            sortings.remove(
                    Arrays.compare(from, to) < 0 ? Sorting.LEXICOGRAPHIC_DESCENDING : Sorting.LEXICOGRAPHIC_ASCENDING);
            sortings.remove(
                    compareFromTheEnd(from, to) < 0
                            ? Sorting.COLEXICOGRAPHIC_DESCENDING
                            : Sorting.COLEXICOGRAPHIC_ASCENDING);
            ofFixedLength &= from.length == to.length;
            int changed = 0;
            for (int i = 0; ofFixedLength && i < from.length; i++) {
                changed += from[i] == to[i] ? 0 : 1;
            }
            changes.accept(changed);
        }

        /** As from the front, a sequence that runs out first is the smaller. */
        private static int compareFromTheEnd(int[] a, int[] b) {
            for (int back = 1; back <= Math.min(a.length, b.length); back++) {
                if (a[a.length - back] != b[b.length - back]) {
                    return Integer.compare(a[a.length - back], b[b.length - back]);
                }
            }
            return Integer.compare(a.length, b.length);
        }

        /** Returns the notation's name. */
        public String name() {
            return notation.name();
        }

        /** Returns the sortings that no step has broken. */
        public Set<Sorting> sortings() {
            return sortings;
        }

        /** Returns whether all objects had one length, without which {@link #changes} means nothing. */
        public boolean isOfFixedLength() {
            return ofFixedLength;
        }

        /** Returns the numbers of places in which neighbours differ. */
        public LongSummaryStatistics changes() {
            return changes;
        }
    }
}
