package org.arboretum.checks.across;

import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Inputs.SIZES;
import static org.arboretum.core.Paper.ACROSS;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.arboretum.catalog.Catalog;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.RandomTrees;
import org.arboretum.core.SeededRandom;
import org.arboretum.core.TreeOrder;

/** The known likenesses between orders are the only ones. */
final class DistinctOrders {
    private static final Set<String> KNOWN = Set.of(
            "b-order and reverse-b-order: backwards",
            "ballot and weight-lex: mirrored",
            "ballot and distance-lex: mirrored and backwards",
            "weight-lex and distance-lex: backwards");

    /** Enough to tell the orders apart at n = 4, where many trees share a rank. At larger sizes the first does. */
    private static final int WITNESSES = 100;

    private DistinctOrders() {}

    static Definition definition() {
        return claim(ACROSS, "distinct-orders", "Seven distinct orders")
                .states("From n = 4, the ten orders on trees fall into seven classes under reversal and mirroring:"
                        + " b-order with reverse-b-order; ballot with weight-lex and distance-lex; and each of"
                        + " the other five alone.")
                .restsOn("hille-is-b-order", "weights-against-distances", "ballot-mirrors-weights")
                .splits()
                .locally(forAll(SIZES).on("Catalog.treeOrders", DistinctOrders::differAtSomeTree))
                .checkedBy(new Sizes(4, 10, 22), findsOnly(KNOWN));
    }

    /** One tree is enough to refute a likeness, so random trees are tried until only the known ones are left. */
    private static void differAtSomeTree(int n, Cases cases) {
        List<TreeOrder> orders = Catalog.treeOrders(n);
        SeededRandom random = new SeededRandom(n);
        Set<String> left = likenessesAt(RandomTrees.sample(n, random), orders);
        for (int tried = 1; tried < WITNESSES && left.size() > KNOWN.size(); tried++) {
            left.retainAll(likenessesAt(RandomTrees.sample(n, random), orders));
        }
        cases.expect(new TreeSet<>(KNOWN), left, "the likenesses that no tree refutes");
    }

    private static Set<String> likenessesAt(BinaryTree tree, List<TreeOrder> orders) {
        List<BigInteger> ranks = orders.stream().map(order -> order.rank(tree)).toList();
        List<BigInteger> ofMirror =
                orders.stream().map(order -> order.rank(tree.mirror())).toList();
        Set<String> found = new TreeSet<>();
        for (int i = 0; i < orders.size(); i++) {
            for (int j = i + 1; j < orders.size(); j++) {
                for (Likeness likeness : Likeness.values()) {
                    if (likeness.relates(tree.size(), ranks.get(i), ranks.get(j), ofMirror.get(j))) {
                        found.add(orders.get(i).name() + " and " + orders.get(j).name() + ": " + likeness);
                    }
                }
            }
        }
        return found;
    }

    static Check findsOnly(Set<String> likenesses) {
        return (n, cases) -> {
            List<TreeOrder> orders = Catalog.treeOrders(n);
            cases.inParallel(orders, (first, part) -> {
                for (TreeOrder second : orders.subList(orders.indexOf(first) + 1, orders.size())) {
                    for (Likeness likeness : Likeness.values()) {
                        String pair = first.name() + " and " + second.name() + ": " + likeness;
                        part.checkEqual(likenesses.contains(pair), likeness.holds(first, second), () -> pair);
                    }
                }
            });
        };
    }
}
