package org.arboretum.playground;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.arboretum.catalog.internal.NamedOrder;
import org.arboretum.catalog.internal.OrderTable;
import org.arboretum.core.Notation;
import org.arboretum.core.draw.Drawing;
import org.arboretum.statistics.Statistic;
import org.teavm.jso.JSExport;

/** What the page shows of one state of the {@link Playground}. A later move does not change it. */
public final class View {
    private final Position<?> position;
    private final Optional<RotationPath> path;

    View(Position<?> position, Optional<RotationPath> path) {
        this.position = position;
        this.path = path;
    }

    /** Returns the goal of the path in parentheses, or the empty string if the reader is on no path. */
    @JSExport
    public String goal() {
        return path.map(found -> found.goal().isEmpty() ? "." : found.goal().toString())
                .orElse("");
    }

    /** Returns the rank at which a link to this state starts: that of the path's first tree, if there is a path. */
    @JSExport
    public String linkedRank() {
        return (path.isPresent() ? position.atTree(path.get().trees().get(0)) : position)
                .rank()
                .toString();
    }

    /** Returns {@code trees}, {@code permutations} or {@code combinations}, whichever an order lists. */
    @JSExport
    public String kindOf(String order) {
        return ObjectKind.of(order).name();
    }

    /** Returns what n counts. */
    @JSExport
    public String unit() {
        return position.kind().unit();
    }

    /** Returns the smallest and the largest n. */
    @JSExport
    public int[] sizes() {
        return new int[] {position.kind().minSize(), position.kind().maxSize()};
    }

    /** Returns the names of all orders. */
    @JSExport
    public String[] orders() {
        return OrderTable.orders().stream().map(NamedOrder::name).toArray(String[]::new);
    }

    /** Returns the names of the notations for this kind of object, the default first. */
    @JSExport
    public String[] notations() {
        return position.family().notations().stream().map(Notation::name).toArray(String[]::new);
    }

    /** Returns the names of the statistics of this kind of object. */
    @JSExport
    public String[] statistics() {
        return position.kind().statistics().stream().map(Statistic::name).toArray(String[]::new);
    }

    /** Returns the values of the {@link #statistics}. */
    @JSExport
    public String[] measurements() {
        return Arrays.stream(position.statistics()).mapToObj(Long::toString).toArray(String[]::new);
    }

    /** Returns the name of the chosen order. */
    @JSExport
    public String order() {
        return position.named().name();
    }

    /** Describes an order in a few words. */
    @JSExport
    public String summaryOf(String order) {
        return OrderTable.order(order).summary();
    }

    /** Returns n. */
    @JSExport
    public int size() {
        return position.n();
    }

    /** Returns the number of objects. */
    @JSExport
    public String count() {
        return position.order().count().toString();
    }

    /** Returns the object's rank in an order on its kind. */
    @JSExport
    public String rankIn(String order) {
        return position.inOrder(order).rank().toString();
    }

    /** Returns the object in a notation. */
    @JSExport
    public String writtenIn(String notation) {
        return position.writtenIn(notation);
    }

    /** Returns whether {@link Playground#next} would move. */
    @JSExport
    public boolean hasNext() {
        return path.isPresent() ? notch() < lastNotch() : position.next().isPresent();
    }

    /** Returns whether {@link Playground#previous} would move. */
    @JSExport
    public boolean hasPrevious() {
        return path.isPresent() ? notch() > 0 : position.previous().isPresent();
    }

    /** Returns where the slider stands. */
    @JSExport
    public int notch() {
        return path.map(RotationPath::at).orElseGet(position::notch);
    }

    /** Returns where the slider ends. */
    @JSExport
    public int lastNotch() {
        return path.map(RotationPath::length).orElseGet(position::lastNotch);
    }

    /** Returns the names of the leaves or nodes, as they were pasted or typed. */
    @JSExport
    public String[] names() {
        return position.names().names().toArray(String[]::new);
    }

    /** Names the rotation of the edge from a child to its parent, such as {@code left at 3}. */
    @JSExport
    public String rotationOf(int child, int parent) {
        return position.names().describe(new Turn(child, parent), position.tree());
    }

    /** Returns the main picture as SVG for the page. */
    @JSExport
    public String figure(boolean labelled) {
        return illustration(labelled).toLiveSvg();
    }

    /** Returns the SVG of the triangulation, and in natural order of the plot of the working suffix. */
    @JSExport
    public String companions() {
        return illustration(true).companions();
    }

    /** Says what the figure's highlights mean. */
    @JSExport
    public String note() {
        return path.map(found -> found.note(position.names()))
                .orElseGet(() -> illustration(true).note());
    }

    /** Returns list items that show which entries the order's next step changes; on a path there are none. */
    @JSExport
    public String change() {
        return path.isPresent() ? "" : position.change();
    }

    /** Returns the figure, with its highlights, as an SVG file. */
    @JSExport
    public String svg(boolean labelled) {
        return illustration(labelled).toSvg();
    }

    /** Returns the tree as {@code arboretum draw --format tikz} prints it. */
    @JSExport
    public String tikz(boolean labelled) {
        Drawing drawing = Drawing.ofNamed(List.of(position.names().on(position.tree())));
        return (labelled ? drawing : drawing.withoutLabels()).toTikz();
    }

    private Illustration illustration(boolean labelled) {
        return path.map(found -> found.illustration(position.names(), labelled))
                .orElseGet(() -> position.illustration(labelled));
    }
}
