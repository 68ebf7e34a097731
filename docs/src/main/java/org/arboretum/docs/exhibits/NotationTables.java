package org.arboretum.docs.exhibits;

import static org.arboretum.docs.exhibits.LucasFigures.EXAMPLE;

import java.util.List;
import org.arboretum.catalog.internal.OrderTable;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Notation;
import org.arboretum.core.internal.svg.Picture;
import org.arboretum.core.internal.svg.TreePicture;
import org.arboretum.docs.Cell;
import org.arboretum.docs.Table;
import org.arboretum.orders.TreePermutations;

/** What the reference of notations shows. */
public final class NotationTables {

    private NotationTables() {}

    /** Returns the example tree. */
    public static Picture tree() {
        return TreePicture.of(EXAMPLE).picture();
    }

    /** Returns the example in every notation. Each name links to its definition, so a missing one fails the build. */
    public static Table example() {
        Table table = Table.of("Notation", "The tree above");
        for (Notation<BinaryTree> notation : OrderTable.TREES.notations()) {
            table.row(
                    Cell.link(Cell.code(notation.name()), "#" + notation.name()), Cell.code(notation.format(EXAMPLE)));
        }
        return table;
    }

    /** Returns ways to write one tree permutation, with what the parser makes of each. */
    public static Table forms() {
        Table table = Table.of("Form", "Input", "Read as");
        List<List<String>> forms = List.of(
                List.of("Run together", "312"),
                List.of("From 0", "2 0 1"),
                List.of("Python, SageMath, Java", "[3, 1, 2]"),
                List.of("NumPy, printed", "[3 1 2]"),
                List.of("NumPy, at the prompt", "array([3, 1, 2])"),
                List.of("R", "[1] 3 1 2"),
                List.of("Mathematica", "Out[1]= {3, 1, 2}"),
                List.of("A tuple", "(3, 1, 2,)"),
                List.of("Quoted cells", "\"3\";\"1\";\"2\";"),
                List.of("One cell", "\"3,1,2\""));
        Notation<BinaryTree> notation = TreePermutations.NOTATION;
        for (List<String> form : forms) {
            table.row(form.get(0), Cell.code(form.get(1)), Cell.code(notation.format(notation.parse(form.get(1)))));
        }
        return table;
    }
}
