package org.arboretum.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.lifecycle.PerProperty;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.TreeNotations;
import org.junit.jupiter.api.Test;

/** Lets false properties fail under jqwik, and looks at where the shrinking ends. */
class ShrinkingTest {
    @Property(seed = "1")
    @PerProperty(EndsAtSixNodes.class)
    boolean withOneSeed(@ForAll BinaryTree tree) {
        return height(tree) <= 5;
    }

    @Property(seed = "2")
    @PerProperty(EndsAtSixNodes.class)
    boolean withAnotherSeed(@ForAll BinaryTree tree) {
        return height(tree) <= 5;
    }

    @Property
    @PerProperty(EndsAtSixNodes.class)
    boolean fromLargeTrees(@ForAll("large") BinaryTree tree) {
        return height(tree) <= 5;
    }

    @Property
    @PerProperty(EndsAtSixNodes.class)
    boolean notBelowTheLeastSize(@ForAll("fromSix") BinaryTree tree) {
        return tree.isEmpty();
    }

    @Property
    @PerProperty(EndsAtSixNodes.class)
    boolean aPairByCuts(@ForAll TreePair pair) {
        return pair.first().size() != pair.second().size() || height(pair.first()) <= 5;
    }

    @Property
    @PerProperty(EndsAtSixNodes.class)
    boolean aPermutation(@ForAll("permutations") int[] entries) {
        return entries.length < 6 || IntStream.range(1, entries.length).allMatch(i -> entries[i - 1] < entries[i]);
    }

    @Provide
    Arbitrary<int[]> permutations() {
        return Generators.permutations(100);
    }

    @Test
    void aPairTriesEverySmallPairFromTheLeastSizeUp() {
        BinaryTree path = TreeNotations.PARENS.parse("()".repeat(20));
        List<TreePair> smaller = new ShrinkablePair(new TreePair(path, path.mirror()))
                .shrink()
                .map(Shrinkable::value)
                .toList();
        assertThat(smaller)
                .doesNotHaveDuplicates()
                .allMatch(pair -> pair.first().size() == pair.second().size());
        assertThat(smaller.stream().map(pair -> pair.first().size())).isSorted();
        assertThat(smaller).filteredOn(pair -> pair.first().size() == 5).hasSize(42 * 42);
    }

    @Provide
    Arbitrary<BinaryTree> large() {
        return Generators.trees(1000);
    }

    @Provide
    Arbitrary<BinaryTree> fromSix() {
        return Generators.trees(6, 50);
    }

    @Test
    void everyMoveComesNearerAndTheLargestCutIsFirst() {
        for (BinaryTree tree : NaiveTrees.ofSize(5)) {
            ShrinkableTree shrinkable = new ShrinkableTree(tree, 0);
            List<Shrinkable<BinaryTree>> smaller = shrinkable.shrink().toList();
            assertThat(smaller).allMatch(next -> next.distance().compareTo(shrinkable.distance()) < 0);
            assertThat(smaller.stream().map(next -> next.value().size())).isSorted();
            assertThat(smaller.stream().map(Shrinkable::value)).contains(tree.left(), tree.right());
        }
    }

    @Test
    void atTheLeastSizeOnlyRotationsAreLeft() {
        Stream<Shrinkable<BinaryTree>> moves = new ShrinkableTree(TreeNotations.PARENS.parse("((()))"), 3).shrink();
        assertThat(moves.map(next -> next.value().toString())).containsExactlyInAnyOrder("(())()", "(()())");
    }

    private static int height(BinaryTree tree) {
        return tree.fold(0, (left, right) -> 1 + Math.max(left, right));
    }

    static final class EndsAtSixNodes implements PerProperty.Lifecycle {
        @Override
        public void onSuccess() {
            throw new AssertionError("the property is false, but no counterexample was found");
        }

        @Override
        public PropertyExecutionResult onFailure(PropertyExecutionResult result) {
            Object shrunk = result.falsifiedParameters().orElseThrow().get(0);
            Object tree = shrunk instanceof TreePair pair ? pair.second() : shrunk;
            assertThat(tree instanceof int[] entries ? entries.length : ((BinaryTree) tree).size())
                    .isEqualTo(6);
            return result.mapToSuccessful();
        }
    }

    @Test
    void aPairIsOfOneSize() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new TreePair(BinaryTree.leftPath(2), BinaryTree.leftPath(3)))
                .withMessageEndingWith("these have 2 and 3 nodes");
    }
}
