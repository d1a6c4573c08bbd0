package primejudge.problem;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import primejudge.spec.Description;
import primejudge.support.encoding.Encodings;
import primejudge.support.text.Quantities;

/**
 * An immutable map of the settings by which a solution is built, run and checked. An absent setting takes its default,
 * so one set of rules can override another. To add a rule, add a constant here.
 */
public final class Rules {
    public static final Limits DEFAULT_LIMITS = new Limits(2000, 256 * Quantities.MB, 64 * Quantities.MB);
    /** Generous limits for the problem's own programs, which may be slow as long as they are correct. */
    public static final Limits TOOL_LIMITS = new Limits(60_000, 2048 * Quantities.MB, 1024 * Quantities.MB);

    public static final Rules NONE = new Rules(Map.of());

    static final List<Setting<?>> SETTINGS = new ArrayList<>();

    public static final Setting<JudgeProfile> JUDGE = register(new Setting<>("judge", ProblemFile::judge));
    public static final Setting<Long> TIME = register(Setting.parsed("timeLimit", Quantities::parseMillis));

    /** Time limits that replace {@link #TIME}, by language name. */
    public static final Setting<Map<String, Long>> LANGUAGE_TIMES =
            register(new Setting<>("timeLimits", (file, key) -> file.byLanguage(key, Quantities::parseMillis)));

    public static final Setting<Long> MEMORY = register(Setting.parsed("memoryLimit", Quantities::parseBytes));
    public static final Setting<Long> OUTPUT = register(Setting.parsed("outputLimit", Quantities::parseBytes));
    public static final Setting<CheckerSpec> CHECKER = register(new Setting<>("checker", ProblemFile::checker));
    /** The checker as problem.json spells it. */
    public static final Setting<String> CHECKER_NAME = Setting.notInProblemFile();

    public static final Setting<Path> INTERACTOR =
            register(new Setting<>("interactor", (file, key) -> file.program(key, "Interactor")));
    public static final Setting<Boolean> INTERACTIVE =
            register(new Setting<>("interactive", (file, key) -> Optional.of(file.fields.flag(key))));

    /** The convention of the checker and the interactor. If absent, it is guessed from their source. */
    public static final Setting<Convention> CONVENTION = register(Setting.parsed("convention", Convention::parse));

    public static final Setting<List<String>> CHECKER_ARGUMENTS = register(Setting.texts("checkerArgs"));
    public static final Setting<Long> CHECKER_TIME =
            register(Setting.parsed("checkerTimeLimit", Quantities::parseMillis));
    public static final Setting<String> INPUT_FILE = register(Setting.parsed("inputFile", Rules::requirePlainFileName));
    public static final Setting<String> OUTPUT_FILE =
            register(Setting.parsed("outputFile", Rules::requirePlainFileName));

    /** The points that a checker must give for a full score. */
    public static final Setting<BigDecimal> FULL_POINTS =
            register(Setting.parsed("fullPoints", Quantities::parsePointsOrNone));

    /** The points of the problem or, in the rules for one case, of that case. */
    public static final Setting<BigDecimal> POINTS = register(Setting.parsed("points", Quantities::parsePointsOrNone));

    public static final Setting<List<Subtask>> SUBTASKS = register(Setting.ifPresent("subtasks", Subtasks::read));
    public static final Setting<CaseRules> CASES = register(Setting.ifPresent("cases", CaseRules::read));

    /** Multipliers for every time limit, by language name. */
    public static final Setting<Map<String, BigDecimal>> TIME_FACTORS =
            register(Setting.ifPresent("timeFactors", (file, key) -> file.byLanguage(key, Quantities::parsePoints)));

    public static final Setting<Map<String, BigDecimal>> MEMORY_FACTORS =
            register(Setting.ifPresent("memoryFactors", (file, key) -> file.byLanguage(key, Quantities::parsePoints)));

    /** How {@code verify} derives a time limit while there is no {@link #TIME}. */
    public static final Setting<TimeLimitRule> DERIVED_TIME =
            register(Setting.ifPresent("deriveTimeLimit", TimeLimitRule::read));

    /** The solution's command-line arguments. */
    public static final Setting<List<String>> ARGUMENTS = register(Setting.texts("args"));

    /** Files that are copied into the solution's working folder. Of a folder, the contents are copied. */
    public static final Setting<List<Path>> FILES = register(Setting.ifPresent("files", ProblemFile::paths));

    /** Sources that are compiled together with the solution. */
    public static final Setting<List<Path>> LINKED = register(Setting.ifPresent("linkWith", ProblemFile::paths));

    /** Arguments for the input validators, by file name without extension, or under "*" for all. */
    public static final Setting<Map<String, List<String>>> VALIDATOR_ARGUMENTS =
            register(Setting.ifPresent("validatorArgs", ProblemFile::textsByName));

    public static final Setting<List<String>> ONLY_LANGUAGES = register(Setting.texts("onlyLanguages"));
    public static final Setting<Long> SOURCE_SIZE = register(Setting.parsed("sourceLimit", Quantities::parseBytes));

    /** The main file in a folder of sources. */
    public static final Setting<String> ENTRY_POINT = Setting.notInProblemFile();

    /** The encoding of sources and cases that are not Unicode and declare none. */
    public static final Setting<Charset> ENCODING = register(Setting.parsed("encoding", Encodings::parse));

    /** Rules of the original problem that cannot be honoured here. */
    public static final Setting<List<String>> UNSUPPORTED = register(Setting.texts("unsupported"));

    /** The solution's language, for an extension that two languages share, as Python and PyPy do. */
    public static final Setting<Language> LANGUAGE = register(new Setting<>("language", ProblemFile::language));

    /** The generator's arguments in a stress test; {seed} is replaced by the round's seed. */
    public static final Setting<List<String>> GENERATOR_ARGUMENTS = register(Setting.texts("generatorArgs"));

    /** Folders of Java classes and of headers. */
    public static final Setting<List<Path>> LIBRARIES = Setting.notInProblemFile();

    /** Whether to build with run-time checks and relax the limits. */
    public static final Setting<Boolean> DEBUG = Setting.notInProblemFile();

    /** If set, every case keeps its output, and more of its standard error and transcript than fits a terminal. */
    public static final Setting<Boolean> FULL_EVIDENCE = Setting.notInProblemFile();

    /** A description of the input that replaces the problem's own file. */
    public static final Setting<Description> DESCRIPTION = Setting.notInProblemFile();

    /** If set, a debug build does not define LOCAL, so that it runs the same code as the judge will. */
    public static final Setting<Boolean> WITHOUT_LOCAL = Setting.notInProblemFile();

    /** Folders that hold headers, but no Java classes that a solution could use. */
    static final Setting<List<Path>> HEADER_FOLDERS = Setting.notInProblemFile();

    static final Setting<Role> ROLE = Setting.notInProblemFile();

    /** The kind of program that the rules are for. */
    public enum Role {
        SOLUTION,
        /**
         * Runs like the solution, but may use the standard streams in place of named files, and be built by a script.
         */
        REFERENCE,
        /** A generator, a validator, a checker or an interactor. */
        TOOL
    }

    private static final int DEBUG_TIME_FACTOR = 5;
    private static final int DEBUG_MEMORY_FACTOR = 4;

    private final Map<Setting<?>, Object> values;

    private Rules(Map<Setting<?>, Object> values) {
        this.values = values;
    }

    @SuppressWarnings("unchecked") // Values come in only through with(), under their own setting.
    public <T> Optional<T> get(Setting<T> setting) {
        return Optional.ofNullable((T) values.get(setting));
    }

    public boolean has(Setting<?> setting) {
        return values.containsKey(setting);
    }

    public <T> Rules with(Setting<T> setting, T value) {
        Map<Setting<?>, Object> changed = new HashMap<>(values);
        changed.put(setting, value);
        return new Rules(changed);
    }

    /** Sets the value if it is present, and otherwise returns these rules. */
    public <T> Rules with(Setting<T> setting, Optional<T> value) {
        return value.isPresent() ? with(setting, value.get()) : this;
    }

    /**
     * Returns these rules laid over {@code base}. Settings of the base that depend on an overridden one are dropped: a
     * new time limit also removes the limits for single languages and cases.
     */
    public Rules over(Rules base) {
        Set<Setting<?>> replaced = new HashSet<>(values.keySet());
        if (has(TIME)) {
            replaced.addAll(List.of(LANGUAGE_TIMES, TIME_FACTORS));
        }
        if (has(MEMORY)) {
            replaced.add(MEMORY_FACTORS);
        }
        if (has(CHECKER) || has(INTERACTOR)) {
            replaced.addAll(List.of(CONVENTION, CHECKER_ARGUMENTS));
        }
        Rules rest = base;
        if (base.has(CASES)) {
            rest = rest.with(CASES, base.caseRules().without(replaced));
        }
        if (base.has(SUBTASKS)) {
            rest = rest.with(
                    SUBTASKS,
                    base.subtasks().stream()
                            .map(subtask -> subtask.withoutLimits(replaced))
                            .toList());
        }
        return withFallback(rest.without(replaced));
    }

    /** Returns the rules for one case, with its own settings and its subtask's limits applied. */
    public Rules forCase(String name) {
        if (!has(CASES) && !has(SUBTASKS)) {
            return this;
        }
        Rules own = caseRules().forCase(name).withFallback(Subtasks.limitsOf(name, subtasks()));
        return own.withFallback(own.has(TIME) ? without(List.of(LANGUAGE_TIMES)) : this);
    }

    /** Whether a verdict takes an answer. With an interactor only a built-in checker, which compares its result, does. */
    public boolean needsAnswer() {
        boolean interactive = has(INTERACTOR) || get(INTERACTIVE).orElse(false);
        return !interactive
                || get(CHECKER)
                        .filter(checker -> !(checker instanceof CheckerSpec.Program))
                        .isPresent();
    }

    public CaseRules caseRules() {
        return has(CASES) ? get(CASES).orElseThrow() : CaseRules.NONE;
    }

    public List<Subtask> subtasks() {
        return get(SUBTASKS).orElse(List.of());
    }

    public boolean isScored() {
        return has(POINTS)
                || !subtasks().isEmpty()
                || (has(CASES) && caseRules().anyHas(POINTS));
    }

    public boolean limitsVary() {
        return (has(CASES) || has(SUBTASKS))
                && (Subtasks.LIMITS.stream().anyMatch(caseRules()::anyHas)
                        || Subtasks.flatten(subtasks()).stream()
                                .anyMatch(subtask -> !subtask.limits().isEmpty()));
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    /** Returns these rules plus every setting of {@code base} that they lack. Unlike {@link #over}, drops nothing. */
    Rules withFallback(Rules base) {
        Map<Setting<?>, Object> merged = new HashMap<>(base.values);
        merged.putAll(values);
        return new Rules(merged);
    }

    public Rules without(Collection<Setting<?>> settings) {
        Map<Setting<?>, Object> rest = new HashMap<>(values);
        rest.keySet().removeAll(settings);
        return new Rules(rest);
    }

    /** Returns the judge. It is always set, since a problem inherits its workspace's rules. */
    public JudgeProfile judge() {
        return get(JUDGE).orElseThrow();
    }

    /** Returns the rule for deriving a time limit, as long as none has been set. */
    public Optional<TimeLimitRule> pendingTimeLimitRule() {
        return has(TIME) ? Optional.empty() : get(DERIVED_TIME);
    }

    public boolean isDebug() {
        return get(DEBUG).orElse(false);
    }

    public boolean keepsFullEvidence() {
        return has(FULL_EVIDENCE);
    }

    public List<Path> libraries() {
        return get(LIBRARIES).orElse(List.of());
    }

    /** Returns the folders in which a C or C++ compiler looks for the user's headers. */
    public List<Path> headerFolders() {
        Set<Path> folders = new LinkedHashSet<>(libraries());
        folders.addAll(get(HEADER_FOLDERS).orElse(List.of()));
        return List.copyOf(folders);
    }

    /** Returns these rules without the user's library and header folders, which a judge does not have. */
    public Rules withoutLibraries() {
        return without(List.of(LIBRARIES, HEADER_FOLDERS));
    }

    public Role role() {
        return get(ROLE).orElse(Role.SOLUTION);
    }

    /** Returns the rules for the reference: the same files, arguments and checker, but a tool's judge and limits. */
    public Rules forReference(Workspace workspace) {
        Rules tool = workspace.toolRules();
        Rules rules = tool.with(ROLE, Role.REFERENCE)
                .with(
                        LIBRARIES,
                        Stream.concat(libraries().stream(), tool.libraries().stream())
                                .distinct()
                                .toList())
                .with(TIME, TOOL_LIMITS.timeMillis())
                .with(MEMORY, TOOL_LIMITS.memoryBytes())
                .with(OUTPUT, TOOL_LIMITS.outputBytes())
                .over(without(List.of(DEBUG, FULL_EVIDENCE, ONLY_LANGUAGES, SOURCE_SIZE)));
        // The checker may be the default of the problem's judge, which has just been replaced.
        return has(INTERACTOR) ? rules : rules.with(CHECKER, checker());
    }

    /** Whether a program reads or writes named files in its working folder. */
    public boolean usesFiles() {
        return has(INPUT_FILE) || has(OUTPUT_FILE) || has(FILES);
    }

    /** Returns the lower of the judge's and the problem's source limits; 0 if neither has one. */
    public long maxSourceBytes() {
        long judgeLimit = judge().site().maxSourceBytes();
        return get(SOURCE_SIZE)
                .map(own -> judgeLimit == 0 ? own : Math.min(own, judgeLimit))
                .orElse(judgeLimit);
    }

    /** Returns the checkers, interactors and other files that these rules name, including those for single cases. */
    List<Path> namedFiles() {
        List<Path> files = new ArrayList<>();
        get(INTERACTOR).ifPresent(files::add);
        if (get(CHECKER).orElse(null) instanceof CheckerSpec.Program checker) {
            files.add(checker.source());
        }
        get(FILES).ifPresent(files::addAll);
        get(LINKED).ifPresent(files::addAll);
        get(CASES).ifPresent(cases -> cases.all().forEach(own -> files.addAll(own.namedFiles())));
        return files;
    }

    /** Returns the limits for that language. The default output limit grows to fit twice the answer. */
    public Limits limits(Language language, long answerBytes) {
        long time = get(TIME).orElse(DEFAULT_LIMITS.timeMillis());
        return new Limits(
                scaled(get(LANGUAGE_TIMES).orElse(Map.of()).getOrDefault(language.name(), time), TIME_FACTORS, language)
                        * (isDebug() ? DEBUG_TIME_FACTOR : 1),
                scaled(get(MEMORY).orElse(DEFAULT_LIMITS.memoryBytes()), MEMORY_FACTORS, language)
                        * (isDebug() ? DEBUG_MEMORY_FACTOR : 1),
                get(OUTPUT)
                        .orElse(Math.max(
                                DEFAULT_LIMITS.outputBytes(), (2 * answerBytes / Quantities.MB + 1) * Quantities.MB)));
    }

    /** Returns the problem's checker, or else its judge's default. */
    public CheckerSpec checker() {
        return get(CHECKER).orElseGet(judge()::checker);
    }

    public Limits checkerLimits() {
        return new Limits(get(CHECKER_TIME).orElse(10_000L), TOOL_LIMITS.memoryBytes(), TOOL_LIMITS.outputBytes());
    }

    /**
     * Returns the name if it cannot lead out of a program's working folder, or throws an IllegalArgumentException with
     * a message for the user.
     */
    public static String requirePlainFileName(String name) {
        if (name.isBlank() || name.equals(".") || name.equals("..") || name.matches("(?s).*[/\\\\:\\p{Cntrl}].*")) {
            throw new IllegalArgumentException("'" + name + "' is not a plain file name");
        }
        return name;
    }

    private long scaled(long limit, Setting<Map<String, BigDecimal>> factors, Language language) {
        BigDecimal factor = get(factors).orElse(Map.of()).get(language.name());
        return factor == null ? limit : Math.max(1, (long) Math.min(1e13, limit * factor.doubleValue()));
    }

    private static <T> Setting<T> register(Setting<T> setting) {
        SETTINGS.add(setting);
        return setting;
    }
}
