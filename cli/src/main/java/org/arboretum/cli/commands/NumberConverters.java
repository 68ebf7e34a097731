package org.arboretum.cli.commands;

import java.math.BigInteger;
import org.arboretum.catalog.internal.WholeNumbers;
import org.arboretum.core.Limits;
import org.arboretum.core.internal.Require;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the numbers among the arguments in the same forms as ranks. They are classes, as lambdas slow start-up. */
final class NumberConverters {
    private NumberConverters() {}

    /** Applies to every {@code int}, {@code long} and {@code BigInteger} that names no converter of its own. */
    static void register(CommandLine parser) {
        parser.registerConverter(int.class, new Int())
                .registerConverter(Integer.class, new Int())
                .registerConverter(long.class, new Amount())
                .registerConverter(Long.class, new Amount())
                .registerConverter(BigInteger.class, new Big());
    }

    /** Reads a size that stands where an object might, and so has no converter; or refuses it as past a limit. */
    static int size(String what, String text, int limit, String purpose) {
        BigInteger n = WholeNumbers.parse(what, text);
        if (n.compareTo(BigInteger.valueOf(limit)) > 0) {
            throw Require.pastLimit("n = " + Require.brief(n), limit, purpose);
        }
        return n.intValue();
    }

    private static BigInteger whole(String text, int bits) {
        try {
            BigInteger value = WholeNumbers.parse("a whole number", text);
            if (value.bitLength() > bits) {
                throw new TypeConversionException(Require.brief(value) + " is too large");
            }
            return value;
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    private static final class Big implements ITypeConverter<BigInteger> {
        @Override
        public BigInteger convert(String text) {
            return whole(text, Integer.MAX_VALUE);
        }
    }

    private static final class Int implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            BigInteger value = whole(text, Integer.MAX_VALUE);
            if (value.bitLength() >= Integer.SIZE) {
                throw new TypeConversionException(Require.brief(value) + " is past the limit of "
                        + Require.grouped(Limits.MAX_SIZE) + " nodes or entries for an object, and of "
                        + Require.grouped(Limits.MAX_RANKED_SIZE) + " for count, rank and unrank");
            }
            return value.intValue();
        }
    }

    private static final class Amount implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            return whole(text, Long.SIZE - 1).longValue();
        }
    }

    /** Any {@code long}, negative ones included, so that a seed from Java code can be given as it is. */
    static final class Seed implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            BigInteger seed =
                    text.startsWith("-") ? whole(text.substring(1), Long.SIZE).negate() : whole(text, Long.SIZE);
            if (seed.bitLength() >= Long.SIZE) {
                throw new TypeConversionException("a seed lies from -2^63 to 2^63 - 1");
            }
            return seed.longValue();
        }
    }
}
