package org.arboretum.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.arboretum.core.internal.cursor.WideCursor;
import org.arboretum.core.internal.cursor.WordCursor;
import org.junit.jupiter.api.Test;

class TreeCursorTest {
    private final List<BinaryTree> trees = SmallTrees.ofSize(3);

    /** An order that holds its trees in a list. */
    private record Listed(List<BinaryTree> trees) implements TreeOrder {
        @Override
        public int size() {
            return trees.get(0).size();
        }

        @Override
        public BigInteger rank(BinaryTree tree) {
            return BigInteger.valueOf(trees.indexOf(tree));
        }

        @Override
        public BinaryTree unrank(BigInteger rank) {
            return trees.get(rank.intValueExact());
        }

        @Override
        public TreeCursor cursorAt(BinaryTree tree) {
            return new WideCursor(size()) {
                private int index = trees.indexOf(tree);

                @Override
                public boolean next() {
                    return index + 1 < trees.size() && ++index > 0;
                }

                @Override
                public boolean previous() {
                    return index > 0 && --index >= 0;
                }

                @Override
                protected long bitsFrom(int from, int count) {
                    return trees.get(index).bits(from, count) << -count;
                }
            };
        }
    }

    @Test
    void treeOrdersCountAndSampleAlike() {
        Listed order = new Listed(trees);
        assertThat(order.count()).isEqualTo(5);
        assertThat(order.sample(new SeededRandom(9))).isEqualTo(RandomTrees.sample(3, new SeededRandom(9)));
    }

    @Test
    void aWideCursorReadsSmallTreesToo() {
        TreeCursor cursor = new Listed(trees).cursor();
        assertThat(cursor.previous()).isFalse();
        assertReads(cursor, "101010");
        assertThat(cursor.next()).isTrue();
        assertReads(cursor, "101100");
        assertThat(cursor.previous()).isTrue();
        assertReads(cursor, "101010");
    }

    @Test
    void blocksHoldTheTreesSteppedOnto() {
        TreeCursor cursor = new Listed(trees).cursor();
        long[] block = new long[3];
        assertThat(cursor.nextWords(block)).isEqualTo(3);
        assertThat(block).containsExactly(0b101100, 0b110010, 0b110100);
        assertThat(cursor.nextWords(block)).isEqualTo(1);
        assertReads(cursor, "111000");
    }

    @Test
    void wordsAreRefusedPastThirtyTwoNodesWithoutMoving() {
        assertThat(new Listed(List.of(BinaryTree.leftPath(32))).cursor().word()).isEqualTo(-1L << 32);
        BinaryTree first = BinaryTree.rightPath(33);
        TreeCursor cursor = new Listed(List.of(first, BinaryTree.leftPath(33))).cursorAt(first);
        assertThatIllegalStateException().isThrownBy(() -> cursor.nextWords(new long[1]));
        assertThat(cursor.value()).isEqualTo(first);
    }

    @Test
    void theEmptyTreeHasTheWordZero() {
        assertThat(new Listed(List.of(BinaryTree.empty())).cursor().word()).isZero();
    }

    @Test
    void aWordCursorReadsFromItsWord() {
        TreeCursor cursor = new WordCursor(3) {
            @Override
            public long word() {
                return 0b110100;
            }

            @Override
            public boolean next() {
                return false;
            }

            @Override
            public boolean previous() {
                return false;
            }
        };
        assertReads(cursor, "110100");
    }

    private static void assertReads(TreeCursor cursor, String bits) {
        assertThat(cursor.word()).isEqualTo(Long.parseLong(bits, 2));
        assertThat(TreeNotations.BITS.format(cursor.value())).isEqualTo(bits);
        assertThat(IntStream.range(0, cursor.length()).map(cursor::entry).toArray())
                .isEqualTo(bits.chars().map(c -> c - '0').toArray());
        assertThatExceptionOfType(IndexOutOfBoundsException.class).isThrownBy(() -> cursor.entry(bits.length()));
        assertThat(cursor.bits(1, 4)).isEqualTo(Long.parseLong(bits.substring(1, 5), 2));
        assertThatExceptionOfType(IndexOutOfBoundsException.class).isThrownBy(() -> cursor.bits(3, 4));
        assertThatIllegalArgumentException().isThrownBy(() -> cursor.bits(0, 0)).withMessageEndingWith("not 0");
    }
}
