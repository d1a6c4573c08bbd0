package primejudge.template;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import primejudge.bundle.Bundler;
import primejudge.bundle.javac.Library;
import primejudge.bundle.source.CompileException;
import primejudge.bundle.source.Lexer;
import primejudge.bundle.source.SourceFile;
import primejudge.support.UserError;
import primejudge.support.path.PathNames;
import primejudge.support.settings.Json;
import primejudge.support.text.Suggestions;

/** Lists, prints and pastes templates: the library classes whose Javadoc has "Range:" and "Cost:" paragraphs. */
public final class Templates {
    private static final Pattern JAVADOC = Pattern.compile("(?s)/\\*\\*.*?\\*/");

    public record Entry(String name, String topic, String javadoc, SourceFile file) {
        public String range() {
            return comment().get("Range");
        }

        public String cost() {
            return comment().get("Cost");
        }

        public String summary() {
            return comment().summary();
        }

        /** The names of its public methods, by which a user may look for it. */
        public List<String> methods() {
            return reportingErrors(() -> Outline.of(file)).stream()
                    .flatMap(Declaration::withAllMembers)
                    .filter(Declaration::isVisibleMethod)
                    .map(Declaration::name)
                    .distinct()
                    .toList();
        }

        JavadocComment comment() {
            return JavadocComment.of(javadoc);
        }
    }

    private interface LibraryTask<T> {
        T run() throws CompileException;
    }

    private final Library from;
    private final int release;
    private final Map<String, SourceFile> library;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    public Templates(Library from, int release) {
        this.from = from;
        this.release = release;
        library = from.files(release);
        library.forEach((qualified, file) -> {
            Optional<String> header = JAVADOC.matcher(file.text())
                    .results()
                    .map(MatchResult::group)
                    .filter(text -> text.contains("<p>Range:") && text.contains("<p>Cost:"))
                    .findFirst();
            String name = qualified.substring(qualified.lastIndexOf('.') + 1);
            // A file is one template, however many classes it holds.
            boolean representsFile = library.containsKey(
                            qualified.substring(0, qualified.length() - name.length()) + nameOf(file))
                    ? name.equals(nameOf(file))
                    : entries.values().stream().noneMatch(entry -> entry.file().equals(file));
            if (representsFile && header.isPresent()) {
                entries.putIfAbsent(
                        name, new Entry(name, topicOf(qualified, JavadocComment.of(header.get())), header.get(), file));
            }
        });
    }

    /** Returns the named templates, or all of them if the list is empty. */
    public List<Entry> named(List<String> names) {
        return names.isEmpty()
                ? List.copyOf(entries.values())
                : names.stream().map(this::find).distinct().toList();
    }

    /** Returns the complete templates and their dependencies, as text to append to any Java file. */
    public String source(List<Entry> chosen) {
        return reportingErrors(() -> Bundler.fragment(withSignatureTypes(chosen), library));
    }

    /** Adds those parts of the templates that the file does not have yet. */
    public Insertion.Result paste(List<Entry> chosen, PastedFile file) {
        try {
            List<Declaration> present = Outline.of(file.source());
            List<Entry> wanted = new ArrayList<>();
            for (Entry entry : chosen) {
                if (!Nesting.hasNestedCopy(present, entry.file())) {
                    wanted.add(entry);
                }
            }
            Insertion.Result result =
                    Insertion.into(file.source(), wanted.isEmpty() ? "" : source(wanted), from, release);
            if (!result.added().isEmpty()) {
                file.add(result);
            }
            return result;
        } catch (CompileException e) {
            throw new UserError("nothing was added: " + e.getMessage());
        }
    }

    /**
     * Returns a .code-snippets file for VS Code. A snippet cannot know what a file has, so its helpers are nested in
     * it.
     */
    public String snippets(List<Entry> chosen) {
        Map<String, Object> snippets = new LinkedHashMap<>();
        for (Entry entry : chosen) {
            String body = reportingErrors(() -> Nesting.nestHelpers(entry.name(), source(List.of(entry))))
                    .replace("\\", "\\\\")
                    .replace("$", "\\$");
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

    /**
     * Returns printable HTML for the named templates and their dependencies, or by default for all that are short
     * enough to type.
     */
    public String notebook(List<String> names) {
        return reportingErrors(() -> new Notebook(library, names.isEmpty()).html(named(names), named(List.of())));
    }

    /** Returns the files whose class names occur in the code. */
    static List<SourceFile> mentionedIn(String code, Collection<SourceFile> files) {
        Set<String> words = Set.copyOf(List.of(Lexer.withoutComments(code).split("\\W+", -1)));
        return files.stream()
                .filter(file -> words.contains(nameOf(file)))
                .distinct()
                .toList();
    }

    /** Adds the templates that occur in public method signatures: the user needs those complete, to work with them. */
    private List<SourceFile> withSignatureTypes(List<Entry> chosen) throws CompileException {
        List<SourceFile> files =
                new ArrayList<>(chosen.stream().map(Entry::file).toList());
        for (int i = 0; i < files.size(); i++) {
            String signatures = Outline.of(files.get(i)).stream()
                    .flatMap(Declaration::withAllMembers)
                    .filter(Declaration::isVisibleMethod)
                    .map(Declaration::signature)
                    .collect(Collectors.joining(" "));
            mentionedIn(signatures, entries.values().stream().map(Entry::file).toList()).stream()
                    .filter(file -> !files.contains(file))
                    .forEach(files::add);
        }
        return files;
    }

    private Entry find(String name) {
        return entries.values().stream()
                .filter(entry -> entry.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new UserError(
                        "there is no template '" + name + "'." + Suggestions.hint(name, entries.keySet())));
    }

    static String nameOf(SourceFile file) {
        return PathNames.stem(Path.of(file.location()));
    }

    private static String topicOf(String qualified, JavadocComment comment) {
        String packageName = qualified.contains(".") ? qualified.substring(0, qualified.lastIndexOf('.')) : "Other";
        return comment.get("Topic").isEmpty()
                ? packageName
                : comment.get("Topic").replaceAll("\\.$", "");
    }

    private static <T> T reportingErrors(LibraryTask<T> task) {
        try {
            return task.run();
        } catch (CompileException e) {
            throw new UserError("the library does not compile:\n" + e.getMessage());
        }
    }
}
