package primejudge.problem;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import primejudge.support.UserError;
import primejudge.support.encoding.Decoder;
import primejudge.support.encoding.LargeText;
import primejudge.support.files.FileChange;
import primejudge.support.files.FileDependencies;
import primejudge.support.path.PathNames;
import primejudge.support.settings.Json;
import primejudge.support.text.NaturalOrder;
import primejudge.support.text.Suggestions;

/** A problem as its files describe it. */
public record Problem(Origin origin, Rules rules, ProblemTools tools, Path testFolder) {
    public static final String FILE_NAME = "problem.json";

    /** The folder beside problem.json that holds the programs of an imported package. */
    public static final String PACKAGE_FOLDER = "package";

    private static final int CASES_SAMPLED_FOR_ENCODING = 20;

    /**
     * A problem's identity, metadata and solution, as opposed to its rules.
     *
     * @param file its problem.json, or the folder of its cases if it has none
     * @param isPackageSolution whether the solution came with an imported package, and so is not the user's
     * @param notes the assumptions made while reading that file
     */
    public record Origin(
            String id,
            Path file,
            Metadata metadata,
            Optional<Path> solution,
            boolean isPackageSolution,
            List<String> notes) {}

    /** Where the problem is published, and the class that a Java submission must have. Unknown values are empty. */
    public record Metadata(String title, String url, String submitUrl, String mainClass) {
        public static final Metadata NONE = new Metadata("", "", "", "Main");
    }

    /** Creates a problem from a source and a folder of cases, with no problem.json. */
    public static Problem standalone(Path source, Path testFolder, Rules rules) {
        Origin origin =
                new Origin(PathNames.stem(source), testFolder, Metadata.NONE, Optional.of(source), false, List.of());
        return new Problem(origin, rules, ProblemTools.NONE, testFolder);
    }

    /**
     * Returns the name if it is a plain class name, or throws an IllegalArgumentException with a message for the user.
     */
    public static String requireClassName(String name) {
        if (!name.matches("[A-Za-z_]\\w{0,100}")) {
            throw new IllegalArgumentException("'" + name + "' is not a class name");
        }
        return name;
    }

    public String id() {
        return origin.id();
    }

    public Path file() {
        return origin.file();
    }

    /** Whether it is a source with a folder of cases, and no problem.json. */
    public boolean isStandalone() {
        return file().equals(testFolder) || Files.isDirectory(file());
    }

    public Metadata metadata() {
        return origin.metadata();
    }

    public Optional<Path> solution() {
        return origin.solution();
    }

    /** Returns the solution, unless it came with an imported package. */
    public Optional<Path> ownSolution() {
        return solution().filter(any -> !origin.isPackageSolution());
    }

    /** Returns the language of the solution, which may be a folder of sources. */
    public Language language(Catalog catalog) {
        return Sources.of(requiredSolution(), catalog, rules).language();
    }

    /** Returns the solution's language; empty if there is no solution or its language is unknown. */
    public Optional<Language> findLanguage(Catalog catalog) {
        try {
            return Optional.of(language(catalog));
        } catch (UserError none) {
            return Optional.empty();
        }
    }

    public JudgeProfile judge() {
        return rules.judge();
    }

    public Path folder() {
        return file().resolveSibling("");
    }

    /**
     * Returns a decoder for the problem's sources. It guesses an encoding with the help of the cases, which are likely
     * to contain the same words.
     */
    public Decoder decoder() {
        return new Decoder(rules.get(Rules.ENCODING), this::sampleCaseText);
    }

    /** Returns the solution and every other program or file that the problem names. */
    public List<Path> namedFiles() {
        List<Path> files = new ArrayList<>(toolSources());
        files.addAll(rules.namedFiles());
        files.addAll(tools.claims().keySet());
        files.addAll(tools.expectations().keySet());
        solution().ifPresent(files::add);
        return files;
    }

    /** Returns the part of {@link #dependencies} that is known before the problem in that folder has been read. */
    public static FileDependencies dependenciesIn(Path folder) {
        return new FileDependencies().add(folder, ProblemFile.FOUND_BY_NAME).add(folder.resolve(FILE_NAME));
    }

    /**
     * Returns the files that its verdict depends on, except for the cases and for those that only a build discovers.
     */
    public FileDependencies dependencies() {
        return (isStandalone() ? new FileDependencies() : dependenciesIn(folder()))
                .addAll(namedFiles())
                .addAll(rules.headerFolders());
    }

    /** Returns its generator, reference, validators, checker and interactor. */
    public List<Path> toolSources() {
        List<Path> programs = new ArrayList<>();
        Stream.of(rules.get(Rules.INTERACTOR), tools.generator(), tools.reference())
                .forEach(program -> program.ifPresent(programs::add));
        tools.validators().forEach(validator -> programs.add(validator.source()));
        if (rules.checker() instanceof CheckerSpec.Program checker) {
            programs.add(checker.source());
        }
        return programs;
    }

    public Path requiredSolution() {
        return solution()
                .orElseThrow(() -> new UserError(
                        file(),
                        "no solution yet; put a Main.java beside this file, set \"solution\", or pass --source FILE"));
    }

    /** Sets these keys in problem.json and keeps the rest. The old file is backed up in {@code .removed/} beside it. */
    public void updateSettings(Map<String, ?> changes) {
        String text = Decoder.of(rules.get(Rules.ENCODING)).read(file()).text();
        for (var change : changes.entrySet()) {
            text = Json.withKey(text, change.getKey(), change.getValue());
        }
        FileChange.below(folder()).replace(file(), text.getBytes(StandardCharsets.UTF_8));
    }

    public Problem with(Rules overrides) {
        return new Problem(origin, overrides.over(rules), tools, testFolder);
    }

    /** Returns a copy with exactly these rules, whereas {@link #with(Rules)} merges them into its own. */
    public Problem withRulesReplaced(Rules other) {
        return new Problem(origin, other, tools, testFolder);
    }

    public Problem with(ProblemTools other) {
        return new Problem(origin, rules, other, testFolder);
    }

    public Problem withSolution(Path source) {
        return new Problem(
                new Origin(id(), file(), metadata(), Optional.of(source), false, origin.notes()),
                rules,
                tools,
                testFolder);
    }

    /**
     * Returns a copy with only the cases of that folder: no generated cases, rules for single cases, subtasks or
     * points.
     */
    public Problem withTests(Path folder) {
        ProblemTools stored = new ProblemTools(
                tools.generator(),
                tools.reference(),
                tools.validators(),
                tools.claims(),
                tools.expectations(),
                List.of());
        return new Problem(origin, rules.without(List.of(Rules.CASES, Rules.SUBTASKS, Rules.POINTS)), stored, folder);
    }

    /** Returns the stored and generated cases, samples first and then in natural order. Some may lack an answer. */
    public List<TestCase> cases() {
        List<TestCase> cases = new ArrayList<>(CaseFinder.find(testFolder));
        cases.addAll(tools.generated());
        Set<String> names = new HashSet<>();
        for (TestCase testCase : cases) {
            if (!names.add(testCase.name())) {
                throw new UserError(file(), "two cases are named '" + testCase.name() + "'; rename one");
            }
        }
        cases.sort((left, right) -> TestCase.isSample(left.name()) == TestCase.isSample(right.name())
                ? NaturalOrder.compare(left.name(), right.name())
                : TestCase.isSample(left.name()) ? -1 : 1);
        return cases;
    }

    /**
     * Like {@link #cases}, but throws a UserError if the problem is unsupported, has no cases or does not fit its
     * rules.
     */
    public List<TestCase> casesToJudge() {
        requireSupported();
        List<TestCase> cases = cases();
        if (cases.isEmpty()) {
            throw new UserError(
                    testFolder,
                    testFolder.toFile().isDirectory()
                            ? "no cases found; a case is NAME.in with NAME.out"
                            : "no cases found, as there is no such folder");
        }
        requireJudgeable(cases);
        return cases;
    }

    /** Throws a UserError if the rules and the cases do not fit each other. */
    public void requireJudgeable(List<TestCase> cases) {
        if (rules.has(Rules.CASES) || rules.has(Rules.SUBTASKS)) {
            Set<String> names = namesOf(cases);
            rules.caseRules()
                    .error(names)
                    .or(() -> Subtasks.error(rules.subtasks(), names))
                    .ifPresent(error -> {
                        throw new UserError(file(), error);
                    });
        }
        if (rules.has(Rules.INTERACTOR)) {
            requireAnswers(cases.stream()
                    .filter(testCase -> rules.forCase(testCase.name()).needsAnswer())
                    .toList());
        }
    }

    /** Returns the names in the order of the cases. */
    public static Set<String> namesOf(List<? extends TestCase> cases) {
        return cases.stream().map(TestCase::name).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Throws a UserError for the first stored case that has no answer. */
    public static void requireAnswers(List<TestCase> cases) {
        for (TestCase testCase : cases) {
            if (testCase instanceof TestCase.Stored stored && stored.answer().isEmpty()) {
                throw new UserError(stored.input(), "this input has " + stored.describeMissingAnswer());
            }
        }
    }

    /** Returns the case with that name, or the only one whose name ends with it after a slash or a hyphen. */
    public TestCase testCase(String name) {
        List<TestCase> all = cases();
        List<TestCase> found =
                all.stream().filter(testCase -> testCase.name().equals(name)).toList();
        if (found.isEmpty()) {
            found = all.stream()
                    .filter(testCase -> testCase.name().endsWith("/" + name)
                            || testCase.name().endsWith("-" + name))
                    .toList();
        }
        if (found.size() != 1) {
            List<String> names =
                    (found.isEmpty() ? all : found).stream().map(TestCase::name).toList();
            throw new UserError(
                    testFolder,
                    found.isEmpty()
                            ? "there is no case '" + name + "'." + Suggestions.hint(name, names)
                            : "'" + name + "' could be " + String.join(" or ", names));
        }
        return found.get(0);
    }

    public TestCase.Stored requireStored(TestCase testCase) {
        if (testCase instanceof TestCase.Stored stored) {
            return stored;
        }
        throw new UserError(file(), "'" + testCase.name() + "' is generated; change it under \"generated\"");
    }

    public void requireSupported() {
        List<String> unsupported = rules.get(Rules.UNSUPPORTED).orElse(List.of());
        if (!unsupported.isEmpty()) {
            throw new UserError(
                    file(),
                    "cannot be judged by its own rules: " + String.join("; ", unsupported)
                            + ". Remove \"unsupported\" to judge it by the rest of this file");
        }
        if (rules.get(Rules.INTERACTIVE).orElse(false)
                && rules.get(Rules.INTERACTOR).isEmpty()) {
            throw new UserError(file(), "the problem is interactive; set \"interactor\" or pass --interactor FILE");
        }
    }

    private String sampleCaseText() {
        Decoder decoder = Decoder.of(rules.get(Rules.ENCODING));
        return CaseFinder.find(testFolder).stream()
                .limit(CASES_SAMPLED_FOR_ENCODING)
                .flatMap(stored -> Stream.concat(stored.answer().stream(), Stream.of(stored.input())))
                .filter(Files::isRegularFile)
                .map(file -> decoder.plausibleDecodings(LargeText.sample(file)))
                .collect(Collectors.joining("\n"));
    }
}
