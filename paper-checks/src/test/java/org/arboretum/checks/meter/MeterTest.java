package org.arboretum.checks.meter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Run;
import org.arboretum.core.BinaryTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeterTest {
    static final class KnownWork implements Check {
        @Override
        public void run(int n, Cases cases) {
            Meter.reset();
            int sum = 0;
            for (int i = 0; i < n; i++) {
                sum += i;
            }
            cases.checkEqual((long) n, Meter.steps(), () -> "a loop");

            Meter.reset();
            int depth = descend(n);
            cases.checkEqual(depth + 1, Meter.deepestCall(), () -> "recursion");

            Meter.reset();
            int[] narrow = new int[n];
            long[] wide = new long[n];
            Arrays.fill(narrow, sum);
            Arrays.fill(narrow, 1, n, sum);
            Arrays.fill(wide, 7L);
            Arrays.fill(wide, 1, n, 8L);
            System.arraycopy(narrow.clone(), 0, Arrays.copyOf(narrow, n), 0, n);
            cases.checkEqual(9L * n - 2, Meter.steps(), () -> "arrays");
            cases.checkEqual(4L, Meter.allocations(), () -> "allocations");
            cases.check(wide[0] == 7 && wide[n - 1] == 8 && narrow[n - 1] == sum, () -> "filling was changed");

            Meter.reset();
            int[][] rows = new int[2][n];
            BigInteger large = BigInteger.ONE.shiftLeft(Math.max(n, rows.length));
            IntSupplier capturing = large::bitLength;
            cases.checkEqual(2L * n + 2, Meter.steps(), () -> "rows");
            cases.checkEqual(5L, Meter.allocations(), capturing::toString);

            Meter.reset();
            BinaryTree path = BinaryTree.rightPath(n);
            cases.check(Meter.steps() >= 2L * path.size(), () -> "the library is not counted");
        }

        private static int descend(int n) {
            return n == 0 ? 0 : 1 + descend(n - 1);
        }
    }

    @Test
    void countsLoopsCallsAndArrayWork() {
        Run run = Run.of(Metered.of(() -> new KnownWork()), 2, 20);
        assertThat(run.counterexample()).isEmpty();
        assertThat(run.cases()).isEqualTo(19 * 8);
    }

    /** Size n hides linear work in the JDK in the n-th way. */
    static final class HiddenWork implements Check {
        @SuppressWarnings("serial")
        private static final class Inheriting extends ArrayList<Integer> {}

        private record Wrapped(List<Integer> list) {}

        @Override
        public void run(int n, Cases cases) {
            int[] p = {2, 1};
            List<Integer> list = List.of(2, 1);
            Consumer<int[]> sort = Arrays::sort;
            Inheriting inheriting = new Inheriting();
            Meter.reset();
            Object result = switch (n) {
                case 0 -> Arrays.stream(p).min();
                case 1 -> list.contains(1);
                case 2 -> inheriting.contains(1);
                case 3 -> new Wrapped(list).hashCode();
                case 4 -> {
                    sort.accept(p);
                    yield p;
                }
                default -> {
                    Arrays.setAll(p, list::indexOf);
                    yield p;
                }
            };
            cases.check(Meter.steps() >= 0, result::toString);
        }
    }

    private static final Metered HIDDEN = Metered.of(() -> new HiddenWork());

    @ParameterizedTest
    @CsvSource({
        "0, java.util.Arrays.stream",
        "1, java.util.List.contains",
        "2, Inheriting.contains",
        "3, ObjectMethods.hashCode",
        "4, Consumer.accept",
        "5, Arrays.setAll"
    })
    void refusesACallThatItCannotPrice(int way, String call) {
        assertThat(Run.of(HIDDEN, way, way).counterexample().orElseThrow())
                .contains("the meter has no price for")
                .contains(call + " at " + HiddenWork.class.getName());
    }

    /** Otherwise a check that forgot to be metered would count no steps, and hold. */
    @Test
    void refusesToRunUnmetered() {
        assertThatIllegalStateException().isThrownBy(Meter::reset);
    }
}
