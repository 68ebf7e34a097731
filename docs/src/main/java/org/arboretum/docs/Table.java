package org.arboretum.docs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A table that code fills for a page. A cell is a {@link Cell}, or any object, which is shown as text. A stream
 * stands for its elements, each in a cell of its own.
 */
public final class Table {
    private final List<Cell> headings;
    private final List<List<Cell>> rows = new ArrayList<>();

    private Table(List<Cell> headings) {
        this.headings = headings;
    }

    /** Starts a table with these column headings. */
    public static Table of(Object... headings) {
        return new Table(flattened(headings));
    }

    /** Adds a row, with one cell for each column. */
    public Table row(Object... contents) {
        List<Cell> cells = flattened(contents);
        if (cells.size() != headings.size()) {
            throw new IllegalArgumentException(
                    "row " + (rows.size() + 1) + " has " + cells.size() + " cells for " + headings.size() + " columns");
        }
        rows.add(cells);
        return this;
    }

    private static List<Cell> flattened(Object... contents) {
        return Stream.of(contents)
                .<Object>flatMap(part -> part instanceof Stream<?> cells ? cells : Stream.of(part))
                .map(Cell::text)
                .toList();
    }

    /** Returns the table's markup. A column that holds a number aligns right. */
    public String html() {
        String body = rows.stream().map(row -> html("td", row)).collect(Collectors.joining());
        return "<table><thead>" + html("th", headings) + "</thead><tbody>" + body + "</tbody></table>";
    }

    private String html(String tag, List<Cell> cells) {
        StringBuilder html = new StringBuilder("<tr>");
        for (int column = 0; column < cells.size(); column++) {
            String classes = holdsNumber(column) ? " class=\"number\"" : "";
            html.append("<" + tag + classes + ">" + cells.get(column).html() + "</" + tag + ">");
        }
        return html + "</tr>\n";
    }

    private boolean holdsNumber(int column) {
        return rows.stream().anyMatch(row -> row.get(column).isNumber());
    }
}
