package org.arboretum.notations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.arboretum.notations.CommonNotations.BRACKETING;
import static org.arboretum.notations.CommonNotations.CYCLES;
import static org.arboretum.notations.CommonNotations.INFIX;
import static org.arboretum.notations.CommonNotations.KEYS;
import static org.arboretum.notations.CommonNotations.LEVEL_ORDER;
import static org.arboretum.notations.CommonNotations.NEWICK;
import static org.arboretum.notations.CommonNotations.PREORDER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.UniqueElements;
import org.arboretum.catalog.Catalog;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.NamedNotation;
import org.arboretum.core.NamedTree;
import org.arboretum.core.Notation;
import org.arboretum.core.TreeNotations;
import org.arboretum.permutations.Permutation;
import org.arboretum.permutations.PermutationOrder;
import org.arboretum.testing.Generators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class CommonNotationsTest {
    /** A separate program computed the table from the definitions. */
    @Test
    void agreesWithTheTableOfSmallTrees() throws IOException {
        try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream("notations.tsv"))) {
            List<String[]> rows = new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.split("\t", -1))
                    .toList();
            assertThat(rows).hasSize(25);
            for (String[] row : rows.subList(1, rows.size())) {
                BinaryTree tree = TreeNotations.PARENS.parse(row[0]);
                for (int column = 1; column < row.length; column++) {
                    Notation<BinaryTree> notation = Catalog.treeNotation(rows.get(0)[column]);
                    assertThat(notation.format(tree)).isEqualTo(row[column]);
                    assertThat(notation.parse(row[column])).isEqualTo(tree);
                }
            }
        }
    }

    @Provide
    Arbitrary<BinaryTree> trees() {
        return Generators.trees(100);
    }

    @Property(tries = 100)
    void readsWhatItWrites(@ForAll("trees") BinaryTree tree) {
        for (Notation<BinaryTree> notation : Catalog.treeNotations()) {
            assertThat(notation.parse(notation.format(tree))).isEqualTo(tree);
            assertThat(notation.parse(".").isEmpty()).isTrue();
            assertThat(notation).hasToString(notation.name());
        }
    }

    @Property(tries = 100)
    void writesWhatTheDefinitionsSay(@ForAll("trees") BinaryTree tree) {
        int n = tree.size();
        NamedTree named = NamedTree.of(tree)
                .withLeafNames(
                        IntStream.rangeClosed(0, n).mapToObj(i -> "v" + i).toList())
                .withNodeNames(IntStream.rangeClosed(1, n)
                        .mapToObj(i -> "+".repeat(1 + i % 3))
                        .toList());
        String infix = tree.foldIndexed(
                named.leafNames()::get,
                (left, i, right) -> "(" + left + named.nodeNames().get(i - 1) + right + ")");
        assertThat(INFIX.formatNamed(named)).isEqualTo(infix.replaceAll("^\\(|\\)$", ""));
        assertThat(INFIX.parseNamed(infix)).isEqualTo(named);
        assertThat(PREORDER.format(tree))
                .isEqualTo("[" + tree.foldIndexed(leaf -> "#", (left, i, right) -> i + "," + left + "," + right) + "]");
        String keys = tree.foldIndexed(leaf -> "", (left, i, right) -> " " + i + left + right);
        assertThat(KEYS.format(tree)).isEqualTo(n == 0 ? "." : keys.strip());
    }

    @Property(tries = 100)
    void keysBuildTheTreeThatInsertionDoes(@ForAll @UniqueElements @Size(min = 1, max = 60) List<Integer> keys) {
        NamedTree read = KEYS.parseNamed(keys.toString());
        assertThat(read.tree()).isEqualTo(inserted(keys));
        assertThat(read.nodeNames())
                .isEqualTo(keys.stream().sorted().map(String::valueOf).toList());
        assertThat(KEYS.parseNamed(KEYS.formatNamed(read))).isEqualTo(read);
    }

    @Test
    void keysAreNumbersOfAnySizeUnlessOneIsText() {
        assertThat(KEYS.parseNamed("10 +9 -1").nodeNames()).containsExactly("-1", "+9", "10");
        assertThat(KEYS.parseNamed("10 9.5 10000000000000000000").nodeNames())
                .containsExactly("9.5", "10", "10000000000000000000");
        assertThat(KEYS.parseNamed("9 10 x").nodeNames()).containsExactly("10", "9", "x");
    }

    private static BinaryTree inserted(List<Integer> keys) {
        return keys.isEmpty()
                ? BinaryTree.empty()
                : BinaryTree.of(
                        inserted(keys.stream().filter(key -> key < keys.get(0)).toList()),
                        inserted(keys.stream().filter(key -> key > keys.get(0)).toList()));
    }

    @Test
    void namesThatWouldReadOtherwiseAreQuotedOrLeftOut() {
        NamedTree tree = NamedTree.of(BinaryTree.leftPath(2));
        assertThat(KEYS.formatNamed(tree.withNodeNames(List.of("#a", "none")))).isEqualTo("\"none\" \"#a\"");
        assertThat(KEYS.formatNamed(tree.withNodeNames(List.of("10", "9")))).isEqualTo("2 1");
        assertThat(PREORDER.formatNamed(tree.withNodeNames(List.of("#", "7")))).isEqualTo("[7,\"#\",#,#,#]");
        assertThat(INFIX.formatNamed(tree.withNodeNames(List.of("x", "/")))).isEqualTo("(a*b)/c");
        assertThat(INFIX.formatNamed(
                        tree.withLeafNames(List.of("1", "2", "p q")).withNodeNames(List.of(".", ""))))
                .isEqualTo("(1 . 2)*'p q'");
    }

    @Test
    void aLoneNameReadsBack() {
        for (String key : List.of("a", "-2", "b c", "null", "(", ".", "'q'", "a;", "")) {
            NamedTree node = NamedTree.of(BinaryTree.leftPath(1)).withNodeNames(List.of(key));
            assertThat(KEYS.parseNamed(KEYS.formatNamed(node))).isEqualTo(node);
        }
        assertThat(INFIX.formatNamed(INFIX.parseNamed("ab"))).isEqualTo("ab");
    }

    @Test
    void deepTreesNeedNoStack() {
        for (BinaryTree path : List.of(BinaryTree.leftPath(30_000), BinaryTree.rightPath(30_000))) {
            for (Notation<BinaryTree> notation : Catalog.treeNotations()) {
                assertThat(notation.parse(notation.format(path)).equals(path))
                        .as(notation.name())
                        .isTrue();
            }
        }
    }

    @Test
    void lettersNameAtMost26Leaves() {
        assertThat(BRACKETING.format(BinaryTree.rightPath(25)))
                .startsWith("a(b(")
                .contains("(yz)");
        assertThat(BRACKETING.format(BinaryTree.rightPath(26)))
                .startsWith("x1 (x2 (")
                .contains("(x26 x27)");
    }

    @ParameterizedTest
    @CsvFileSource(resources = "readings.tsv", delimiter = '\t', quoteCharacter = '`')
    void readsOtherSpellings(String notation, String text, String expected) {
        Notation<BinaryTree> found = Catalog.treeNotation(notation);
        Object tree = found instanceof NamedNotation named ? named.parseNamed(text) : found.parse(text);
        assertThat(tree).hasToString(expected);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "refusals.tsv", delimiter = '\t', quoteCharacter = '`')
    void refusesByName(String notation, String text, String cause) {
        Notation<?> found = notation.equals("cycles") ? CYCLES : Catalog.treeNotation(notation);
        assertThatIllegalArgumentException().isThrownBy(() -> found.parse(text)).withMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x;y;z          | (xy)z             | ((x,y),z);
            α;𝑥;é          | (α𝑥)é             | ((α,𝑥),é);
            1;2;3          | (12)3             | ((1,2),3);
            a;1;b          | (a 1) b           | ((a,1),b);
            A1;A2;x'       | (A1 A2) x'        | ((A1,A2),'x''');
            a b;;c#        | ('a b' '') 'c#'   | (('a b',''),'c#');
            .;(;H_s        | ('.' '(') H_s     | (('.','('),H_s);
            """)
    void writesLeavesSoThatTheyReadBack(String names, String product, String newick) {
        NamedTree tree = NamedTree.of(BinaryTree.leftPath(2)).withLeafNames(List.of(names.split(";", -1)));
        assertThat(BRACKETING.formatNamed(tree)).isEqualTo(product);
        assertThat(NEWICK.formatNamed(tree)).isEqualTo(newick);
        assertThat(BRACKETING.parseNamed(product))
                .isEqualTo(NEWICK.parseNamed(newick))
                .isEqualTo(tree);
    }

    @Test
    void aLoneNameNeverReadsAsAProduct() {
        assertThat(BRACKETING.formatNamed(NEWICK.parseNamed("ab;"))).isEqualTo(".");
        assertThat(BRACKETING.formatNamed(NEWICK.parseNamed("A1;"))).isEqualTo("A1");
    }

    @Test
    void nodesAreJsonValuesAndNoControlCharacterIsWritten() {
        List<String> names = List.of("-1.5", "0", "007", "1.", "-", "\"\\\u001b");
        NamedTree tree = NamedTree.of(BinaryTree.rightPath(6)).withNodeNames(names);
        String text = "[-1.5,null,0,null,\"007\",null,\"1.\",null,\"-\",null,\"\\\"\\\\\\u001b\"]";
        assertThat(LEVEL_ORDER.formatNamed(tree)).isEqualTo(text);
        assertThat(LEVEL_ORDER.parseNamed(text)).isEqualTo(tree);
        assertThat(LEVEL_ORDER.formatNamed(LEVEL_ORDER.parseNamed("['\\ufffd']")))
                .isEqualTo("[\"\\ufffd\"]");
        assertThatIllegalArgumentException().isThrownBy(() -> LEVEL_ORDER.parse("['\\\ufffd']"));
        assertThat(LEVEL_ORDER.parseNamed("['a\\tb']").nodeNames()).containsExactly("a\tb");
        assertThat(NEWICK.formatNamed(NEWICK.parseNamed("('a\u001b',b);"))).isEqualTo("('a ',b);");
    }

    @Test
    void aTabPartsCellsNotFactorsAndEntries() {
        assertThatIllegalArgumentException().isThrownBy(() -> BRACKETING.parse("7\t(a b)"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LEVEL_ORDER.parse("1\t\t2"))
                .withMessageEndingWith("entry 2 is missing");
        assertThat(LEVEL_ORDER.parse("1\tnull\t2")).isEqualTo(BRACKETING.parse("a (b\tc)"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            (1 4 2 3)(5)              | 4 3 1 2 5
            (2,3,1,4)                 | 4 3 1 2
            (0 1 2)                   | 2 3 1
            (3)(0 1)                  | 2 1 3 4
            (142) (35)                | 4 1 5 2 3
            (1)(12)                   | 1 2 3 4 5 6 7 8 9 10 11 12
            [(1, 3), (2,)]            | 3 2 1
            Out[1]= Cycles[{{1,3,2}}] | 3 1 2
            ()                        | .
            .                         | .
            """)
    void readsCycles(String text, String entries) {
        assertThat(CYCLES.parse(text)).hasToString(entries);
    }

    @Test
    void cyclesStartAtTheirLeastElementAndReadBack() {
        assertThat(CYCLES.format(Permutation.of(4, 3, 1, 2, 5))).isEqualTo("(1 4 2 3)(5)");
        for (int n : new int[] {0, 1, 4, 9, 10, 40}) {
            PermutationOrder.ofSize(n).stream()
                    .limit(24)
                    .forEach(p -> assertThat(CYCLES.parse(CYCLES.format(p))).isEqualTo(p));
        }
    }
}
