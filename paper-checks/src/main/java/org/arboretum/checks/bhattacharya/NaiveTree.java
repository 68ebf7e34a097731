package org.arboretum.checks.bhattacharya;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Domain;
import org.arboretum.checks.engine.Sample;
import org.arboretum.checks.oracle.Inputs;
import org.arboretum.checks.oracle.NaiveSequenceRanks;
import org.arboretum.core.SeededRandom;
import org.arboretum.permutations.Permutation;

/** The two permutation trees, grown child by child from their definitions. */
enum NaiveTree {
    INSERTION,
    CYCLIC_SHIFT;

    /** A node, and the path to it: at each level, which child it is, counting from 1. */
    record Node(Permutation permutation, List<Integer> path) {
        static final Node ROOT = new Node(Permutation.of(1), List.of());

        int[] address() {
            return toArray(path);
        }

        int size() {
            return permutation.size();
        }

        /** Returns the lexicographic rank, which is the node's row of the pattern. */
        BigInteger rank() {
            return lexicographicRank(permutation);
        }

        /** Returns the number of nodes to the left on its level. A node of level i has i + 1 children. */
        BigInteger index() {
            BigInteger index = BigInteger.ZERO;
            for (int c = 0; c < path.size(); c++) {
                index = index.multiply(BigInteger.valueOf(c + 2L)).add(BigInteger.valueOf(path.get(c) - 1L));
            }
            return index;
        }

        @Override
        public String toString() {
            return permutation.toString();
        }
    }

    /** Returns a node's child c, counting from 0. */
    Permutation child(Permutation node, int c) {
        List<Integer> entries = entries(node);
        if (this == INSERTION) {
            entries.add(c, node.size() + 1);
        } else {
            entries.add(node.size() + 1);
            Collections.rotate(entries, c);
        }
        return Permutation.of(toArray(entries));
    }

    List<Permutation> children(Permutation node) {
        return IntStream.rangeClosed(0, node.size())
                .mapToObj(c -> child(node, c))
                .toList();
    }

    /** Returns the domain of the nodes of level n ≥ 1. */
    Domain<Node> nodes() {
        return new Domain<>(this::forEachOnLevel, this::draw);
    }

    /** Goes down at random, and from some level on always to the first or always to the last child. */
    private Node draw(Sample sample) {
        SeededRandom random = new SeededRandom(~sample.seed());
        int randomLevels = Inputs.between(0, sample.size(), sample);
        int side = random.nextInt(2);
        Node node = Node.ROOT;
        for (int level = 1; level < sample.size(); level++) {
            node = child(node, level <= randomLevels ? random.nextInt(level + 1) : side * level);
        }
        return node;
    }

    private Node child(Node node, int c) {
        List<Integer> path = new ArrayList<>(node.path());
        path.add(c + 1);
        return new Node(child(node.permutation(), c), path);
    }

    /** Visits level n ≥ 1, on all cores and in constant memory. */
    void forEachOnLevel(int n, Cases cases, BiConsumer<Node, Cases> visitor) {
        List<Node> branches = new ArrayList<>();
        descend(Node.ROOT, Math.min(n, 4), cases, (node, unused) -> branches.add(node));
        cases.inParallel(branches, (branch, part) -> descend(branch, n, part, visitor));
    }

    private void descend(Node node, int n, Cases cases, BiConsumer<Node, Cases> visitor) {
        int level = node.size();
        if (level == n) {
            visitor.accept(node, cases);
            return;
        }
        for (int c = 0; c <= level; c++) {
            descend(child(node, c), n, cases, visitor);
        }
    }

    /** Counts the permutations that agree with this one up to some place and are smaller there. */
    static BigInteger lexicographicRank(Permutation p) {
        return NaiveSequenceRanks.lexicographic(p.size(), p, p.size());
    }

    static long factorial(int n) {
        return NaiveSequenceRanks.factorial(n).longValueExact();
    }

    private static List<Integer> entries(Permutation permutation) {
        return new ArrayList<>(Arrays.stream(permutation.toArray()).boxed().toList());
    }

    private static int[] toArray(List<Integer> entries) {
        return entries.stream().mapToInt(Integer::intValue).toArray();
    }
}
