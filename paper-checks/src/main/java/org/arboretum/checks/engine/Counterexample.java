package org.arboretum.checks.engine;

/** Ends a check at its first failing case. */
final class Counterexample extends RuntimeException {
    private static final long serialVersionUID = 1;

    Counterexample(String description) {
        super(description, null, false, false);
    }

    /** Describes why a check stopped. Code that throws on valid input has failed as surely as code that is wrong. */
    static String describe(Throwable failure) {
        return failure instanceof Counterexample
                ? String.valueOf(failure.getMessage())
                : "threw " + failure + origin(failure);
    }

    /** Names the top frame and, if that is the JDK's, the first below it that is not. */
    private static String origin(Throwable failure) {
        String top = "";
        for (StackTraceElement frame : failure.getStackTrace()) {
            String place = frame.getClassName() + "." + frame.getMethodName() + "(" + frame.getFileName() + ":"
                    + frame.getLineNumber() + ")";
            if (!frame.getClassName().matches("(java|jdk|sun)\\..*")) {
                return top.isEmpty() ? " at " + place : top + ", called from " + place;
            }
            top = top.isEmpty() ? " at " + place : top;
        }
        return top;
    }
}
