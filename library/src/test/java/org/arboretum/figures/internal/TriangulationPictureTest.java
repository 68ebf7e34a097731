package org.arboretum.figures.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.arboretum.core.BinaryTree;
import org.arboretum.core.internal.svg.Colour;
import org.arboretum.core.internal.svg.Picture;
import org.arboretum.orders.NaturalOrder;
import org.arboretum.rotations.graph.Tamari;
import org.junit.jupiter.api.Test;

class TriangulationPictureTest {
    private static long count(Picture picture, String part) {
        return picture.toSvg("").lines().filter(line -> line.contains(part)).count();
    }

    @Test
    void aRotationFlipsOneDiagonal() {
        for (BinaryTree tree : NaturalOrder.ofSize(5)) {
            TriangulationPicture polygon = new TriangulationPicture(tree);
            assertThat(polygon.edgesAbsentFrom(tree)).isEmpty();
            for (BinaryTree above : Tamari.upperCovers(tree)) {
                assertThat(polygon.edgesAbsentFrom(above)).hasSize(1);
                assertThat(polygon.edgesSharedWith(above)).hasSize(3);
            }
        }
    }

    @Test
    void aSmallPolygonHasNumberedCornersAndTheTreeInside() {
        TriangulationPicture polygon = new TriangulationPicture(BinaryTree.leftPath(4)).diagonal(2, Colour.RED);
        assertThat(count(polygon.picture(50), "<polyline")).isEqualTo(3);
        assertThat(count(polygon.picture(50), "#bb2d3b")).isOne();
        assertThat(polygon.picture(50).toSvg("")).contains(">0<", ">5<").doesNotContain(">6<");
        assertThat(polygon.withNodes(50).toSvg("")).contains(">1<", ">6<").doesNotContain(">0<");
        assertThat(count(polygon.withNodes(50), "<circle")).isEqualTo(4);
    }

    @Test
    void theCornersRunAnticlockwiseFromTheTopLeft() {
        // The corners of a square of radius 10 lie 10 / √2 from each axis, and y grows downwards.
        assertThat(new TriangulationPicture(BinaryTree.leftPath(2)).picture(10).toSvg(""))
                .contains("<polygon points=\"-7.07,-7.07 -7.07,7.07 7.07,7.07 7.07,-7.07\"")
                .contains("<polyline points=\"-7.07,-7.07 7.07,7.07\"");
    }

    @Test
    void aCrowdedPolygonHasDiagonalsAlone() {
        Picture crowded = new TriangulationPicture(BinaryTree.rightPath(30))
                .diagonal(2, Colour.RED)
                .withNodes(50);
        assertThat(count(crowded, "<polyline")).isEqualTo(29);
        assertThat(crowded.toSvg("")).doesNotContain("<text", "<circle");
    }
}
