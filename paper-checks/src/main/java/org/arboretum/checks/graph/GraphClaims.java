package org.arboretum.checks.graph;

import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Inputs.PAIRS;
import static org.arboretum.checks.oracle.Inputs.TREES;
import static org.arboretum.core.Paper.ACROSS;

import java.util.List;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.graph.DistanceCheck.Answer;
import org.arboretum.rotations.graph.RotationCycleOrder;
import org.arboretum.rotations.graph.RotationDistance;
import org.arboretum.rotations.graph.RotationGraph;
import org.arboretum.rotations.graph.Tamari;

/** What Lucas, Roelants van Baronaigien and Ruskey say of the rotation graph in passing, and our code for it. */
public final class GraphClaims {
    private GraphClaims() {}

    /** Returns the claims. */
    public static List<Definition> all() {
        return List.of(hamiltonCycle(), tamariLattice(), rotationDistance(), BoundsClaim.definition(), diameter());
    }

    private static Definition hamiltonCycle() {
        return claim(ACROSS, "hamilton-cycle", "Hamilton cycle")
                .states("The rotation-cycle order lists every tree once, each one rotation from the one before."
                        + " From n = 3 the last tree is also one rotation from the first.")
                .splits()
                .locally(forAll(TREES).on("RotationCycleOrder", CycleCheck::leadsOn))
                .checkedBy(new Sizes(0, 10, 22), new CycleCheck(RotationCycleOrder::ofSize));
    }

    private static Definition tamariLattice() {
        return claim(ACROSS, "tamari-lattice", "Tamari lattice")
                .states("Left rotations order the trees of n nodes as a lattice, whose comparison, meet, join and"
                        + " covers can be read from weight sequences. From n = 1 it has 1, 3, 13, 68, 399,"
                        + " 2530, 16965, … intervals.")
                .locally(forAll(PAIRS).on("Tamari", LatticeCheck::boundsBoth))
                .checkedBy(new Sizes(0, 7, 9), new LatticeCheck(Tamari::compare, Tamari::meet, Tamari::join));
    }

    private static Definition rotationDistance() {
        return claim(ACROSS, "rotation-distance", "Rotation distance")
                .states("The search gives the distance that breadth-first search gives, and a path of that many"
                        + " rotations. All pairs are tried for n ≤ " + DistanceCheck.ALL_PAIRS_UP_TO
                        + ", and random pairs of each larger size.")
                .sampledFrom(DistanceCheck.ALL_PAIRS_UP_TO + 1)
                .locally(forAll(PAIRS).on("RotationDistance", DistanceCheck::showsItsPath))
                .checkedBy(
                        new Sizes(0, 11, 12), new DistanceCheck((a, b) -> Answer.of(RotationDistance.between(a, b))));
    }

    private static Definition diameter() {
        return claim(ACROSS, "diameter", "Diameter")
                .states("Each tree has n − 1 neighbours, and from n = 1 the greatest distance between two trees is"
                        + " 0, 1, 2, 4, 5, 7, 9, 11, 12, 15, 16, …, as OEIS A005152 has it.")
                .covers("Rotation graph")
                .restsOn("rotation-distance")
                .checkedBy(new Sizes(1, 9, 11), DiameterCheck.of(RotationGraph::neighbours));
    }
}
