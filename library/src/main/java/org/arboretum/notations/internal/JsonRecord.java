package org.arboretum.notations.internal;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.core.internal.text.Text;

/**
 * The fields of one row of JSON Lines. It is read as {@link JsonSyntax} reads a tree: at any depth, and as Python prints
 * a dictionary too.
 *
 * @param values a string without its quotes and escapes, and any other value as it is written
 */
public record JsonRecord(List<String> keys, List<String> values) {
    /** Returns whether a line may be a record, or the first line of one. */
    public static boolean startsOne(String line) {
        return line.matches("(?s)\\s*+\\{\\s*+(([\"'].*?[\"']|\\w++)\\s*+:.*)?");
    }

    /** Reads a record that has at least one field. */
    public static JsonRecord parse(String text) {
        TextScanner in = new TextScanner("a JSON record", text, Text.trim(text, 0, text.length()));
        JsonRecord record = new JsonRecord(new ArrayList<>(), new ArrayList<>());
        in.expect('{');
        do {
            record.keys.add(JsonValues.read(in));
            in.expect(':');
            if (TextScanner.closerOf(in.peek()) == TextScanner.END) {
                record.values.add(JsonValues.read(in));
            } else {
                int start = in.at;
                in.at = Nesting.afterGroup(text, start);
                record.values.add(in.since(start));
            }
        } while (in.accept(',') && in.peek() != '}');
        in.expect('}');
        in.expectEnd();
        return record;
    }
}
