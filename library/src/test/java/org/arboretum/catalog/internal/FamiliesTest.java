package org.arboretum.catalog.internal;

import static org.arboretum.catalog.internal.OrderTable.PERMUTATIONS;
import static org.arboretum.catalog.internal.OrderTable.TREES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Notation;
import org.arboretum.core.Order;
import org.arboretum.permutations.Combination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FamiliesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            (())                   | parens      | (())
            ( () );                | parens      | (())
            []                     | parens      | .
            [1] "(())"             | parens      | (())
            1100                   | bits        | (())
            (1,0);                 | bits        | ()
            array([1, 1, 0, 0])    | bits        | (())
            [1] 1 1 0 0 0          | hille       | (())
            ([[., .], .])          | brackets    | (())
            uudd                   | dyck        | (())
            (U,U,D,D)              | dyck        | (())
            u(du)                  | bracketing  | ()()
            (x*y)*z                | bracketing  | (())
            (1 2) 3                | bracketing  | (())
            ((1,0),(1,0))          | bracketing  | (())()
            (nil*x)*y              | bracketing  | (())
            a;                     | newick      | .
            (u,d);                 | newick      | ()
            "(1,2);"               | newick      | ()
            ((1,3),(1,4));         | newick      | (())()
            (a:1,b:2)              | newick      | ()
            ((,),);                | newick      | (())
            [&R] (a,b);            | newick      | ()
            [1,null,2];            | level-order | ()()
            [null]                 | level-order | .
            (1, None, 2)           | level-order | ()()
            [1,null,null]          | level-order | ()
            null                   | json        | .
            [null,null]            | json        | ()
            ((None, None), None)   | json        | (())
            '{"val": "(a,b)"}'     | json        | ()
            """)
    void recognisesATreeByItsLook(String text, String notation, String parens) {
        Parsed<BinaryTree> parsed = TREES.read(text);
        assertThat(parsed.notation()).hasToString(notation).isSameAs(TREES.detect(text));
        assertThat(parsed.object()).hasToString(parens);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [1,2,3]        | p-sequence or weights, and also as level-order or postorder
            (2,1,3);       | valid as tree-permutation or stack-permutation, and also as postorder
            ((1,4),(2,4))  | valid as bracketing, newick, json or triangulation
            [(1,4),(2,4)]  | valid as json or triangulation
            1-4 2-4        | this text does not show its notation; it is valid as triangulation
            ab             | valid as bracketing
            [a,b,c]        | valid as level-order
            7 7            | a tree in no notation
            1101           | not a bit string: it ends at position 4
            1,(())         | not a list of integers: unexpected '(' at column 3
            [[1,2,3],4]    | a tree in no notation
            Trees;;        | not a tree in any notation: unexpected 'T' at column 1
            t1,(())        | not a tree in any notation: unexpected 't' at column 1
            [., .          | not a tree in brackets
            .]             | not a tree in brackets
            )              | not balanced parentheses
            """)
    void neverGuesses(String text, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TREES.read(text))
                .withMessageContaining(cause)
                .withMessageNotContainingAny("--", "#");
    }

    @Test
    void theDefaultNotationIsListedFirst() {
        assertThat(OrderTable.TREES.defaultNotation())
                .isSameAs(OrderTable.TREES.notations().get(0));
        assertThat(OrderTable.PERMUTATIONS.defaultNotation().name()).isEqualTo("entries");
    }

    @Test
    void namesStayWithAnotherTree() {
        BinaryTree other = BinaryTree.rightPath(2);
        assertThat(TREES.write(TREES.notation("newick"), other, TREES.read("(x*y)*z")))
                .isEqualTo("(x,(y,z));");
        assertThat(TREES.write(TREES.notation("newick"), other, TREES.read("(())")))
                .isEqualTo("(a,(b,c));");
        assertThat(TREES.write(TREES.notation("level-order"), other, TREES.read("[7,5,null]")))
                .isEqualTo("[5,null,7]");
        assertThat(TREES.write(TREES.notation("bits"), other, TREES.read("(xy)z")))
                .isEqualTo("1010");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            natural      | triangulation    | [(1,4),(2,4)] | [(0,3),(1,3)] | [(0,3),(1,3)]
            natural      | postorder        | 2 1 3         | 1 0 2         | 1 0 2
            natural      | weights          | 1 1 3         | 1 1 3         | 1 1 3
            natural      | json             | [null,null]   | [null,null]   | [null,null]
            natural      | bracketing       | (ab)c         | (ab)c         | (xy)z
            natural      | level-order      | [2,1,3]       | [2,1,3]       | ["y","x","z"]
            permutations | entries          | 2 3 1         | 1 2 0         | y z x
            permutations | cycles           | (2 3)         | (0)(1 2)      | (x)(y z)
            permutations | address          | 2 1           | 2 1           | 2 1
            combinations | entries          | 1 3           | 0 2           | x z
            """)
    void countsFromZeroAndWritesNames(String order, String notation, String text, String fromZero, String named) {
        assertStyles(OrderTable.order(order).family().within(3), notation, text, fromZero, named);
    }

    private static <T> void assertStyles(Family<T> family, String name, String text, String fromZero, String named) {
        Parsed<T> parsed = family.read(family.notation(name), text);
        Notation<T> zero = family.fromZero(parsed.notation());
        assertThat(family.write(zero, parsed.object(), parsed)).isEqualTo(fromZero);
        assertThat(zero.parse(fromZero)).isEqualTo(parsed.object());
        assertThat(family.withNames(zero, List.of("x", "y", "z")).format(parsed.object()))
                .isEqualTo(named);
    }

    @Test
    void recognisesTwoCycles() {
        assertThat(PERMUTATIONS.read("(1 3) (2)").object()).hasToString("3 2 1");
        assertThat(PERMUTATIONS.read("Cycles[{{1, 3}}]").object()).hasToString("3 2 1");
        assertThat(PERMUTATIONS.read("(1 3 2)").object()).hasToString("1 3 2");
        assertThat(PERMUTATIONS.read("[np.int64(2), np.int64(1)]").object()).hasToString("2 1");
        assertThat(PERMUTATIONS.within(5).read("(1 2)(3 4)").object()).hasToString("2 1 4 3 5");
        assertThat(PERMUTATIONS.within(13).notation("cycles").parse("(12)").size())
                .isEqualTo(13);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PERMUTATIONS.within(3).read("(1 2)(3 4)"))
                .withMessageEndingWith("4 is outside 1..3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            15 | -1 | 14    | 15
            15 | -1 | 15    | 2 6
            15 | -1 | 012   | 1 2 3
            15 | 2  | 14    | 2 5
            15 | 1  | 14    | 15
            15 | -1 | 7,0   | 1 8
            15 | -1 | 21    | 21 at position 1 is outside 0..14
            15 | 1  | 15    | 15 at position 1 is outside 0..14
            15 | -1 | 3 3   | 3 at position 2 is repeated
            15 | -1 | .     | of size 1 or more, but this one has size 0
            15 | 2  | 1 2 3 | of size 2, but this one has size 3
            """)
    void readsCombinationsFromZero(int n, int k, String text, String result) {
        Family<Combination> family = CombinationFamily.order(k).family().within(n);
        Notation<Combination> notation = family.fromZero(family.detect(text));
        if (result.matches("[\\d ]+")) {
            assertThat(notation.parse(text)).hasToString(result);
        } else {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> notation.parse(text))
                    .withMessageEndingWith(result);
        }
    }

    @Test
    void thereIsOneNameForEachElement() {
        Family<Combination> pairs = OrderTable.combinations(2).family();
        Notation<Combination> entries = pairs.notation("entries");
        assertThat(pairs.withNames(entries, List.of("a b", "c")).format(Combination.of(1, 2)))
                .isEqualTo("a b, c");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> pairs.within(3).withNames(entries, List.of("a", "b")))
                .withMessage("the elements for n = 3 take 3 names, not 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -5    | it must not be negative
            5-    | unexpected '-' at column 2
            1e    | unexpected 'e' at column 2
            e10   | unexpected 'e' at column 1
            1e+x  | unexpected 'e' at column 2
            1 234 | write one whole number, as 1234, 1,234 or 1_234
            1;234 | write one whole number, as 1234, 1,234 or 1_234
            12_34 | write one whole number, as 1234, 1,234 or 1_234
            1.234 | write one whole number, as 1234, 1,234 or 1_234
            """)
    void saysWhyATextIsNoRank(String text, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        WholeNumbers.rank(text, OrderTable.order("natural").ofSize(9)))
                .withMessageEndingWith(cause);
    }

    @Test
    void readsTheLongestRankOfAnOrder() {
        Order<?> order = OrderTable.order("natural").ofSize(600);
        assertThat(WholeNumbers.rank(order.count().toString(), order)).isEqualTo(order.count());
    }

    @Test
    void familiesKnowTheirNamesAndTheirObjectsSizes() {
        Family<Combination> pairs = OrderTable.combinations(2).family();
        assertThat(List.of(TREES.name(), PERMUTATIONS.name(), pairs.name()))
                .containsExactly("trees", "permutations", "combinations");
        assertThat(TREES.sizeOf(BinaryTree.leftPath(4))).isEqualTo(4);
        assertThat(PERMUTATIONS.sizeOf(PERMUTATIONS.read("2 1 3").object())).isEqualTo(3);
        assertThat(pairs.sizeOf(Combination.of(3, 7))).isEqualTo(2);
        assertThat(TREES.read("1100").notation()).hasToString("bits");
    }

    @Test
    void knowsPlainAndRoundedRanks() {
        assertThat(WholeNumbers.small("999999999999999999")).isEqualTo(999_999_999_999_999_999L);
        assertThat(List.of("", "1,000", "1000000000000000000")).allMatch(text -> WholeNumbers.small(text) == -1);
        for (String rounded : List.of("1.11E+19", "1,11E+19", "1e19")) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> WholeNumbers.parse("a rank", rounded))
                    .withMessageContaining("a spreadsheet or program has rounded it");
        }
    }
}
