package org.arboretum.cli.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.arboretum.catalog.internal.Identification;
import org.arboretum.catalog.internal.NamedOrder;
import org.arboretum.catalog.internal.OrderTable;
import org.arboretum.cli.io.Console;
import org.arboretum.core.internal.Require;
import org.jspecify.annotations.Nullable;

/**
 * Puts an {@link Identification} into words, with the places in the input where the listing goes wrong.
 *
 * @param <T> the objects
 */
public final class ListingReport<T> {
    private final NamedOrder<T> named;
    private final Function<T, Identification<T>> starter;
    private final String qualifier;
    private final boolean orderRequired;
    private final Console console;
    private @Nullable Identification<T> listing;
    private Function<T, String> format = String::valueOf;

    private @Nullable String fault;
    private @Nullable String departure;
    private @Nullable String firstJump;

    /**
     * Starts a report on a listing of this order's objects.
     *
     * @param starter is given the first object
     * @param qualifier what follows "trees" to name the class that is expected, or nothing if all are
     * @param orderRequired whether the listing must be this very order
     * @param console knows the place of each object, and takes a warning that cannot wait for the findings
     */
    public ListingReport(
            NamedOrder<T> named,
            Function<T, Identification<T>> starter,
            String qualifier,
            boolean orderRequired,
            Console console) {
        this.named = named;
        this.starter = starter;
        this.qualifier = qualifier;
        this.orderRequired = orderRequired;
        this.console = console;
    }

    /** Takes the next object, with its notation. Returns false if it is a repeat or a stranger. */
    public boolean add(T object, Function<T, String> notation) {
        if (listing == null) {
            listing = starter.apply(object);
            format = notation;
            long objects = listing.expected().numbering().longCount();
            heapWarning(objects, Runtime.getRuntime().maxMemory()).ifPresent(console::note);
        }
        try {
            if (!listing.add(object)) {
                fault = console.place() + " repeats " + notation.apply(object);
                return false;
            }
        } catch (IllegalArgumentException stranger) {
            fault = console.place() + " does not belong: " + stranger.getMessage();
            return false;
        }
        if (orderRequired && departure == null && !listing.followsOrder()) {
            departure = console.place() + " is " + notation.apply(object)
                    + (qualifier.isEmpty()
                            ? ", where " + named.name() + " has "
                                    + notation.apply(
                                            listing.expected().numbering().unrank(listing.listed() - 1))
                            : ", which " + named.name() + " has before the one above it");
        }
        if (firstJump == null && !listing.movesByRotations()) {
            firstJump = console.place();
        }
        return true;
    }

    /** Bits are kept only as objects come, so a short listing passes in any heap, and a whole one would fail late. */
    static Optional<String> heapWarning(long objects, long heapBytes) {
        long megabytes = (objects / Byte.SIZE) >> 20;
        // A collector keeps up to a third of the heap for new objects.
        long enough = megabytes * 3 / 2;
        return enough <= heapBytes >> 20
                ? Optional.empty()
                : Optional.of("a whole listing takes " + Require.grouped(megabytes) + " MB at one bit for each object,"
                        + " and may not fit the heap; JAVA_OPTS=-Xmx" + (enough / 1024 + 1) + "g would hold it");
    }

    /** Returns whether the listing has every object exactly once, and is the order if one was required. */
    public boolean passes() {
        return listing != null && fault == null && departure == null && listing.missing() == 0;
    }

    /** Returns the findings. */
    public List<String> lines() {
        if (listing == null) {
            return List.of("complete: no, there are no objects");
        }
        Optional<String> gap = fault != null ? Optional.of(fault) : missing(listing);
        List<String> lines = new ArrayList<>();
        String whole = listing.listed() == 1 ? "the " + objects(listing) : "all " + objects(listing) + ", each once";
        lines.add("complete: " + gap.map(cause -> "no, " + cause).orElse("yes, " + whole));
        if (listing.listed() > 0) {
            lines.add("order: " + orders(listing, gap.isEmpty()));
        }
        if (departure != null) {
            lines.add("differs: " + departure);
        }
        if (named.family() == OrderTable.TREES && listing.listed() > 0) {
            lines.add("single rotations: " + rotations(listing, gap.isEmpty()));
        }
        return lines;
    }

    private Optional<String> missing(Identification<T> listing) {
        long missing = listing.missing();
        return listing.firstMissing()
                .map(first -> format.apply(first)
                        + (missing == 1 ? " is" : " and " + Require.grouped(missing - 1) + " more are")
                        + " missing from the " + objects(listing));
    }

    private String objects(Identification<T> listing) {
        long count = listing.expected().count().longValueExact();
        String plural = named.family().name();
        String counted =
                count == 1 ? "one " + plural.substring(0, plural.length() - 1) : Require.grouped(count) + " " + plural;
        return counted + " for n = " + listing.expected().numbering().size() + qualifier;
    }

    private String orders(Identification<?> listing, boolean complete) {
        if (!listing.matches().isEmpty()) {
            // The listing of a class may have left out any of its objects, not just the last.
            String soFar = qualifier.isEmpty() ? "starts as " : "in the sequence of ";
            return (complete ? "" : soFar) + String.join(", ", listing.matches());
        }
        Identification.Nearest nearest = listing.nearest();
        // Most listings start where some order does; and if gaps are allowed, a few objects fit one by chance.
        return nearest.objects() <= 1 || !qualifier.isEmpty()
                ? "none of ours"
                : "none of ours; its first " + Require.grouped(nearest.objects()) + " objects are those of "
                        + nearest.name();
    }

    private String rotations(Identification<T> listing, boolean complete) {
        if (firstJump != null) {
            return "no, not at " + firstJump;
        }
        return !complete ? "so far" : listing.closesByRotation() ? "yes, and from the last to the first" : "yes";
    }
}
