package primejudge.problem;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import primejudge.support.UserError;
import primejudge.support.encoding.Encodings;
import primejudge.support.files.FileDependencies;
import primejudge.support.files.Folders;
import primejudge.support.path.CurrentFolder;
import primejudge.support.path.PathNames;
import primejudge.support.settings.Fields;
import primejudge.support.text.Quantities;

/** A folder with a primejudge.json, its problems and its settings. Outside such a folder it holds only the defaults. */
public final class Workspace {
    public static final String TESTLIB = "testlib.h";
    public static final String TESTLIB_HINT = "name your copy with \"testlib\": \"PATH/testlib.h\" in primejudge.json";
    public static final String SETTINGS_FILE = "primejudge.json";

    private final Optional<Path> root;
    private final Catalog catalog;
    private final List<Path> libraries = new ArrayList<>();
    private final Language language;
    private final Rules rules;
    private final String submitFolder;

    private final long maxCacheBytes;
    private final boolean precompiles;
    private final Optional<Path> testlib;
    private final List<String> notes;

    private Workspace(Optional<Path> root, SettingsFile file) {
        Fields settings = file.fields()
                .allowOnly(
                        "format",
                        "lib",
                        "submit",
                        "language",
                        "judge",
                        "languages",
                        "judges",
                        "encoding",
                        "cacheSize",
                        "precompile",
                        "testlib");
        notes = file.notes();
        maxCacheBytes = settings.parsed("cacheSize", Quantities::parseBytes).orElse(1024 * Quantities.MB);
        this.root = root;
        catalog = new Catalog(settings);
        for (String library : settings.texts("lib")) {
            Path folder = root().resolve(library).normalize();
            if (!Files.isDirectory(folder)) {
                throw settings.error("lib", "names " + library + ", which is not a folder");
            }
            libraries.add(folder);
        }
        testlib = settings.text("testlib").map(given -> {
            Path path = root().resolve(given).normalize();
            Path header = Files.isDirectory(path) ? path.resolve(TESTLIB) : path;
            if (!PathNames.name(header).equals(TESTLIB) || !Files.isRegularFile(header)) {
                throw settings.error("testlib", "names " + given + ", which is neither testlib.h nor a folder with it");
            }
            return header.getParent();
        });
        language = settings.parsed("language", catalog::language).orElse(catalog.language("java"));
        rules = Rules.NONE
                .with(Rules.JUDGE, settings.parsed("judge", catalog::judge).orElse(catalog.defaultJudge()))
                .with(Rules.ENCODING, settings.parsed("encoding", Encodings::parse))
                .with(Rules.LIBRARIES, List.copyOf(libraries))
                .with(
                        Rules.HEADER_FOLDERS,
                        root.map(folder -> folder.resolve("lib"))
                                .filter(Files::isDirectory)
                                .map(List::of))
                .with(Rules.LANGUAGE, language);
        precompiles = !settings.has("precompile") || settings.flag("precompile");
        submitFolder = settings.text("submit").orElse("submit");
    }

    /** Returns the workspace that contains the first of these paths that lies in one, or else the defaults. */
    public static Workspace enclosing(Path... starts) {
        Optional<Path> root = findRoot(starts);
        return new Workspace(
                root,
                root.isPresent()
                        ? SettingsFile.read(root.get().resolve(SETTINGS_FILE), Optional.empty())
                        : SettingsFile.NONE);
    }

    /** Returns the folder of the workspace that {@link #enclosing} would read, without the cost of reading it. */
    public static Optional<Path> findRoot(Path... starts) {
        for (Path start : starts) {
            for (Path folder = start.toAbsolutePath().normalize(); folder != null; folder = folder.getParent()) {
                if (folder.resolve(SETTINGS_FILE).toFile().isFile()) {
                    return Optional.of(folder);
                }
            }
        }
        return Optional.empty();
    }

    public static Workspace current() {
        return enclosing(CurrentFolder.get());
    }

    public boolean exists() {
        return root.isPresent();
    }

    public Path root() {
        return root.orElseThrow(() -> new UserError("no " + SETTINGS_FILE + " in this folder or above it. Make a"
                + " workspace with 'judge init', or use 'judge test FILE' without one"));
    }

    public Catalog catalog() {
        return catalog;
    }

    /** Returns the user's library folders. */
    public List<Path> libraries() {
        return List.copyOf(libraries);
    }

    /** Returns the language of new problems. */
    public Language language() {
        return language;
    }

    /** Returns the rules that every problem inherits. */
    public Rules rules() {
        return rules;
    }

    public long maxCacheBytes() {
        return maxCacheBytes;
    }

    /** Whether bits/stdc++.h may be precompiled in the background. */
    public boolean precompiles() {
        return precompiles;
    }

    /** Returns the assumptions made while reading the settings. */
    public List<String> notes() {
        return notes;
    }

    public Path problemsFolder() {
        return root().resolve("problems");
    }

    public Path problemFolder(String id) {
        return problemsFolder().resolve(id);
    }

    public Path testFolder(String id) {
        return root().resolve("testdata").resolve(id);
    }

    public Path submitFolder(String id) {
        return root().resolve(submitFolder).resolve(id).normalize();
    }

    public List<String> problemIds() {
        List<String> ids = new ArrayList<>();
        for (Path folder : Folders.list(problemsFolder())) {
            if (folder.toFile().isDirectory()) {
                ids.add(PathNames.name(folder));
            }
        }
        return ids;
    }

    /** Reads the problem with exactly that ID. Use {@link ProblemNames} to resolve what a user typed. */
    public Problem problem(String id) {
        return ProblemFile.read(this, id);
    }

    /** Like {@link #problemIds}, but throws a UserError if there are none. */
    public List<String> requiredProblemIds() {
        List<String> ids = problemIds();
        if (ids.isEmpty()) {
            throw new UserError(problemsFolder(), "no problems yet; start one with 'judge new ID'");
        }
        return ids;
    }

    /**
     * Returns the rules for a generator, validator, checker or interactor: the default judge, and the user's testlib.h
     * on the include path.
     */
    public Rules toolRules() {
        return Rules.NONE
                .with(Rules.ROLE, Rules.Role.TOOL)
                .with(Rules.JUDGE, catalog.defaultJudge())
                .with(
                        Rules.LIBRARIES,
                        Stream.concat(libraries.stream(), testlib.stream()).toList())
                .with(Rules.HEADER_FOLDERS, rules.get(Rules.HEADER_FOLDERS));
    }

    /** Returns the whole folder of a problem that cannot be read, since any file there may be the one that it lacks. */
    public FileDependencies dependenciesOfUnreadable(String id) {
        return new FileDependencies().add(problemFolder(id));
    }

    /** Returns the files that every verdict in this workspace depends on. */
    public FileDependencies dependencies() {
        FileDependencies dependencies = new FileDependencies().addAll(rules.headerFolders());
        testlib.ifPresent(folder -> dependencies.add(folder.resolve(TESTLIB)));
        root.ifPresent(folder -> dependencies.add(folder.resolve(SETTINGS_FILE)));
        return dependencies;
    }
}
