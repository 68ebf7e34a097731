package org.arboretum.checks.oracle;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.arboretum.core.BinaryTree;

/**
 * An algorithm that lists all objects of a size. If they are arrays, it may hand over the same one each time.
 *
 * @param <T> what it hands over
 */
@FunctionalInterface
public interface Generator<T> {
    /** Hands over each object of size n. */
    void generate(int n, Consumer<T> visit);

    /** Returns the generator that hands over what a function makes of each object of another. */
    static <S, T> Generator<T> mapped(Generator<S> generator, Function<S, T> make) {
        return (n, visit) -> generator.generate(n, object -> visit.accept(make.apply(object)));
    }

    /** Returns the generator that encodes the right path, and changes that array in place for as long as it can. */
    static Generator<int[]> stepping(Function<BinaryTree, int[]> encode, Predicate<int[]> next) {
        return (n, visit) -> {
            int[] code = encode.apply(BinaryTree.rightPath(n));
            do {
                visit.accept(code);
            } while (next.test(code));
        };
    }

    /** Hands over the nodes that lie so many levels below a node of a tree, from left to right. */
    static <T> void descend(T node, int levels, Function<T, List<T>> children, Consumer<T> visit) {
        if (levels == 0) {
            visit.accept(node);
        } else {
            children.apply(node).forEach(child -> descend(child, levels - 1, children, visit));
        }
    }
}
