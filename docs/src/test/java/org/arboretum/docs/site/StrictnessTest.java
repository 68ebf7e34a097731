package org.arboretum.docs.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.core.Paper;
import org.asciidoctor.Asciidoctor;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Builds a site of two pages and one claim, sound at first, and then with one fault at a time. */
class StrictnessTest {
    private static final Asciidoctor ASCIIDOCTOR = Asciidoctor.Factory.create();
    private static final String SECTION = "claim::hille/trial[]";
    private static final Edition EDITION = new Edition("1", Optional.empty(), Optional.empty(), false);
    private static final Sizes SIZES = new Sizes(0, 3, 3);
    private static final Check HOLDS = (n, cases) -> cases.check(n <= 3, () -> "n = " + n);

    @TempDir
    Path root;

    @BeforeEach
    void writeProject() throws IOException {
        write("docs/layout.html", "<title>{{title}}</title><nav>{{sidebar}}</nav><main>{{body}}</main>");
        write("docs/pages/contents.txt", "All\n  first First\n  second Second\n");
        write("docs/pages/statements/hille.adoc", region("trial", "Always stem:[n < 4]."));
        write("demo/src/test/java/org/arboretum/docs/site/StrictnessTest.java", "class StrictnessTest {}");
        // The index of listings links to this page.
        write("site/porting.html", "");
        write("demo/src/main/java/a/Twin.java", "class Twin {}");
        write("demo/src/main/java/b/Twin.java", "class Twin {}");
        write("demo/src/main/java/a/Demo.java", """
                class Demo {
                    // tag::body[]
                    // tag::inner[]
                    boolean less = 1 < 2;
                    // end::inner[]
                    // end::body[]
                    // tag::open[]
                }""");
    }

    @AfterAll
    static void stopAsciidoctor() {
        ASCIIDOCTOR.close();
    }

    @Test
    void aSoundSiteHasNoProblems() throws IOException {
        assertThat(build("""
                        See claim:hille/trial[], xref:second.adoc#here[this] and value:SiteFacts.catalan[5].
                        Then answer:next[--in weights "1 1 1"] follows, and value:PrimerFigures.rankSum[()(())].

                        .A _caption_
                        code::Demo[tag=body]

                        [run]
                        ----
                        arboretum list 3 | wc -l
                        ----
                        """, "== Here\n\n" + SECTION, holding())).isEmpty();
        Document first = Jsoup.parse(root.resolve("site/first.html"));
        assertThat(first.select("main p").text())
                .isEqualTo("See Trial, this and 42. Then 1 1 2 follows, and \\(0 \\cdot 2 + 1 = 1\\).");
        assertThat(first.select(".claim-link").attr("href")).isEqualTo("second.html#hille/trial");
        assertThat(first.select(".listing code").text()).isEqualTo("boolean less = 1 < 2;");
        assertThat(first.select(".listing em").text()).isEqualTo("caption");
        assertThat(first.select(".listing a").attr("href")).isEqualTo("source/a.Demo.html#L3");
        assertThat(first.select(".session samp").text()).isEqualTo("5");
        Document second = Jsoup.parse(root.resolve("site/second.html"));
        assertThat(second.select(".claim").text())
                .contains("holds", "Always \\(n < 4\\).", "Checked for n ≤ 3: 4 cases")
                .doesNotContain("proved", "sampled");
    }

    @Test
    void treesInTextKeepTheirParentheses() throws IOException {
        build("((())) `(()())` playground:n=3&tree=(())()[Try (()), now]", SECTION, holding());
        Document first = Jsoup.parse(root.resolve("site/first.html"));
        assertThat(first.select("main p").text()).isEqualTo("((())) (()()) Try (()), now");
        assertThat(first.select("a.play").attr("href")).isEqualTo("playground.html#n=3&tree=(())()");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            code::Demo[tag=absent]                       | has no tag absent
            code::Demo[tag=open]                         | does not end the tag open
            code::Absent[]                               | no class or file is named Absent
            code::Twin[]                                 | Twin is ambiguous
            include::second.adoc[tag=absent]             | tag 'absent' not found
            claim::hille/absent[]                        | unknown claim hille/absent
            See claim:hille/absent[].                    | unknown claim hille/absent
            claim::hille/trial[]                         | already has a section
            xref:third.adoc[text]                        | broken link to third.html
            xref:second.adoc#absent[text]                | no anchor for second.html#absent
            <<absent>>                                   | no anchor for #absent
            link:../docs/layout.html[text]               | broken link to ../docs/layout.html
            image::https://example.org/tree.png[A tree]  | needs the network
            figure::HomeFigures.threeOrders[]            | a figure needs alt text
            figure::HomeFigures.absent[alt=Trees]        | no public static absent
            table::SiteFacts.catalan[args=3]             | must return a Table
            output::SiteFacts.catalan[args=-1]           | threw java.lang.IllegalArgumentException
            There are answer:count[x].                   | answer count: Invalid value for N
            clam::hille/trial[]                          | unknown name for block macro
            See clam:hille/trial[].                      | unknown macro clam:hille/trial[]
            See {absent}.                                | missing attribute: absent
            [run]\\n----\\narboretum count x\\n----      | exited with 2
            [[twice]]One\\n\\n[[twice]]Two               | the id twice is used twice
            """)
    void aFaultIsReported(String page, String problem) throws IOException {
        assertThat(build(page.translateEscapes(), SECTION, holding()))
                .anySatisfy(reported -> assertThat(reported).contains("first.html", problem));
    }

    @Test
    void aClaimNeedsASection() throws IOException {
        assertThat(build("", "", holding())).containsExactly("the claim hille/trial has no section");
    }

    @Test
    void aClaimNeedsOneTypesetStatement() throws IOException {
        write("docs/pages/statements/hille-more.adoc", region("trial", "Again."));
        assertThat(build("", SECTION, holding()))
                .containsExactly("second.html: the statement hille/trial is given twice");
        write("docs/pages/statements/hille-more.adoc", "");
        write("docs/pages/statements/hille.adoc", region("other", "Never."));
        assertThat(build("", SECTION, holding()))
                .containsExactly("second.html: statements/hille.adoc has no statement trial");
    }

    @Test
    void anErratumHasThreeLabelledParts() throws IOException {
        write(
                "docs/pages/statements/hille.adoc",
                region("trial-says", "Two.")
                        + region("trial-counterexample", "Three.")
                        + region("trial-should", "Four."));
        Definition erratum = trial().corrects("", "", (n, cases) -> cases.check(n < 3, () -> "n = " + n))
                .checkedBy(SIZES, HOLDS);
        assertThat(build("results::hille[]\n\n== Here\n\n" + SECTION, "", erratum))
                .isEmpty();
        Document first = Jsoup.parse(root.resolve("site/first.html"));
        assertThat(first.select(".statement").text())
                .isEqualTo("The paper says Two. Counterexample Three. It should say Four.");
        assertThat(first.select(".results").text()).isEqualTo("Here Trial erratum");
    }

    @Test
    void aCardSaysWhatIsSampledAndWhatIsProved() throws IOException {
        write(
                "proofs/theorems.tsv",
                "claim\ttheorem\tfile\ttag\nhille/trial\tHille.trial\tHille.lean\tless\tthat 1 < 3.\n");
        write("proofs/Hille.lean", "def one := 1\n-- tag::less[]\ndef Less := one < 2\n-- end::less[]\n");
        assertThat(build(SECTION, "", trial().sampledFrom(3).checkedBy(SIZES, HOLDS)))
                .isEmpty();
        Document first = Jsoup.parse(root.resolve("site/first.html"));
        assertThat(first.select(".status").eachText()).containsExactly("holds", "sampled", "proved for all n");
        assertThat(first.select(".formal pre").text()).isEqualTo("def Less := one < 2");
        assertThat(first.select(".formal p").text()).isEqualTo("Not proved: that 1 < 3.");
        assertThat(first.select(".evidence summary").text()).isEqualTo("Checked for n ≤ 2, sampled for n ≤ 3: 4 cases");
    }

    @Test
    void aReleasedAddressMustStay() throws IOException {
        write(
                "docs/released-links.txt",
                "second.html hille/trial lost\ngone.html\nsource/a.Old.html = Demo\nsource/a.Twin.html\n");
        assertThat(build("", SECTION, holding()))
                .containsExactly("the released anchor second.html#lost is gone", "the released page gone.html is gone");
        String forwarding = Files.readString(root.resolve("site/source/a.Old.html"));
        String target = forwarding.replaceFirst("(?s).*content=\"0; url=(.*?)\".*", "$1");
        assertThat(root.resolve("site/source/" + target)).content().contains("class Demo");
    }

    @Test
    void aListingIsServedAloneAndHasAStepper() throws IOException {
        copyListing(text -> text);
        assertThat(build("stepper::GenPSeqListing[tag=gen-p-seq,args=2,sizes=1..3,base=1]", SECTION, holding()))
                .isEmpty();
        assertThat(Files.readString(root.resolve("site/reference/GenPSeq.java")))
                .startsWith("// From Arboretum 1, commit unknown, MIT licence.")
                .contains("public class GenPSeq {", "Ahrabian", "// The terms.")
                .doesNotContain("Listing", "org.", "tag::", "@Implements")
                .matches("\\p{ASCII}*");
        Document first = Jsoup.parse(root.resolve("site/first.html"));
        assertThat(first.select(".steps li"))
                .hasSize(first.select(".code code:matches(// \\d\\.)").size());
        assertThat(first.select(".one-run td:last-child").eachText()).containsExactly("[2, 2]", "[1, 2]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            if (k > 1)              | if (k > 2)                                   | not what the library's class prints
            if (k > 1)              | if (org.arboretum.core.Limits.MAX_SIZE > 1)  | does not compile on the JDK alone
            {@code java GenPSeq.java | {@code run                                  | its class comment has no
            """)
    void aDownloadThatDiffersFromItsClassIsReported(String text, String replacement, String problem)
            throws IOException {
        copyListing(source -> source.replace(text, replacement));
        assertThat(build("", SECTION, holding()))
                .anySatisfy(reported -> assertThat(reported).contains(problem));
    }

    private void copyListing(UnaryOperator<String> change) throws IOException {
        String path = "ranking/src/main/java/org/arboretum/ranking/reference/GenPSeqListing.java";
        write(path, change.apply(Files.readString(Path.of("..", path))));
        write("LICENSE", "The terms.");
    }

    @Test
    void aClaimMustNotFail() throws IOException {
        assertThat(build("", SECTION, claim((n, cases) -> cases.check(n < 2, () -> "n = " + n))))
                .anySatisfy(reported -> assertThat(reported).contains("hille/trial fails"));
    }

    @Test
    void theContentsAndThePagesMustAgree() throws IOException {
        write("docs/pages/contents.txt", "All\n  first First\n  third Third\n");
        assertThat(build(SECTION, "", holding()))
                .contains("contents.txt does not list second.adoc", "the page third.adoc does not exist");
    }

    @Test
    void aPreviewWritesItsPagesAloneInSpiteOfTheirProblems() throws IOException {
        write("docs/pages/first.adoc", "= First\n\n<<absent>> xref:second.adoc[text]");
        write("docs/pages/second.adoc", "= Second\n\n" + SECTION);
        Definition unused = claim((n, cases) -> {
            throw new AssertionError("no previewed page shows this claim");
        });
        assertThat(new Site(root, root.resolve("site"), List.of(unused), EDITION)
                        .preview(ASCIIDOCTOR, List.of("first")))
                .isNotEmpty()
                .allMatch(problem -> problem.contains("absent"));
        assertThat(root.resolve("site/first.html")).exists();
        assertThat(root.resolve("site/second.html")).doesNotExist();
    }

    @Test
    void aPreviewOfAPartShowsThePageThatIncludesIt() throws IOException {
        write("docs/pages/first.adoc", "= First");
        write("docs/pages/second.adoc", "= Second\n\ninclude::first/part.adoc[]");
        write("docs/pages/first/part.adoc", "A part.");
        assertThat(new Site(root, root.resolve("site"), List.of(), EDITION)
                        .preview(ASCIIDOCTOR, List.of("first/part", "second", "first/absent")))
                .containsExactly("no page includes first/absent.adoc");
        assertThat(root.resolve("site/second.html")).content().contains("A part.");
        assertThat(root.resolve("site/first.html")).doesNotExist();
    }

    private static String region(String tag, String text) {
        return "// tag::" + tag + "[]\n" + text + "\n// end::" + tag + "[]\n";
    }

    private static Definition holding() {
        return claim(HOLDS);
    }

    private static Definition claim(Check check) {
        return trial().checkedBy(SIZES, check);
    }

    private static Definition.Builder trial() {
        return Definition.claim(Paper.HILLE, "trial", "Trial").states("Always <b>.");
    }

    /** Returns the problems with which the build fails. */
    private List<String> build(String first, String second, Definition claim) throws IOException {
        write("docs/pages/first.adoc", "= First\n\n" + first);
        write("docs/pages/second.adoc", "= Second\n\n" + second);
        Site site = new Site(root, root.resolve("site"), List.of(claim), EDITION);
        site.write(ASCIIDOCTOR);
        try {
            site.verify();
            return List.of();
        } catch (IllegalStateException failure) {
            return failure.getMessage().lines().skip(1).toList();
        }
    }

    private void write(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        Files.writeString(root.resolve(path), text);
    }
}
