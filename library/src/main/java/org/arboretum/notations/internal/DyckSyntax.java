package org.arboretum.notations.internal;

import org.arboretum.core.BinaryTree;
import org.arboretum.core.internal.Trees;
import org.arboretum.core.internal.text.BitText;
import org.arboretum.core.internal.text.InorderScan;
import org.arboretum.core.internal.text.Labels;
import org.arboretum.core.internal.text.PackedTrees;
import org.arboretum.core.internal.text.SequenceWriter;
import org.arboretum.core.internal.text.SymbolWriter;
import org.arboretum.core.internal.text.Text;
import org.arboretum.core.internal.text.Text.Span;
import org.arboretum.core.internal.text.TextBuffer;
import org.arboretum.core.internal.text.TreeWriter;
import org.arboretum.stacks.StackPermutations;

/**
 * Trees as Dyck paths, in two ways. The bits are "U left D right". Read from the far end, the mirror image's bits are
 * "left U right D", which is the Tamari path; and a stack driven by that path puts out the nodes in postorder.
 */
public final class DyckSyntax {
    /** Writes the bits as steps. */
    public static final TreeWriter STEPS = new SymbolWriter('U', 'D', false);

    private DyckSyntax() {}

    /** Reads steps in either case, or ones and zeros. */
    public static BinaryTree parse(CharSequence text) {
        return parse(text, false);
    }

    private static BinaryTree parse(CharSequence text, boolean mayEndBelow) {
        Span span = Text.unwrap(text, Text.QUOTES + Text.BRACKETS);
        if (span.isEmptyObject(text)) {
            return BinaryTree.empty();
        }
        StringBuilder bits = new StringBuilder(text);
        int height = 0;
        for (int at = span.from(); at < span.to(); at++) {
            char c = text.charAt(at);
            if (c == 'U' || c == 'u' || c == '1') {
                bits.setCharAt(at, '1');
                height++;
            } else if (c == 'D' || c == 'd' || c == '0') {
                bits.setCharAt(at, '0');
                if (--height < 0 && !(mayEndBelow && c == '0' && at == span.to() - 1)) {
                    throw invalid(Text.describe(text, at) + " goes below the start");
                }
            } else if (!Text.isSpace(c) && !Text.isSeparator(c) && !Text.isQuote(c)) {
                throw invalid(Text.unexpected(text, at));
            }
        }
        if (height > 0) {
            throw invalid("it ends at height " + height + ", not 0");
        }
        return BitText.parse(bits.toString());
    }

    /** Writes Tamari paths. */
    public static void writeTamari(PackedTrees trees, TextBuffer text) {
        STEPS.write(tamariPaths(trees), text);
    }

    /** Returns the paths as trees. Before the U of a node comes a D for each subtree that has ended. */
    private static PackedTrees tamariPaths(PackedTrees trees) {
        PackedTrees paths = new PackedTrees(trees.size(), trees.count());
        for (int index = 0; index < trees.count(); index++) {
            paths.addZeros();
            int downs = 0;
            InorderScan node = trees.scan(index);
            for (int ups = 0; ups < trees.size(); ups++) {
                node.advance();
                downs += node.takeRightPath();
                paths.setBit(index, ups + downs);
            }
        }
        return paths;
    }

    /** Reads a Tamari path. In SageMath's lattice it has one 0 more, at the end. */
    public static BinaryTree parseTamari(CharSequence text) {
        return Trees.reflected(parse(text, true)).mirror();
    }

    /** Returns the writer of the inorder numbers in postorder. */
    public static TreeWriter postorder(Labels labels) {
        TreeWriter stack = SequenceWriter.relabelled(StackPermutations.NOTATION, labels);
        return (trees, text) -> stack.write(tamariPaths(trees), text);
    }

    /** Reads a permutation that avoids 312, from 0 or from 1. */
    public static BinaryTree parsePostorder(CharSequence text) {
        try {
            return Trees.reflected(StackPermutations.NOTATION.parse(text)).mirror();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    String.valueOf(e.getMessage()).replace("a stack permutation", "a tree's postorder"), e);
        }
    }

    private static IllegalArgumentException invalid(String cause) {
        return new IllegalArgumentException("not a Dyck path: " + cause);
    }
}
