package primejudge.template;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import primejudge.bundle.source.CompileException;
import primejudge.bundle.source.SourceFile;
import primejudge.support.files.Resources;
import primejudge.support.text.Markup;

/**
 * Renders templates as printable HTML: a table of contents, a chapter for each topic, and the tables from their
 * Javadoc.
 */
final class Notebook {
    private static final String TITLE = "Primejudge notebook";
    private static final int TITLE_HEIGHT = 10;
    private static final int CHAPTER_HEIGHT = 6;
    private static final int HEADING_HEIGHT = 4;
    private static final int ENTRY_HEIGHT = 3;

    /** A heading moves to the next column unless this much fits below it. */
    private static final int MIN_HEIGHT_AFTER_HEADING = 8 * Paginator.LINE_HEIGHT;

    private record ContentsEntry(String style, String name, String note, int page) {}

    private final Map<String, SourceFile> library;
    private final boolean skipPasteOnly;
    private final Paginator body = new Paginator();
    private final List<ContentsEntry> contentsEntries = new ArrayList<>();
    private final Set<SourceFile> listed = new HashSet<>();

    /** If {@code skipPasteOnly}, code marked "Paste only" is left out unless another template needs it. */
    Notebook(Map<String, SourceFile> library, boolean skipPasteOnly) {
        this.library = library;
        this.skipPasteOnly = skipPasteOnly;
    }

    String html(List<Templates.Entry> chosen, List<Templates.Entry> all) throws CompileException {
        Map<SourceFile, String> codeByFile = new LinkedHashMap<>();
        for (Templates.Entry entry : chosen) {
            if (!skipPasteOnly || !entry.comment().isPasteOnly()) {
                collect(entry.file(), codeByFile);
            }
        }
        Map<String, List<Templates.Entry>> chapters = all.stream()
                .filter(entry -> codeByFile.containsKey(entry.file()))
                .sorted(Comparator.comparing(Templates.Entry::name))
                .collect(Collectors.groupingBy(Templates.Entry::topic, TreeMap::new, Collectors.toList()));
        all.forEach(entry -> listed.add(entry.file()));
        int number = 0;
        for (Map.Entry<String, List<Templates.Entry>> chapter : chapters.entrySet()) {
            openChapter(++number + ". " + chapter.getKey());
            for (Templates.Entry entry : chapter.getValue()) {
                addListing(entry.file(), codeByFile);
            }
        }
        addFacts(chosen.stream()
                .flatMap(entry -> entry.comment().tables().stream())
                .toList());
        // Lay out the contents twice: their page count shifts all page numbers, but does not depend on them.
        Paginator contents = contents(contents(0).pageCount());
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<title>" + TITLE + "</title>\n<style>\n"
                + Resources.text("notebook.css") + "</style>\n" + contents.html(TITLE, 1)
                + body.html(TITLE, contents.pageCount() + 1) + "</html>\n";
    }

    private void collect(SourceFile file, Map<SourceFile, String> codeByFile) throws CompileException {
        if (!codeByFile.containsKey(file)) {
            codeByFile.put(file, codeOf(file));
            for (SourceFile needed : Templates.mentionedIn(codeByFile.get(file), library.values())) {
                collect(needed, codeByFile);
            }
        }
    }

    /** Returns the code to type: no package, library imports or class comment, and Javadoc cut to line comments. */
    private String codeOf(SourceFile file) throws CompileException {
        StringBuilder code = new StringBuilder();
        String text = file.text();
        List<Declaration> classes = Outline.of(file);
        int copied = 0;
        for (Declaration declaration :
                classes.stream().flatMap(Declaration::withAllMembers).toList()) {
            JavadocComment comment = JavadocComment.of(declaration.javadocIn(text));
            if (declaration.start() >= copied && declaration.start() < declaration.codeStart()) {
                code.append(text, copied, declaration.start());
                boolean isFirstClass = declaration.equals(classes.get(0));
                boolean dropped = !isFirstClass && skipPasteOnly && comment.isPasteOnly();
                copied = dropped ? declaration.end() : declaration.codeStart();
                if (!isFirstClass && !dropped) {
                    String indent =
                            text.substring(text.lastIndexOf('\n', declaration.start()) + 1, declaration.start());
                    code.append("// " + comment.summary() + "\n" + (indent.isBlank() ? indent : ""));
                }
            }
        }
        return code.append(text, copied, text.length())
                .toString()
                .replaceAll("(?m)^public ", "")
                .replaceAll("(?m)^(package |import (?!javax?\\.|static )|\\s*@SuppressWarnings\\(.*\\)( //|$)).*", "");
    }

    private void openChapter(String name) {
        body.setHeading(name);
        body.keepTogether(CHAPTER_HEIGHT + HEADING_HEIGHT + MIN_HEIGHT_AFTER_HEADING);
        addHeading("h2", CHAPTER_HEIGHT, name, "");
    }

    /** Adds the file's listing, followed by any helper that is not a template and has not been listed yet. */
    private void addListing(SourceFile file, Map<SourceFile, String> codeByFile) throws CompileException {
        JavadocComment comment = JavadocComment.of(Outline.of(file).stream()
                .findFirst()
                .map(type -> type.javadocIn(file.text()))
                .orElse(""));
        List<SourceFile> needs = Templates.mentionedIn(codeByFile.get(file), library.values()).stream()
                .filter(other -> !other.equals(file))
                .toList();
        body.keepTogether(HEADING_HEIGHT + MIN_HEIGHT_AFTER_HEADING);
        addHeading(
                "h3", HEADING_HEIGHT, Templates.nameOf(file), comment.summary().replaceAll("[.:;] .*|\\.$", ""));
        Map<String, String> paragraphs = new LinkedHashMap<>();
        paragraphs.put("", comment.summary());
        List.of("Range", "Cost").forEach(label -> paragraphs.put(label + ": ", comment.get(label)));
        paragraphs.put("Needs: ", needs.stream().map(Templates::nameOf).sorted().collect(Collectors.joining(", ")));
        paragraphs.forEach((label, text) -> CodeListing.prose(text.isEmpty() ? "" : label + text)
                .forEach(line -> body.add("<p>" + line + "</p>", Paginator.LINE_HEIGHT)));
        CodeListing.code(codeByFile.get(file))
                .forEach(line -> body.add("<pre>" + line + "</pre>", Paginator.LINE_HEIGHT));
        for (SourceFile helper : needs) {
            if (listed.add(helper)) {
                addListing(helper, codeByFile);
            }
        }
    }

    private void addFacts(List<JavadocComment.Table> tables) {
        if (!tables.isEmpty()) {
            body.startPage();
            openChapter("Facts");
        }
        for (JavadocComment.Table table : tables) {
            body.keepTogether(HEADING_HEIGHT + ENTRY_HEIGHT * table.rows().size());
            body.add("<h3>" + Markup.escape(table.caption()) + "</h3>", HEADING_HEIGHT);
            String cell = "th";
            for (List<String> row : table.rows()) {
                body.add(
                        row.stream()
                                .map(Markup::escape)
                                .collect(Collectors.joining(
                                        "</" + cell + "><" + cell + ">",
                                        "<table><tr><" + cell + ">",
                                        "</" + cell + "></tr></table>")),
                        ENTRY_HEIGHT);
                cell = "td";
            }
        }
    }

    private void addHeading(String tag, int height, String name, String note) {
        body.add(
                "<" + tag + " id=\"t" + contentsEntries.size() + "\">" + Markup.escape(name) + "</" + tag + ">",
                height);
        contentsEntries.add(new ContentsEntry(tag.equals("h2") ? "chapter" : "entry", name, note, body.pageCount()));
    }

    private Paginator contents(int pagesBefore) {
        Paginator pages = new Paginator();
        pages.setHeading("Contents");
        pages.add("<h1>" + TITLE + "</h1>", TITLE_HEIGHT);
        for (int i = 0; i < contentsEntries.size(); i++) {
            ContentsEntry entry = contentsEntries.get(i);
            pages.keepTogether(entry.style().equals("chapter") ? 2 * ENTRY_HEIGHT : 0);
            pages.add(
                    "<a class=\"" + entry.style() + "\" href=\"#t" + i + "\"><span>" + Markup.escape(entry.name())
                            + "</span><i>" + Markup.escape(entry.note()) + "</i><b>" + (pagesBefore + entry.page())
                            + "</b></a>",
                    ENTRY_HEIGHT);
        }
        return pages;
    }
}
