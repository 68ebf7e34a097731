package org.arboretum.checks.lucas;

import static org.arboretum.checks.engine.ForAll.forAll;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.ForAll;
import org.arboretum.checks.lucas.Place.Sweep;
import org.arboretum.checks.oracle.Sequences;

/** The six listings whose calls form the tree of Theorem 3, with the local forms of what the paper says of them. */
enum RecursiveListing {
    LIST("ListListing", Sweep.TO_AND_FRO),
    ALG_Z("GenCDListing.algZ", Sweep.UP),
    ALG_M("GenCDListing.algM", Sweep.DOWN),
    ALG_L("GenCDListing.algL", Sweep.TO_AND_FRO),
    ALG_P("LexGenWListing.lexGenW", Sweep.UP),
    ALG_RR("LexGenWListing.algRR", Sweep.TO_AND_FRO);

    private final String method;
    private final Sweep sweep;

    RecursiveListing(String method, Sweep sweep) {
        this.method = method;
        this.sweep = sweep;
    }

    /**
     * States the degrees and their order. On the way to a tree, the call for node j makes one call for each place of j,
     * in the order of its sweep. The call for place p has degree p + 1, and the call after node n makes none.
     */
    static ForAll<Place> haveTheirDegrees(RecursiveListing... listings) {
        return forAll(Place.ALL).onEach(List.of(listings), listing -> listing.method, listing -> (place, cases) -> {
            int n = place.size();
            int[] expected = IntStream.rangeClosed(2, Math.max(n, 1) + 1)
                    .map(j -> j <= n ? place.places(j) : 0)
                    .toArray();
            cases.expect(expected, listing.descendTo(place).degrees(), "the degrees of the calls on the way");
        });
    }

    /** States that the way to a tree ends in its output, and that the next output is the next tree's. */
    static ForAll<Place> listInOrder(RecursiveListing... listings) {
        return forAll(Place.ALL).onEach(List.of(listings), listing -> listing.method, listing -> (place, cases) -> {
            Stream<Place> itAndTheNext = Stream.concat(Stream.of(place), place.next(listing.sweep).stream());
            cases.expect(
                    itAndTheNext.map(listing::outputFor).toList(),
                    listing.descendTo(place).outputs(),
                    "its output and the next");
        });
    }

    private String outputFor(Place place) {
        return switch (this) {
            case LIST -> place.toString();
            case ALG_Z, ALG_L -> Cases.show(place.passed(Sweep.UP));
            case ALG_M -> Cases.show(place.passed(Sweep.DOWN));
            case ALG_P, ALG_RR -> Cases.show(Sequences.weights(place.tree()));
        };
    }

    /** The first call is that for node 2. */
    CallPath descendTo(Place place) {
        int n = place.size();
        CallPath descent = new CallPath(
                IntStream.rangeClosed(2, n).map(j -> place.passed(j, sweep)).toArray(),
                depth -> sweep == Sweep.TO_AND_FRO && depth + 2 <= n && !place.sweepsUp(depth + 2, sweep));
        switch (this) {
            case LIST -> SteeredListings.list(descent).fromRightPath(n);
            case ALG_Z -> SteeredListings.genCD(n, descent).algZ(2, 0);
            case ALG_M -> SteeredListings.genCD(n, descent).algM(2);
            case ALG_L -> SteeredListings.genCD(n, descent).algL(2, 0);
            case ALG_P -> SteeredListings.genW(n, descent).lexGenW(2);
            case ALG_RR -> SteeredListings.genW(n, descent).algRR(2);
        }
        return descent;
    }
}
