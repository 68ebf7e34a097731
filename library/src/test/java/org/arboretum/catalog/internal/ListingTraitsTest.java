package org.arboretum.catalog.internal;

import static org.arboretum.catalog.internal.ListingTraits.Sorting.COLEXICOGRAPHIC_ASCENDING;
import static org.arboretum.catalog.internal.ListingTraits.Sorting.COLEXICOGRAPHIC_DESCENDING;
import static org.arboretum.catalog.internal.ListingTraits.Sorting.LEXICOGRAPHIC_ASCENDING;
import static org.arboretum.catalog.internal.ListingTraits.Sorting.LEXICOGRAPHIC_DESCENDING;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arboretum.catalog.internal.ListingTraits.Trait;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Notation;
import org.arboretum.permutations.Combination;
import org.arboretum.permutations.Permutation;
import org.arboretum.testing.NaiveTrees;
import org.junit.jupiter.api.Test;

class ListingTraitsTest {
    private static <T> Trait<T> trait(Family<T> family, String notation, Stream<T> listing) {
        ListingTraits<T> traits = new ListingTraits<>(family);
        listing.forEach(traits::add);
        return traits.traits().stream()
                .filter(trait -> trait.name().equals(notation))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theOneObjectOfTheSmallestSizesMakesNoStep() {
        for (int n = 0; n <= 1; n++) {
            Trait<Permutation> address = trait(OrderTable.PERMUTATIONS, "address", Stream.of(Permutation.identity(n)));
            assertThat(address.changes().getCount()).isZero();
            Trait<BinaryTree> keys = trait(OrderTable.TREES, "keys", Stream.of(BinaryTree.leftPath(n)));
            assertThat(keys.changes().getCount()).isZero();
        }
    }

    /** With five nodes every entry is one character, so sorting the text sorts the entries. */
    @Test
    void findsEachSortingOfEachNotation() {
        List<Trait<BinaryTree>> sequences = new ListingTraits<>(OrderTable.TREES).traits();
        assertThat(sequences).hasSizeGreaterThanOrEqualTo(12);
        for (Trait<BinaryTree> sequence : sequences) {
            Notation<BinaryTree> notation = OrderTable.TREES.notation(sequence.name());
            Comparator<BinaryTree> forwards = Comparator.comparing(notation::format);
            Comparator<BinaryTree> backwards = Comparator.comparing(
                    tree -> new StringBuilder(notation.format(tree)).reverse().toString());
            assertThat(Stream.of(forwards, forwards.reversed(), backwards, backwards.reversed())
                            .flatMap(by -> trait(
                                    OrderTable.TREES,
                                    sequence.name(),
                                    NaiveTrees.ofSize(5).stream().sorted(by))
                                    .sortings()
                                    .stream()))
                    .containsExactly(
                            LEXICOGRAPHIC_ASCENDING,
                            LEXICOGRAPHIC_DESCENDING,
                            COLEXICOGRAPHIC_ASCENDING,
                            COLEXICOGRAPHIC_DESCENDING);
        }
    }

    @Test
    void entriesCompareAsNumbers() {
        Family<Combination> singles = OrderTable.combinations(1).family().within(12);
        assertThat(trait(singles, "entries", IntStream.rangeClosed(1, 12).mapToObj(Combination::of))
                        .sortings())
                .containsExactly(LEXICOGRAPHIC_ASCENDING, COLEXICOGRAPHIC_ASCENDING);
    }

    @Test
    void countsThePlacesThatDiffer() {
        Trait<Permutation> steps = trait(
                OrderTable.PERMUTATIONS,
                "entries",
                Stream.of(Permutation.of(1, 2, 3), Permutation.of(2, 3, 1), Permutation.of(2, 1, 3)));
        assertThat(steps.isOfFixedLength()).isTrue();
        assertThat(steps.changes().getMax()).isEqualTo(3);
        assertThat(steps.changes().getAverage()).isEqualTo(2.5);
        assertThat(steps.sortings()).isEmpty();
    }

    @Test
    void subsetsOfAnySizeAreSortedButHaveNoPlaces() {
        Trait<Combination> binaryCounting = trait(
                OrderTable.combinations(1).family(),
                "entries",
                Stream.of(Combination.of(1), Combination.of(2), Combination.of(1, 2), Combination.of(3)));
        assertThat(binaryCounting.sortings()).containsExactly(COLEXICOGRAPHIC_ASCENDING);
        assertThat(binaryCounting.isOfFixedLength()).isFalse();
    }
}
