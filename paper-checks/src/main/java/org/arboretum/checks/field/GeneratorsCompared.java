package org.arboretum.checks.field;

import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.core.Paper.ACROSS;

import java.util.List;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.meter.Gauge;
import org.arboretum.checks.meter.Gauge.Reading;
import org.arboretum.checks.meter.KnownGenerator;

/** What the chapter on the field reads from its table of generators. */
final class GeneratorsCompared {
    private static final int SMALL = 5;
    private static final int LARGE = 10;
    private static final int MEAN_STEPS = 9;

    private static final List<String> LOOPLESS = List.of("lucas/Appendix-A", "ruskey-williams/cool-lex");
    private static final List<String> WITH_LOOPS = List.of("smyczynski/Next", "smyczynski/Prev", "hille/NEXT");
    private static final List<String> LIKE_ALG_Z = List.of("lucas/Alg-Z", "lucas/Alg-M", "lucas/Alg-L");

    private GeneratorsCompared() {}

    static Definition definition() {
        return claim(ACROSS, "generators-compared", "The generators compared")
                .states("From n = 5 to n = 10, the most steps between two trees grow for all generators but Appendix A"
                        + " and cool-lex, and the depth of the calls for all but those, Next, Prev and NEXT. At"
                        + " n = 10 only GenP-Seq as printed takes over 9 steps on average, and just Alg-M and"
                        + " Alg-L take as many as Alg-Z.")
                .restsOn("lucas/loopless", "lucas/theorem-3", "ahrabian/shared-array", "smyczynski/theorem-9")
                .checkedBy(Sizes.only(LARGE), (n, cases) -> compare(SMALL, n, cases));
    }

    static void compare(int small, int large, Cases cases) {
        Gauge gauge = Gauge.on(GeneratorsCompared.class.getClassLoader());
        Reading algZ = gauge.ofKnown(LIKE_ALG_Z.get(0), large, objects -> {});
        for (KnownGenerator<?> generator : KnownGenerator.ALL) {
            String name = generator.name();
            Reading from = gauge.ofKnown(name, small, objects -> {});
            Reading to = gauge.ofKnown(name, large, objects -> {});
            boolean recursive = !LOOPLESS.contains(name) && !WITH_LOOPS.contains(name);
            cases.checkEqual(
                    !LOOPLESS.contains(name),
                    to.mostSteps() > from.mostSteps(),
                    () -> "whether the most steps of " + name + " grow");
            cases.expect(recursive, to.deepestCall() > from.deepestCall(), "whether the depth of " + name + " grows");
            cases.expect(
                    name.endsWith("-printed"), to.meanSteps() > MEAN_STEPS, "whether " + name + " has a high mean");
            cases.expect(
                    LIKE_ALG_Z.contains(name), to.steps() == algZ.steps(), "whether " + name + " has Alg-Z's steps");
        }
    }
}
