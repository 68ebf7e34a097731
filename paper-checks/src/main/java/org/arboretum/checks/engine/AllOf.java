package org.arboretum.checks.engine;

import java.util.List;

/** Several checks, run in turn. */
public final class AllOf implements Check {
    private final List<Check> checks;

    /** Joins the checks. */
    public AllOf(Check... checks) {
        this.checks = List.of(checks);
    }

    @Override
    public void run(int n, Cases cases) {
        checks.forEach(check -> check.run(n, cases));
    }

    @Override
    public List<ForAll<?>> properties() {
        return checks.stream().flatMap(check -> check.properties().stream()).toList();
    }

    @Override
    public Class<?> source() {
        return checks.get(0).source();
    }
}
