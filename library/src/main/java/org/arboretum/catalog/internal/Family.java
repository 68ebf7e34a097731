package org.arboretum.catalog.internal;

import java.util.List;
import org.arboretum.core.Notation;

/**
 * A kind of object, with its notations.
 *
 * @param <T> the objects
 */
public interface Family<T> {
    /** Returns the objects' name in the plural. */
    String name();

    /** Returns every notation, the default for output first. */
    List<Notation<T>> notations();

    /** Returns the first notation, without loading the others where that takes time. */
    default Notation<T> defaultNotation() {
        return notations().get(0);
    }

    /** Returns the number of nodes or entries in an object. */
    int sizeOf(T object);

    /** Returns whether {@link #sizeOf} is the n of the object's order. A subset of 1..n does not show its n. */
    default boolean showsN() {
        return true;
    }

    /** Returns the family with notations that know n, where that decides how a text is read. */
    default Family<T> within(int n) {
        return this;
    }

    /**
     * Returns the notation to read a text in when none was named. Reading may still fail, with that notation's message.
     *
     * @throws IllegalArgumentException if that would be a guess; the message names the notations in which it is valid
     */
    default Notation<T> detect(CharSequence text) {
        return defaultNotation();
    }

    /** Reads a text in the notation that it shows. */
    default Parsed<T> read(CharSequence text) {
        return read(detect(text), text);
    }

    /** Reads a text, and remembers its names. */
    default Parsed<T> read(Notation<T> notation, CharSequence text) {
        return new Parsed<>(notation.parse(text), notation, null);
    }

    /** Writes an object with the names that were read with another of its size, if the notation shows them. */
    default String write(Notation<T> notation, T object, Parsed<T> source) {
        return notation.format(object);
    }

    /** Returns a notation that counts from 0 where this one counts from 1; or the same, if it counts nothing. */
    Notation<T> fromZero(Notation<T> notation);

    /** Returns a notation that writes these names for leaves, nodes or elements; or the same, if it shows no names. */
    Notation<T> withNames(Notation<T> notation, List<String> names);

    /** Returns the notation of this name, in any letter case, or throws a message that lists the names. */
    default Notation<T> notation(String name) {
        return Names.find("notation for " + name(), name, notations(), Notation::name);
    }
}
