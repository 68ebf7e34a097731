package org.arboretum.rotations;

import static org.arboretum.core.Paper.LUCAS;

import java.util.function.Consumer;
import org.arboretum.core.Implements;

/**
 * The six recursive generators of sequences that Section 5 compares. Each takes O(1) average time for a sequence.
 *
 * <pre>{@code
 * List<String> codewords = new ArrayList<>();
 * SequenceGenerator.ALG_Z.generate(3, c -> codewords.add(Arrays.toString(c)));
 * codewords.toString();   // [[0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 1, 0], [0, 1, 1]]
 * }</pre>
 *
 * <p>The array handed out is <strong>live</strong>: copy it to keep it, and do not change it. To stop early, start in
 * the middle or pass {@link #MAX_SIZE}, use the orders named below.
 *
 * <p>The code to read and cite, which this class runs, is {@code GenCDListing} (Alg-M, Alg-Z and Alg-L), {@code
 * LexGenWListing} (Alg-P and Alg-RR) and {@code AlgRPListing}.
 */
@Implements(paper = LUCAS, value = "Table 1")
public enum SequenceGenerator {
    /** Zerling's: {@linkplain Codewords codewords}, in {@link CodewordLexOrder}. */
    ALG_Z,
    /** Mäkinen's: {@linkplain Distances distances}, in {@link DistanceLexOrder}. */
    ALG_M,
    /** Pallo's: {@linkplain Weights weights}, in {@link WeightLexOrder}. */
    ALG_P,
    /** Lucas's: codewords, in {@link CodewordGrayOrder}. */
    ALG_L,
    /** Roelants van Baronaigien and Ruskey's: weights, in {@link RotationOrder}. */
    ALG_RR,
    /** Ruskey and Proskurowski's, reconstructed from the proof of Theorem 4: the 2n bits, in reverse B-order. */
    ALG_RP;

    /** The largest n. Calls nest n deep, and 2n deep in Alg-RP. */
    public static final int MAX_SIZE = RecursiveGenerator.MAX_SIZE;

    /** Hands over the sequence of every tree of n nodes. */
    public void generate(int n, Consumer<int[]> output) {
        generate(n, output, CallObserver.NONE);
    }

    /**
     * Hands over the sequence of every tree of n nodes, and reports each call with the position i that it fills. A call
     * T(m, k, i) of Alg-RP is reported with all three arguments.
     */
    public void generate(int n, Consumer<int[]> output, CallObserver observer) {
        RecursiveGenerator.requireSize(n);
        ObservedListings listings = new ObservedListings(n, this == ALG_RP ? 2 * n : n, output, observer);
        switch (this) {
            case ALG_Z -> listings.genCD().algZ(2, 0);
            case ALG_M -> listings.genCD().algM(2);
            case ALG_L -> listings.genCD().algL(2, 0);
            case ALG_P -> listings.genW().lexGenW(2);
            case ALG_RR -> listings.genW().algRR(2);
            case ALG_RP -> listings.algRP().t(n + 1, 1, 1);
        }
    }

    /** Returns the paper's name for the algorithm, such as {@code Alg-Z}. */
    @Override
    public String toString() {
        return name().replace("ALG_", "Alg-");
    }
}
