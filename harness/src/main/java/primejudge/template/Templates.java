package primejudge.template;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import primejudge.bundle.Bundler;
import primejudge.bundle.CompileException;
import primejudge.bundle.Library;
import primejudge.bundle.SourceFile;
import primejudge.support.UserError;
import primejudge.support.files.Resources;
import primejudge.support.settings.Json;
import primejudge.support.text.Markup;
import primejudge.support.text.PathNames;
import primejudge.support.text.Suggestions;

/** The library's classes that describe themselves, for listing and pasting. */
public final class Templates {
    private static final Pattern HEADER = Pattern.compile("(?s)/\\*\\*(.*?)<p>Range:(.*?)<p>Cost:(.*?)(?:<p>|\\*/)");

    public record Entry(String name, String summary, String range, String cost, SourceFile file) {}

    private final Map<String, SourceFile> library;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    public Templates(Library from, int release) {
        library = from.files(release);
        library.forEach((qualified, file) -> {
            Matcher header = HEADER.matcher(file.text());
            String name = qualified.substring(qualified.lastIndexOf('.') + 1);
            // A file is one template, however many classes it holds.
            boolean standsForFile = library.containsKey(
                            qualified.substring(0, qualified.length() - name.length()) + nameOf(file))
                    ? name.equals(nameOf(file))
                    : entries.values().stream().noneMatch(entry -> entry.file().equals(file));
            if (standsForFile && header.find()) {
                entries.putIfAbsent(
                        name,
                        new Entry(name, prose(header.group(1)), prose(header.group(2)), prose(header.group(3)), file));
            }
        });
    }

    /** Those named, or all where none is. */
    public List<Entry> named(List<String> names) {
        return names.isEmpty()
                ? List.copyOf(entries.values())
                : names.stream().map(this::find).distinct().toList();
    }

    /** The templates whole, with what they need, as text for the end of any Java file. */
    public String source(List<Entry> chosen) {
        try {
            return Bundler.fragment(chosen.stream().map(Entry::file).toList(), library);
        } catch (CompileException e) {
            throw new UserError("the library does not compile:\n" + e.getMessage());
        }
    }

    /** A .code-snippets file for VS Code. */
    public String snippets(List<Entry> chosen) {
        Map<String, Object> snippets = new LinkedHashMap<>();
        for (Entry entry : chosen) {
            String body = source(List.of(entry)).replace("\\", "\\\\").replace("$", "\\$");
            snippets.put(
                    entry.name(),
                    new TreeMap<>(Map.of(
                            "scope",
                            "java",
                            "prefix",
                            entry.name(),
                            "description",
                            entry.summary(),
                            "body",
                            body.lines().toList())));
        }
        return Json.format(snippets);
    }

    /** A page to print: each file once, with the files that the chosen ones mention. */
    public String notebook(List<Entry> chosen) {
        List<SourceFile> files =
                new ArrayList<>(chosen.stream().map(Entry::file).toList());
        for (int i = 0; i < files.size(); i++) {
            Set<String> words = Set.copyOf(List.of(files.get(i).text().split("\\W+", -1)));
            library.values().stream()
                    .filter(file -> words.contains(nameOf(file)) && !files.contains(file))
                    .forEach(files::add);
        }
        files.sort(Comparator.comparing(Templates::nameOf));
        StringBuilder contents = new StringBuilder();
        StringBuilder pages = new StringBuilder();
        for (int number = 1; number <= files.size(); number++) {
            SourceFile file = files.get(number - 1);
            String name = Markup.escape(nameOf(file));
            contents.append("<li><a href=\"#t" + number + "\">" + name + "</a>\n");
            pages.append("<h2 id=\"t" + number + "\">" + number + ". " + name + "</h2>\n<pre>"
                    + Markup.escape(file.text().replaceAll("(?m)^(package|import cp\\.).*\n+", "")) + "</pre>\n");
        }
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<title>Primejudge notebook</title>\n<style>\n"
                + Resources.text("notebook.css") + "</style>\n<nav><h1>Contents</h1>\n<ol>\n" + contents
                + "</ol></nav>\n" + pages + "</html>\n";
    }

    private Entry find(String name) {
        return entries.values().stream()
                .filter(entry -> entry.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new UserError(
                        "there is no template '" + name + "'." + Suggestions.hint(name, entries.keySet())));
    }

    private static String nameOf(SourceFile file) {
        return PathNames.stem(Path.of(file.location()));
    }

    private static String prose(String javadoc) {
        return javadoc.replaceAll("(?m)^\\s*\\*", " ").replaceAll("\\s+", " ").strip();
    }
}
