package org.arboretum.docs.macro;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arboretum.docs.Html;
import org.arboretum.docs.source.SourceFile;
import org.arboretum.docs.source.Sources;
import org.arboretum.playground.instrument.TracedClasses;
import org.arboretum.playground.stepper.RunTable;
import org.arboretum.playground.stepper.StepperInput;
import org.arboretum.playground.stepper.StepperSetup;
import org.arboretum.playground.trace.Recording;
import org.arboretum.playground.trace.TracedProgram;

/** The markup of a stepper: numbered steps, the listing and a table of one run, which {@code stepper.js} brings to life. */
final class Steppers {
    /** The attributes that go to {@link StepperSetup} as they are. */
    private static final List<String> PASSED_ON = List.of("command", "base", "hide", "tree", "booleans");

    private final Call call;
    private final Sources sources;
    private final String tag;
    private final String args;

    /** A program as our copy of its paper has it, or corrected; or the only form of one that has no erratum. */
    private record Form(String name, SourceFile file, NumberedListing listing, String setup, TracedProgram program) {
        Recording run(String input) {
            return new StepperSetup(setup).run(program, input);
        }
    }

    Steppers(Call call, Sources sources) {
        this.call = call;
        this.sources = sources;
        this.tag = required("tag");
        this.args = required("args");
    }

    private String required(String attribute) {
        return call.attribute(attribute).orElseThrow(() -> new IllegalArgumentException("it needs " + attribute + "="));
    }

    String html() {
        String own = call.target();
        List<Form> forms = call.attribute("printed")
                .map(printed -> List.of(form("corrected", own, printed), form("printed", printed, own)))
                .orElseGet(() -> List.of(form("only", own, own)));
        return """
                <figure class="stepper" id="%s" data-input="%s" data-label="%s" data-range="%s" data-first="%s">%s\
                <p class="unloaded screen-only">The stepper’s script has not loaded. A table of one run stands in.</p>\
                %s</figure>""".formatted(
                        Html.escape("run-" + own.replace("Listing", "").toLowerCase(Locale.ROOT) + "-" + tag),
                        Html.escape(args),
                        Html.escape(call.attribute("input").orElse("Input")),
                        range(forms),
                        Html.escape(call.attribute("form").orElse("corrected")),
                        call.caption(),
                        forms.stream().map(this::markup).collect(Collectors.joining()));
    }

    /** States the sizes that are taken. A run that lists all objects of a size is tried, to see how far it fits. */
    private static String range(List<Form> forms) {
        StepperInput input = new StepperSetup(forms.get(0).setup()).input();
        String sizes = "Sizes from " + input.least() + " to " + input.most() + ".";
        return IntStream.rangeClosed(input.least(), input.most())
                .filter(n -> input.isSize()
                        && forms.stream().anyMatch(form -> form.run("" + n).cutShort()))
                .mapToObj(n -> sizes + " From " + n + " on, a run may be too long to show to its end.")
                .findFirst()
                .orElse(sizes);
    }

    private Form form(String name, String className, String twin) {
        SourceFile file = sources.find(className);
        NumberedListing listing = NumberedListing.of(file, tag);
        String setup = setup(file, listing, NumberedListing.of(sources.find(twin), tag));
        return new Form(name, file, listing, setup, new TracedClasses(file.className()).load());
    }

    private String markup(Form form) {
        NumberedListing listing = form.listing();
        return """
                <div class="form" data-form="%s" data-setup="%s"><ol class="steps">%s</ol>
                <div class="code"><pre>%s</pre><p class="origin">%s · %s</p></div>
                <div class="one-run">%s</div></div>""".formatted(
                form.name(),
                Html.escape(form.setup()),
                listing.purposes().stream()
                        .map(purpose -> "<li>" + Html.escape(purpose) + "</li>")
                        .collect(Collectors.joining()),
                listing.lines().stream().map(Steppers::line).collect(Collectors.joining()),
                Html.link(sources.link(form.file(), listing.lines().get(0).number()), "Source"),
                Blocks.download(form.file(), "Download "),
                oneRun(form));
    }

    /** The corrected listing shows the lines that it replaces, so of the printed form only the outcome is told. */
    private String oneRun(Form form) {
        Recording recording = form.run(args);
        if (recording.moments().size() == 1) {
            throw new IllegalArgumentException("the run on " + args + " never reaches the tag " + tag);
        }
        RunTable table = new RunTable(new StepperSetup(form.setup()), recording);
        return form.name().equals("printed")
                ? "<p>Now undo the corrections, and give the same input. " + table.outcome() + "</p>"
                : "<p>One run. " + Html.escape(call.attribute("input").orElse("Input")) + ": " + Html.code(args)
                        + "</p>" + table.html();
    }

    /** Each line is an element, so that it can be marked, and can wrap under its own indentation. */
    private static String line(NumberedListing.Line line) {
        String code = line.text().stripLeading();
        return "<code class=\"line language-java\" data-line=\"%d\" data-step=\"%d\" style=\"--indent:%d\">%s\n</code>"
                .formatted(line.number(), line.step(), line.text().length() - code.length(), Html.escape(line.text()));
    }

    private String setup(SourceFile file, NumberedListing listing, NumberedListing twin) {
        List<NumberedListing.Line> changed = listing.lines().stream()
                .filter(line -> !twin.lines().contains(line))
                .toList();
        Stream<String> own = Stream.of(
                "listing=" + file.name().replace(".java", ""),
                "sizes=" + required("sizes").replace("..", " "),
                "reads=" + call.attribute("reads").orElse("size"),
                "lines=" + joined(listing.lines(), NumberedListing.Line::number),
                "steps=" + joined(listing.lines(), NumberedListing.Line::step),
                "changed=" + joined(changed, NumberedListing.Line::number),
                "pointers=" + Subscripts.in(file, listing) + " "
                        + call.attribute("pointers").orElse(""));
        return Stream.concat(
                        own,
                        PASSED_ON.stream()
                                .map(key -> key + "=" + call.attribute(key).orElse("")))
                .collect(Collectors.joining("\n"));
    }

    private static String joined(List<NumberedListing.Line> lines, Function<NumberedListing.Line, Integer> part) {
        return lines.stream().map(part).map(String::valueOf).collect(Collectors.joining(" "));
    }
}
