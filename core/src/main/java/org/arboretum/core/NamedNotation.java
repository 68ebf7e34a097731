package org.arboretum.core;

/**
 * A notation for trees whose text can name the leaves or the nodes. {@link #parse} and {@link #format} deal with the
 * shape alone, and the two methods here keep the names. All take time linear in the text, unless the notation says
 * otherwise.
 */
public interface NamedNotation extends Notation<BinaryTree> {
    /**
     * Reads a tree with the names that the text gives it.
     *
     * @throws IllegalArgumentException if the text is no tree in this notation; the message gives the cause
     */
    NamedTree parseNamed(CharSequence text);

    /** Writes a tree with those of its names that the notation shows. A control character never reaches the text. */
    String formatNamed(NamedTree tree);
}
