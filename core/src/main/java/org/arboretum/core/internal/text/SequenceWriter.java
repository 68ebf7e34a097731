package org.arboretum.core.internal.text;

import org.arboretum.core.BinaryTree;
import org.arboretum.core.Notation;

/** Writes the notations that have one entry for each node. */
public record SequenceWriter(Sequence sequence, Labels labels) implements TreeWriter {
    /** Says what a tree's entries are. */
    @FunctionalInterface
    public interface Sequence {
        /** Stores the entries of the tree at an index, which is not empty, from {@code at} on. */
        void fill(PackedTrees trees, int index, int[] entries, int at);
    }

    /** A sequence whose i-th entry is known at node i, and so can be written at once. */
    public interface NodeEntry extends Sequence {
        /** Returns a node's entry, from 0 to n. */
        int of(InorderScan node);

        @Override
        default void fill(PackedTrees trees, int index, int[] entries, int at) {
            InorderScan node = trees.scan(index);
            for (int i = 0; i < trees.size(); i++) {
                node.advance();
                entries[at + i] = of(node);
            }
        }
    }

    /** Returns a tree's entries. */
    public static int[] entries(BinaryTree tree, Sequence sequence) {
        int[] entries = new int[tree.size()];
        if (!tree.isEmpty()) {
            sequence.fill(PackedTrees.of(tree), 0, entries, 0);
        }
        return entries;
    }

    /** Returns a writer of the entries of a notation that has such a writer, with other labels. */
    public static SequenceWriter relabelled(Notation<BinaryTree> notation, Labels labels) {
        return new SequenceWriter(((SequenceWriter) ((TreeNotation) notation).writer()).sequence, labels);
    }

    @Override
    public void write(PackedTrees trees, TextBuffer text) {
        int n = trees.size();
        if (n == 0) {
            text.putLines(Notations.EMPTY, trees.count());
            return;
        }
        LabelTable table = labels.table(n, trees.count() * n);
        if (table != null && sequence instanceof NodeEntry entry) {
            for (int index = 0; index < trees.count(); index++) {
                writeAtOnce(entry, trees, index, table, text);
            }
            return;
        }
        Labels.Lines lines = (index, entries, at) -> {
            sequence.fill(trees, index, entries, at);
            return at + n;
        };
        labels.writeLines(trees.count(), n, n, lines, text);
    }

    /** The processor stores one label while it finds the next, which is a quarter faster than a pass for each. */
    private static void writeAtOnce(NodeEntry entry, PackedTrees trees, int index, LabelTable table, TextBuffer text) {
        int n = trees.size();
        int at = table.reserve(n, text);
        InorderScan node = trees.scan(index);
        for (int i = 1; i < n; i++) {
            node.advance();
            at = table.put(entry.of(node), text, at);
        }
        node.advance();
        text.length = table.put(~entry.of(node), text, at);
    }
}
