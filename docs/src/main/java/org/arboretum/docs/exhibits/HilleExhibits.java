package org.arboretum.docs.exhibits;

import static org.arboretum.docs.exhibits.Sketches.cells;
import static org.arboretum.docs.exhibits.Sketches.inPreorder;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arboretum.checks.hille.DecodeReading;
import org.arboretum.checks.hille.DecodeReading.Failure;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Counting;
import org.arboretum.core.TreeOrder;
import org.arboretum.core.internal.svg.Canvas;
import org.arboretum.core.internal.svg.Colour;
import org.arboretum.core.internal.svg.Font;
import org.arboretum.core.internal.svg.Pen;
import org.arboretum.core.internal.svg.Picture;
import org.arboretum.core.internal.svg.Pictures;
import org.arboretum.core.internal.svg.Point;
import org.arboretum.core.internal.svg.TreePicture;
import org.arboretum.core.internal.text.EntryText;
import org.arboretum.docs.Cell;
import org.arboretum.docs.Table;
import org.arboretum.orders.NaturalOrder;
import org.arboretum.stacks.BOrder;
import org.arboretum.stacks.BitStrings;
import org.arboretum.stacks.StackPermutations;
import org.arboretum.stacks.Traversal;
import org.arboretum.stacks.TraversalClass;
import org.arboretum.stacks.TraversalClass.Kind;
import org.arboretum.stacks.reference.PrintedDecodeListing;

/** What the chapter on stack permutations shows. */
public final class HilleExhibits {
    private static final double CELL = 26;
    private static final double STEP = 32;

    private HilleExhibits() {}

    /** Draws a tree with its empty subtrees, above its digits. */
    public static Picture digits(BinaryTree tree) {
        TreePicture drawing = inPreorder(tree).withEmptySubtrees();
        IntStream.rangeClosed(1, tree.size()).forEach(node -> drawing.node(node, Colour.BLUE));
        int[] digits = BitStrings.of(tree);
        return Pictures.column(
                16, List.of(drawing.picture(), cells(digits, i -> digits[i] == 1 ? Colour.BLUE_TINT : Colour.SHADE)));
    }

    /** Draws the stack after each digit, and below it what each pop puts out. */
    public static Picture stackRun(BinaryTree tree) {
        int[] digits = BitStrings.of(tree);
        Canvas canvas = new Canvas();
        List<Integer> stack = new ArrayList<>();
        int pushed = 0;
        int tallest = 0;
        for (int i = 0; i < digits.length - 1; i++) {
            double x = i * STEP;
            if (digits[i] == 1) {
                stack.add(++pushed);
            } else {
                element(canvas, new Point(x, 28), stack.remove(stack.size() - 1), Colour.GREEN);
            }
            for (int level = 0; level < stack.size(); level++) {
                boolean isNew = digits[i] == 1 && level == stack.size() - 1;
                element(canvas, new Point(x, -15 - level * CELL), stack.get(level), isNew ? Colour.BLUE : Colour.MUTED);
            }
            canvas.line(new Point(x - 14, 0), new Point(x + 14, 0), Pen.INK);
            tallest = Math.max(tallest, stack.size());
        }
        double top = -tallest * CELL - 20;
        for (int i = 0; i < digits.length - 1; i++) {
            canvas.text(new Point(i * STEP, top), "" + digits[i], Font.MONO.bold());
        }
        return canvas.text(new Point(-22, top), "digit", Font.SMALL.end())
                .text(new Point(-22, -15), "stack", Font.SMALL.end())
                .text(new Point(-22, 28), "out", Font.SMALL.end())
                .picture();
    }

    private static void element(Canvas canvas, Point centre, int element, Colour colour) {
        Colour fill = colour == Colour.MUTED ? Colour.PAPER : colour.tint();
        canvas.box(centre, CELL - 2, CELL - 2, Pen.of(colour).thin(), fill).text(centre, "" + element, Font.MONO);
    }

    /** Draws a tree under Hille's labels and under Knott's, each with its permutation. */
    public static List<Picture> inverses(BinaryTree tree) {
        int[] p = StackPermutations.of(tree);
        return List.of(
                inPreorder(tree)
                        .picture()
                        .titled("Stack permutation")
                        .captioned(EntryText.format(p))
                        .captioned("preorder labels, read in inorder", Font.SMALL),
                TreePicture.of(tree)
                        .picture()
                        .titled("Tree permutation")
                        .captioned(EntryText.format(StackPermutations.toTreePermutation(p)))
                        .captioned("inorder labels, read in preorder", Font.SMALL));
    }

    /** Draws the trees of some ranks in both orders, and colours those on which they disagree. */
    public static Picture againstKnott(int n, int from, int to) {
        TreeOrder hille = BOrder.ofSize(n);
        TreeOrder knott = NaturalOrder.ofSize(n);
        List<Picture> grid = new ArrayList<>(List.of(Picture.text("rank", Font.SMALL)));
        IntStream.rangeClosed(from, to).forEach(rank -> grid.add(Picture.text("" + rank, Font.SMALL)));
        for (TreeOrder order : List.of(hille, knott)) {
            grid.add(Picture.text(order == hille ? "Hille" : "Knott", Font.TEXT));
            for (int rank = from; rank <= to; rank++) {
                TreePicture tree = TreePicture.dots(order.unrank(rank));
                if (!hille.unrank(rank).equals(knott.unrank(rank))) {
                    IntStream.rangeClosed(1, n).forEach(node -> tree.node(node, Colour.ORANGE));
                }
                grid.add(tree.picture());
            }
        }
        return Pictures.grid(to - from + 2, 16, grid);
    }

    /** Draws a string above its successor, with an arrow for each 1 that moves. */
    public static Picture next(BinaryTree tree) {
        int[] before = BitStrings.of(tree);
        int[] after = before.clone();
        BitStrings.next(after);
        int[] from = ones(before);
        int[] to = ones(after);
        int pivot = Arrays.mismatch(from, to);
        Canvas canvas = new Canvas()
                .place(cells(before, i -> tint(Arrays.binarySearch(from, i), pivot)), new Point(0, 0))
                .place(cells(after, i -> tint(Arrays.binarySearch(to, i), pivot)), new Point(0, 76));
        for (int k = pivot; k < from.length; k++) {
            canvas.arrow(
                    new Point((from[k] + 0.5) * CELL, CELL + 4),
                    new Point((to[k] + 0.5) * CELL, 73),
                    Pen.of(k == pivot ? Colour.BLUE : Colour.ORANGE));
        }
        return canvas.picture();
    }

    private static Colour tint(int one, int pivot) {
        return one < pivot ? Colour.PAPER : one == pivot ? Colour.BLUE_TINT : Colour.ORANGE_TINT;
    }

    private static int[] ones(int[] digits) {
        return IntStream.range(0, digits.length).filter(i -> digits[i] == 1).toArray();
    }

    /** Draws the first tree that the most generous reading of DECODE gets wrong, and what it makes of it. */
    public static Picture decodeFailure() {
        Failure failure = DecodeReading.MOST_GENEROUS.firstFailure(4).orElseThrow();
        BinaryTree tree = failure.tree().toBinaryTree();
        return Pictures.row(
                48,
                List.of(
                        inPreorder(tree).node(tree.size(), Colour.RED).picture().titled("The tree"),
                        inPreorder(failure.decoded().toBinaryTree()).picture().titled("As decoded")));
    }

    /** Lists the trees of n nodes in B-order. */
    public static Table listing(int n) {
        Table table = Table.of("Tree", "Digits", "Stack permutation", "As a number");
        for (BinaryTree tree : BOrder.ofSize(n)) {
            table.row(
                    Cell.figure(TreePicture.dots(tree).picture(), "The tree " + tree),
                    Cell.code(BitStrings.NOTATION.format(tree)),
                    Cell.code(StackPermutations.NOTATION.format(tree)),
                    BitStrings.number(tree));
        }
        return table;
    }

    /** Adds up a rank from the strings that have a 0 where this one has a 1. */
    public static Table rank(BinaryTree tree) {
        Table table = Table.of("Smaller strings begin", Cell.math("u"), Cell.math("z"), "Strings");
        int ones = tree.size();
        int zeros = tree.size();
        for (int i = 0; ones > 0; i++) {
            if (!tree.bit(i)) {
                zeros--;
                continue;
            }
            if (zeros > ones) {
                BigInteger skipped = Counting.ballot(zeros - 1, ones);
                table.row(Cell.code(BitStrings.NOTATION.format(tree).substring(0, i) + "0"), ones, zeros - 1, skipped);
            }
            ones--;
        }
        return table.row("Rank", "", "", BOrder.ofSize(tree.size()).rank(tree));
    }

    /** Shows the first string on which each reading of the printed DECODE fails. */
    public static Table readings() {
        Table table = Table.of(Cell.code("next_digit"), Cell.code("digit"), "First fails on");
        for (DecodeReading reading : DecodeReading.readings()) {
            Failure failure = reading.firstFailure(4).orElseThrow();
            String nextDigit = switch (reading.nextDigit()) {
                case PEEKS -> "only looks";
                case TAKES -> "takes the digit";
                case TAKES_A_ONE -> "takes only a 1";
            };
            table.row(nextDigit, reading.sharedDigit() ? "shared" : "local", Cell.code(failure.digits()));
        }
        return table;
    }

    /** Counts the members of each class; rows are labellings and columns readings. */
    public static Table classSizes(int n) {
        Table table = Table.of("", Arrays.stream(Traversal.values()).map(Traversal::symbol));
        for (Traversal labelling : Traversal.values()) {
            Stream<Long> sizes = Arrays.stream(Traversal.values())
                    .map(reading ->
                            new TraversalClass(labelling, reading).members(n).count());
            table.row(labelling.symbol(), sizes);
        }
        return table;
    }

    /** Groups the classes that have the same members of length 6. */
    public static Table distinctSets() {
        Map<Set<String>, List<TraversalClass>> groups = TraversalClass.all().stream()
                .filter(pair -> pair.kind() != Kind.DEGENERATE)
                .sorted((a, b) -> a.kind().compareTo(b.kind()))
                .collect(Collectors.groupingBy(pair -> members(pair, 6), LinkedHashMap::new, Collectors.toList()));
        Table table = Table.of("Labelled/read", Cell.join("Members for ", Cell.math("n = 3")));
        for (List<TraversalClass> group : groups.values()) {
            Set<String> members = members(group.get(0), 3);
            boolean isCatalan = group.get(0).kind() == Kind.CATALAN;
            String shown = Stream.of("123", "132", "213", "231", "312", "321")
                    .filter(p -> members.contains(p) != isCatalan)
                    .collect(Collectors.joining(" and "));
            table.row(
                    group.stream()
                            .map(pair -> pair.labelling().symbol() + "/"
                                    + pair.reading().symbol())
                            .collect(Collectors.joining(", ")),
                    (isCatalan ? "all but " : "") + shown);
        }
        return table;
    }

    /** Returns how many trees of n nodes have the same rank in B-order as in Knott's. */
    public static long sameRanks(int n) {
        BOrder hille = BOrder.ofSize(n);
        NaturalOrder knott = NaturalOrder.ofSize(n);
        return hille.stream()
                .filter(tree -> hille.longRank(tree) == knott.longRank(tree))
                .count();
    }

    private static Set<String> members(TraversalClass pair, int n) {
        return pair.members(n).map(Sketches::digits).collect(Collectors.toSet());
    }

    /** Counts the trees of n nodes that the printed DECODE does not rebuild. */
    public static long misread(int n) {
        return BOrder.ofSize(n).stream()
                .filter(tree -> !PrintedDecodeListing.parentheses(PrintedDecodeListing.treeOf(BitStrings.of(tree)))
                        .equals(tree.toString()))
                .count();
    }
}
