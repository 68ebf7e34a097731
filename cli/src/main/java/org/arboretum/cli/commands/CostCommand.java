package org.arboretum.cli.commands;

import java.util.Locale;
import java.util.function.LongConsumer;
import org.arboretum.checks.meter.Gauge;
import org.arboretum.checks.meter.Gauge.Reading;
import org.arboretum.checks.meter.KnownGenerator;
import org.arboretum.cli.checking.UserGenerator;
import org.arboretum.cli.io.Console;
import org.arboretum.core.internal.Require;
import org.arboretum.core.internal.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Count the steps of your own generator, or of those in the papers.",
        footer = {
            "  arboretum cost --max-n 6",
            "",
            "The file has " + Gauge.ENTRY + ", and calls",
            "visit once for each object. A step is a call, a jump back to the top of a loop,",
            "or an array element that is allocated, copied or filled. mean-steps includes the",
            "set-up; most-steps is the most between two objects; allocations counts the",
            "objects and arrays of the whole run."
        })
final class CostCommand extends Subcommand {
    /** Each of the papers' generators lists 6.6 billion trees of this size. */
    private static final int LARGEST_KNOWN = 20;

    /** A user's generator may have few objects, but each size loads its classes afresh. */
    private static final int LARGEST_OWN = 1000;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A .java file, or a class on the class path; without one, every generator of trees in the"
                    + " papers, and two later Gray codes.")
    @Nullable
    String file;

    @Option(
            names = "--max-n",
            paramLabel = "N",
            description = "Measure each n from 1 to N; 10 by default. N is at most " + LARGEST_OWN
                    + " with a FILE, and " + LARGEST_KNOWN + " without.")
    int maxN = 10;

    private interface Measurement {
        Reading at(int n, LongConsumer progress);
    }

    @Override
    int run(Console console) {
        if (maxN < 1) {
            throw new IllegalArgumentException("the largest n must be at least 1, but is " + maxN);
        }
        if (file == null) {
            Require.sizeAtMost(maxN, LARGEST_KNOWN, "the papers' generators");
        }
        Require.sizeAtMost(maxN, LARGEST_OWN, "a generator of your own");
        Class<?> own = file == null ? null : UserGenerator.of(file);
        console.out().line("generator\tn\tobjects\tmean-steps\tmost-steps\tallocations");
        if (own != null) {
            // A gauge for each size, so that no size profits by what an earlier one left in a static field.
            Measurement afresh = (n, progress) -> Gauge.on(own.getClassLoader()).ofClass(own.getName(), n, progress);
            rows(Text.withoutControls(own.getSimpleName()), afresh, console);
        } else {
            Gauge gauge = Gauge.on(Gauge.class.getClassLoader());
            for (KnownGenerator<?> known : KnownGenerator.ALL) {
                rows(known.name(), (n, progress) -> gauge.ofKnown(known.name(), n, progress), console);
            }
        }
        return DONE;
    }

    private void rows(String name, Measurement measurement, Console console) {
        for (int n = 1; n <= maxN; n++) {
            String size = name + ", n = " + n + ": ";
            Reading reading = measurement.at(n, objects -> {
                if (console.progress().isDue()) {
                    console.progress().show(size + Require.grouped(objects) + " objects");
                }
            });
            console.out()
                    .line(String.format(
                            Locale.ROOT,
                            "%s\t%d\t%d\t%.2f\t%d\t%d",
                            name,
                            n,
                            reading.objects(),
                            reading.meanSteps(),
                            reading.mostSteps(),
                            reading.allocations()));
            console.out().flush();
        }
    }
}
