package org.arboretum.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import org.arboretum.orders.NaturalOrder;
import org.arboretum.permutations.Permutation;
import org.arboretum.permutations.PermutationOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each expected figure is counted from the text of its generator. */
class CostTest {
    /** Object i is followed by an inner loop of i turns. */
    static final class Triangle {
        public static void generate(int n, Runnable visit) {
            int[] setUp = new int[100];
            for (int i = 0; i < n; i++) {
                visit.run();
                for (int j = 0; j < i; j++) {
                    setUp[0] += j;
                }
            }
        }
    }

    @Test
    void theMeanHasAllStepsAndTheMostOnlyThoseBetweenObjects() {
        Cost cost = Cost.of(Triangle.class, 5);
        assertThat(cost.objects()).isEqualTo(5);
        assertThat(cost.meanSteps()).isEqualTo((1 + 100 + 5 + (1 + 2 + 3 + 4)) / 5.0);
        assertThat(cost.mostSteps()).isEqualTo(3 + 1);
        assertThat(cost.allocations()).isEqualTo(1);
        assertThat(cost).hasToString("objects 5, mean steps 23.20, most steps 4, allocations 1");
    }

    @Test
    void fewerThanTwoObjectsHaveNoStepsBetweenThem() {
        assertThat(Cost.of(Triangle.class, 1).mostSteps()).isZero();
        assertThat(Cost.of(Triangle.class, 0).meanSteps()).isNaN();
    }

    /** The compiler sends the failed test of the {@code if} straight to the top of the loop. */
    static final class EndsInATest {
        public static void generate(int n, Runnable visit) {
            int i = 0;
            while (i++ < n) {
                if (i % 2 == 0) {
                    visit.run();
                }
            }
        }
    }

    @Test
    void eachTurnOfALoopIsOneStepHoweverItEnds() {
        assertThat(Cost.of(EndsInATest.class, 8).meanSteps()).isEqualTo((1 + 8) / 4.0);
    }

    static final class DownAndUp {
        public static void generate(int n, Runnable visit) {
            descend(n, visit);
            visit.run();
        }

        private static void descend(int n, Runnable visit) {
            visit.run();
            if (n > 1) {
                descend(n - 1, visit);
            }
        }
    }

    @Test
    void unwindingARecursionIsNotLoopless() {
        assertThat(Cost.of(DownAndUp.class, 20).mostSteps()).isEqualTo(20);
    }

    static final class WithATable {
        private static final Deque<int[]> TABLE = new ArrayDeque<>();

        public static void generate(int n, Runnable visit) {
            if (TABLE.isEmpty()) {
                TABLE.push(new int[n]);
            }
            assert TABLE.pop().clone().length == n;
            visit.run();
        }
    }

    @Test
    void staticFieldsAreSetUpForEachRunAndAssertionsAreOff() {
        for (int run = 0; run < 2; run++) {
            assertThat(Cost.of(WithATable.class, 50).meanSteps()).isEqualTo(1 + 50);
        }
    }

    static final class WithAConstant {
        private static final class Holder {
            static final int[] TABLE = Arrays.stream(new int[1000]).toArray();
        }

        public static void generate(int n, Runnable visit) {
            visit.run();
            Holder.TABLE[0] = n;
            visit.run();
        }
    }

    @Test
    void initialisingAClassIsFreeWheneverItHappens() {
        Cost cost = Cost.of(WithAConstant.class, 1);
        assertThat(cost.mostSteps()).isZero();
        assertThat(cost.allocations()).isZero();
    }

    static final class OfTheLibrary {
        public static void generate(int n, Runnable visit) {
            NaturalOrder.ofSize(n).forEach(tree -> visit.run());
            PermutationOrder order = PermutationOrder.ofSize(n);
            order.forEach(p -> visit.run());
            for (Optional<Permutation> p = order.first(); p.isPresent(); p = order.next(p.orElseThrow())) {
                visit.run();
            }
        }
    }

    @Test
    void aGeneratorMayUseOrdersAndTheirOptionals() {
        assertThat(Cost.of(OfTheLibrary.class, 4).objects()).isEqualTo(14 + 24 + 24);
    }

    /** Size n fails in the n-th way, after one object. */
    static final class Failing {
        @SuppressWarnings("InfiniteRecursion")
        private static int endless(int n) {
            return 1 + endless(n);
        }

        public static void generate(int n, Runnable visit) {
            int[] p = {2, 1};
            visit.run();
            switch (n) {
                case 0 -> Arrays.sort(p);
                case 1 -> System.out.println("tree " + p[0]);
                case 2 -> p[0] = ("tree " + p[0]).length();
                case 3 -> throw new IllegalStateException("no tree of size " + n);
                case 4 -> p[0] = endless(n);
                case 5 -> System.arraycopy(p, 0, p, 0, n);
                default -> p[0] = (int) (n * Math.random());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | no price for java.util.Arrays.sort. Leave the call out, or write its work as loops
            1 | no price for java.io.PrintStream.println. Leave the printing out
            2 | no price for + on strings
            3 | it threw java.lang.IllegalStateException: no tree of size 3
            4 | the stack overflowed
            5 | it threw java.lang.ArrayIndexOutOfBoundsException
            6 | no price for java.lang.Math.random
            """)
    void aFailureNamesItsCauseItsSizeAndItsLine(int way, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Cost.of(Failing.class, way))
                .withMessageContainingAll(
                        "Failing, at n = " + way + ", after 1 object, in line ", " of CostTest.java: ", cause);
    }

    @Test
    void aClassWithoutTheMethodIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Cost.of(String.class, 3))
                .withMessage("java.lang.String has no method public static void generate(int n, Runnable visit)");
    }
}
