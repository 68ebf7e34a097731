package org.arboretum.figures.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.arboretum.core.internal.svg.Point;
import org.arboretum.figures.internal.EdgePaths.Box;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An edge goes straight up, or makes a detour through its free place if a box of 40 by 20 is in its way. */
class EdgePathsTest {
    private static final Box LOWER = new Box(new Point(100, 300), 30, 20);
    private static final Box UPPER = new Box(new Point(100, 100), 30, 20);

    private static List<Point> around(Box obstacle, double freeAt) {
        Box free = new Box(new Point(freeAt, 200), 0, 40);
        return EdgePaths.through(List.of(LOWER, free, UPPER), List.of(LOWER, obstacle, UPPER));
    }

    /** The edge leaves its boxes 10 towards the free place, and keeps 7 clear of a box that is 20 wide on each side. */
    @ParameterizedTest
    @CsvSource({"200, 82, false", "200, 84, true", "200, 110, true", "0, 118, false", "0, 116, true"})
    void bendsOnlyWhereABoxIsNear(double freeAt, double boxAt, boolean bends) {
        List<Point> path = around(new Box(new Point(boxAt, 200), 40, 20), freeAt);
        double port = freeAt > 100 ? 110 : 90;
        assertThat(path).startsWith(new Point(port, 290)).endsWith(new Point(port, 110));
        assertThat(path.size() > 2).isEqualTo(bends);
    }

    /** A slanting edge passes a box's corner: the box reaches 27 sideways and 17 up and down, with its clearance. */
    @ParameterizedTest
    @CsvSource({"155, false", "157, true", "243, true", "245, false"})
    void aSlantingEdgeKeepsClearOfCorners(double boxAt, boolean bends) {
        Box lower = new Box(new Point(100, 300), 0, 0);
        Box upper = new Box(new Point(300, 100), 0, 0);
        Box free = new Box(new Point(500, 200), 0, 40);
        Box obstacle = new Box(new Point(boxAt, 200), 40, 20);
        assertThat(EdgePaths.through(List.of(lower, free, upper), List.of(obstacle))
                                .size()
                        > 2)
                .isEqualTo(bends);
    }
}
