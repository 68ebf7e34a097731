package org.arboretum.cli.commands;

import java.util.List;
import org.arboretum.catalog.internal.GivenNames;
import org.arboretum.catalog.internal.NamedOrder;
import org.arboretum.catalog.internal.OrderTable;
import org.arboretum.catalog.internal.Parsed;
import org.arboretum.cli.input.ObjectReader;
import org.arboretum.cli.io.Console;
import org.arboretum.core.BinaryTree;

/**
 * Reads objects that were printed with {@code --names}.
 *
 * @param <T> the objects
 */
final class NamedInput<T> {
    private final ObjectCommand command;
    private final NamedOrder<T> order;
    private final List<String> names;
    private final GivenNames given;
    private final boolean ofElements;

    NamedInput(ObjectCommand command, NamedOrder<T> order, NamesOption option) {
        this.command = command;
        this.order = order;
        this.names = option.list();
        this.given = new GivenNames(names);
        this.ofElements = option.areGiven() && order.family() != OrderTable.TREES;
    }

    /** For a command that prints no names, where they can only describe the input: they give its n. */
    void fixSize() {
        if (ofElements) {
            given.requireDistinct();
            if (command.n != null && command.n != names.size()) {
                throw new IllegalArgumentException("--n is " + command.n + ", but --names has " + names.size());
            }
            command.n = names.size();
        }
    }

    /** Returns a reader that takes every element for a name. */
    ObjectReader<T> namesOnly(Console console) {
        ObjectReader<T> plain = command.reader(order, console);
        return areListed() ? plain.after(this::numbered) : plain;
    }

    /** Returns a reader that takes numbers too. A name that is a number could be either, and is then the number. */
    ObjectReader<T> namesOrNumbers(Console console) {
        ObjectReader<T> plain = command.reader(order, console);
        if (!areListed() || names.stream().anyMatch(name -> name.matches("\\d+"))) {
            return plain;
        }
        return plain.after(text -> {
            if (names.stream().noneMatch(text::contains) || plain.reads(text)) {
                return text;
            }
            given.requireDistinct();
            return numbered(text);
        });
    }

    /** Returns whether the input lists named elements. An address does not. */
    private boolean areListed() {
        return ofElements && !"address".equalsIgnoreCase(command.in.name);
    }

    private String numbered(String text) {
        return given.numbered(text, command.in.base.isZero() ? 0 : 1);
    }

    /** Refuses a tree whose text has other names. */
    void requireIn(Parsed<T> read) {
        if (!names.isEmpty() && read.object() instanceof BinaryTree tree) {
            given.requireIn(read.name(tree));
        }
    }
}
