package org.arboretum.checks.meter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.arboretum.checks.oracle.Generator;
import org.arboretum.core.internal.text.EntryText;
import org.arboretum.generators.reference.CoolLexListing;
import org.arboretum.generators.reference.TranspositionsListing;
import org.arboretum.orders.reference.NextPrevListing;
import org.arboretum.ranking.GenPSeq;
import org.arboretum.ranking.reference.GenPSeqListing;
import org.arboretum.ranking.reference.SharedGenPSeqListing;
import org.arboretum.rotations.reference.AlgRPListing;
import org.arboretum.rotations.reference.AppendixAListing;
import org.arboretum.rotations.reference.GenCDListing;
import org.arboretum.rotations.reference.LexGenWListing;
import org.arboretum.rotations.reference.ListListing;
import org.arboretum.stacks.reference.HilleNextListing;

/**
 * A generator of all trees of a size, started as a user's own would be: by one call, with nothing between it and the
 * visit.
 *
 * @param name what {@code cost} calls it: its source, a slash, and its name there
 * @param notation the notation in which {@code text} writes what it hands over
 * @param <T> what it hands over
 */
public record KnownGenerator<T>(String name, String notation, Generator<T> algorithm, Function<T, String> text) {

    /** Every generator of trees in the papers, and two Gray codes from elsewhere. */
    public static final List<KnownGenerator<?>> ALL = List.of(
            from0("smyczynski/Next", "tree-permutation", KnownGenerator::next),
            from0("smyczynski/Prev", "tree-permutation", KnownGenerator::prev),
            from0("hille/NEXT", "hille", KnownGenerator::hille),
            from1("ahrabian/GenP-Seq-printed", "p-sequence", GenPSeqListing::generate),
            from0("ahrabian/GenP-Seq", "p-sequence", SharedGenPSeqListing::generate),
            from0("ahrabian/GenP-Seq-ballot", "p-sequence", GenPSeq::generateInBallotOrder),
            new KnownGenerator<>(
                    "lucas/List", "parens", (n, visit) -> new ListListing(visit).fromRightPath(n), ListListing::parens),
            new KnownGenerator<>(
                    "lucas/Appendix-A",
                    "parens",
                    (n, visit) -> new AppendixAListing(visit).generate(n),
                    AppendixAListing::parens),
            from1("lucas/Alg-Z", "codeword", (n, visit) -> new GenCDListing(n, visit).algZ(2, 0)),
            from1("lucas/Alg-M", "distances", (n, visit) -> new GenCDListing(n, visit).algM(2)),
            from1("lucas/Alg-P", "weights", (n, visit) -> new LexGenWListing(n, visit).lexGenW(2)),
            from1("lucas/Alg-L", "codeword", (n, visit) -> new GenCDListing(n, visit).algL(2, 0)),
            from1("lucas/Alg-RR", "weights", (n, visit) -> new LexGenWListing(n, visit).algRR(2)),
            from1("lucas/Alg-RP", "bits", (n, visit) -> new AlgRPListing(n, visit).t(n + 1, 1, 1)),
            from1("ruskey-proskurowski/transpositions", "bits", TranspositionsListing::generate),
            from1("ruskey-williams/cool-lex", "bits", CoolLexListing::generate));

    /** Returns the generator of this name. */
    public static KnownGenerator<?> named(String name) {
        return ALL.stream()
                .filter(generator -> generator.name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the text of each tree of n nodes in turn. The entries of a sequence have spaces between them. */
    public List<String> listing(int n) {
        List<String> lines = new ArrayList<>();
        algorithm.generate(n, tree -> lines.add(text.apply(tree)));
        return lines;
    }

    private static KnownGenerator<int[]> from0(String name, String notation, Generator<int[]> algorithm) {
        return new KnownGenerator<>(name, notation, algorithm, entries -> spaced(entries, 0));
    }

    /** For a listing whose arrays count from 1. */
    private static KnownGenerator<int[]> from1(String name, String notation, Generator<int[]> algorithm) {
        return new KnownGenerator<>(name, notation, algorithm, entries -> spaced(entries, 1));
    }

    private static String spaced(int[] entries, int from) {
        return EntryText.format(Arrays.copyOfRange(entries, from, entries.length));
    }

    private static void next(int n, Consumer<int[]> visit) {
        int[] p = new int[n];
        for (int i = 0; i < n; i++) {
            p[i] = i + 1;
        }
        do {
            visit.accept(p);
        } while (NextPrevListing.next(p));
    }

    private static void prev(int n, Consumer<int[]> visit) {
        int[] p = new int[n];
        for (int i = 0; i < n; i++) {
            p[i] = n - i;
        }
        do {
            visit.accept(p);
        } while (NextPrevListing.prev(p));
    }

    private static void hille(int n, Consumer<int[]> visit) {
        int[] digits = new int[2 * n + 1];
        for (int i = 0; i < n; i++) {
            digits[2 * i] = 1;
        }
        do {
            visit.accept(digits);
        } while (HilleNextListing.next(digits));
    }
}
