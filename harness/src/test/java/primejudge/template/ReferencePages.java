package primejudge.template;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import primejudge.bundle.javac.Library;
import primejudge.bundle.source.CompileException;
import primejudge.bundle.source.SourceFile;
import primejudge.support.encoding.Decoder;
import primejudge.support.files.Folders;
import primejudge.support.path.PathNames;
import primejudge.support.text.NaturalOrder;
import primejudge.template.Templates.Entry;
import primejudge.testing.Cli;

/**
 * Makes the pages of docs/reference from the library's comments, and from the bundles, which hold just what each
 * problem uses.
 */
final class ReferencePages {
    /** A method that users can call, in the class or the nested class that declares it. */
    record Method(Entry template, Declaration owner, Declaration declaration, JavadocComment comment) {
        String title() {
            return declaration.name().equals(owner.name())
                    ? "new " + owner.name()
                    : owner.name() + "." + declaration.name();
        }

        /** A method's range and cost share a paragraph, so that a bundle drops both with all that follows. */
        List<String> rangeAndCost() {
            return List.of(comment.get("Range").split(" Cost: ", -1));
        }
    }

    static final Library LIBRARY = Library.of(List.of(), Optional.empty());
    static final List<Entry> TEMPLATES = new Templates(LIBRARY, 17)
            .named(List.of()).stream().sorted(Comparator.comparing(Entry::name)).toList();

    private final Map<String, Set<String>> membersByProblem = new TreeMap<>(NaturalOrder::compare);

    ReferencePages() throws CompileException {
        for (Path folder : Folders.list(Cli.CHECKOUT.resolve("solutions/submit"))) {
            Path bundle = folder.resolve("Main.java");
            membersByProblem.put(
                    PathNames.name(folder),
                    Outline.of(SourceFile.of(bundle, Decoder.PLAIN.read(bundle))).stream()
                            .flatMap(Declaration::withAllMembers)
                            .flatMap(owner -> owner.members().stream().map(member -> owner.name() + "." + member.key()))
                            .collect(Collectors.toSet()));
        }
    }

    static List<Method> methods(Entry template) throws CompileException {
        List<Method> methods = new ArrayList<>();
        for (Declaration owner : Outline.of(template.file())
                .get(0)
                .withAllMembers()
                .filter(Declaration::visible)
                .toList()) {
            for (Declaration member : owner.members()) {
                if (member.isVisibleMethod()) {
                    methods.add(new Method(
                            template,
                            owner,
                            member,
                            JavadocComment.of(member.javadocIn(template.file().text()))));
                }
            }
        }
        return methods;
    }

    /** Returns the text of each page by its file name. */
    Map<String, String> pages() throws CompileException {
        Map<String, String> pages = new TreeMap<>();
        Map<String, List<String>> index = new TreeMap<>();
        for (Entry template : TEMPLATES) {
            pages.putIfAbsent(
                    pageOf(template),
                    "# " + template.topic() + "\n\nMade from the comments in the source; [all topics](README.md).\n");
            pages.merge(pageOf(template), describe(template), String::concat);
            index.computeIfAbsent("[" + template.topic() + "](" + pageOf(template) + ")", topic -> new ArrayList<>())
                    .add(link(template));
        }
        StringBuilder front = new StringBuilder("""
                # Reference

                    DiscreteLog.least(2, 3, 5) == 3

                Every public method has its signature, meaning, range, cost and an example here. In an example, the right of `==` is
                the value as Java prints it, `in` is a `FastReader` on the text of `// input:`, and `out` is a `FastWriter` whose
                lines follow `// output:`. The examples run as tests. [The library](../library.md) says which template suits which size.

                | Topic | Templates |
                |---|---|
                """);
        index.forEach((topic, links) -> front.append("| " + topic + " | " + String.join(", ", links) + " |\n"));
        pages.put(
                "README.md",
                front
                        + "\nThese pages are made from the source. After changing a comment or a bundle, write them again:\n\n    mvn -pl harness test -Dtest=ReferenceTest -Dreference.write\n");
        return pages;
    }

    private String describe(Entry template) throws CompileException {
        JavadocComment comment = template.comment();
        StringBuilder text = new StringBuilder("\n## " + template.name() + "\n\n" + escape(comment.summary()) + "\n\n");
        comment.paragraphs()
                .forEach((label, words) ->
                        text.append(label.equals("Topic") ? "" : "- **" + label + ":** " + escape(words) + "\n"));
        List<SourceFile> needs = Templates.mentionedIn(
                template.file().text(),
                TEMPLATES.stream()
                        .filter(other -> !other.equals(template))
                        .map(Entry::file)
                        .toList());
        if (!needs.isEmpty()) {
            text.append("- **Needs:** "
                    + TEMPLATES.stream()
                            .filter(other -> needs.contains(other.file()))
                            .map(ReferencePages::link)
                            .collect(Collectors.joining(", "))
                    + "\n");
        }
        String location = template.file().location();
        text.append("- **Class:** [" + location.replace(".java", "").replace('/', '.')
                + "](../../solutions/src/main/java/" + location + ")\n");
        for (JavadocComment.Table table : comment.tables()) {
            List<String> rows = new ArrayList<>(table.rows().stream()
                    .map(row -> "| " + escape(String.join("\t", row)).replace("\t", " | ") + " |\n")
                    .toList());
            rows.add(1, "|---".repeat(table.rows().get(0).size()) + "|\n");
            text.append("\n" + escape(table.caption()) + "\n\n" + String.join("", rows));
        }
        for (Method method : methods(template)) {
            text.append(
                    "\n### " + method.title() + "\n\n`" + method.declaration().signature() + "`\n\n"
                            + escape(method.comment().summary()) + "\n\n```java\n"
                            + String.join("\n", method.comment().example()) + "\n```\n\n");
            text.append("- **Range:** " + escape(method.rangeAndCost().get(0)) + "\n- **Cost:** "
                    + escape(method.rangeAndCost().get(1)) + "\n" + usesOf(method));
        }
        return text.toString();
    }

    private String usesOf(Method method) {
        List<String> users = membersByProblem.keySet().stream()
                .filter(id -> membersByProblem
                        .get(id)
                        .contains(method.owner().name() + "."
                                + method.declaration().key()))
                .map(id -> "[" + id + "](../../problems/" + id + "/README.md)")
                .toList();
        if (users.isEmpty()) {
            return "";
        }
        return "- **Used by:** "
                + (users.size() == membersByProblem.size()
                        ? "[every problem](../../problems/README.md)"
                        : String.join(", ", users))
                + "\n";
    }

    private static String pageOf(Entry template) {
        return template.topic().toLowerCase(Locale.ROOT).replace(' ', '-') + ".md";
    }

    private static String link(Entry template) {
        return "[" + template.name() + "](" + pageOf(template) + "#"
                + template.name().toLowerCase(Locale.ROOT) + ")";
    }

    private static String escape(String text) {
        return text.replaceAll("[<_`]|(?<! )\\*|\\*(?! )|](?=\\()", "\\\\$0");
    }
}
