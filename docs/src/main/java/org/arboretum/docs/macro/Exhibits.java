package org.arboretum.docs.macro;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.arboretum.catalog.internal.OrderTable;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.internal.text.EntryText;
import org.arboretum.docs.StandardOutput;
import org.arboretum.docs.source.Sources;

/** Calls the static method that a page names as {@code Class.method}. */
final class Exhibits {
    private static final List<String> PACKAGES =
            List.of("org.arboretum.docs.exhibits.", "org.arboretum.docs.examples.");

    private static final Map<Class<?>, Function<String, Object>> READERS = Map.of(
            int.class, Integer::valueOf,
            int[].class, EntryText::parse,
            BinaryTree.class, text -> OrderTable.TREES.read(text).object());

    private final Sources sources;

    Exhibits(Sources sources) {
        this.sources = sources;
    }

    /** Returns the method's result, or what it prints if it is a {@code main}. Semicolons separate the arguments. */
    Object call(String name, String arguments) {
        int dot = name.lastIndexOf('.');
        if (dot < 0) {
            throw new IllegalArgumentException("expected Class.method");
        }
        Class<?> type = type(name.substring(0, dot));
        String method = name.substring(dot + 1);
        String[] words = arguments.isEmpty() ? new String[0] : arguments.split(";", -1);
        try {
            return method.equals("main") ? StandardOutput.of(type, words) : resultOf(type, method, words);
        } catch (InvocationTargetException e) {
            throw new IllegalArgumentException(name + " threw " + e.getCause(), e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("cannot call " + name + ": " + e, e);
        }
    }

    private static Class<?> type(String name) {
        for (String prefix : PACKAGES) {
            Class<?> type = Class.forName(Exhibits.class.getModule(), prefix + name);
            if (type != null) {
                return type;
            }
        }
        throw new IllegalArgumentException("no exhibit or example is named " + name);
    }

    private Object resultOf(Class<?> type, String name, String[] words) throws ReflectiveOperationException {
        Method method = Stream.of(type.getMethods())
                .filter(candidate -> Modifier.isStatic(candidate.getModifiers()))
                .filter(candidate -> candidate.getName().equals(name) && wordsTakenBy(candidate) == words.length)
                .findFirst()
                .orElseThrow(() ->
                        new NoSuchMethodException("no public static " + name + " of " + words.length + " parameters"));
        Iterator<String> unread = List.of(words).iterator();
        Stream<Object> arguments = Stream.of(method.getParameterTypes())
                .map(parameter -> parameter == Sources.class
                        ? sources
                        : read(unread.next().strip(), parameter));
        return method.invoke(null, arguments.toArray());
    }

    private static long wordsTakenBy(Method method) {
        return Stream.of(method.getParameterTypes())
                .filter(type -> type != Sources.class)
                .count();
    }

    /** Any other parameter takes the word itself. */
    private static Object read(String word, Class<?> type) {
        return READERS.getOrDefault(type, text -> text).apply(word);
    }
}
