package org.arboretum.checks.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.core.BinaryTree;

/** A graph on all trees of one size, held in memory, with the trees numbered from 0. */
final class WholeGraph {
    static final int UNREACHABLE = -1;

    private final List<BinaryTree> trees;
    private final Map<BinaryTree, Integer> numbers;
    private final int[][] edges;

    private WholeGraph(List<BinaryTree> trees, Map<BinaryTree, Integer> numbers, int[][] edges) {
        this.trees = trees;
        this.numbers = numbers;
        this.edges = edges;
    }

    /** Returns the graph whose edges are the left rotations, by their definition. */
    static WholeGraph upwards(int n) {
        return of(
                n, tree -> up(Tree.from(tree)).stream().map(Tree::toBinaryTree).toList());
    }

    /** Returns the results of all left rotations, each of which rewrites one subtree A(BC) as (AB)C. */
    private static List<Tree> up(Tree tree) {
        List<Tree> trees = new ArrayList<>();
        if (!tree.isEmpty()) {
            Tree left = tree.left();
            Tree right = tree.right();
            if (!right.isEmpty()) {
                trees.add(Tree.of(Tree.of(left, right.left()), right.right()));
            }
            up(left).forEach(rotated -> trees.add(Tree.of(rotated, right)));
            up(right).forEach(rotated -> trees.add(Tree.of(left, rotated)));
        }
        return trees;
    }

    static WholeGraph of(int n, Function<BinaryTree, List<BinaryTree>> successors) {
        List<BinaryTree> trees = new ArrayList<>();
        Map<BinaryTree, Integer> numbers = new HashMap<>();
        Tree.forEach(n, tree -> trees.add(tree.toBinaryTree()));
        trees.forEach(tree -> numbers.put(tree, numbers.size()));
        WholeGraph graph = new WholeGraph(trees, numbers, new int[trees.size()][]);
        Arrays.parallelSetAll(graph.edges, vertex -> graph.numbersOf(successors.apply(trees.get(vertex))));
        return graph;
    }

    /** Returns the graph with every edge turned round. */
    WholeGraph reversed() {
        int[] degrees = new int[size()];
        Arrays.stream(edges).flatMapToInt(Arrays::stream).forEach(head -> degrees[head]++);
        int[][] turned = Arrays.stream(degrees).mapToObj(int[]::new).toArray(int[][]::new);
        for (int tail = 0; tail < size(); tail++) {
            for (int head : edges[tail]) {
                turned[head][--degrees[head]] = tail;
            }
        }
        return new WholeGraph(trees, numbers, turned);
    }

    /** Returns the graph with every edge in both directions. */
    WholeGraph bothWays() {
        int[][] both = reversed().edges;
        for (int vertex = 0; vertex < size(); vertex++) {
            int[] back = both[vertex];
            both[vertex] = Arrays.copyOf(edges[vertex], edges[vertex].length + back.length);
            System.arraycopy(back, 0, both[vertex], edges[vertex].length, back.length);
        }
        return new WholeGraph(trees, numbers, both);
    }

    int size() {
        return trees.size();
    }

    List<Integer> vertices() {
        return IntStream.range(0, size()).boxed().toList();
    }

    BinaryTree tree(int vertex) {
        return trees.get(vertex);
    }

    int numberOf(BinaryTree tree) {
        Integer number = numbers.get(tree);
        if (number == null) {
            throw new IllegalArgumentException(tree + " is not a tree of this size");
        }
        return number;
    }

    /** Returns the numbers of some trees, ascending. */
    int[] numbersOf(List<BinaryTree> some) {
        int[] sorted = new int[some.size()];
        Arrays.setAll(sorted, i -> numberOf(some.get(i)));
        Arrays.sort(sorted);
        return sorted;
    }

    int[] successors(int vertex) {
        return edges[vertex];
    }

    boolean hasEdge(int tail, int head) {
        for (int vertex : edges[tail]) {
            if (vertex == head) {
                return true;
            }
        }
        return false;
    }

    /** Returns the distance to each vertex, or {@link #UNREACHABLE}, by breadth-first search. */
    int[] distancesFrom(int source) {
        int[] distances = new int[size()];
        Arrays.fill(distances, UNREACHABLE);
        distances[source] = 0;
        int[] queue = new int[size()];
        queue[0] = source;
        for (int first = 0, end = 1; first < end; first++) {
            for (int next : edges[queue[first]]) {
                if (distances[next] == UNREACHABLE) {
                    distances[next] = distances[queue[first]] + 1;
                    queue[end++] = next;
                }
            }
        }
        return distances;
    }
}
