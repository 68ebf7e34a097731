package org.arboretum.playground;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import org.arboretum.catalog.internal.Family;
import org.arboretum.catalog.internal.NamedOrder;
import org.arboretum.catalog.internal.Parsed;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.NamedNotation;
import org.arboretum.core.Notation;
import org.arboretum.core.Order;
import org.arboretum.core.SeededRandom;

/**
 * An object, and the order in which the reader is walking.
 *
 * @param n the order's size, which a combination does not show
 * @param names none, unless the object is a tree
 */
record Position<T>(ObjectKind<T> kind, NamedOrder<T> named, int n, T object, TreeNames names) {
    private static final BigInteger MAX_NOTCH = BigInteger.valueOf(1000);

    /** The notation in which the step of an order on trees is simplest. */
    private static final Map<String, String> OWN_NOTATIONS = Map.of(
            "natural", "tree-permutation",
            "b-order", "bits",
            "reverse-b-order", "p-sequence",
            "ballot", "p-sequence",
            "rotation", "distances",
            "rotation-cycle", "distances",
            "weight-lex", "weights",
            "distance-lex", "distances",
            "codeword-lex", "codeword",
            "codeword-gray", "codeword");

    Order<T> order() {
        return named.ofSize(n);
    }

    Family<T> family() {
        return named.family().within(n);
    }

    BigInteger rank() {
        return order().rank(object);
    }

    /** Goes to another object, and to its size if it shows one. */
    Position<T> at(T other) {
        int size = family().showsN() ? kind.requireSize(BigInteger.valueOf(family().sizeOf(other))) : n;
        return new Position<>(kind, named, size, other, size == n ? names : TreeNames.NONE);
    }

    BinaryTree tree() {
        if (object instanceof BinaryTree tree) {
            return tree;
        }
        throw new IllegalArgumentException("only trees have rotations");
    }

    /** Goes to another tree of this size, in an order on trees. */
    Position<BinaryTree> atTree(BinaryTree other) {
        return new Position<>(ObjectKind.TREES, ObjectKind.TREES.order(named.name()), n, other, names);
    }

    Position<T> with(TreeNames others) {
        return new Position<>(kind, named, n, object, others);
    }

    /** Keeps the object if the order lists its kind, and otherwise goes to that order's start. */
    Position<?> inOrder(String name) {
        ObjectKind<?> other = ObjectKind.of(name);
        return other.name().equals(kind.name())
                ? new Position<>(kind, kind.order(name), n, object, names)
                : other.first(name, Math.max(other.minSize(), Math.min(other.maxSize(), n)));
    }

    /** The size on show must not colour how a text is read, unless the object cannot show its own. */
    Family<T> readingFamily() {
        return family().showsN() ? named.family() : family();
    }

    Position<T> read(String text, String notation) {
        Parsed<T> read = Fields.object(readingFamily(), text, notation);
        return at(read.object())
                .with(read.object() instanceof BinaryTree tree ? TreeNames.of(read.name(tree)) : TreeNames.NONE);
    }

    Position<T> atRank(BigInteger rank) {
        return at(order().unrank(rank));
    }

    Position<T> sample(long seed) {
        return at(order().sample(new SeededRandom(seed)));
    }

    /** Returns the object after this one. The cycle, alone of the orders, goes on from its last tree to its first. */
    Optional<T> next() {
        return order().next(object).or(() -> isCycle() ? order().first() : Optional.empty());
    }

    Optional<T> previous() {
        return order().previous(object).or(() -> isCycle() ? order().last() : Optional.empty());
    }

    Position<T> forwards() {
        return next().map(this::at).orElse(this);
    }

    Position<T> backwards() {
        return previous().map(this::at).orElse(this);
    }

    private boolean isCycle() {
        return named.name().equals("rotation-cycle") && n >= 3;
    }

    String writtenIn(String name) {
        Notation<T> notation = family().notation(name);
        return notation instanceof NamedNotation naming && object instanceof BinaryTree tree
                ? naming.formatNamed(names.on(tree))
                : notation.format(object);
    }

    long[] statistics() {
        return kind.statistics().stream()
                .mapToLong(statistic -> statistic.of(object))
                .toArray();
    }

    Illustration illustration(boolean labelled) {
        return kind.illustrator().apply(this, labelled);
    }

    /** Returns the markup of this object above the next, in the order's own notation. */
    String change() {
        String notation = OWN_NOTATIONS.getOrDefault(
                named.name(), family().notations().get(0).name());
        return n == 0
                ? ""
                : EntryChanges.html(notation, writtenIn(notation), next().map(family().notation(notation)::format));
    }

    /** Returns the slider's last notch. There is one for each object, until that would be too many. */
    int lastNotch() {
        return lastRank().min(MAX_NOTCH).intValue();
    }

    /** Returns the last notch that is not after this object. */
    int notch() {
        return rank().multiply(BigInteger.valueOf(lastNotch()))
                .divide(lastRank().max(BigInteger.ONE))
                .intValue();
    }

    /** Returns the first object at a notch. */
    Position<T> atNotch(int notch) {
        BigInteger notches = BigInteger.valueOf(Math.max(1, lastNotch()));
        BigInteger scaled = lastRank().multiply(BigInteger.valueOf(notch));
        return atRank(scaled.add(notches).subtract(BigInteger.ONE).divide(notches));
    }

    private BigInteger lastRank() {
        return order().count().subtract(BigInteger.ONE);
    }
}
