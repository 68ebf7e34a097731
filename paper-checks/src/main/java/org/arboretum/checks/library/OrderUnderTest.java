package org.arboretum.checks.library;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.library.Specification.NeighbourCheck;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Cursor;
import org.arboretum.core.Limits;
import org.arboretum.core.Order;
import org.arboretum.core.SeededRandom;
import org.arboretum.core.TreeCursor;
import org.arboretum.core.TreeOrder;
import org.arboretum.permutations.Combination;
import org.arboretum.permutations.Permutation;
import org.jspecify.annotations.Nullable;

/** Holds one order of one size to its specification, by every way in which a user can reach an object. */
final class OrderUnderTest<T> {
    /** A walk starts this many steps before a sampled rank, and ends as many after it. */
    private static final BigInteger REACH = BigInteger.TWO;

    /** Half of this is enough for every cursor to use up a table of endings, and go on to another. */
    private static final int LONG_WALK = 3000;

    /** A prime, so that the looks during a long walk do not keep time with any table. */
    private static final int BETWEEN_LOOKS = 251;

    /** A naive rank takes cubic time, so larger sizes get one sampled rank and a long walk around it. */
    private static final int LAST_WIDELY_SAMPLED = 128;

    private final Specification<T> specification;
    private final int n;
    private final Order<T> order;
    private final BigInteger count;
    private final Cases cases;

    /** What is being tried, to be named if the order throws. */
    private Supplier<String> inHand = () -> "its count";

    private OrderUnderTest(Specification<T> specification, int n, Cases cases) {
        this.specification = specification;
        this.n = n;
        this.order = specification.orders().apply(n);
        this.count = specification.count().apply(n);
        this.cases = cases;
    }

    /** Runs one of the checks below. */
    static void run(Specification<?> specification, int n, Cases cases, Consumer<OrderUnderTest<?>> check) {
        cases.about(specification::name, () -> {
            OrderUnderTest<?> test = new OrderUnderTest<>(specification, n, cases);
            cases.about(() -> test.order.name() + ", on " + test.inHand.get(), () -> {
                test.expect(test.count, test.order.count(), () -> "the count");
                check.accept(test);
            });
        });
    }

    /** Tries every object that the paper's algorithm lists. */
    void checkAll() {
        Cursor<T> forwards = order.cursor();
        BigInteger[] rank = {ZERO};
        List<T> previous = new ArrayList<>();
        specification.generator().generate(n, object -> {
            checkRank(rank[0], object);
            if (!previous.isEmpty()) {
                checkStep(previous.remove(0), object);
                expect(true, forwards.next(), () -> "whether a cursor moves to " + object);
            }
            checkCursor(forwards, object);
            previous.add(object);
            rank[0] = rank[0].add(ONE);
        });
        expect(count, rank[0], () -> "the length of the paper's list");
        expect(false, forwards.next(), () -> "whether a cursor that has walked moves past the last");
        checkEnds();
        // Unranking is known to be right by now.
        Cursor<T> backwards = order.cursorAt(previous.get(0));
        for (long before = count.longValueExact() - 2; before >= 0; before--) {
            backwards.previous();
            checkCursor(backwards, unrank(BigInteger.valueOf(before)));
        }
        expect(false, backwards.previous(), () -> "whether a cursor that has walked moves before the first");
        checkLongWalk(ZERO);
    }

    /** Tries the objects around ranks that are drawn with a seed. */
    void checkSample() {
        SeededRandom random = new SeededRandom(31L * n + order.name().hashCode());
        BigInteger uniform = random.nextBigInteger(count);
        BigInteger turn = firstAlike(uniform, n / 3 + below(n / 3, random));
        checkEnds();
        NeighbourCheck<T> papers = specification.onLargeObjects().apply(n);
        checkAround(turn, papers);
        checkLongWalk(turn.subtract(BigInteger.valueOf(LONG_WALK / 2)).max(ZERO));
        if (order instanceof TreeOrder trees && n == Limits.MAX_WORD_SIZE) {
            WordBlocks.check(trees, cases);
        }
        if (n > LAST_WIDELY_SAMPLED) {
            return;
        }
        // A rank with a uniform number of digits, from either end, has a lopsided object.
        BigInteger last = count.subtract(ONE);
        BigInteger low = random.nextBigInteger(count).shiftRight(below(count.bitLength(), random));
        BigInteger high = last.subtract(random.nextBigInteger(count).shiftRight(below(count.bitLength(), random)));
        BigInteger sharpTurn = firstAlike(uniform, 1 + n % 4);
        for (BigInteger rank : List.of(ZERO, last, uniform, low, high, firstAlike(high, below(n, random)))) {
            checkAround(rank, (r, object, next, same) -> {});
        }
        checkAround(sharpTurn, papers);
        expect(
                low.compareTo(uniform),
                Integer.signum(order.comparator().compare(unrank(low), unrank(uniform))),
                () -> "the comparison of ranks " + low + " and " + uniform);
    }

    /** Tries the objects around the first that shares its opening choices with an object drawn by a seed. */
    void checkNear(long seed) {
        SeededRandom random = new SeededRandom(seed);
        BigInteger rank = firstAlike(random.nextBigInteger(count), below(n + 1, random));
        checkAround(rank, specification.onLargeObjects().apply(n));
    }

    private T unrank(BigInteger rank) {
        inHand = () -> "the rank " + rank;
        T object = order.unrank(rank);
        inHand = object::toString;
        return object;
    }

    private BigInteger firstAlike(BigInteger rank, int choices) {
        return specification.ranks().firstAlike(n, unrank(rank), choices);
    }

    private static int below(int bound, SeededRandom random) {
        return random.nextBigInteger(BigInteger.valueOf(bound)).intValueExact();
    }

    /** The naive rank vouches for the object in the middle. A cursor must then agree with unranking on both sides. */
    private void checkAround(BigInteger rank, NeighbourCheck<T> papers) {
        T middle = unrank(rank);
        checkRank(rank, middle);
        BigInteger from = rank.subtract(REACH).max(ZERO);
        int length = rank.add(REACH).add(ONE).min(count).subtract(from).intValueExact();
        List<T> objects = IntStream.range(0, length)
                .mapToObj(i -> unrank(from.add(BigInteger.valueOf(i))))
                .toList();
        inHand = () -> "a walk from " + objects.get(0);
        Cursor<T> cursor = order.cursorAt(objects.get(0));
        for (T object : objects.subList(1, length)) {
            expect(true, cursor.next(), () -> "whether a cursor moves to " + object);
            checkCursor(cursor, object);
        }
        for (int i = length - 2; i >= 0; i--) {
            cursor.previous();
            checkCursor(cursor, objects.get(i));
        }
        if (rank.signum() > 0) {
            BigInteger rankBefore = rank.subtract(ONE);
            T before = objects.get(rankBefore.subtract(from).intValueExact());
            expect(rankBefore, order.rank(before), () -> "the rank of " + before);
            checkStep(before, middle);
            papers.check(rankBefore, before, middle, cases);
        }
    }

    private void checkRank(BigInteger rank, T object) {
        inHand = object::toString;
        cases.checkEqual(
                rank, specification.ranks().of(n, object), () -> order.name() + ", the naive rank of " + object);
        expect(rank, order.rank(object), () -> "the rank of " + object);
        expect(object, unrank(rank), () -> "unranking " + rank);
        if (rank.bitLength() < Long.SIZE) {
            expect(rank.longValue(), order.longRank(object), () -> "the long rank of " + object);
            expect(object, order.unrank(rank.longValue()), () -> "unranking the long " + rank);
        }
    }

    private void checkStep(T before, T after) {
        inHand = () -> "the step from " + before + " to " + after;
        expect(Optional.of(after), order.next(before), () -> "the next after " + before);
        expect(Optional.of(before), order.previous(after), () -> "the previous of " + after);
        expect(
                true,
                order.comparator().compare(before, after) < 0,
                () -> "whether " + before + " sorts before " + after);
    }

    private void checkEnds() {
        T first = unrank(ZERO);
        T last = unrank(count.subtract(ONE));
        inHand = () -> "its ends, " + first + " and " + last;
        expect(Optional.of(first), order.first(), () -> "the first");
        expect(Optional.of(last), order.last(), () -> "the last");
        expect(Optional.empty(), order.previous(first), () -> "the previous of the first");
        expect(Optional.empty(), order.next(last), () -> "the next after the last");
        Cursor<T> atFirst = order.cursor();
        expect(false, atFirst.previous(), () -> "whether a cursor moves before the first");
        checkCursor(atFirst, first);
        Cursor<T> atLast = order.cursorAt(last);
        expect(false, atLast.next(), () -> "whether a cursor moves past the last");
        checkCursor(atLast, last);
    }

    /** Steps one by one must arrive where unranking does, and a block of words must hold the same trees. */
    private void checkLongWalk(BigInteger from) {
        int steps = count.subtract(from)
                .subtract(ONE)
                .min(BigInteger.valueOf(LONG_WALK))
                .intValueExact();
        T start = unrank(from);
        T end = unrank(from.add(BigInteger.valueOf(steps)));
        inHand = () -> "a walk from " + start;
        Cursor<T> cursor = order.cursorAt(start);
        long[] words = new long[steps];
        for (int i = 0; i < steps; i++) {
            cursor.next();
            words[i] = wordOf(cursor);
            if (i % BETWEEN_LOOKS == BETWEEN_LOOKS - 1 && n <= LAST_WIDELY_SAMPLED) {
                checkCursor(cursor, unrank(from.add(BigInteger.valueOf(i + 1))));
            }
        }
        checkCursor(cursor, end);
        for (int i = steps - 1; i >= 0; i--) {
            cases.require(words[i] == wordOf(cursor), () -> order.name() + " walks back to " + start + " another way");
            cursor.previous();
        }
        checkCursor(cursor, start);
        if (cursor instanceof TreeCursor trees && n <= Limits.MAX_WORD_SIZE) {
            long[] block = new long[steps];
            expect(steps, trees.nextWords(block), () -> "the number of words after " + start);
            expect(-1, Arrays.mismatch(words, block), () -> "the first wrong word of the block after " + start);
            checkCursor(cursor, end);
        }
    }

    /** Returns 0 where there is no word. */
    private long wordOf(Cursor<T> cursor) {
        return cursor instanceof TreeCursor trees && n <= Limits.MAX_WORD_SIZE ? trees.word() : 0;
    }

    private void checkCursor(Cursor<T> cursor, T object) {
        expect(object, cursor.value(), () -> "the value of a cursor that has walked");
        int[] entries = new int[cursor.length()];
        Arrays.setAll(entries, cursor::entry);
        expect(entriesOf(object), entries, () -> "the entries of a cursor on " + object);
        if (cursor instanceof TreeCursor trees && object instanceof BinaryTree tree && n > 0) {
            expect(
                    n <= Limits.MAX_WORD_SIZE ? tree.word() : 0,
                    wordOf(cursor),
                    () -> "the word of a cursor on " + tree);
            int length = Math.min(n, Long.SIZE);
            expect(tree.bits(n / 2, length), trees.bits(n / 2, length), () -> "the bits of a cursor on " + tree);
        }
    }

    private static int[] entriesOf(Object object) {
        if (object instanceof BinaryTree tree) {
            int[] bits = new int[2 * tree.size()];
            Arrays.setAll(bits, i -> tree.bit(i) ? 1 : 0);
            return bits;
        }
        return object instanceof Permutation p ? p.toArray() : ((Combination) object).toArray();
    }

    /** A case is an object and its rank, so the many ways of reaching it are not counted. */
    private void expect(Object expected, @Nullable Object actual, Supplier<String> what) {
        cases.require(
                Objects.deepEquals(expected, actual),
                () -> order.name() + ", " + what.get() + ": expected " + Cases.show(expected) + ", got "
                        + Cases.show(actual));
    }
}
