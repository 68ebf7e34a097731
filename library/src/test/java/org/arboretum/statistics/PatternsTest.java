package org.arboretum.statistics;

import static org.arboretum.core.TreeNodes.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Counting;
import org.arboretum.core.Order;
import org.arboretum.core.RandomTrees;
import org.arboretum.core.SeededRandom;
import org.arboretum.core.TreeNodes;
import org.arboretum.orders.TreePermutations;
import org.arboretum.testing.NaiveTrees;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternsTest {
    /** A pattern's node with the edge above it, matched as the definition words it. */
    private record Naive(@Nullable Naive left, @Nullable Naive right, boolean solid) {
        static List<@Nullable Naive> all(int n, boolean isRoot) {
            List<@Nullable Naive> all = new ArrayList<>();
            if (n == 0) {
                all.add(null);
            }
            for (int k = 0; k < n; k++) {
                for (Naive left : all(k, false)) {
                    for (Naive right : all(n - 1 - k, false)) {
                        all.add(new Naive(left, right, false));
                        if (!isRoot) {
                            all.add(new Naive(left, right, true));
                        }
                    }
                }
            }
            return all;
        }

        boolean matchesAt(TreeNodes host, int node) {
            return node != NONE && hangs(left, host, host.left(node)) && hangs(right, host, host.right(node));
        }

        boolean matchesWithin(TreeNodes host, int node) {
            return node != NONE
                    && (matchesAt(host, node)
                            || matchesWithin(host, host.left(node))
                            || matchesWithin(host, host.right(node)));
        }

        static boolean hangs(@Nullable Naive child, TreeNodes host, int node) {
            return child == null || (child.solid ? child.matchesAt(host, node) : child.matchesWithin(host, node));
        }

        boolean isAvoidedBy(BinaryTree tree) {
            TreeNodes host = tree.nodes();
            return !matchesWithin(host, host.root());
        }

        String asInTheOeis() {
            return bracketed(left) + bracketed(right);
        }

        static String bracketed(@Nullable Naive node) {
            return node == null ? "0" : node.solid ? "(" + node.asInTheOeis() + ")" : "[" + node.asInTheOeis() + "]";
        }

        /** The opening brackets are the edges in preorder. */
        String asOnTheServer() {
            String edges =
                    asInTheOeis().replaceAll("[0)\\]]", "").replace('(', '1').replace('[', '0');
            return TreePermutations.NOTATION.format(BinaryTree.unfold(this, Naive::left, Naive::right)) + "," + edges;
        }
    }

    @Test
    void everyPatternOfUpToFiveNodesIsAvoidedAsTheDefinitionSays() {
        List<List<BinaryTree>> trees =
                IntStream.rangeClosed(0, 7).mapToObj(NaiveTrees::ofSize).toList();
        SeededRandom random = new SeededRandom(1);
        int patterns = 0;
        for (int k = 1; k <= 5; k++) {
            for (Naive pattern : Naive.all(k, true)) {
                TreeClass avoiders = TreeClass.avoiding(pattern.asOnTheServer());
                assertThat(TreeClass.avoiding(pattern.asInTheOeis()))
                        .isEqualTo(avoiders)
                        .hasSameHashCodeAs(avoiders);
                for (int n = 0; n < trees.size(); n++) {
                    List<BinaryTree> expected =
                            trees.get(n).stream().filter(pattern::isAvoidedBy).toList();
                    Order<BinaryTree> order = avoiders.order(n);
                    assertThat(order.count()).as("%s", order).isEqualTo(expected.size());
                    assertThat(order.stream().toList()).as("%s", order).isEqualTo(expected);
                }
                for (int n = 5; n < 25; n++) {
                    BinaryTree tree = RandomTrees.sample(n, random);
                    assertThat(avoiders.test(tree)).isEqualTo(pattern.isAvoidedBy(tree));
                }
                patterns++;
            }
        }
        assertThat(patterns).isEqualTo(1 + 2 * 2 + 5 * 4 + 14 * 8 + 42 * 16);
    }

    /** The last three rows are all the terms of Torsten Mütze's entries. The others are from a separate program. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "123; 0(0(00)); 1,2,4,9,21,51,127,323,835,2188",
                "213,11; (00)(00); 1,2,4,8,16,32,64,128,256,512",
                "1234,001; 0[0[0(00)]]; 1,2,5,13,34,89,233,610,1597,4181",
                "1432,111; 0(((00)0)0); 1,2,5,13,35,96,267,750,2123,6046",
                "21543,1011; (00)[((00)0)0]; 1,2,5,14,41,123,374,1147,3538,10958",
                "12345,0101; 0[0(0[0(00)])]; 1,2,5,14,41,123,375,1157,3603,11304,35683,113219,360805,1154140",
                "12345,1011; 0(0[0(0(00))]); 1,2,5,14,41,124,383,1202,3819,12255,39651,129190,423469,1395425",
                "13245,1101; 0((00)[0(00)]); 1,2,5,14,41,123,376,1168,3678,11716,37688,122261,399533,1314023"
            })
    void countsAreThePublishedOnes(String pattern, String bracketed, String counts) {
        TreeClass avoiders = TreeClass.avoiding(pattern);
        assertThat(TreeClass.avoiding(bracketed)).isEqualTo(avoiders);
        assertThat(IntStream.rangeClosed(1, counts.split(",", -1).length)
                        .mapToObj(n -> avoiders.order(n).count().toString())
                        .collect(Collectors.joining(",")))
                .isEqualTo(counts);
    }

    /** The equations that the site derives for A365508: B = 1 + xB + x²B²/(1 − x), and F = 1 + xFB. */
    @Test
    void aHundredTermsAgreeWithTheGeneratingFunction() {
        TreeClass avoiders = TreeClass.avoiding("12345,0101");
        List<BigInteger> b = new ArrayList<>(List.of(BigInteger.ONE));
        List<BigInteger> f = new ArrayList<>(List.of(BigInteger.ONE));
        BigInteger squares = BigInteger.ZERO;
        for (int n = 1; n <= 100; n++) {
            f.add(coefficient(f, b, n - 1));
            squares = squares.add(coefficient(b, b, n - 2));
            b.add(b.get(n - 1).add(squares));
            assertThat(avoiders.order(n).count()).isEqualTo(f.get(n));
        }
    }

    /** Returns the coefficient of xⁿ in a product of series. */
    private static BigInteger coefficient(List<BigInteger> a, List<BigInteger> b, int n) {
        return IntStream.rangeClosed(0, n)
                .mapToObj(k -> a.get(k).multiply(b.get(n - k)))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    @Test
    void patternsJoinEachOtherAndConditions() {
        TreeClass both = TreeClass.avoiding("2134,000 ; 2143,111");
        assertThat(both).isEqualTo(TreeClass.avoiding("2134,000").and(TreeClass.avoiding("2143")));
        assertThat(both)
                .isNotEqualTo(TreeClass.avoiding("2134;2143"))
                .isNotEqualTo(TreeClass.avoiding("1234,000;2143"));
        TreeClass low = both.and(TreeStatistics.HEIGHT.atMost(5));
        assertThat(low).hasToString("avoid(2134,000),avoid(2143,111),height<=5");
        List<BinaryTree> expected = NaiveTrees.ofSize(7).stream().filter(low).toList();
        Order<BinaryTree> order = low.order(7);
        assertThat(order).isNotEmpty().containsExactlyElementsOf(expected);
        for (int rank = 0; rank < expected.size(); rank++) {
            assertThat(order.unrank(rank)).isEqualTo(expected.get(rank));
            assertThat(order.longRank(expected.get(rank))).isEqualTo(rank);
        }
    }

    @Test
    void theLargestPatternIsAvoidedByAllOtherTreesOfItsSize() {
        String path = TreePermutations.NOTATION.format(BinaryTree.leftPath(64));
        TreeClass avoiders = TreeClass.avoiding(path);
        assertThat(TreeClass.avoiding("(".repeat(63) + "00" + ")0".repeat(63))).isEqualTo(avoiders);
        assertThat(avoiders).hasToString("avoid(" + path + "," + "1".repeat(63) + ")");
        assertThat(avoiders)
                .accepts(BinaryTree.leftPath(63))
                .rejects(BinaryTree.leftPath(64), BinaryTree.leftPath(100_000));
        assertThat(avoiders.order(64).count()).isEqualTo(Counting.catalan(64).subtract(BigInteger.ONE));
    }

    @Test
    void aLargerOneIsRefused() {
        for (String pattern :
                List.of(TreePermutations.NOTATION.format(BinaryTree.leftPath(65)), "0[".repeat(100_000))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> TreeClass.avoiding(pattern))
                    .withMessageEndingWith("is past the limit of 64 nodes for a pattern");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "231|2, 3, 1 form the pattern 231",
                "124,11|not a tree permutation",
                "12345678910|put spaces between the entries",
                "123,1|its tree has 2 edges",
                "12,2|its tree has 1 edge,",
                "1,2,3|more than one comma",
                "''|it has no nodes",
                "0|it has no nodes",
                ".|it has no nodes",
                "123;|it has no nodes",
                "000|expected the end but found '0' at column 3",
                "0 (00]|expected ')' but found ']' at column 6",
                "0[00|expected ']' but found the end after column 4",
                "(0(00))|expected '0', '(' or '[' but found the end after column 7",
                "(())()|expected '0', '(' or '[' but found ')' at column 3"
            })
    void whatIsNoPatternIsRefusedByName(String text, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TreeClass.avoiding(text))
                .withMessageContainingAll("is not a pattern", cause);
    }

    @Test
    void aTreeThatContainsThePatternHasNoRank() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TreeClass.avoiding("12").order(2).rank(BinaryTree.rightPath(2)))
                .withMessage("the tree does not satisfy avoid(12,1): it contains the pattern");
    }
}
