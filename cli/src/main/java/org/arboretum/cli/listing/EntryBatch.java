package org.arboretum.cli.listing;

import java.util.Arrays;
import org.arboretum.core.Cursor;
import org.arboretum.core.internal.text.Labels;

/** Permutations or combinations, straight from the cursor's entries. */
final class EntryBatch implements Batch {
    private final Feed<?> feed;
    private final Labels labels;

    /** The entries, with the last of each object marked as {@link Labels} asks. */
    private int[] numbers = {};

    private int count;

    /** No entry so far is larger. */
    private int largest;

    EntryBatch(Feed<?> feed, Labels labels) {
        this.feed = feed;
        this.labels = labels;
    }

    @Override
    public boolean take(int most) {
        Cursor<?> cursor = feed.cursor();
        count = 0;
        for (int objects = 0; objects < most && count < ENTRIES && feed.advance(); objects++) {
            int length = cursor.length();
            if (count + length > numbers.length) {
                numbers = Arrays.copyOf(numbers, 2 * count + length);
            }
            add(cursor, length);
        }
        return count > 0;
    }

    private void add(Cursor<?> cursor, int length) {
        int[] numbers = this.numbers;
        int end = count;
        int bits = largest;
        for (int i = 0; i < length; i++) {
            int entry = cursor.entry(i);
            numbers[end++] = entry;
            bits |= entry;
        }
        numbers[end - 1] = ~numbers[end - 1];
        count = end;
        largest = bits;
    }

    @Override
    public void write(Printout lines) {
        labels.write(numbers, count, largest, lines);
    }
}
