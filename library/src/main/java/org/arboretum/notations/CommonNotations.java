package org.arboretum.notations;

import org.arboretum.core.BinaryTree;
import org.arboretum.core.NamedNotation;
import org.arboretum.core.Notation;
import org.arboretum.core.internal.text.Labels;
import org.arboretum.core.internal.text.Notations;
import org.arboretum.notations.internal.BracketingSyntax;
import org.arboretum.notations.internal.CycleSyntax;
import org.arboretum.notations.internal.DyckSyntax;
import org.arboretum.notations.internal.InfixSyntax;
import org.arboretum.notations.internal.JsonSyntax;
import org.arboretum.notations.internal.KeySyntax;
import org.arboretum.notations.internal.LevelOrderSyntax;
import org.arboretum.notations.internal.NamingNotation;
import org.arboretum.notations.internal.NamingNotation.Shows;
import org.arboretum.notations.internal.NewickSyntax;
import org.arboretum.notations.internal.PreorderSyntax;
import org.arboretum.notations.internal.TriangulationSyntax;
import org.arboretum.permutations.Permutation;

/**
 * The notations of other fields and programs. Each reads and writes at any depth, in linear time unless it says
 * otherwise, and reads {@code .} as the empty object. The constants' examples all show the tree {@code (()())}.
 *
 * <pre>{@code
 * NamedTree apes = CommonNotations.NEWICK.parseNamed("((Homo:6,Pan:6):2,Gorilla:8);");
 * CommonNotations.BRACKETING.formatNamed(apes);      // "(Homo Pan) Gorilla"
 * CommonNotations.LEVEL_ORDER.format(apes.tree());   // "[2,1]"
 * }</pre>
 *
 * <p>Leaves without names are written as {@code a} to {@code z} or, if there are over 26, as {@code x1}, {@code x2}, ….
 */
public final class CommonNotations {
    /**
     * A product whose n + 1 factors are the leaves: {@code (a(bc))d}. It also reads an outer pair, square brackets,
     * {@code (A1A2)A3}, and words between spaces, commas or operators. Operators become the nodes' names, which
     * {@link #INFIX} writes and this notation does not.
     */
    public static final NamedNotation BRACKETING =
            new NamingNotation("bracketing", Shows.LEAVES, BracketingSyntax::writer, BracketingSyntax::parse);

    /**
     * The form of phylogenetics: {@code ((a,(b,c)),d);}. Lengths, inner labels and comments are read and not kept. A
     * node with one child or three is refused.
     */
    public static final NamedNotation NEWICK =
            new NamingNotation("newick", Shows.LEAVES, NewickSyntax::writer, NewickSyntax::parse);

    /**
     * Breadth first, as LeetCode writes it: {@code [3,1,null,null,2]}. The values are the nodes' names, or else their
     * inorder numbers. A {@code null} has no entries for children.
     */
    public static final NamedNotation LEVEL_ORDER =
            new NamingNotation("level-order", Shows.NODES, LevelOrderSyntax::writer, LevelOrderSyntax::parse);

    /**
     * Nested pairs: {@code [[null,[null,null]],null]}. It also reads Python's tuples and {@code None}, values in place of
     * null as the names of leaves, and objects with {@code left} and {@code right}, which their {@code val}, {@code
     * value}, {@code key}, {@code data}, {@code name} or {@code label} names. It writes no names.
     */
    public static final NamedNotation JSON =
            new NamingNotation("json", Shows.NEITHER, JsonSyntax::writer, JsonSyntax::parse);

    /**
     * The diagonals of the polygon 1..n + 2, sorted: {@code [(1,4),(2,4)]}. The root is the triangle on the side (1, n +
     * 2). It also reads {@code 2-4 1-4}.
     */
    public static final Notation<BinaryTree> TRIANGULATION = TriangulationSyntax.notation(1);

    /** U, the left subtree, D, the right subtree: {@code UUDUDD}. These are the tree's bits. */
    public static final Notation<BinaryTree> DYCK = Notations.ofTrees("dyck", DyckSyntax.STEPS, DyckSyntax::parse);

    /**
     * The left subtree, U, the right subtree, D: {@code UUDDUD}. This is FindStat's map Mp00020. It also reads ones and
     * zeros, and the final 0 that an element of SageMath's Tamari lattice has.
     */
    public static final Notation<BinaryTree> TAMARI_DYCK =
            Notations.ofTrees("tamari-dyck", DyckSyntax::writeTamari, DyckSyntax::parseTamari);

    /** The inorder numbers, read in postorder: {@code 2 1 3}. It avoids 312, and is FindStat's map Mp00017. */
    public static final Notation<BinaryTree> POSTORDER =
            Notations.ofTrees("postorder", DyckSyntax.postorder(Labels.ENTRIES), DyckSyntax::parsePostorder);

    /**
     * A product that keeps its operators, as the names of the nodes: {@code (a*(b*c))*d}. It reads any operator made of
     * symbols, with spaces or without, and an outer pair of parentheses. There is no precedence. A node that has no
     * name, or one that is no operator, is written {@code *}.
     *
     * <pre>{@code
     * NamedTree sum = CommonNotations.INFIX.parseNamed("(x + y) - z");
     * sum.nodeNames();                                                          // [+, -]
     * CommonNotations.INFIX.formatNamed(sum.withTree(BinaryTree.rightPath(2)));   // "x+(y-z)"
     * }</pre>
     */
    public static final NamedNotation INFIX =
            new NamingNotation("infix", Shows.LEAVES, InfixSyntax::writer, InfixSyntax::parse);

    /**
     * Preorder with {@code #} for each empty subtree, which is Hille's ENCODE with values: {@code [3,1,#,2,#,#,#]}. The
     * values are the nodes' names, or else their inorder numbers. It also reads {@code null} and {@code None}, and a
     * list without brackets or commas.
     *
     * <pre>{@code
     * CommonNotations.PREORDER.parseNamed("elm ash # # #").nodeNames();   // [ash, elm]
     * }</pre>
     */
    public static final NamedNotation PREORDER =
            new NamingNotation("preorder", Shows.NODES, PreorderSyntax::writer, PreorderSyntax::parse);

    /**
     * Distinct keys that are inserted in turn into a search tree, and name its nodes: {@code 3 1 2}. They are compared
     * as numbers if all are, and otherwise as text, so reading takes O(n log n) comparisons. It writes the names in
     * preorder if they ascend in inorder, and otherwise inorder numbers. A name that is no word or number stands in
     * quotes, and in brackets too if it is the only one.
     *
     * <pre>{@code
     * NamedTree tree = CommonNotations.KEYS.parseNamed("20 100 9");
     * CommonNotations.KEYS.formatNamed(tree);   // "20 9 100"
     * }</pre>
     */
    public static final NamedNotation KEYS =
            new NamingNotation("keys", Shows.NODES, KeySyntax::writer, KeySyntax::parse);

    /**
     * A permutation's cycles, each from its least element, with the fixed points: {@code (1 4 2 3)(5)}. In reading, the
     * largest element gives the size, fixed points may be left out, and the elements count from 0 if there is a 0.
     */
    public static final Notation<Permutation> CYCLES = CycleSyntax.notation(CycleSyntax.ANY_SIZE, 1);

    private CommonNotations() {}
}
