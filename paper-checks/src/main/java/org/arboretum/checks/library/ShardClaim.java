package org.arboretum.checks.library;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Inputs.TREES;
import static org.arboretum.core.Paper.ACROSS;

import java.math.BigInteger;
import java.util.List;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.ForAll;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.oracle.Catalan;
import org.arboretum.checks.oracle.Sampled;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Range;
import org.arboretum.orders.NaturalOrder;

/** Where the shards of a range begin and end. One class cuts the ranges of all orders, so natural order stands for them. */
final class ShardClaim {
    private static final int FIRST_SAMPLED = 6;
    private static final int LARGEST = 100;
    private static final List<Integer> SHARDS = List.of(1, 3, 1000, Integer.MAX_VALUE);

    /** Cuts a range. */
    interface Cutter {
        Range<BinaryTree> shard(Range<BinaryTree> range, int index, int shards);
    }

    private ShardClaim() {}

    static Definition definition() {
        return claim(ACROSS, "shards", "Shards")
                .states(
                        "Shard i of K of a range of c objects starts after floor(c i / K) of them, and ends where the next"
                                + " starts. This holds in both directions, and past 64 bits.")
                .sampledFrom(FIRST_SAMPLED)
                .onlyAt(n -> n <= 40 || n % 50 == 0)
                .checkedBy(new Sizes(0, LARGEST, LARGEST), cutBy(Range::shard));
    }

    /** A tree stands for the range from it to the end. */
    static ForAll<Tree> cutBy(Cutter cutter) {
        return forAll(Sampled.from(FIRST_SAMPLED, TREES, n -> 4)).upTo(LARGEST).on("Range.shard", (tree, cases) -> {
            int n = tree.size();
            BigInteger from = NaiveTreeRanks.natural().of(n, tree.toBinaryTree());
            Range<BinaryTree> range = NaturalOrder.ofSize(n).range(from, Catalan.big(n));
            for (int shards : SHARDS) {
                for (int index : new int[] {0, Math.floorMod(tree.hashCode(), shards), shards - 1}) {
                    String name = "shard " + index + "/" + shards;
                    BigInteger start = share(Catalan.big(n).subtract(from), index, shards);
                    BigInteger end = share(Catalan.big(n).subtract(from), index + 1, shards);
                    Range<BinaryTree> up = cutter.shard(range, index, shards);
                    cases.expect(List.of(from.add(start), from.add(end)), List.of(up.from(), up.to()), name);
                    checkFirst(up, from.add(start), name, cases);
                    Range<BinaryTree> down = cutter.shard(range.reversed(), index, shards);
                    BigInteger top = Catalan.big(n).subtract(start);
                    cases.expect(
                            List.of(Catalan.big(n).subtract(end), top),
                            List.of(down.from(), down.to()),
                            "reversed " + name);
                    checkFirst(down, top.subtract(ONE), "reversed " + name, cases);
                }
            }
        });
    }

    /** The greatest s with s K ≤ c i, found bit by bit and with no division. */
    private static BigInteger share(BigInteger count, int index, int shards) {
        BigInteger bound = count.multiply(BigInteger.valueOf(index));
        BigInteger share = ZERO;
        for (int bit = count.bitLength(); bit >= 0; bit--) {
            if (share.setBit(bit).multiply(BigInteger.valueOf(shards)).compareTo(bound) <= 0) {
                share = share.setBit(bit);
            }
        }
        return share;
    }

    private static void checkFirst(Range<BinaryTree> shard, BigInteger rank, String name, Cases cases) {
        cases.expect(
                shard.count().signum() > 0 ? List.of(rank) : List.of(),
                shard.stream()
                        .limit(1)
                        .map(tree -> NaiveTreeRanks.natural().of(tree.size(), tree))
                        .toList(),
                "the rank at which " + name + " starts");
    }
}
