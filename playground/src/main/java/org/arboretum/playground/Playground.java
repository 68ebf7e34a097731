package org.arboretum.playground;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.arboretum.catalog.internal.NameClash;
import org.arboretum.catalog.internal.OrderTable;
import org.arboretum.catalog.internal.Parsed;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.NamedTree;
import org.arboretum.core.RandomTrees;
import org.arboretum.core.SeededRandom;
import org.teavm.jso.JSExport;

/**
 * The moves that the page's script calls. Ranks and seeds travel as text, since JavaScript's numbers are too small for them. A
 * move returns the empty string, or else the message with which it was refused, and then nothing has changed.
 *
 * <p>The reader walks either through an order or along a path of rotations. Steps and the slider follow whichever it is,
 * and any other move leaves the path.
 */
public final class Playground {
    private static final String DEFAULT_ORDER = "natural";
    private static final int DEFAULT_SIZE = 7;

    private Position<?> position = ObjectKind.TREES.first(DEFAULT_ORDER, DEFAULT_SIZE);
    private Position<?> before = position;
    private Optional<RotationPath> path = Optional.empty();
    private String doubt = "";

    /** Starts at the first tree of the default order. */
    @JSExport
    public Playground() {}

    /** Returns what there is to show. */
    @JSExport
    public View view() {
        return new View(position, path);
    }

    /** Goes where a link points: to an object, else a seed's sample, else a rank. Whatever is not given is empty. */
    @JSExport
    public String open(String order, String n, String rank, String seed, String object, String notation) {
        return attempt(() -> {
            String name = order.isEmpty() ? DEFAULT_ORDER : Fields.bounded(order);
            ObjectKind<?> kind = ObjectKind.of(name);
            boolean sized = !n.isEmpty()
                    && (object.isEmpty() || !kind.order(name).family().showsN());
            Position<?> first = kind.first(name, sized ? Fields.size(kind, n) : DEFAULT_SIZE);
            if (!object.isEmpty()) {
                read(first, object, notation);
            } else if (!seed.isEmpty()) {
                arrive(first.sample(Fields.seed(seed)), Optional.empty());
            } else {
                arrive(rank.isEmpty() ? first : first.atRank(Fields.rank(rank)), Optional.empty());
            }
        });
    }

    /** Changes the order, and keeps the object if the new order lists it. */
    @JSExport
    public String chooseOrder(String order) {
        return move(() -> position.inOrder(Fields.bounded(order)));
    }

    /** Goes to the first object of size n. */
    @JSExport
    public String resize(String n) {
        return move(() -> position.kind().first(position.named().name(), Fields.size(position.kind(), n)));
    }

    /** Goes to a rank. */
    @JSExport
    public String jump(String rank) {
        return move(() -> position.atRank(Fields.rank(rank)));
    }

    /** Goes to a notch of the slider, from 0 to {@link View#lastNotch}. */
    @JSExport
    public String slide(int notch) {
        return path.isPresent() ? follow(path.get().after(notch)) : move(() -> position.atNotch(notch));
    }

    /** Steps forwards, unless this is the end. */
    @JSExport
    public String next() {
        return path.isPresent() ? slide(path.get().at() + 1) : move(position::forwards);
    }

    /** Steps back, unless this is the start. */
    @JSExport
    public String previous() {
        return path.isPresent() ? slide(path.get().at() - 1) : move(position::backwards);
    }

    /** Goes to the object that {@code arboretum random} gives for this seed. */
    @JSExport
    public String random(String seed) {
        return move(() -> position.sample(Fields.seed(seed)));
    }

    /** Goes to an object in a notation, which may be left empty if the text's look shows it. */
    @JSExport
    public String paste(String text, String notation) {
        return attempt(() -> read(position, text, notation));
    }

    private void read(Position<?> from, String text, String notation) {
        arrive(from.read(text, notation), Optional.empty());
        doubt = Fields.doubt(from.readingFamily(), text, notation);
    }

    /** Says what else the text of this object or goal may have meant. Mostly that is nothing. */
    @JSExport
    public String doubt() {
        return doubt;
    }

    /** Rotates the edge above a node. */
    @JSExport
    public String rotate(int child) {
        return move(() ->
                position.atTree(Turn.above(position.tree(), child).rotation().applyTo(position.tree())));
    }

    /** Finds a path of rotations from this tree to another, and stands at its start. */
    @JSExport
    public String findPath(String goal, String notation) {
        return attempt(() -> {
            Parsed<BinaryTree> read = Fields.object(OrderTable.TREES, goal, notation);
            RotationPath found = RotationPath.between(position.tree(), read.object());
            NamedTree named = read.name(read.object());
            arrive(position.with(position.names().towards(named)), Optional.of(found));
            String clash = NameClash.ofNodes(position.names().on(position.tree()), named)
                    .map(node -> " Note that " + node.aboutNodes() + ".")
                    .orElse("");
            doubt = (Fields.doubt(OrderTable.TREES, goal, notation) + clash).strip();
        });
    }

    /** Names the tree's n + 1 leaves, its n nodes, or both in turn. No names at all take the names away. */
    @JSExport
    public String rename(String[] names) {
        return attempt(() -> arrive(
                position.with(TreeNames.typed(List.of(names), position.tree().size())), path));
    }

    /** Returns a random tree of this size, to serve as a goal. */
    @JSExport
    public String randomGoal(String seed) {
        return RandomTrees.sample(position.n(), new SeededRandom(Fields.seed(seed)))
                .toString();
    }

    /** Stays at this tree, and walks through the order again. */
    @JSExport
    public String leavePath() {
        return move(() -> position);
    }

    /** Returns the two ends of the edge that the last move rotated, or no nodes if it was not one rotation. */
    @JSExport
    public int[] turnedEdge() {
        if (before.object() instanceof BinaryTree from && position.object() instanceof BinaryTree to) {
            return Turn.between(from, to)
                    .map(turn -> new int[] {turn.child(), turn.parent()})
                    .orElse(new int[0]);
        }
        return new int[0];
    }

    private String move(Supplier<Position<?>> destination) {
        return attempt(() -> arrive(destination.get(), Optional.empty()));
    }

    private String follow(RotationPath reached) {
        return attempt(() -> arrive(position.atTree(reached.tree()), Optional.of(reached)));
    }

    private void arrive(Position<?> reached, Optional<RotationPath> along) {
        if (along.isEmpty() && (path.isPresent() || !reached.object().equals(position.object()))) {
            doubt = "";
        }
        before = position;
        position = reached;
        path = along;
    }

    private static String attempt(Runnable move) {
        try {
            move.run();
            return "";
        } catch (IllegalArgumentException e) {
            return String.valueOf(e.getMessage());
        }
    }
}
