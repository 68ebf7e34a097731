package org.arboretum.checks.ahrabian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.arboretum.checks.oracle.Generator;
import org.arboretum.ranking.reference.GenPSeqListing;

/** Runs the listing of Figure 2 and watches its calls, which the listing itself knows nothing of. */
final class WatchedCalls extends GenPSeqListing {
    /** Figure 2, with each sequence moved to index 0 as the library has it. */
    static final Generator<int[]> FIGURE_2 =
            Generator.mapped(GenPSeqListing::generate, p -> Arrays.copyOfRange(p, 1, p.length));

    /** The arguments of a call, and how many calls are open, itself included. */
    record Call(int k, int l, int q, int depth) {
        /** Returns the call that writes a sequence: it lowers the last entry below n, or is the opening call. */
        static Call writing(int[] p) {
            int n = p.length;
            int i = (int) Arrays.stream(p).filter(entry -> entry < n).count();
            return i == 0 ? new Call(n, n - 1, 1, 1) : new Call(n - i, n - p[i - 1], i == 1 ? n - 1 : n - p[i - 2], 1);
        }

        /** A first call passes l = 1, and a second call raises it. */
        boolean isSecond() {
            return l > 1;
        }
    }

    private final Consumer<Call> onEntry;
    private int depth;

    /** A call that is nested deeper is seen, but not run. */
    private int deepest = Integer.MAX_VALUE;

    private WatchedCalls(int n, Consumer<Call> onEntry, Consumer<int[]> writePseq) {
        super(n, writePseq);
        this.onEntry = onEntry;
    }

    /** Runs the opening call, and hands over each sequence, from index 0, with the call that writes it. */
    static void run(int n, BiConsumer<int[], Call> action) {
        int[] start = new int[n + 1];
        Arrays.fill(start, n);
        Call[] latest = new Call[1];
        new WatchedCalls(n, call -> latest[0] = call, p -> action.accept(Arrays.copyOfRange(p, 1, n + 1), latest[0]))
                .genPSeq(start, n, n - 1, 1);
    }

    /** Runs one call alone, and returns the calls that it would make. The array counts from 1. */
    static List<Call> madeBy(Call call, int[] p, Consumer<int[]> write) {
        List<Call> seen = new ArrayList<>();
        WatchedCalls listing = new WatchedCalls(p.length - 1, seen::add, write);
        listing.deepest = 1;
        listing.genPSeq(p, call.k(), call.l(), call.q());
        return seen.subList(1, seen.size());
    }

    /** Returns the number of calls that GenP-Seq(P, k, l, q) makes in all, itself included. */
    static long calls(int k, int l, int q) {
        long[] calls = {0};
        new WatchedCalls(k + 1, call -> calls[0]++, p -> {}).genPSeq(new int[k + 2], k, l, q);
        return calls[0];
    }

    @Override
    protected void genPSeq(int[] p, int k, int l, int q) {
        onEntry.accept(new Call(k, l, q, ++depth));
        if (depth <= deepest) {
            super.genPSeq(p, k, l, q);
        }
        depth--;
    }
}
