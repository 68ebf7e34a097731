package org.arboretum.catalog.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.core.NamedTree;
import org.arboretum.core.internal.Require;
import org.arboretum.core.internal.text.Notations;
import org.arboretum.core.internal.text.Text;

/** Reads what was written with a user's names. */
public final class GivenNames {
    private static final String SIGNS = ",;()[]{}\"'";

    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private int longest;

    /** Takes the names of the elements from 1, or of a tree's leaves or nodes. */
    public GivenNames(List<String> given) {
        for (String name : given) {
            String shown = Text.withoutControls(name);
            names.add(shown);
            numbers.putIfAbsent(shown, names.size());
            longest = Math.max(longest, shown.length());
        }
    }

    /** Refuses a name that stands for two elements. */
    public void requireDistinct() {
        for (int number = 1; number <= names.size(); number++) {
            if (numbers.getOrDefault(names.get(number - 1), 0) != number) {
                throw new IllegalArgumentException("the name " + Text.quote(names.get(number - 1))
                        + " stands for two elements, so it cannot be read");
            }
        }
    }

    /**
     * Returns the text of a permutation or combination with each name replaced by its element, counting from a base.
     * The longest name that fits is taken, so a name may have spaces or brackets.
     */
    public String numbered(String text, int base) {
        if (text.strip().equals(Notations.EMPTY) && !numbers.containsKey(Notations.EMPTY)) {
            return text;
        }
        StringBuilder numbered = new StringBuilder();
        for (int at = 0; at < text.length(); ) {
            int end = nameEnd(text, at);
            if (end > at) {
                numbered.append(numbers.getOrDefault(text.substring(at, end), 0) - 1 + base);
                at = end;
            } else if (isGap(text, at)) {
                numbered.append(text.charAt(at++));
            } else {
                while (!isGap(text, end)) {
                    end++;
                }
                throw new IllegalArgumentException(
                        Text.quote(text.substring(at, end)) + " at column " + (at + 1) + " is none of the names");
            }
        }
        return numbered.toString();
    }

    private int nameEnd(String text, int from) {
        int end = Math.min(text.length(), from + longest);
        while (end > from && !(isGap(text, end) && numbers.containsKey(text.substring(from, end)))) {
            end--;
        }
        return end;
    }

    private static boolean isGap(String text, int at) {
        return at == text.length() || Text.isSpace(text.charAt(at)) || SIGNS.indexOf(text.charAt(at)) >= 0;
    }

    /** Refuses a tree whose text has other names. As in a drawing, their number says whether they are the nodes'. */
    public void requireIn(NamedTree tree) {
        boolean leaves = names.size() != tree.tree().size();
        Require.names(names, tree.tree().size(), leaves);
        List<String> read = leaves ? tree.leafNames() : tree.nodeNames();
        NameClash.between(read.stream().map(Text::withoutControls).toList(), names)
                .ifPresent(clash -> {
                    throw new IllegalArgumentException((leaves ? "leaf " : "node ") + clash.place() + " is "
                            + clash.first() + ", but its name is " + clash.second());
                });
    }
}
