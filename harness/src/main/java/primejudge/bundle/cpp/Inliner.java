package primejudge.bundle.cpp;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import primejudge.bundle.source.CompileException;
import primejudge.bundle.source.SourceText;
import primejudge.problem.Language;
import primejudge.support.encoding.Decoder;
import primejudge.support.files.SafeFiles;
import primejudge.support.path.PathNames;
import primejudge.support.path.SystemHeaders;

/**
 * Replaces each #include of a user's header with the header's text. Conditionals are kept, not evaluated. A guarded
 * header is therefore skipped only if an earlier copy is certain to be active, that is, if every #if branch around that
 * copy also encloses this place.
 */
public final class Inliner {
    private static final int MAX_DEPTH = 200;
    private static final int MAX_CHARACTERS = 16 << 20;
    private static final Pattern DIRECTIVE = Pattern.compile("(?md)^[ \\t\\f]*(#[ \\t]*(\\w+)(.*))");
    private static final Pattern HEADER = Pattern.compile("[ \\t]*(?:\"([^\"]+)\"|<([^>]+)>)");
    private static final Pattern HAS_INCLUDE = Pattern.compile("__has_include\\s*\\(" + HEADER.pattern() + "\\s*\\)");
    private static final Pattern PRAGMA_ONCE = Pattern.compile("(?m)^[ \\t\\f]*#[ \\t]*pragma[ \\t]+once\\b");
    private static final Pattern GUARD_TEST = Pattern.compile(
            "\\s*+#\\s*(?:ifndef\\s+|if\\s*!\\s*defined\\s*\\(?\\s*)(\\w+)\\s*\\)?\\s*\\n\\s*#\\s*define\\s+\\1\\b");

    /** An inlined copy of a header, with the ids of the #if branches that enclose it. */
    private record Copy(Path header, Optional<String> guard, List<Integer> branches) {}

    public final Set<Path> inlined = new LinkedHashSet<>();

    /** The includes that were left to the compiler, with their angle brackets or quotes. */
    public final Set<String> notInlined = new TreeSet<>();

    public final Set<String> notes = new LinkedHashSet<>();

    private final Language language;
    private final Decoder decoder;
    private final List<Path> folders;
    private final StringBuilder out = new StringBuilder();
    private final List<Copy> copies = new ArrayList<>();
    /** For each macro, the first file that defines it. */
    private final Map<String, Path> definingFiles = new HashMap<>();

    private final List<Integer> openBranches = new ArrayList<>();
    private int branchCount;

    public Inliner(Language language, Decoder decoder, List<Path> folders) {
        this.language = language;
        this.decoder = decoder;
        this.folders = folders;
    }

    public String inline(Path source) throws CompileException {
        append(SafeFiles.real(source), 0);
        return out.toString();
    }

    private void append(Path file, int depth) throws CompileException {
        if (depth > MAX_DEPTH || out.length() > MAX_CHARACTERS) {
            throw new CompileException(
                    PathNames.display(file) + ": error: it includes itself without end; give it #pragma once");
        }
        SourceText read = SourceText.read(file, language, decoder);
        read.note().ifPresent(notes::add);
        String text = read.text();
        String masked = Preprocessor.masked(text);
        boolean once = depth > 0 && PRAGMA_ONCE.matcher(masked).find();
        Optional<String> guard = guardOf(masked)
                .filter(name -> definingFiles.getOrDefault(name, file).equals(file));
        if (once || guard.isPresent()) {
            copies.add(new Copy(file, once ? Optional.empty() : guard, List.copyOf(openBranches)));
        }
        String onceGuard = "INLINED_" + (List.copyOf(inlined).indexOf(file) + 1) + "_"
                + PathNames.name(file).replaceAll("\\W", "_");
        out.append(once ? "#ifndef " + onceGuard + "\n#define " + onceGuard + "\n" : "");
        int copied = 0;
        int nesting = 0;
        for (Matcher directive = DIRECTIVE.matcher(masked); directive.find(); ) {
            String name = directive.group(2);
            String rest = directive.group(3);
            Matcher header = HEADER.matcher(masked).region(directive.start(3), directive.end());
            if (name.equals("include") && header.lookingAt()) {
                Optional<Path> found = find(header, file);
                if (found.isPresent()) {
                    out.append(text, copied, directive.start(1));
                    copied = header.end();
                    include(found.get(), depth, !text.startsWith("\n", copied));
                } else {
                    notInlined.add(header.group().strip());
                }
            } else if (name.equals("pragma") && rest.strip().equals("once") && once) {
                out.append(text, copied, directive.start(1));
                copied = directive.start(3) + rest.indexOf("once") + "once".length();
            } else {
                nesting -= name.equals("endif") ? 1 : 0;
                trackDirective(name, rest.strip(), file, guard.isPresent() && nesting == 0);
                nesting += name.startsWith("if") ? 1 : 0;
                for (Matcher test = HAS_INCLUDE.matcher(masked).region(directive.start(3), directive.end());
                        test.find(); ) {
                    if (find(test, file).isPresent()) {
                        out.append(text, copied, test.start()).append('1');
                        copied = test.end();
                    }
                }
            }
        }
        out.append(text, copied, text.length());
        if (depth > 0) {
            out.append(text.endsWith("\\\n") ? "\n" : text.endsWith("\n") ? "" : "\n")
                    .append(once ? "#endif\n" : "");
        }
    }

    private void include(Path header, int depth, boolean lineContinues) throws CompileException {
        boolean present = copies.stream()
                .anyMatch(copy -> copy.header().equals(header)
                        && copy.branches().size() <= openBranches.size()
                        && copy.branches()
                                .equals(openBranches.subList(0, copy.branches().size())));
        if (!present) {
            inlined.add(header);
            append(header, depth + 1);
            // Drop the header's last newline, since that of the #include line follows.
            if (!lineContinues && out.length() > 1 && out.charAt(out.length() - 2) != '\\') {
                out.setLength(out.length() - 1);
            }
        }
    }

    /** Tracks #if branches and macros. An include guard is not a branch: its content is active here or was earlier. */
    private void trackDirective(String name, String rest, Path file, boolean isGuard) {
        if (!isGuard && !openBranches.isEmpty() && (name.equals("endif") || name.startsWith("el"))) {
            openBranches.remove(openBranches.size() - 1);
        }
        if (!isGuard && (name.startsWith("if") || name.startsWith("el"))) {
            openBranches.add(++branchCount);
        }
        if (name.equals("define")) {
            definingFiles.putIfAbsent(rest.split("\\W", 2)[0], file);
        } else if (name.equals("undef")) {
            copies.removeIf(copy -> copy.guard().equals(Optional.of(rest)));
        }
    }

    private Optional<Path> find(Matcher header, Path includer) {
        boolean quoted = header.group(1) != null;
        String name = header.group(quoted ? 1 : 2);
        return Stream.concat(quoted ? Stream.of(includer.getParent()) : Stream.empty(), folders.stream())
                .map(folder -> new File(name).isAbsolute() ? new File(name) : new File(folder.toFile(), name))
                .filter(File::isFile)
                .findFirst()
                .map(found -> SafeFiles.real(found.toPath()))
                .filter(found -> !SystemHeaders.contains(found.toString()));
    }

    /** Returns the include guard's macro: that of an #ifndef that encloses the whole file and has no #else. */
    private static Optional<String> guardOf(String masked) {
        Matcher test = GUARD_TEST.matcher(PRAGMA_ONCE.matcher(masked).replaceFirst(""));
        int nesting = 0;
        for (Matcher directive = DIRECTIVE.matcher(masked); test.lookingAt() && directive.find(); ) {
            String name = directive.group(2);
            if (nesting == 1 && (name.equals("endif") || name.startsWith("el"))) {
                return name.equals("endif") && masked.substring(directive.end()).isBlank()
                        ? Optional.of(test.group(1))
                        : Optional.empty();
            }
            nesting += name.startsWith("if") ? 1 : name.equals("endif") ? -1 : 0;
        }
        return Optional.empty();
    }
}
