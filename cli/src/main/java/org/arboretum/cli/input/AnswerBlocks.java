package org.arboretum.cli.input;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import org.arboretum.cli.io.Output;
import org.arboretum.cli.listing.Printout;
import org.jspecify.annotations.Nullable;

/**
 * Answers the lines that have already arrived in blocks, on two cores. A block stops short at the first line that is
 * anything but one clean object with an answer. {@link Rows} goes on from there line by line, up to the start of a later
 * block, so comments, notes and refusals have one home and come in their turn.
 *
 * @param <T> the objects
 */
final class AnswerBlocks<T> implements AutoCloseable {
    private static final int CHARACTERS = 1 << 15;

    /** A short rank may have a long answer. A block stops at so many bytes, which bounds memory and delay. */
    private static final int MOST_ANSWERED = 1 << 20;

    /** The answers to the first lines of a block, and how much of it those lines are. */
    private record Answers(Printout text, int lines, int characters) {}

    private record Block(long offset, FutureTask<Answers> work) {}

    private final Lines lines;
    private final RowReader<T> rows;
    private final Function<T, @Nullable Answer<?>> answer;
    private final Deque<Block> pending = new ArrayDeque<>();

    /** The offset up to which the text has been cut into blocks. */
    private long cutTo;

    AnswerBlocks(RowReader<T> rows, Function<T, @Nullable Answer<?>> answer) {
        this.rows = rows;
        this.lines = rows.lines();
        this.answer = answer;
    }

    /** Prints the answers of the block that starts at the next line, and takes its lines; or returns false. */
    boolean answerNext(Output out) {
        long offset = lines.offset();
        while (!pending.isEmpty() && pending.element().offset < offset) {
            pending.remove().work.cancel(false);
        }
        if (offset >= cutTo) {
            cut(offset);
        }
        if (pending.isEmpty() || pending.element().offset != offset) {
            return false;
        }
        Answers answers = await(pending.remove().work);
        answers.text.print(out);
        lines.skip(answers.lines, answers.characters);
        return answers.lines > 0;
    }

    private void cut(long offset) {
        cutTo = offset;
        for (String text : lines.arrived(CHARACTERS)) {
            FutureTask<Answers> work = new FutureTask<>(() -> answerLines(text));
            if (!pending.isEmpty() && Runtime.getRuntime().availableProcessors() > 1) {
                ForkJoinPool.commonPool().execute(work);
            }
            pending.add(new Block(cutTo, work));
            cutTo += text.length();
        }
        // What is left has no line feed, and is not searched again: a file may end its lines with CR alone.
        cutTo = lines.arrivedTo();
    }

    /** A task runs on whichever thread starts it first. While the other has this one, later blocks are worked on. */
    private Answers await(FutureTask<Answers> work) {
        work.run();
        for (Block later : pending) {
            if (work.isDone()) {
                break;
            }
            later.work.run();
        }
        try {
            return work.get();
        } catch (ExecutionException e) {
            // Such as a full heap. Line by line the failure comes again, at its place.
            return new Answers(new Printout(), 0, 0);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the reading was interrupted", e);
        }
    }

    private Answers answerLines(String block) {
        Printout text = new Printout();
        // One search of the block is far quicker than one of each line.
        boolean returns = block.indexOf('\r') >= 0;
        boolean hashes = block.indexOf('#') >= 0;
        int count = 0;
        int from = 0;
        while (from < block.length() && text.length() < MOST_ANSWERED) {
            int to = block.indexOf('\n', from);
            String line = block.substring(from, returns && to > from && block.charAt(to - 1) == '\r' ? to - 1 : to);
            if ((returns && line.indexOf('\r') >= 0)
                    || !answerLine(line, hashes, block.startsWith("(", to + 1), text)) {
                break;
            }
            count++;
            from = to + 1;
        }
        return new Answers(text, count, from);
    }

    /** Adds the answer to a clean line. A Newick tree without its semicolon is one only if the next line opens another. */
    private boolean answerLine(String line, boolean hashes, boolean nextOpens, Printout text) {
        TextReader<T> reader = rows.reader();
        try {
            if (!RowReader.isBare(line) || (hashes && rows.comments().areIn(line))) {
                return false;
            }
            T item = reader.read(line);
            boolean clean = reader.isPlain(line, item) && (nextOpens || !reader.awaitsEnd(line, item));
            Answer<?> found = clean ? answer.apply(item) : null;
            if (found != null) {
                found.addTo(text);
            }
            return found != null;
        } catch (IllegalArgumentException refusedInItsTurn) {
            return false;
        }
    }

    @Override
    public void close() {
        pending.forEach(block -> block.work.cancel(false));
    }
}
