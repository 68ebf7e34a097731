package org.arboretum.checks.meter;

import java.util.regex.Pattern;

/**
 * What the {@link Meter} charges for a call. Each price lists its methods as regular expressions on
 * {@code owner.name(descriptor)}, and the first that matches applies.
 *
 * <p>The papers count arithmetic as one operation whatever the size of the numbers, and the loop around it pays that
 * step. So an operation on a {@code BigInteger} is priced like one on an {@code int}, but for the object that it makes.
 */
enum Price {
    /** Constant time, like an operator or boxing. The check's own bookkeeping is free too. */
    FREE(
            "org/arboretum/checks/(engine/\\w+|meter/Meter)\\..*",
            "java/lang/(Object|Record|Enum)\\.<init>.*",
            ".*\\.ordinal\\(\\)I",
            "java/lang/Math\\.(?!random).*",
            "java/lang/(Integer|Long)\\.(bitCount|compare\\w*|\\w+OneBit|max|min|numberOf\\w+|reverse|rotate\\w+|signum)\\(.*",
            "java/lang/(Boolean|Character|Integer|Long)\\.\\w+Value\\(.*",
            "java/lang/(Boolean|Character|Integer|Long)\\.valueOf\\([ZCIJ]\\).*",
            "java/lang/String\\.(charAt|length|isEmpty)\\(.*",
            "java/lang/Class\\.desiredAssertionStatus\\(.*",
            "java/math/BigInteger\\.(<init>\\(I?\\[B|bitLength|compareTo|equals|\\w+Value(Exact)?\\(|signum|testBit).*",
            "java/util/Objects\\.(check\\w*Index\\w*|requireNonNull)\\(.*",
            "java/util/Optional\\.(empty|get|isEmpty|isPresent|orElse|orElseThrow)\\(.*",
            "java/util/(ArrayDeque|ArrayList)\\.<init>\\(\\)V",
            "java/util/(ArrayDeque|Deque)\\.(element|get|peek|poll|pop|remove)(First|Last)?\\(\\).*",
            "java/util/(ArrayList|List)\\.(get|set)\\(.*",
            "java/util/(ArrayDeque|ArrayList|Deque|List)\\.(isEmpty|size)\\(.*"),

    /** Constant time, amortised where a collection grows, and one object. */
    NEW_OBJECT(
            "java/util/Optional\\.of(Nullable)?\\(.*",
            "java/math/BigInteger\\.(abs|add|and|andNot|clearBit|divide|divideAndRemainder|flipBit|max|min|mod)\\(.*",
            "java/math/BigInteger\\.(multiply|negate|not|or|remainder|setBit|shift\\w+|subtract|valueOf|xor)\\(.*",
            "java/util/(ArrayDeque|ArrayList|Deque|List)\\.(add|addFirst|addLast|push)\\(Ljava/lang/Object;\\).*"),

    /** A step for each element of the array that is returned. */
    NEW_ARRAY("\\[.*\\.clone\\(.*", "java/util/Arrays\\.copyOf.*", "java/math/BigInteger\\.toByteArray\\(.*"),

    /** As many steps as the last argument says. */
    LAST_ARGUMENT("java/lang/System\\.arraycopy\\(.*", "java/util/(ArrayDeque|ArrayList)\\.<init>\\(I\\)V"),

    /** A step for each element that is filled. */
    FILL("java/util/Arrays\\.fill\\(.*"),

    /**
     * Whatever the method that is called counts for itself. If it turns out to be the JDK's, by inheritance or through a
     * method reference, the price is unknown.
     */
    OF_THE_CALLEE(
            "(?!java/|javax/|jdk/|sun/|\\[).*",
            "java/(lang/Iterable\\.iterator|util/Iterator\\.(hasNext|next))\\(.*",
            "java/util/function/\\w+\\.(accept|apply|get|test).*",
            "java/lang/Runnable\\.run\\(.*",
            "java/util/Comparator\\.compare\\(.*"),

    /** Whatever the callback counts for itself, which is a step for each element at least. */
    OF_THE_CALLBACK("java/util/Arrays\\.setAll\\(.*"),

    /** Refused before it is made, since it would print into the results, or end or outlive the measurement. */
    OUTSIDE("java/io/Print\\w+\\..*", "java/lang/(System\\.exit|Runtime\\.(exit|halt)|Thread\\.start)\\(.*"),

    /** Refused when the meter is next read. So a generator that builds a message, and throws it, is heard. */
    UNKNOWN(".*");

    @SuppressWarnings("ImmutableEnumChecker") // A compiled pattern never changes.
    private final Pattern methods;

    Price(String... methods) {
        this.methods = Pattern.compile(String.join("|", methods));
    }

    static Price of(String owner, String name, String descriptor) {
        String method = owner + "." + name + descriptor;
        for (Price price : values()) {
            if (price.methods.matcher(method).matches()) {
                return price;
            }
        }
        return UNKNOWN;
    }
}
