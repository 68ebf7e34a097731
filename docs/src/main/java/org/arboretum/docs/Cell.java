package org.arboretum.docs;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.arboretum.checks.Claims;
import org.arboretum.core.internal.Require;

/** What stands in one cell of a {@link Table}. Wherever an {@code Object} is taken, anything but a cell is text. */
public final class Cell {
    private final String html;
    private final boolean isNumber;

    private Cell(String html) {
        this(html, false);
    }

    private Cell(String html, boolean isNumber) {
        this.html = html;
        this.isNumber = isNumber;
    }

    /** Returns a cell as it is, and anything else as plain text. */
    public static Cell text(Object content) {
        return content instanceof Cell cell
                ? cell
                : new Cell(Html.escape(content.toString()), content instanceof Number);
    }

    /** Returns a number with commas between its thousands. */
    public static Cell number(long number) {
        return new Cell(Require.grouped(number), true);
    }

    /** Does the same for a count that fits a {@code long}. */
    public static Cell number(BigInteger number) {
        return number(number.longValueExact());
    }

    /** Returns text set as code. */
    public static Cell code(Object text) {
        return new Cell(Html.code(text.toString()));
    }

    /** Returns a formula, given in LaTeX. */
    public static Cell math(String latex) {
        return new Cell("\\(" + Html.escape(latex) + "\\)");
    }

    /** Returns a picture, or a list of them. */
    public static Cell figure(Object picture, String alt) {
        return new Cell(InlineSvg.of(picture, alt));
    }

    /** Returns a link; {@code href} is relative to the site's root. */
    public static Cell link(Object content, String href) {
        return new Cell(Html.link(href, text(content).html));
    }

    /** Returns a link to a claim's section, under the claim's label. */
    public static Cell claim(String id) {
        String label = Claims.find(id)
                .orElseThrow(() -> new IllegalArgumentException("unknown claim " + id))
                .label();
        return new Cell(Html.claimLink(id, Html.escape(label)));
    }

    /** Returns highlighted content. */
    public static Cell mark(Object content) {
        return new Cell("<mark>" + text(content).html + "</mark>");
    }

    /** Returns the parts run together. */
    public static Cell join(Object... parts) {
        return new Cell(Arrays.stream(parts).map(part -> text(part).html).collect(Collectors.joining()));
    }

    boolean isNumber() {
        return isNumber;
    }

    /** Returns the cell's markup. */
    public String html() {
        return html;
    }
}
