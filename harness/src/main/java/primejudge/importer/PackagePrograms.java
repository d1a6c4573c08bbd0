package primejudge.importer;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import primejudge.compile.ScriptBuild;
import primejudge.problem.Catalog;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.Folders;
import primejudge.support.path.PathNames;

/** The programs and other files that come along with a package. */
final class PackagePrograms {
    private static final Pattern INCLUDE = Pattern.compile("#\\s*include\\s*[\"<]([^\">]+)[\">]");

    /** To copy. */
    final Set<Path> files = new LinkedHashSet<>();

    /** Texts to replace in the sources, as Kattis's constants are. */
    final Map<String, String> substitutions = new LinkedHashMap<>();

    private final ImportedProblem contents;
    private final Catalog catalog;
    private final Set<Path> sources = new HashSet<>();
    private final List<Map<String, Object>> validators = new ArrayList<>();
    private final Map<String, List<String>> claims = new LinkedHashMap<>();
    private final Map<String, List<Map<String, Object>>> expectations = new LinkedHashMap<>();
    private final List<String> leftOut = new ArrayList<>();
    private final Set<String> needingTestlib = new LinkedHashSet<>();

    PackagePrograms(ImportedProblem contents, Catalog catalog) {
        this.contents = contents;
        this.catalog = catalog;
    }

    /** The key is "checker" or "interactor". */
    void referee(String key, Path program, String convention) {
        take(program, true)
                .ifPresentOrElse(
                        path -> contents.settings.put(key, path),
                        () -> contents.unsupported.add("its " + key + " " + contents.files.name(program) + " "
                                + fault(program, true).orElseThrow()));
        contents.settings.put("convention", convention);
    }

    void validator(Path program, String convention) {
        optional(program, true)
                .ifPresent(path -> validators.add(new TreeMap<>(Map.of("source", path, "convention", convention))));
    }

    /** The first failing case decides whether it is right. */
    void claim(Path program, String... verdicts) {
        optional(program, false).ifPresent(path -> {
            claims.put(path, List.of(verdicts));
            adopt(path, List.of(verdicts).equals(List.of("AC")));
        });
    }

    void expect(Path program, List<Map<String, Object>> expected, boolean isAccepted) {
        optional(program, false).ifPresent(path -> {
            expectations.put(path, expected);
            adopt(path, isAccepted && expected.stream().noneMatch(entry -> entry.containsKey("entryPoint")));
        });
    }

    void link(Path source) {
        take(source, false)
                .ifPresentOrElse(
                        path -> contents.settings.put("linkWith", List.of(path)),
                        () -> contents.unsupported.add(contents.files.name(source) + " "
                                + fault(source, false).orElseThrow()));
    }

    /** Takes a file or a folder as it is, and returns its path for problem.json. */
    String data(Path given) {
        if (!Files.exists(contents.files.needed(given))) {
            throw new UserError("the package names '" + contents.files.name(given) + "', which is absent");
        }
        filesOf(given).forEach(file -> files.add(contents.files.needed(file)));
        return pathOf(given);
    }

    /** Takes the headers of a folder, for programs that look there. */
    void headersOf(Path folder) {
        Folders.list(folder).stream()
                .filter(file -> isHeader(file) && !contents.files.outside().contains(file))
                .forEach(files::add);
    }

    /** Its folder of sources, which may lie in further folders that hold nothing else. */
    static Path innermost(Path program) {
        List<Path> entries = Folders.list(program);
        return entries.size() == 1 && Files.isDirectory(entries.get(0)) ? innermost(entries.get(0)) : program;
    }

    static boolean isHeader(Path file) {
        return PathNames.extension(file).matches("h|hh|hpp");
    }

    boolean isSource(Path file) {
        return catalog.findLanguageOf(file).isPresent();
    }

    boolean isInOneOf(Path file, List<String> languages) {
        return catalog.findLanguageOf(file)
                .filter(language -> languages.contains(language.name()))
                .isPresent();
    }

    /** Those that include testlib.h, and do not have it beside them. */
    List<String> needingTestlib() {
        return List.copyOf(needingTestlib);
    }

    /** Where the file is a source with texts to replace, what to write in its place. */
    Optional<byte[]> rewritten(Path file) {
        if (substitutions.isEmpty() || !(sources.contains(file) || isHeader(file))) {
            return Optional.empty();
        }
        String bytes = new String(TextFiles.readBytes(file), StandardCharsets.ISO_8859_1);
        for (var entry : substitutions.entrySet()) {
            bytes = bytes.replace(
                    entry.getKey(),
                    new String(entry.getValue().getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1));
        }
        return Optional.of(bytes.getBytes(StandardCharsets.ISO_8859_1));
    }

    void writeTo(Map<String, Object> settings) {
        settings.put("validators", validators);
        settings.put("claims", claims);
        if (!expectations.isEmpty()) {
            settings.put("expectations", expectations);
        }
        if (!leftOut.isEmpty()) {
            contents.notes.add("left out, as absent or in no known language: " + ImportedProblem.some(leftOut));
        }
    }

    /** The first accepted solution also becomes the problem's own. */
    private void adopt(String path, boolean isAccepted) {
        if (isAccepted) {
            contents.settings.putIfAbsent("solution", path);
        }
    }

    private Optional<String> optional(Path program, boolean mayBeScript) {
        Optional<String> path = take(program, mayBeScript);
        if (path.isEmpty() && outsideLink(program).isPresent()) {
            contents.notes.add(contents.files.name(program) + " was left out, as it "
                    + fault(program, mayBeScript).orElseThrow());
        } else if (path.isEmpty()) {
            leftOut.add(contents.files.name(program));
        }
        return path;
    }

    /** Takes a program along with its headers, and returns its path for problem.json; empty if it cannot be built. */
    private Optional<String> take(Path program, boolean mayBeScript) {
        if (fault(program, mayBeScript).isPresent()) {
            return Optional.empty();
        }
        List<Path> own = filesOf(program).stream()
                .filter(file -> !contents.files.outside().contains(file))
                .toList();
        files.addAll(own);
        sources.addAll(own);
        if (!program.equals(contents.root)) {
            headersOf(program.getParent());
        }
        for (Path file : own) {
            for (Path header : included(file)) {
                boolean isHere =
                        Files.isRegularFile(header) && !contents.files.outside().contains(header);
                if (isHere) {
                    files.add(header);
                } else if (PathNames.name(header).equals(Workspace.TESTLIB)) {
                    needingTestlib.add(contents.files.name(program));
                }
            }
        }
        return Optional.of(pathOf(program));
    }

    private Optional<String> fault(Path program, boolean mayBeScript) {
        Optional<Path> link = outsideLink(program);
        if (link.isPresent()) {
            return Optional.of("needs " + contents.files.name(link.get()) + ", a link that leads outside the package");
        }
        if (!Files.exists(program)) {
            return Optional.of("is absent");
        }
        boolean isKnown = (mayBeScript && ScriptBuild.applies(program))
                || (Files.isDirectory(program) ? Folders.list(program) : List.of(program))
                        .stream().anyMatch(file -> isSource(file) && !isPython2(file));
        return isKnown ? Optional.empty() : Optional.of("is in no known language");
    }

    /** The user's own testlib.h takes the place of a link to one. */
    private Optional<Path> outsideLink(Path program) {
        if (contents.files.outside().isEmpty()) {
            return Optional.empty();
        }
        return filesOf(program).stream()
                .flatMap(file -> Stream.concat(Stream.of(file), included(file).stream()))
                .filter(file -> contents.files.outside().contains(file)
                        && !PathNames.name(file).equals(Workspace.TESTLIB))
                .findFirst();
    }

    /** Where the files that a source includes would lie in the package. */
    private List<Path> included(Path file) {
        if (!Files.isRegularFile(file) || !(isSource(file) || isHeader(file))) {
            return List.of();
        }
        return INCLUDE.matcher(TextFiles.read(file))
                .results()
                .filter(found -> found.group(1).matches("[\\w./+-]+"))
                .map(found -> file.resolveSibling(found.group(1)).normalize())
                .filter(header -> header.startsWith(contents.root))
                .toList();
    }

    private static boolean isPython2(Path file) {
        return PathNames.extension(file).equals("py")
                && Files.isRegularFile(file)
                && TextFiles.read(file).lines().limit(1).anyMatch(line -> line.matches("#!.*python2.*"));
    }

    private static List<Path> filesOf(Path given) {
        return Files.isDirectory(given) ? Folders.files(given) : List.of(given);
    }

    private String pathOf(Path file) {
        return "package/" + contents.files.name(file);
    }
}
