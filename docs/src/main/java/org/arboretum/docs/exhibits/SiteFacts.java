package org.arboretum.docs.exhibits;

import java.math.BigInteger;
import org.arboretum.checks.Claims;
import org.arboretum.checks.Result;
import org.arboretum.checks.Status;
import org.arboretum.core.Counting;
import org.arboretum.core.internal.Require;
import org.arboretum.docs.ClaimResults;
import org.arboretum.docs.shell.Shell;

/** Numbers that the running text quotes. */
public final class SiteFacts {
    private SiteFacts() {}

    /** Returns the number of trees with n nodes. */
    public static BigInteger catalan(int n) {
        return Counting.catalan(n);
    }

    /** Returns the project's version. */
    public static String version() {
        return Shell.arboretum("--version").replace("arboretum ", "");
    }

    /** Returns the number of claims. */
    public static int claims() {
        return Claims.all().size();
    }

    /** Returns the number of claims whose printed form failed and whose correction held. */
    public static long errata() {
        return Claims.all().stream()
                .filter(claim -> ClaimResults.of(claim).status() == Status.ERRATUM)
                .count();
    }

    /** Returns the number of cases that all checks tried. */
    public static String cases() {
        return Require.grouped(Claims.all().stream()
                .map(ClaimResults::of)
                .mapToLong(Result::cases)
                .sum());
    }
}
