package org.arboretum.cli.input;

import org.arboretum.notations.internal.Framing;

/**
 * What makes one thing of one text. Only {@link #noteDoubt} has an effect, so several threads may call the rest.
 *
 * @param <T> the things
 */
public interface TextReader<T> {
    /** Reads a text, or throws an {@link IllegalArgumentException} with the cause. */
    T read(String text);

    /** Returns whether a text can be read. */
    default boolean reads(String text) {
        try {
            read(text);
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /** Returns the framing of the notation that a text would be read in. */
    default Framing framing(String text) {
        return Framing.PLAIN;
    }

    /** Returns whether the lines after a text may still belong to what was read from it. */
    default boolean awaitsEnd(String text, T read) {
        return false;
    }

    /** Returns what to add to the message for a text that could not be read: the option that would help, or nothing. */
    default String advice(String text, IllegalArgumentException failure) {
        return "";
    }

    /** Returns whether {@link #noteDoubt} need not see a text. */
    default boolean isPlain(String text, T read) {
        return true;
    }

    /** Gives a note if a text that was read could well mean something else. */
    default void noteDoubt(String text, T read) {}

    /** Returns the name of the notation that a thing showed, or nothing if there was no choice. */
    default String recognised(T read) {
        return "";
    }
}
