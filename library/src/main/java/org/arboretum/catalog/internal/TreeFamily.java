package org.arboretum.catalog.internal;

import java.util.List;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.NamedTree;
import org.arboretum.core.Notation;
import org.arboretum.core.TreeNotations;
import org.arboretum.core.internal.text.BitText;
import org.arboretum.core.internal.text.Labels;
import org.arboretum.core.internal.text.Notations;
import org.arboretum.core.internal.text.SequenceWriter;
import org.arboretum.core.internal.text.TreeWriter;
import org.arboretum.notations.CommonNotations;
import org.arboretum.notations.internal.DyckSyntax;
import org.arboretum.notations.internal.KeySyntax;
import org.arboretum.notations.internal.NamingNotation;
import org.arboretum.notations.internal.NamingNotation.Shows;
import org.arboretum.notations.internal.ScannedTree;
import org.arboretum.notations.internal.TriangulationSyntax;
import org.arboretum.orders.TreePermutations;
import org.arboretum.ranking.PSequences;
import org.arboretum.rotations.Codewords;
import org.arboretum.rotations.Distances;
import org.arboretum.rotations.Weights;
import org.arboretum.stacks.BitStrings;
import org.arboretum.stacks.StackPermutations;

/** Binary trees, in the papers' notations and in other people's. */
final class TreeFamily implements Family<BinaryTree> {
    /** Loading the notations takes a third of a short run, and counting needs none. */
    private static final class Lazy {
        static final List<Notation<BinaryTree>> NOTATIONS = List.of(
                TreeNotations.PARENS,
                TreeNotations.BITS,
                BitStrings.NOTATION,
                TreeNotations.BRACKETS,
                TreePermutations.NOTATION,
                StackPermutations.NOTATION,
                PSequences.NOTATION,
                Weights.NOTATION,
                Distances.NOTATION,
                Codewords.NOTATION,
                CommonNotations.BRACKETING,
                CommonNotations.NEWICK,
                CommonNotations.LEVEL_ORDER,
                CommonNotations.JSON,
                CommonNotations.TRIANGULATION,
                CommonNotations.DYCK,
                CommonNotations.TAMARI_DYCK,
                CommonNotations.POSTORDER,
                CommonNotations.INFIX,
                CommonNotations.PREORDER,
                CommonNotations.KEYS);
    }

    @Override
    public String name() {
        return "trees";
    }

    @Override
    public List<Notation<BinaryTree>> notations() {
        return Lazy.NOTATIONS;
    }

    @Override
    public Notation<BinaryTree> defaultNotation() {
        return TreeNotations.PARENS;
    }

    @Override
    public int sizeOf(BinaryTree tree) {
        return tree.size();
    }

    @Override
    public Notation<BinaryTree> detect(CharSequence text) {
        return new TreeDetector(text).notation(Lazy.NOTATIONS);
    }

    /** Our own parentheses and bits are recognised by the one pass that reads them. */
    @Override
    public Parsed<BinaryTree> read(CharSequence text) {
        boolean parens = text.length() > 0 && text.charAt(0) == '(';
        BinaryTree clean = BitText.parseClean(text, parens ? ')' : '0');
        return clean == null
                ? read(detect(text), text)
                : new Parsed<>(clean, parens ? TreeNotations.PARENS : TreeNotations.BITS, null);
    }

    @Override
    public Parsed<BinaryTree> read(Notation<BinaryTree> notation, CharSequence text) {
        if (notation instanceof NamingNotation naming) {
            ScannedTree scanned = naming.reader().apply(text);
            return new Parsed<>(scanned.tree(), notation, scanned::named);
        }
        return Family.super.read(notation, text);
    }

    @Override
    public String write(Notation<BinaryTree> notation, BinaryTree tree, Parsed<BinaryTree> source) {
        if (notation instanceof Columns<BinaryTree> columns) {
            return columns.row(column -> write(column, tree, source));
        }
        if (!(notation instanceof NamingNotation naming) || naming.shows() == Shows.NEITHER) {
            return notation.format(tree);
        }
        NamedTree named = source.name(tree);
        // A bracketing's operators are kept for infix, but are no values for a list.
        boolean operators = source.notation() == CommonNotations.BRACKETING && naming.shows() == Shows.NODES;
        return naming.formatNamed(operators ? named.withNodeNames(List.of()) : named);
    }

    @Override
    public Notation<BinaryTree> fromZero(Notation<BinaryTree> notation) {
        return switch (notation.name()) {
            case "triangulation" -> TriangulationSyntax.notation(0);
            case "tree-permutation", "stack-permutation" ->
                fromZero(notation, SequenceWriter.relabelled(notation, Labels.ENTRIES_FROM_ZERO));
            case "postorder" -> fromZero(notation, DyckSyntax.postorder(Labels.ENTRIES_FROM_ZERO));
            default -> notation;
        };
    }

    /** The readers of permutations take either base. */
    private static Notation<BinaryTree> fromZero(Notation<BinaryTree> notation, TreeWriter writer) {
        return Notations.ofTrees(notation.name() + " from 0", writer, notation::parse);
    }

    @Override
    public Notation<BinaryTree> withNames(Notation<BinaryTree> notation, List<String> names) {
        if (notation == CommonNotations.KEYS) {
            KeySyntax.requireAscending(names);
        }
        return notation instanceof NamingNotation naming && naming.shows() != Shows.NEITHER
                ? naming.withNames(names)
                : notation;
    }
}
