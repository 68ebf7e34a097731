package org.arboretum.playground;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arboretum.core.BinaryTree;
import org.arboretum.orders.NaturalOrder;
import org.arboretum.rotations.graph.RotationGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The playground's logic on the JVM. The site's PlaygroundIT tries the compiled script in a browser. */
class PlaygroundTest {
    private static final String THICK_ORANGE = "stroke=\"#b45309\" stroke-width=\"3\"";

    private final Playground playground = new Playground();

    private View view() {
        return playground.view();
    }

    private void open(String order, int n, int rank) {
        assertThat(playground.open(order, "" + n, "" + rank, "", "", "")).isEmpty();
    }

    private List<String> treeOrders() {
        return Stream.of(view().orders())
                .filter(order -> view().kindOf(order).equals("trees"))
                .toList();
    }

    private static int occurrences(String part, String text) {
        return text.split(Pattern.quote(part), -1).length - 1;
    }

    private int rank() {
        return Integer.parseInt(view().rankIn(view().order()));
    }

    @Test
    void everyOrderWalksThroughItsRanksAndDrawsEachTree() {
        for (String order : treeOrders()) {
            for (int n = 0; n <= 4; n++) {
                open(order, n, 0);
                for (int rank = 0; rank < Integer.parseInt(view().count()); rank++) {
                    assertThat(rank()).isEqualTo(view().notch()).isEqualTo(rank);
                    assertThat(view().figure(true).split("data-node")).hasSize(n + 1);
                    assertThat(playground.next()).isEmpty();
                }
                assertThat(view().hasNext()).isEqualTo(order.equals("rotation-cycle") && n >= 3);
            }
        }
    }

    @Test
    void onlyTheCycleGoesBackFromItsFirstTree() {
        open("rotation", 4, 0);
        playground.previous();
        assertThat(rank()).isZero();
        open("rotation-cycle", 4, 0);
        playground.previous();
        assertThat(rank()).isEqualTo(13);
    }

    @Test
    void theSliderStaysWhereItWasPutAndReachesBothEnds() {
        playground.resize("9");
        for (int notch = 0; notch <= view().lastNotch(); notch++) {
            playground.slide(notch);
            assertThat(view().notch()).isEqualTo(notch);
        }
        assertThat(rank()).isEqualTo(4861);
    }

    @Test
    void aRefusedMoveChangesNothing() {
        open("b-order", 4, 5);
        assertThat(playground.jump("14")).contains("ranks run from 0 to 13");
        assertThat(playground.resize("201")).contains("0 to 200 nodes");
        assertThat(playground.resize("4294967300")).contains("0 to 200 nodes");
        assertThat(playground.paste("()".repeat(201), "")).contains("0 to 200 nodes");
        assertThat(playground.paste("(".repeat(30_000), "")).contains("too long");
        assertThat(playground.paste("1 2", "")).contains("weights");
        assertThat(playground.random("x")).startsWith("not a seed");
        assertThat(playground.chooseOrder("natral")).contains("natural");
        assertThat(playground.findPath("()", "")).contains("4", "1");
        assertThat(List.of(view().order(), view().size(), rank())).containsExactly("b-order", 4, 5);
    }

    @Test
    void theWorkingSuffixIsShownInNaturalOrderOnly() {
        playground.paste("5213476", "tree-permutation");
        assertThat(view().note()).endsWith("3 | 4 | 7 6.");
        assertThat(view().companions()).contains("working suffix");
        String highlighted = view().svg(true);
        playground.chooseOrder("ballot");
        assertThat(view().note() + view().companions()).doesNotContain("working suffix");
        assertThat(view().svg(true)).isNotEqualTo(highlighted);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1 2", "9 9 9", "My trees", "() trees", "(()", "(a,b,c);", "0 1 2", "[1,null", "", "(0,2)", "x"})
    void noMessageSpeaksOfTheCommandLine(String text) {
        for (String order : List.of("natural", "permutations", "combinations")) {
            open(order, 4, 0);
            List<String> notations = new ArrayList<>(List.of("", "address", "parens"));
            notations.addAll(List.of(view().notations()));
            assertThat(notations)
                    .allSatisfy(notation ->
                            assertThat(playground.paste(text, notation)).doesNotContain("--", "#"));
        }
    }

    @Test
    void eachOrderOnTreesMarksTheDiagonalsThatItsNextStepRemoves() {
        for (String order : treeOrders()) {
            open(order, 5, 0);
            for (int rank = 0; rank < 41; rank++) {
                Set<String> removed = diagonals();
                String polygon = view().companions().split("</svg>", -1)[0];
                String tree = view().figure(true);
                assertThat(view().change()).contains("changes");
                playground.next();
                removed.removeAll(diagonals());
                assertThat(List.of(occurrences(THICK_ORANGE, tree), occurrences(THICK_ORANGE, polygon)))
                        .containsOnly(removed.size());
            }
        }
    }

    private Set<String> diagonals() {
        return Pattern.compile("\\d+,\\d+")
                .matcher(view().writtenIn("triangulation"))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toCollection(HashSet::new));
    }

    @Test
    void theEntriesThatChangeAreMarked() {
        playground.paste("1 3 2", "tree-permutation");
        assertThat(view().change()).endsWith("""
                <li class="changes"><span>1</span><span>2</span></li>\
                <li class="changes"><span>3</span><span>1</span></li>\
                <li class="changes"><span>2</span><span>3</span></li>""");
        playground.paste("1 2 3", "tree-permutation");
        assertThat(view().change()).contains("<li><span>1</span><span>1</span></li>");
    }

    @Test
    void permutationsAndCombinationsStandInBhattacharyasTrees() {
        open("insertion-tree", 3, 0);
        assertThat(occurrences("<text", view().figure(true))).isEqualTo(1 + 2 + 6);
        assertThat(view().writtenIn("entries")).isEqualTo("3 2 1");
        assertThat(view().measurements()).containsExactly("3", "2", "1", "2");
        open("permutation-tree", 12, 0);
        assertThat(occurrences("<text", view().figure(true))).isEqualTo(12 * 13 / 2);
        playground.chooseOrder("combinations");
        playground.resize("4");
        assertThat(occurrences("<text", view().figure(true))).isEqualTo(16);
        assertThat(playground.paste("1 3", "")).isEmpty();
        assertThat(List.of(view().size(), rank())).containsExactly(4, 5);
        assertThat(playground.paste("1 5", "")).contains("5");
        assertThat(playground.resize("13")).contains("1 to 12 elements");
        assertThat(playground.findPath("()", "")).isEqualTo("only trees have rotations");
    }

    @Test
    void aPathTakesSingleRotationsToItsGoalAndAnyOtherMoveLeavesIt() {
        open("natural", 4, 0);
        assertThat(playground.findPath("(((())))", "")).isEmpty();
        assertThat(view().note()).startsWith("A shortest path has 3 rotations. Rotation 1, in orange, turns left at");
        for (int step = 1; step <= 3; step++) {
            assertThat(view().hasNext()).isTrue();
            playground.next();
            assertThat(playground.turnedEdge()).hasSize(2);
        }
        assertThat(view().hasNext()).isFalse();
        assertThat(view().writtenIn("parens")).isEqualTo(view().goal()).isEqualTo("(((())))");
        assertThat(view().linkedRank()).isEqualTo("0");
        playground.leavePath();
        assertThat(List.of(view().goal(), view().linkedRank())).containsExactly("", "13");
    }

    @Test
    void pastedNamesStayThroughStepsRotationsAndOrdersUntilTheSizeChanges() {
        assertThat(playground.paste("((x*y)*z)*w", "")).isEmpty();
        playground.chooseOrder("rotation");
        playground.rotate(2);
        assertThat(view().writtenIn("bracketing")).isEqualTo("(xy)(zw)");
        playground.slide(0);
        assertThat(view().writtenIn("newick")).isEqualTo("(x,(y,(z,w)));");
        assertThat(List.of(view().figure(true), view().svg(true)))
                .allSatisfy(svg -> assertThat(svg).containsSubsequence(">x<", ">y<", ">z<", ">w<"));
        assertThat(view().tikz(true)).contains("{w}");
        playground.resize("2");
        assertThat(view().writtenIn("bracketing")).isEqualTo("a(bc)");
    }

    @Test
    void typedNamesGoToLeavesOrNodesByTheirNumberAndStayText() {
        playground.paste("(())", "");
        assertThat(playground.rename(new String[] {"10", "20"})).isEmpty();
        assertThat(view().writtenIn("level-order")).isEqualTo("[20,10]");
        assertThat(playground.rename(new String[] {"A"})).contains("3 names", "or 2");
        assertThat(view().names()).containsExactly("10", "20");
        playground.rename(new String[] {"<b>", "&", "Tyrannosaurus"});
        assertThat(view().figure(true)).contains(">&#60;b&#62;<", ">&#38;<", ">Tyrannosa&#8230;<");
    }

    @Test
    void aPathTakesItsGoalsNamesAndRefusesOtherLeaves() {
        playground.paste("(())", "");
        assertThat(playground.findPath("x(yz)", "")).isEmpty();
        assertThat(view().writtenIn("bracketing")).isEqualTo("(xy)z");
        assertThat(playground.findPath("x(zy)", "")).contains("leaf 2 is");
    }

    @Test
    void everyNotationReadsBackWhatItShows() {
        for (String order : List.of("natural", "permutations", "combinations")) {
            for (String notation : notationsOf(order)) {
                open(order, 4, 9);
                String text = view().writtenIn(notation);
                playground.slide(0);
                assertThat(playground.paste(text, notation)).isEmpty();
                assertThat(rank()).as(notation).isEqualTo(9);
            }
        }
        assertThat(notationsOf("natural"))
                .contains(
                        "bracketing",
                        "newick",
                        "level-order",
                        "json",
                        "triangulation",
                        "dyck",
                        "tamari-dyck",
                        "postorder");
        assertThat(notationsOf("permutations")).contains("cycles");
    }

    @Test
    void aProductKeepsItsOperatorsAndAGoalWithOthersGetsANote() {
        assertThat(playground.paste("(a+b)*c", "")).isEmpty();
        assertThat(view().names()).containsExactly("a", "+", "b", "*", "c");
        assertThat(playground.rename(view().names())).isEmpty();
        assertThat(view().writtenIn("infix")).isEqualTo("(a+b)*c");
        assertThat(view().figure(true)).contains(">+<");
        assertThat(playground.findPath("a+(b*c)", "")).isEmpty();
        assertThat(playground.doubt()).isEmpty();
        assertThat(playground.findPath("a*(b+c)", "")).isEmpty();
        assertThat(playground.doubt()).contains("node 1 in inorder is '+' in the first tree and '*' in the second");
    }

    private String[] notationsOf(String order) {
        playground.chooseOrder(order);
        return view().notations();
    }

    @Test
    void aPathThatMayNotBeTheShortestSaysSo() {
        playground.open("", "200", "", "1", "", "");
        playground.findPath(playground.randomGoal("2"), "");
        assertThat(view().note()).contains("stopped early").doesNotContain("A shortest path has");
    }

    @Test
    void aTurnIsFoundBetweenNeighboursInTheRotationGraphAndNoOthers() {
        for (BinaryTree from : NaturalOrder.ofSize(5)) {
            for (BinaryTree to : NaturalOrder.ofSize(5)) {
                assertThat(Turn.between(from, to).isPresent())
                        .isEqualTo(RotationGraph.neighbours(from).contains(to));
            }
        }
    }

    @Test
    void rotatingAnEdgeTwiceUndoesIt() {
        open("rotation", 2, 0);
        assertThat(view().note()).endsWith("left at 2.");
        playground.rotate(2);
        assertThat(view().writtenIn("parens")).isEqualTo("(())");
        assertThat(playground.turnedEdge()).containsExactly(2, 1);
        playground.rotate(1);
        assertThat(view().writtenIn("parens")).isEqualTo("()()");
    }

    @Test
    void aDoubtLastsAsLongAsTheObjectOrGoalThatItIsAbout() {
        Playground page = new Playground();
        page.open("", "", "", "", "() ()()", "");
        page.chooseOrder("rotation");
        assertThat(page.doubt()).contains("two or more");
        page.next();
        assertThat(page.doubt()).isEmpty();
        page.findPath("(()) ()", "");
        page.next();
        assertThat(page.doubt()).contains("(()) ()");
        page.leavePath();
        assertThat(page.doubt()).isEmpty();
    }
}
