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
import primejudge.problem.Problem;
import primejudge.problem.Workspace;
import primejudge.support.UserError;
import primejudge.support.encoding.TextFiles;
import primejudge.support.files.Folders;
import primejudge.support.path.PathNames;

/** Collects the programs and other files to copy from a package, and their entries for problem.json. */
final class PackagePrograms {
    private static final Pattern INCLUDE = Pattern.compile("#\\s*include\\s*[\"<]([^\">]+)[\">]");

    /** The files to copy into the workspace. */
    final Set<Path> files = new LinkedHashSet<>();

    /** Replacements to make in the sources, such as Kattis's constants. */
    final Map<String, String> substitutions = new LinkedHashMap<>();

    private final ImportedProblem imported;
    private final Catalog catalog;
    private final Set<Path> sources = new HashSet<>();
    private final List<Map<String, Object>> validators = new ArrayList<>();
    private final Map<String, List<String>> claims = new LinkedHashMap<>();
    private final Map<String, List<Map<String, Object>>> expectations = new LinkedHashMap<>();
    private final List<String> leftOut = new ArrayList<>();
    private final Set<String> needingTestlib = new LinkedHashSet<>();

    PackagePrograms(ImportedProblem imported, Catalog catalog) {
        this.imported = imported;
        this.catalog = catalog;
    }

    /** The key is "checker" or "interactor". */
    void setCheckerOrInteractor(String key, Path program, String convention) {
        addProgram(program, true)
                .ifPresentOrElse(
                        path -> imported.settings.put(key, path),
                        () -> imported.unsupported.add("its " + key + " " + imported.files.name(program) + " "
                                + whyUnusable(program, true).orElseThrow()));
        imported.settings.put("convention", convention);
    }

    void addValidator(Path program, String convention) {
        addOrNote(program, true)
                .ifPresent(path -> validators.add(new TreeMap<>(Map.of("source", path, "convention", convention))));
    }

    /** Adds a solution with its expected verdicts, which are compared with that of its first failing case. */
    void addClaim(Path program, String... verdicts) {
        addOrNote(program, false).ifPresent(path -> {
            claims.put(path, List.of(verdicts));
            useAsSolutionIfFirst(path, List.of(verdicts).equals(List.of("AC")));
        });
    }

    void addExpectations(Path program, List<Map<String, Object>> expected, boolean isAccepted) {
        addOrNote(program, false).ifPresent(path -> {
            expectations.put(path, expected);
            useAsSolutionIfFirst(
                    path, isAccepted && expected.stream().noneMatch(entry -> entry.containsKey("entryPoint")));
        });
    }

    void setLinkedSource(Path source) {
        addProgram(source, false)
                .ifPresentOrElse(
                        path -> imported.settings.put("linkWith", List.of(path)),
                        () -> imported.unsupported.add(imported.files.name(source) + " "
                                + whyUnusable(source, false).orElseThrow()));
    }

    /** Adds a file or folder unchanged, and returns its path for problem.json. */
    String addData(Path path) {
        if (!Files.exists(imported.files.requireInside(path))) {
            throw new UserError("the package names '" + imported.files.name(path) + "', which is absent");
        }
        filesOf(path).forEach(file -> files.add(imported.files.requireInside(file)));
        return pathOf(path);
    }

    /** Adds the headers in a folder, since programs may include them. */
    void addHeadersOf(Path folder) {
        Folders.list(folder).stream()
                .filter(file ->
                        isHeader(file) && !imported.files.externalLinks().contains(file))
                .forEach(files::add);
    }

    /** Returns the program's source folder, skipping folders that contain only one other folder. */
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

    /** Returns the programs that include testlib.h although the package does not supply it. */
    List<String> needingTestlib() {
        return List.copyOf(needingTestlib);
    }

    /** Returns the file's content after the substitutions, or empty if it is to be copied unchanged. */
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
            imported.notes.add("left out, as absent or in no known language: " + ImportedProblem.abbreviate(leftOut));
        }
    }

    /** The first accepted solution becomes the problem's "solution". */
    private void useAsSolutionIfFirst(String path, boolean isAccepted) {
        if (isAccepted) {
            imported.settings.putIfAbsent("solution", path);
        }
    }

    private Optional<String> addOrNote(Path program, boolean mayBeScript) {
        Optional<String> path = addProgram(program, mayBeScript);
        if (path.isEmpty() && externalLinkOf(program).isPresent()) {
            imported.notes.add(imported.files.name(program) + " was left out, as it "
                    + whyUnusable(program, mayBeScript).orElseThrow());
        } else if (path.isEmpty()) {
            leftOut.add(imported.files.name(program));
        }
        return path;
    }

    /** Adds a program and its headers. Returns its path for problem.json, or empty if it cannot be built. */
    private Optional<String> addProgram(Path program, boolean mayBeScript) {
        if (whyUnusable(program, mayBeScript).isPresent()) {
            return Optional.empty();
        }
        List<Path> programFiles = filesOf(program).stream()
                .filter(file -> !imported.files.externalLinks().contains(file))
                .toList();
        files.addAll(programFiles);
        sources.addAll(programFiles);
        if (!program.equals(imported.root)) {
            addHeadersOf(program.getParent());
        }
        for (Path file : programFiles) {
            for (Path header : included(file)) {
                boolean isHere = Files.isRegularFile(header)
                        && !imported.files.externalLinks().contains(header);
                if (isHere) {
                    files.add(header);
                } else if (PathNames.name(header).equals(Workspace.TESTLIB)) {
                    needingTestlib.add(imported.files.name(program));
                }
            }
        }
        return Optional.of(pathOf(program));
    }

    private Optional<String> whyUnusable(Path program, boolean mayBeScript) {
        Optional<Path> link = externalLinkOf(program);
        if (link.isPresent()) {
            return Optional.of("needs " + imported.files.name(link.get()) + ", a link that leads outside the package");
        }
        if (!Files.exists(program)) {
            return Optional.of("is absent");
        }
        boolean isKnown = (mayBeScript && ScriptBuild.applies(program))
                || (Files.isDirectory(program) ? Folders.list(program) : List.of(program))
                        .stream().anyMatch(file -> isSource(file) && !isPython2(file));
        return isKnown ? Optional.empty() : Optional.of("is in no known language");
    }

    /**
     * Finds an external link that the program needs. A link to testlib.h does not count: the user's copy replaces it.
     */
    private Optional<Path> externalLinkOf(Path program) {
        if (imported.files.externalLinks().isEmpty()) {
            return Optional.empty();
        }
        return filesOf(program).stream()
                .flatMap(file -> Stream.concat(Stream.of(file), included(file).stream()))
                .filter(file -> imported.files.externalLinks().contains(file)
                        && !PathNames.name(file).equals(Workspace.TESTLIB))
                .findFirst();
    }

    /** Returns the paths in the package that the source's #include lines refer to, whether or not they exist. */
    private List<Path> included(Path file) {
        if (!Files.isRegularFile(file) || !(isSource(file) || isHeader(file))) {
            return List.of();
        }
        return INCLUDE.matcher(TextFiles.read(file))
                .results()
                .filter(found -> found.group(1).matches("[\\w./+-]+"))
                .map(found -> file.resolveSibling(found.group(1)).normalize())
                .filter(header -> header.startsWith(imported.root))
                .toList();
    }

    private static boolean isPython2(Path file) {
        return PathNames.extension(file).equals("py")
                && Files.isRegularFile(file)
                && TextFiles.read(file).lines().limit(1).anyMatch(line -> line.matches("#!.*python2.*"));
    }

    private static List<Path> filesOf(Path path) {
        return Files.isDirectory(path) ? Folders.files(path) : List.of(path);
    }

    private String pathOf(Path file) {
        return Problem.PACKAGE_FOLDER + "/" + imported.files.name(file);
    }
}
