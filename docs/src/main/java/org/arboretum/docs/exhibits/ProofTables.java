package org.arboretum.docs.exhibits;

import org.arboretum.docs.Cell;
import org.arboretum.docs.Table;
import org.arboretum.docs.source.ProofLists;
import org.arboretum.docs.source.ProofLists.Region;
import org.arboretum.docs.source.Sources;
import org.arboretum.docs.source.StandaloneListing;

/** What is proved in Lean, and what is not. */
public final class ProofTables {

    private ProofTables() {}

    /** Returns each proved claim with its theorem. */
    public static Table theorems(Sources sources) {
        Table table = Table.of("Claim", "Theorem in Lean");
        new ProofLists(sources)
                .theorems()
                .forEach(theorem -> table.row(Cell.claim(theorem.claim()), Cell.code(theorem.name())));
        return table;
    }

    /** Returns the parts of the listings that are proved, each with its claim. */
    public static Table programs(Sources sources) {
        Table table = Table.of("Listing", "Part", "Proved in");
        for (ProofLists.Program program : new ProofLists(sources).programs()) {
            table.row(listing(program.java()), Cell.code(program.java().tag()), Cell.claim(program.claim()));
        }
        return table;
    }

    /** Returns the parts of the listings that have no proof. */
    public static Table unproved(Sources sources) {
        Table table = Table.of("Listing", "Part without a proof");
        new ProofLists(sources).unproved().forEach(region -> table.row(listing(region), Cell.code(region.tag())));
        return table;
    }

    private static Cell listing(Region region) {
        StandaloneListing listing = new StandaloneListing(region.file());
        return Cell.link(Cell.code(listing.name()), listing.href());
    }
}
