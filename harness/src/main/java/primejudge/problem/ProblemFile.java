package primejudge.problem;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import primejudge.support.files.Folders;
import primejudge.support.path.PathNames;
import primejudge.support.settings.Fields;
import primejudge.support.text.Glob;

/** Reads problem.json. Programs that it does not name are found beside it by their default names, such as Checker. */
final class ProblemFile {
    private static final String OTHER_KEYS =
            "format title url submitUrl mainClass solution generator reference validators claims expectations generated";

    /** Matches the programs that are found by their default names. Creating such a file changes the problem. */
    static final Predicate<Path> FOUND_BY_NAME = ProblemFile::hasDefaultName;

    final Fields fields;
    private final Catalog catalog;
    private final Path folder;
    private final List<Path> siblings;

    private ProblemFile(Catalog catalog, Path folder, Fields fields, List<Path> siblings) {
        this.catalog = catalog;
        this.folder = folder;
        this.fields = fields;
        this.siblings = siblings;
    }

    static Problem read(Workspace workspace, String id) {
        Path folder = workspace.problemFolder(id);
        Path file = folder.resolve(Problem.FILE_NAME);
        List<String> keys = new ArrayList<>(List.of(OTHER_KEYS.split(" ")));
        for (Setting<?> setting : Rules.SETTINGS) {
            keys.add(setting.key);
        }
        SettingsFile settings = SettingsFile.read(file, workspace.rules().get(Rules.ENCODING));
        Fields fields = settings.fields().allowOnly(keys.toArray(new String[0]));
        ProblemFile reader = new ProblemFile(workspace.catalog(), folder, fields, Folders.list(folder));
        Rules rules = Rules.NONE.with(Rules.CHECKER_NAME, fields.text("checker"));
        for (Setting<?> setting : Rules.SETTINGS) {
            rules = setting.readInto(rules, reader);
        }
        Problem.Metadata metadata = new Problem.Metadata(
                fields.text("title").orElse(""),
                fields.text("url").orElse(""),
                fields.text("submitUrl").orElse(""),
                fields.parsed("mainClass", Problem::requireClassName).orElse("Main"));
        Optional<Path> named = reader.program("solution", "Main");
        Optional<Path> packageSolution =
                named.filter(source -> source.startsWith(folder.resolve(Problem.PACKAGE_FOLDER)));
        // A package's solution is used only until the user has written one.
        Optional<Path> own = packageSolution.isPresent() ? reader.programNamed("solution", "Main") : named;
        return new Problem(
                new Problem.Origin(
                        id,
                        file,
                        metadata,
                        own.or(() -> packageSolution),
                        own.isEmpty() && packageSolution.isPresent(),
                        settings.notes()),
                rules.over(workspace.rules()),
                reader.tools(),
                workspace.testFolder(id));
    }

    Optional<JudgeProfile> judge(String key) {
        return fields.parsed(key, catalog::judge);
    }

    Optional<Language> language(String key) {
        return fields.parsed(key, catalog::language);
    }

    Optional<CheckerSpec> checker(String key) {
        return fields.has(key)
                ? fields.parsed(key, text -> CheckerSpec.parse(text, folder))
                : program(key, "Checker").map(CheckerSpec.Program::new);
    }

    <T> Optional<Map<String, T>> byLanguage(String key, Function<String, T> parser) {
        Fields byLanguage = fields.object(key);
        Map<String, T> values = new HashMap<>();
        for (String language : byLanguage.keys()) {
            values.put(
                    byLanguage
                            .parsed(language, unused -> catalog.language(language))
                            .orElseThrow()
                            .name(),
                    byLanguage.parsed(language, parser).orElseThrow());
        }
        return Optional.of(Map.copyOf(values));
    }

    /** Reads these settings from a nested object, and rejects any key that is neither one of them nor in otherKeys. */
    Rules rulesIn(Fields inner, List<Setting<?>> settings, String... otherKeys) {
        inner.allowOnly(Stream.concat(settings.stream().map(setting -> setting.key), Stream.of(otherKeys))
                .toArray(String[]::new));
        ProblemFile reader = new ProblemFile(catalog, folder, inner, List.of());
        Rules rules = Rules.NONE;
        for (Setting<?> setting : settings) {
            rules = inner.has(setting.key) ? setting.readInto(rules, reader) : rules;
        }
        return rules;
    }

    Optional<List<Path>> paths(String key) {
        return Optional.of(fields.texts(key).stream()
                .map(path -> existingPath(fields, key, path))
                .toList());
    }

    /** Reads an object of lists. A plain list is stored under the key "*". */
    Optional<Map<String, List<String>>> textsByName(String key) {
        if (!fields.hasObject(key)) {
            return Optional.of(Map.of("*", fields.texts(key)));
        }
        Fields byName = fields.object(key);
        return Optional.of(byName.keys().stream().collect(Collectors.toMap(name -> name, byName::texts)));
    }

    static List<Glob> globs(Fields owner, String key) {
        try {
            return owner.texts(key).stream().map(Glob::new).toList();
        } catch (IllegalArgumentException e) {
            throw owner.error(key, "is wrong: " + e.getMessage());
        }
    }

    private ProblemTools tools() {
        Optional<Path> generator = program("generator", "Generator");
        Optional<Path> reference = program("reference", "Reference");
        List<TestCase.Generated> generated =
                fields.objects("generated").stream().map(ProblemFile::generated).toList();
        if (!generated.isEmpty() && (generator.isEmpty() || reference.isEmpty())) {
            throw fields.error("generated", "needs a Generator and a Reference beside this file");
        }
        Fields claimed = fields.object("claims");
        Map<Path, List<String>> claims = new LinkedHashMap<>();
        for (String source : claimed.keys()) {
            claims.put(existingPath(claimed, source, source), claimed.texts(source));
        }
        Fields expected = fields.object("expectations");
        Map<Path, List<Expectation>> expectations = new LinkedHashMap<>();
        for (String source : expected.keys()) {
            expectations.put(
                    existingPath(expected, source, source),
                    expected.objects(source).stream().map(Expectation::read).toList());
        }
        return new ProblemTools(
                generator,
                reference,
                validators(),
                Collections.unmodifiableMap(claims),
                Collections.unmodifiableMap(expectations),
                generated);
    }

    private List<ProblemTools.Validator> validators() {
        if (!fields.has("validators")) {
            return program("validators", "Validator").stream()
                    .map(source -> new ProblemTools.Validator(source, Optional.empty(), List.of()))
                    .toList();
        }
        List<ProblemTools.Validator> validators = new ArrayList<>();
        for (Fields entry : fields.objects("validators")) {
            entry.allowOnly("source", "convention", "args");
            validators.add(new ProblemTools.Validator(
                    existingPath(entry, "source", entry.requiredText("source")),
                    entry.parsed("convention", Convention::parse),
                    entry.texts("args")));
        }
        return List.copyOf(validators);
    }

    private static TestCase.Generated generated(Fields entry) {
        entry.allowOnly("name", "args", "inputSha256", "answerSha256");
        return new TestCase.Generated(
                entry.requiredText("name"),
                entry.texts("args"),
                entry.requiredText("inputSha256").toLowerCase(Locale.ROOT),
                entry.requiredText("answerSha256").toLowerCase(Locale.ROOT));
    }

    Optional<Path> program(String key, String defaultName) {
        return fields.has(key)
                ? Optional.of(existingPath(fields, key, fields.requiredText(key)))
                : programNamed(key, defaultName);
    }

    private Optional<Path> programNamed(String key, String defaultName) {
        List<Path> found = new ArrayList<>();
        for (Path file : siblings) {
            if (PathNames.stem(file).equalsIgnoreCase(defaultName)
                    && catalog.findLanguageOf(file).isPresent()) {
                found.add(file);
            }
        }
        if (found.size() > 1) {
            throw fields.error(
                    key,
                    "must choose between " + PathNames.name(found.get(0)) + " and " + PathNames.name(found.get(1)));
        }
        return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
    }

    private Path existingPath(Fields owner, String key, String relative) {
        if (relative.indexOf('\0') < 0) {
            Path path = folder.resolve(relative.replace('\\', '/')).normalize();
            if (Files.exists(path)) {
                return path;
            }
        }
        throw owner.error(key, "names " + relative + ", which does not exist");
    }

    private static boolean hasDefaultName(Path file) {
        return PathNames.stem(file).matches("(?i)Main|Checker|Interactor|Generator|Reference|Validator");
    }
}
