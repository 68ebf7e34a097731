package org.arboretum.cli.listing;

import java.util.function.Supplier;
import org.arboretum.core.Notation;
import org.arboretum.core.TreeCursor;
import org.arboretum.core.internal.text.EntryNotation;
import org.arboretum.core.internal.text.Labels;
import org.arboretum.core.internal.text.TreeNotation;
import org.arboretum.core.internal.text.TreeWriter;

/** Consecutive objects of a walk on their way to the output, in the form that their notation's writer takes. */
interface Batch {
    /** A batch has about this many entries or bits at most, unless one object has more. */
    int ENTRIES = 1 << 17;

    /** Takes from 1 to {@code most} objects, or returns false if none is left. */
    boolean take(int most);

    /** Adds their lines. This alone runs beside another batch. */
    void write(Printout lines);

    /** Returns what makes a batch for each thread. The order has no part in the choice. */
    static <T> Supplier<Batch> of(Feed<T> feed, Notation<T> notation) {
        if (notation instanceof TreeNotation trees && feed.cursor() instanceof TreeCursor cursor) {
            TreeWriter writer = trees.writer();
            return () -> new TreeBatch(feed, cursor, writer);
        }
        // An order with an empty object has no other.
        if (notation instanceof EntryNotation<T> entries && feed.cursor().length() > 0) {
            Labels labels = entries.labels().apply(feed.cursor().length());
            return () -> new EntryBatch(feed, labels);
        }
        return () -> new ObjectBatch<>(feed, notation);
    }
}
