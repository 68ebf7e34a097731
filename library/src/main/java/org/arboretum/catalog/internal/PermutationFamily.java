package org.arboretum.catalog.internal;

import java.util.List;
import java.util.function.IntFunction;
import org.arboretum.core.Notation;
import org.arboretum.core.internal.text.EntryNotation;
import org.arboretum.core.internal.text.Labels;
import org.arboretum.core.internal.text.Notations;
import org.arboretum.core.internal.text.Text;
import org.arboretum.notations.CommonNotations;
import org.arboretum.notations.internal.CycleSyntax;
import org.arboretum.permutations.Addresses;
import org.arboretum.permutations.Permutation;

/** Permutations, which are read as their entries unless they have several cycles or a notation is named. */
final class PermutationFamily implements Family<Permutation> {
    private final int n;

    /** Takes the size of the permutations, or {@link CycleSyntax#ANY_SIZE}. */
    PermutationFamily(int n) {
        this.n = n;
    }

    private Notation<Permutation> cycles() {
        return n == CycleSyntax.ANY_SIZE ? CommonNotations.CYCLES : CycleSyntax.notation(n, 1);
    }

    @Override
    public String name() {
        return "permutations";
    }

    @Override
    public List<Notation<Permutation>> notations() {
        return List.of(Permutation.NOTATION, Addresses.NOTATION, cycles());
    }

    @Override
    public int sizeOf(Permutation permutation) {
        return permutation.size();
    }

    @Override
    public Family<Permutation> within(int size) {
        return new PermutationFamily(size);
    }

    @Override
    public Notation<Permutation> detect(CharSequence text) {
        boolean bare = text.length() == 0 || Text.isDigit(text.charAt(0));
        return !bare && CycleSyntax.isEvident(text) ? cycles() : Permutation.NOTATION;
    }

    @Override
    public Notation<Permutation> fromZero(Notation<Permutation> notation) {
        if (notation instanceof EntryNotation<Permutation> entries) {
            return EntryStyles.fromZero(entries, notation::parse);
        }
        return notation.name().equals("cycles") ? CycleSyntax.notation(n, 0) : notation;
    }

    @Override
    public Notation<Permutation> withNames(Notation<Permutation> notation, List<String> names) {
        String name = notation.name() + " with names";
        if (notation instanceof EntryNotation<Permutation> entries) {
            Labels labels = EntryStyles.labels(names);
            IntFunction<Labels> fitting = size -> {
                EntryStyles.require(size, names);
                return labels;
            };
            return new EntryNotation<>(name, entries.entries(), fitting, notation::parse);
        }
        String between = EntryStyles.between(names);
        if (notation.name().startsWith("cycles")) {
            return Notations.of(
                    name,
                    p -> Text.withoutControls(
                            CycleSyntax.format(p, between, EntryStyles.require(p.size(), names)::get)),
                    notation::parse);
        }
        return notation;
    }
}
