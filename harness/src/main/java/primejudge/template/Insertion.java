package primejudge.template;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import primejudge.bundle.javac.Compilation;
import primejudge.bundle.javac.CompileError;
import primejudge.bundle.javac.Library;
import primejudge.bundle.javac.ShadowingClasses;
import primejudge.bundle.source.CompileException;
import primejudge.bundle.source.SourceFile;

/**
 * Works out which classes and members of some templates a Java file lacks, and where to insert them. Existing text is
 * never changed or removed.
 */
public final class Insertion {
    /**
     * The planned changes to one file.
     *
     * @param additions the text to insert at each offset of the file
     * @param added the classes that are new or get new members
     * @param differing the members whose code in the file differs from the library's
     */
    public record Result(Map<Integer, String> additions, Set<String> added, Set<String> differing) {
        public String applyTo(String text) {
            StringBuilder changed = new StringBuilder(text);
            new TreeMap<>(additions).descendingMap().forEach(changed::insert);
            return changed.toString();
        }

        private boolean covers(long offset) {
            int shift = 0;
            for (Map.Entry<Integer, String> addition : new TreeMap<>(additions).entrySet()) {
                long within = offset - shift - addition.getKey();
                if (within >= 0 && within < addition.getValue().length()) {
                    return true;
                }
                shift += addition.getValue().length();
            }
            return false;
        }
    }

    private final SourceFile file;
    private final Map<String, SourceFile> library;
    private final List<Map.Entry<String, SourceFile>> originals;
    private final String fragment;
    private final Result result = new Result(new HashMap<>(), new LinkedHashSet<>(), new LinkedHashSet<>());

    private Insertion(SourceFile file, String fragment, Library from, int release) {
        this.file = file;
        this.fragment = fragment;
        library = from.filesExcept(file, release);
        // Earlier templates may have been pasted for a different Java version.
        originals = Stream.of(0, release, Integer.MAX_VALUE)
                .flatMap(any -> from.files(any).entrySet().stream())
                .distinct()
                .toList();
    }

    /** The fragment is the result of {@link Bundler#fragment} for the templates. */
    public static Result into(SourceFile file, String fragment, Library library, int release) throws CompileException {
        List<Declaration> present = Outline.of(file);
        List<Declaration> wanted = new ArrayList<>(Outline.of(new SourceFile("templates", fragment)));
        while (true) {
            Insertion insertion = new Insertion(file, fragment, library, release);
            insertion.plan(wanted, present);
            SourceFile changed = new SourceFile(file.location(), insertion.result.applyTo(file.text()));
            try (Compilation compilation = new Compilation(List.of(changed), insertion.library)) {
                List<CompileError> errors = compilation.analyse();
                // The file has these through its imports, and a copy would only break it.
                List<String> imported = new ShadowingClasses(compilation, errors).redundantNames();
                if (!wanted.removeIf(type -> imported.contains(type.name()))) {
                    insertion.requireNoNewErrors(changed, errors);
                    return insertion.result;
                }
            }
        }
    }

    private void plan(List<Declaration> wanted, List<Declaration> present) throws CompileException {
        for (Declaration type : wanted) {
            Optional<Declaration> existing = type.counterpartIn(present);
            if (existing.isEmpty()) {
                append(type);
            } else {
                requireCopyOfTheLibrary(existing.get());
                addMissingMembers(existing.get(), type, type.name());
            }
        }
    }

    private void append(Declaration type) {
        int end = file.text().length();
        boolean lineIsOpen = end > 0 && !file.text().endsWith("\n") && !result.additions.containsKey(end);
        add(end, (lineIsOpen ? "\n\n" : "\n") + linesOf(type) + "\n", type.name());
    }

    private void addMissingMembers(Declaration existing, Declaration wanted, String topLevel) {
        int bodyEnd =
                file.text().substring(0, existing.end() - 1).stripTrailing().length();
        for (Declaration member : wanted.members()) {
            Optional<Declaration> present = member.counterpartIn(existing.members());
            if (present.isEmpty()) {
                add(bodyEnd, "\n\n" + linesOf(member), topLevel);
            } else if (member.kind() == Declaration.Kind.CLASS) {
                addMissingMembers(present.get(), member, topLevel);
            } else if (!normalizedCode(member, fragment).equals(normalizedCode(present.get(), file.text()))) {
                result.differing.add(existing.name() + "." + member.name());
            }
        }
    }

    private void add(int offset, String lines, String topLevel) {
        result.additions.merge(
                offset, file.text().contains("\r\n") ? lines.replace("\n", "\r\n") : lines, String::concat);
        result.added.add(topLevel);
    }

    private String linesOf(Declaration declaration) {
        String before = fragment.substring(fragment.lastIndexOf('\n', declaration.start()) + 1, declaration.start());
        return (before.isBlank() ? before : "") + fragment.substring(declaration.start(), declaration.end());
    }

    /** Refuses to extend a class that the user wrote: it may have the same name and methods with another meaning. */
    private void requireCopyOfTheLibrary(Declaration existing) throws CompileException {
        for (Map.Entry<String, SourceFile> entry : originals) {
            if (("." + entry.getKey()).endsWith("." + existing.name())
                    && existing.counterpartIn(Outline.of(entry.getValue()))
                            .filter(original ->
                                    isCopy(existing, original, entry.getValue().text()))
                            .isPresent()) {
                return;
            }
        }
        throw new CompileException(SourceFile.display(file.location()) + ": error: it has a class " + existing.name()
                + " of its own, and the templates need that name; rename the class");
    }

    /** A class counts as a copy if it has the original's Javadoc summary, or if most of its members are unchanged. */
    private boolean isCopy(Declaration existing, Declaration original, String originalText) {
        String comment = firstParagraph(original.javadocIn(originalText));
        long same = existing.members().stream()
                .filter(member -> member.counterpartIn(original.members())
                        .filter(other ->
                                normalizedCode(other, originalText).equals(normalizedCode(member, file.text())))
                        .isPresent())
                .count();
        return (!comment.isEmpty() && comment.equals(firstParagraph(existing.javadocIn(file.text()))))
                || 2 * same > existing.members().size();
    }

    /**
     * If the file did not compile before, as when it already calls the template, only errors caused by the additions
     * count.
     */
    private void requireNoNewErrors(SourceFile changed, List<CompileError> after) throws CompileException {
        List<CompileError> before = errorsOf(file);
        List<CompileError> errors = after.stream()
                .filter(error -> before.isEmpty()
                        || (error.file().equals(changed) && result.covers(error.offset()))
                        || (error.message().contains("already defined")
                                && before.stream()
                                        .noneMatch(old -> old.message().equals(error.message()))))
                .toList();
        if (!errors.isEmpty()) {
            throw new CompileException(
                    "with the templates added it would not compile:\n" + CompileError.describe(errors));
        }
    }

    private List<CompileError> errorsOf(SourceFile source) {
        try (Compilation compilation = new Compilation(List.of(source), library)) {
            return compilation.analyse();
        }
    }

    private static String firstParagraph(String javadoc) {
        return javadoc.replaceAll("(?s)<p>.*", "").replaceAll("[\\s*/]", "");
    }

    private static String normalizedCode(Declaration declaration, String text) {
        return Outline.normalize(text.substring(declaration.codeStart(), declaration.end()));
    }
}
