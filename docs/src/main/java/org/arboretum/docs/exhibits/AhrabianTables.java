package org.arboretum.docs.exhibits;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.arboretum.checks.meter.Gauge;
import org.arboretum.docs.Cell;
import org.arboretum.docs.Table;
import org.arboretum.ranking.PSequenceCounts;

/** The tables of the chapter on P-sequences. */
public final class AhrabianTables {
    private AhrabianTables() {}

    /** Tabulates G up to a last k. */
    public static Table g(int lastK) {
        return triangle(lastK, PSequenceCounts::g);
    }

    /** Tabulates S up to a last k. */
    public static Table s(int lastK) {
        return triangle(lastK, PSequenceCounts::s);
    }

    private static Table triangle(int lastK, BiFunction<Integer, Integer, BigInteger> numbers) {
        List<Integer> columns = IntStream.rangeClosed(0, lastK).boxed().toList();
        Table table = Table.of(Cell.math("k \\backslash l"), columns.stream());
        for (int k : columns.subList(1, lastK + 1)) {
            table.row(Cell.math("k = " + k), columns.stream().map(l -> l <= k ? numbers.apply(k, l) : ""));
        }
        return table;
    }

    /** Shows the mean number of steps that the meter counts for a sequence, with P copied and with P shared. */
    public static Table stepsPerSequence() {
        List<Integer> sizes = List.of(6, 8, 10, 12);
        return Table.of(Cell.math("n"), sizes.stream())
                .row("P copied", sizes.stream().map(mean("ahrabian/GenP-Seq-printed")))
                .row("P shared", sizes.stream().map(mean("ahrabian/GenP-Seq")));
    }

    private static Function<Integer, BigDecimal> mean(String generator) {
        Gauge gauge = Gauge.on(Gauge.class.getClassLoader());
        return n -> BigDecimal.valueOf(
                        gauge.ofKnown(generator, n, objects -> {}).meanSteps())
                .setScale(1, RoundingMode.HALF_UP);
    }
}
