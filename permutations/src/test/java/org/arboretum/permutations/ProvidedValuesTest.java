package org.arboretum.permutations;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.PerProperty;
import net.jqwik.api.lifecycle.PropertyExecutionResult;

/** The test-support jar finds this module's values by name. Two false properties show that it does, and shrinks them. */
class ProvidedValuesTest {
    @Property(shrinking = ShrinkingMode.BOUNDED)
    @PerProperty(EndsAtOneTwoThree.class)
    boolean noPermutationStartsWithTwoAscents(@ForAll Permutation p) {
        return p.size() < 3 || p.entry(0) > p.entry(1) || p.entry(1) > p.entry(2);
    }

    @Property(shrinking = ShrinkingMode.BOUNDED)
    @PerProperty(EndsAtOneTwoThree.class)
    boolean everyCombinationIsSmall(@ForAll Combination c) {
        return c.size() < 3;
    }

    static final class EndsAtOneTwoThree implements PerProperty.Lifecycle {
        @Override
        public void onSuccess() {
            throw new AssertionError("the property is false, but no counterexample was found");
        }

        @Override
        public PropertyExecutionResult onFailure(PropertyExecutionResult result) {
            assertThat(result.falsifiedParameters().orElseThrow().get(0)).hasToString("1 2 3");
            return result.mapToSuccessful();
        }
    }
}
