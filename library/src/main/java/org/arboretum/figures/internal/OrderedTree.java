package org.arboretum.figures.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.arboretum.core.internal.svg.Colour;
import org.arboretum.core.internal.svg.Font;
import org.arboretum.core.internal.svg.Pen;
import org.arboretum.core.internal.svg.Picture;

/**
 * A node with any number of children in order, for drawing recursion trees and permutation trees.
 *
 * <pre>{@code
 * OrderedTree root = OrderedTree.of("1");
 * root.add(OrderedTree.of("12")).edge("a");
 * root.add(OrderedTree.of("21")).edge("b");
 * root.picture();
 * }</pre>
 */
public final class OrderedTree {
    final List<OrderedTree> children = new ArrayList<>();
    String edgeLabel = "";
    Pen edgePen = Pen.of(Colour.MUTED);

    private final Function<Colour, Picture> look;
    private Colour colour = Colour.FAINT;

    /** Takes how the node looks in a colour. */
    OrderedTree(Function<Colour, Picture> look) {
        this.look = look;
    }

    /** Returns a node that shows text in a box. */
    public static OrderedTree of(String label) {
        return new OrderedTree(colour -> Picture.text(label, Font.MONO).framed(colour));
    }

    /** Copies any tree, given how to list a value's children and how to make its node. */
    public static <T> OrderedTree from(T root, Function<T, List<T>> childrenOf, Function<T, OrderedTree> nodeOf) {
        List<T> values = new ArrayList<>(List.of(root));
        List<OrderedTree> nodes = new ArrayList<>(List.of(nodeOf.apply(root)));
        for (int i = 0; i < values.size(); i++) {
            for (T child : childrenOf.apply(values.get(i))) {
                values.add(child);
                nodes.add(nodes.get(i).add(nodeOf.apply(child)));
            }
        }
        return nodes.get(0);
    }

    /** Adds a last child, and returns the child. */
    public OrderedTree add(OrderedTree child) {
        children.add(child);
        return child;
    }

    /** Highlights this node. */
    public OrderedTree colour(Colour highlight) {
        colour = highlight;
        return this;
    }

    /** Labels the edge from this node's parent. */
    public OrderedTree edge(String label) {
        edgeLabel = label;
        return this;
    }

    /** Highlights the edge from this node's parent. */
    public OrderedTree edgeColour(Colour highlight) {
        edgePen = Pen.of(highlight).thick();
        return this;
    }

    /** Returns the picture with this node at the top. */
    public Picture picture() {
        return picture(6, 32);
    }

    /** Returns the picture with this node at the top, given the least gaps between neighbours and between levels. */
    public Picture picture(double neighbourGap, double levelGap) {
        return new TidyLayout(this, false, neighbourGap, levelGap).picture();
    }

    /** Does the same with this node at the left and first children uppermost, which suits many leaves. */
    public Picture sideways(double neighbourGap, double levelGap) {
        return new TidyLayout(this, true, neighbourGap, levelGap).picture();
    }

    Picture face() {
        return look.apply(colour);
    }
}
