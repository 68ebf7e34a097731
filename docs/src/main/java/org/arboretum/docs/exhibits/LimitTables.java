package org.arboretum.docs.exhibits;

import java.lang.reflect.Field;
import java.math.BigInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.arboretum.core.Counting;
import org.arboretum.core.Limits;
import org.arboretum.core.draw.Drawing;
import org.arboretum.core.internal.Require;
import org.arboretum.docs.Cell;
import org.arboretum.docs.Table;
import org.arboretum.permutations.LeafArray;
import org.arboretum.ranking.GenPSeq;
import org.arboretum.ranking.PSequenceRanks;
import org.arboretum.rotations.QuadraticRanks;
import org.arboretum.rotations.RecursiveGenerator;
import org.arboretum.rotations.SequenceGenerator;
import org.arboretum.rotations.graph.RotationDistance;

/** The limits, read from the constants that enforce them. */
public final class LimitTables {
    private LimitTables() {}

    /** Returns the limits of the orders, the notations and the commands. */
    public static Table general() {
        return Table.of("What", "At most")
                .row("Nodes or entries in an object", Cell.number(Limits.MAX_SIZE))
                .row("n to count, rank and unrank", Cell.number(Limits.MAX_RANKED_SIZE))
                .row("Nodes in a tree packed into one long", Cell.number(Limits.MAX_WORD_SIZE))
                .row("n for which the count of trees fits a long", largestInLong(Counting::catalan))
                .row("N for which the count of permutations fits a long", largestInLong(Counting::factorial))
                .row("Nodes in a drawn tree", Cell.number(Drawing.MAX_TREE_SIZE))
                .row("Nodes on one sheet of drawings", Cell.number(Drawing.MAX_SHEET_SIZE))
                .row("Nodes for rotation distance", Cell.number(RotationDistance.MAX_SIZE))
                .row("States searched for a distance, by default", Cell.number(RotationDistance.DEFAULT_BUDGET));
    }

    /** Returns the limits of the algorithms that keep a paper's recursion or tables. */
    public static Table papers() {
        return Table.of("Class", "Largest n", "Because it")
                .row(javadoc(GenPSeq.class), Cell.number(GenPSeq.MAX_SIZE), "recurses")
                .row(javadoc(PSequenceRanks.class), Cell.number(PSequenceRanks.MAX_SIZE), "fills a table")
                .row(javadoc(RecursiveGenerator.class), Cell.number(RecursiveGenerator.MAX_SIZE), "recurses")
                .row(javadoc(SequenceGenerator.class), Cell.number(SequenceGenerator.MAX_SIZE), "recurses")
                .row(javadoc(QuadraticRanks.class), Cell.number(QuadraticRanks.MAX_SIZE), "fills a table")
                .row(javadoc(LeafArray.class), Cell.number(LeafArray.MAX_SIZE), "stores n! leaves");
    }

    /** Returns how fast the number of trees grows. */
    public static Table growth() {
        Table table = Table.of("n", "Trees");
        IntStream.of(10, 15, 20, 25, 30, 35).forEach(n -> table.row(n, Cell.number(Counting.catalan(n))));
        return table;
    }

    /** Returns a limit for the running text, by its class below {@code org.arboretum} and the name of its constant. */
    public static String of(String type, String constant) throws ReflectiveOperationException {
        Field limit = Class.forName("org.arboretum." + type).getDeclaredField(constant);
        limit.setAccessible(true);
        return Require.grouped(limit.getLong(null));
    }

    private static int largestInLong(IntFunction<BigInteger> count) {
        int n = 0;
        while (count.apply(n + 1).bitLength() < Long.SIZE) {
            n++;
        }
        return n;
    }

    private static Cell javadoc(Class<?> type) {
        String page = "javadoc/" + type.getPackageName() + "/" + type.getName().replace('.', '/') + ".html";
        return Cell.link(Cell.code(type.getSimpleName()), page);
    }
}
