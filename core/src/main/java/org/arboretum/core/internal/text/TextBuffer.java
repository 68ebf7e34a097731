package org.arboretum.core.internal.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Text that is being written, in UTF-8. Most pieces of a line are short, so eight bytes are stored at once, whatever
 * the piece's length; the next piece covers those that were too many.
 */
public class TextBuffer {
    private static final int LARGEST_OF_EIGHT_DIGITS = 99_999_999;

    /** The text, and then bytes of no meaning. */
    protected byte[] bytes;

    /** The number of bytes in the text. */
    protected int length;

    /** Starts a text with room for so many bytes. It grows past them. */
    public TextBuffer(int capacity) {
        bytes = new byte[capacity + Long.BYTES];
    }

    /** Starts a text with room for n numbers up to n, so that a long permutation is not copied as it grows. */
    static TextBuffer forEntries(int n) {
        return new TextBuffer((Integer.toString(n).length() + 1) * n);
    }

    /** Stores eight bytes, the lowest first. A JVM can do that in one instruction, but not by means that TeaVM has. */
    protected void store(byte[] target, int at, long eight) {
        for (int i = 0; i < Long.BYTES; i++) {
            target[at + i] = (byte) (eight >>> (Byte.SIZE * i));
        }
    }

    /** Makes room for so many more bytes. */
    protected void makeRoom(int count) {
        // Once doubling overflows, the sum decides.
        bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, Math.addExact(length, count)));
    }

    /** Adds so many bytes, which the caller will {@link #store} eight at a time, and returns the index of the first. */
    final int reserve(int count) {
        if (count + Long.BYTES > bytes.length - length) {
            makeRoom(count + Long.BYTES);
        }
        length += count;
        return length - count;
    }

    /** Adds an ASCII character. */
    public final void put(char symbol) {
        int at = reserve(1);
        bytes[at] = (byte) symbol;
    }

    /** Adds a few ASCII characters. */
    final void putAscii(String symbols) {
        int at = reserve(symbols.length());
        for (int i = 0; i < symbols.length(); i++) {
            bytes[at + i] = (byte) symbols.charAt(i);
        }
    }

    /** Adds any text. */
    public final void put(String text) {
        put(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Adds a line some number of times. */
    public final void putLines(String line, int times) {
        put((line + "\n").repeat(times));
    }

    final void put(byte[] piece) {
        int at = reserve(piece.length);
        System.arraycopy(piece, 0, bytes, at, piece.length);
    }

    /** Adds an ASCII character some number of times, which may be 0. */
    final void repeat(char symbol, int times) {
        int at = reserve(times);
        Arrays.fill(bytes, at, at + times, (byte) symbol);
    }

    /** Adds a number in decimal. */
    public final void putDecimal(int number) {
        if (number < 0 || number > LARGEST_OF_EIGHT_DIGITS) {
            put(Integer.toString(number));
            return;
        }
        long digits = 0;
        int count = 0;
        for (int rest = number; rest > 0 || count == 0; rest /= 10, count++) {
            digits = digits << Byte.SIZE | ('0' + rest % 10);
        }
        int at = reserve(count);
        store(bytes, at, digits);
    }

    /** Returns the text, which is one line, without its line end. */
    final String line() {
        return new String(bytes, 0, length - 1, StandardCharsets.UTF_8);
    }
}
