package org.arboretum.figures.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import org.arboretum.core.SeededRandom;
import org.arboretum.core.internal.svg.Colour;
import org.arboretum.core.internal.svg.Font;
import org.arboretum.core.internal.svg.Picture;
import org.arboretum.core.internal.svg.Point;
import org.junit.jupiter.api.Test;

class OrderedTreeTest {
    private static final String RED = "#bb2d3b";

    /** A node that takes up this much room. */
    private static OrderedTree node(double width, double height) {
        return new OrderedTree(colour -> Picture.space(width, height));
    }

    private static List<Point> centres(OrderedTree root, boolean sideways) {
        return new TidyLayout(root, sideways, 10, 20).centres();
    }

    /** Returns an attribute of each shape of one kind. */
    private static List<String> drawn(Picture picture, String shape, String attribute) {
        return Pattern.compile("<" + shape + "[^>]* " + attribute + "=\"([^\"]*)")
                .matcher(picture.toSvg(""))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    /** A root with two children, of which the first has one wide child and the second one narrow. */
    private static OrderedTree twoArms() {
        OrderedTree root = node(20, 10);
        root.add(node(20, 30)).add(node(100, 10));
        root.add(node(20, 10)).edge("e").edgeColour(Colour.RED).add(node(40, 10));
        return root;
    }

    @Test
    void subtreesAreAsCloseAsTheirWidestLevelAllows() {
        assertThat(centres(twoArms(), false))
                .containsExactly(
                        new Point(0, 0), new Point(-40, 40), new Point(40, 40), new Point(-40, 80), new Point(40, 80));
        Picture picture = twoArms().picture(10, 20);
        assertThat(drawn(picture, "polyline", "points").get(1)).isEqualTo("0,5 40,35");
        assertThat(drawn(picture, "polyline", "stroke").get(1)).isEqualTo(RED);
        assertThat(picture.toSvg("")).contains(">e</text>");
    }

    @Test
    void aLaterSubtreeReachesBackUnderItsSibling() {
        OrderedTree root = node(20, 10);
        root.add(node(20, 10)).add(node(20, 10));
        OrderedTree fork = root.add(node(20, 10));
        fork.add(node(20, 10));
        fork.add(node(20, 10));
        assertThat(centres(root, false)).extracting(Point::x).containsExactly(0.0, -22.5, 22.5, -22.5, 7.5, 37.5);
    }

    @Test
    void sidewaysLevelsRunToTheRight() {
        assertThat(centres(twoArms(), true))
                .containsExactly(
                        new Point(0, 0),
                        new Point(40, -15),
                        new Point(40, 15),
                        new Point(120, -15),
                        new Point(120, 15));
    }

    @Test
    void randomTreesKeepTheirOrderWithoutOverlapAndCentreTheirParents() {
        SeededRandom random = new SeededRandom(1);
        for (int round = 0; round < 10; round++) {
            List<List<Integer>> children = new ArrayList<>();
            for (int node = 0; node < 30; node++) {
                children.add(new ArrayList<>());
                if (node > 0) {
                    children.get(random.nextInt(node)).add(node);
                }
            }
            OrderedTree tree = OrderedTree.from(0, children::get, node -> OrderedTree.of(node.toString()));
            assertTidy(centres(tree, false), children);
            assertThat(drawn(tree.sideways(4, 40), "polyline", "points")).hasSize(29);
        }
    }

    private static void assertTidy(List<Point> centres, List<List<Integer>> children) {
        List<Integer> levelOrder = new ArrayList<>(List.of(0));
        for (int i = 0; i < levelOrder.size(); i++) {
            levelOrder.addAll(children.get(levelOrder.get(i)));
        }
        IntToDoubleFunction x = node -> centres.get(levelOrder.indexOf(node)).x();
        for (List<Integer> level = List.of(0); !level.isEmpty(); ) {
            double end = Double.NEGATIVE_INFINITY;
            for (int node : level) {
                double half = Font.MONO.width("" + node) / 2 + 6;
                assertThat(x.applyAsDouble(node) - half).isGreaterThan(end + 6);
                end = x.applyAsDouble(node) + half;
                List<Integer> below = children.get(node);
                if (!below.isEmpty()) {
                    double middle = (x.applyAsDouble(below.get(0)) + x.applyAsDouble(below.get(below.size() - 1))) / 2;
                    assertThat(x.applyAsDouble(node)).isCloseTo(middle, within(0.2));
                }
            }
            level = level.stream().flatMap(node -> children.get(node).stream()).toList();
        }
    }

    @Test
    void aNodeIsFaintUnlessItHasAColour() {
        OrderedTree root = OrderedTree.of("plain");
        root.add(OrderedTree.of("text")).colour(Colour.BLUE);
        root.add(OrderedTree.of("more")).colour(Colour.GREEN);
        assertThat(drawn(root.picture(), "rect", "stroke")).containsExactly("#c5ccd4", "#1c62b9", "#1d7a46");
    }
}
