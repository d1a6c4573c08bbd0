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
import primejudge.support.encoding.Encodings;
import primejudge.support.text.Quantities;

/**
 * How a solution is built, run and checked. What is absent takes its default, so one set of rules can be laid over
 * another. A new rule is one constant here.
 */
public final class Rules {
    public static final Limits DEFAULT_LIMITS = new Limits(2000, 256 * Quantities.MB, 64 * Quantities.MB);
    /** For the problem's own programs, which are meant to be slow and sure. */
    public static final Limits TOOL_LIMITS = new Limits(60_000, 2048 * Quantities.MB, 1024 * Quantities.MB);

    public static final Rules NONE = new Rules(Map.of());

    static final List<Setting<?>> SETTINGS = new ArrayList<>();

    public static final Setting<JudgeProfile> JUDGE = register(new Setting<>("judge", ProblemFile::judge));
    public static final Setting<Long> TIME = register(Setting.parsed("timeLimit", Quantities::parseMillis));

    /** Limits that replace {@link #TIME}, by the language's name. */
    public static final Setting<Map<String, Long>> LANGUAGE_TIMES =
            register(new Setting<>("timeLimits", (file, key) -> file.byLanguage(key, Quantities::parseMillis)));

    public static final Setting<Long> MEMORY = register(Setting.parsed("memoryLimit", Quantities::parseBytes));
    public static final Setting<Long> OUTPUT = register(Setting.parsed("outputLimit", Quantities::parseBytes));
    public static final Setting<CheckerSpec> CHECKER = register(new Setting<>("checker", ProblemFile::checker));
    /** As problem.json spells it. */
    public static final Setting<String> CHECKER_NAME = Setting.notInProblemFile();

    public static final Setting<Path> INTERACTOR =
            register(new Setting<>("interactor", (file, key) -> file.program(key, "Interactor")));
    public static final Setting<Boolean> INTERACTIVE =
            register(new Setting<>("interactive", (file, key) -> Optional.of(file.fields.flag(key))));

    /** Of the checker and the interactor; read from their source where absent. */
    public static final Setting<Convention> CONVENTION = register(Setting.parsed("convention", Convention::parse));

    public static final Setting<List<String>> CHECKER_ARGUMENTS = register(Setting.texts("checkerArgs"));
    public static final Setting<Long> CHECKER_TIME =
            register(Setting.parsed("checkerTimeLimit", Quantities::parseMillis));
    public static final Setting<String> INPUT_FILE = register(Setting.parsed("inputFile", Rules::requirePlainFileName));
    public static final Setting<String> OUTPUT_FILE =
            register(Setting.parsed("outputFile", Rules::requirePlainFileName));

    /** What a checker's points must come to for full marks. */
    public static final Setting<BigDecimal> FULL_POINTS =
            register(Setting.parsed("fullPoints", Quantities::parsePointsOrNone));

    /** What the problem is worth or, among a case's own rules, that case. */
    public static final Setting<BigDecimal> POINTS = register(Setting.parsed("points", Quantities::parsePointsOrNone));

    public static final Setting<List<Subtask>> SUBTASKS = register(Setting.ifPresent("subtasks", Subtasks::read));
    public static final Setting<CaseRules> CASES = register(Setting.ifPresent("cases", CaseRules::read));

    /** What every time limit is multiplied by, by the language's name. */
    public static final Setting<Map<String, BigDecimal>> TIME_FACTORS =
            register(Setting.ifPresent("timeFactors", (file, key) -> file.byLanguage(key, Quantities::parsePoints)));

    public static final Setting<Map<String, BigDecimal>> MEMORY_FACTORS =
            register(Setting.ifPresent("memoryFactors", (file, key) -> file.byLanguage(key, Quantities::parsePoints)));

    /** For {@code verify}, while there is no {@link #TIME}. */
    public static final Setting<TimeLimitRule> DERIVED_TIME =
            register(Setting.ifPresent("deriveTimeLimit", TimeLimitRule::read));

    /** The solution's own. */
    public static final Setting<List<String>> ARGUMENTS = register(Setting.texts("args"));

    /** Put where the solution runs; of a folder, what it holds. */
    public static final Setting<List<Path>> FILES = register(Setting.ifPresent("files", ProblemFile::paths));

    /** Sources that are compiled together with the solution. */
    public static final Setting<List<Path>> LINKED = register(Setting.ifPresent("linkWith", ProblemFile::paths));

    /** By an input validator's name without its extension, or under "*" for all. */
    public static final Setting<Map<String, List<String>>> VALIDATOR_ARGUMENTS =
            register(Setting.ifPresent("validatorArgs", ProblemFile::textsByName));

    public static final Setting<List<String>> ONLY_LANGUAGES = register(Setting.texts("onlyLanguages"));
    public static final Setting<Long> SOURCE_SIZE = register(Setting.parsed("sourceLimit", Quantities::parseBytes));

    /** The file to start from in a folder of sources. */
    public static final Setting<String> ENTRY_POINT = Setting.notInProblemFile();

    /** Of the sources and cases that are not Unicode and do not say what they are. */
    public static final Setting<Charset> ENCODING = register(Setting.parsed("encoding", Encodings::parse));

    /** Rules of the original problem that cannot be honoured here. */
    public static final Setting<List<String>> UNSUPPORTED = register(Setting.texts("unsupported"));

    /** For a solution whose extension two languages share, as Python and PyPy do. */
    public static final Setting<Language> LANGUAGE = register(new Setting<>("language", ProblemFile::language));

    /** For a stress test; {seed} stands for the round's seed. */
    public static final Setting<List<String>> GENERATOR_ARGUMENTS = register(Setting.texts("generatorArgs"));

    /** Folders of Java classes and of headers. */
    public static final Setting<List<Path>> LIBRARIES = Setting.notInProblemFile();

    /** A build that looks for faults, under relaxed limits. */
    public static final Setting<Boolean> DEBUG = Setting.notInProblemFile();

    /** Every case keeps its output, and more of its standard error and its dialogue than a terminal has room for. */
    public static final Setting<Boolean> FULL_EVIDENCE = Setting.notInProblemFile();

    /** Folders that hold headers, but no Java classes that a solution could use. */
    static final Setting<List<Path>> HEADER_FOLDERS = Setting.notInProblemFile();

    static final Setting<Role> ROLE = Setting.notInProblemFile();

    /** Whom the rules are for. */
    public enum Role {
        SOLUTION,
        /** Runs as the solution does, but may keep to the standard streams, and be built by a script. */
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

    /** An absent value changes nothing. */
    public <T> Rules with(Setting<T> setting, Optional<T> value) {
        return value.isPresent() ? with(setting, value.get()) : this;
    }

    /** These rules, and those of {@code base} that they neither replace nor make meaningless. */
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

    /** As they hold for that case. */
    public Rules forCase(String name) {
        if (!has(CASES) && !has(SUBTASKS)) {
            return this;
        }
        Rules own = caseRules().forCase(name).withFallback(Subtasks.limitsOf(name, subtasks()));
        return own.withFallback(own.has(TIME) ? without(List.of(LANGUAGE_TIMES)) : this);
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

    /** These rules, and all of {@code base} that they lack. */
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

    /** Always known, since a problem's rules lie over its workspace's. */
    public JudgeProfile judge() {
        return get(JUDGE).orElseThrow();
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

    /** Where a C compiler looks for the user's headers. */
    public List<Path> headerFolders() {
        Set<Path> folders = new LinkedHashSet<>(libraries());
        folders.addAll(get(HEADER_FOLDERS).orElse(List.of()));
        return List.copyOf(folders);
    }

    /** As on a judge, which has none of the user's folders. */
    public Rules withoutLibraries() {
        return without(List.of(LIBRARIES, HEADER_FOLDERS));
    }

    public Role role() {
        return get(ROLE).orElse(Role.SOLUTION);
    }

    /** These rules for the reference: the same files, arguments and checker, but the judge and the limits of a tool. */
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
        // The checker may be that of the judge, which has just been replaced.
        return has(INTERACTOR) ? rules : rules.with(CHECKER, checker());
    }

    /** Whether a program finds files where it runs, or leaves its output there. */
    public boolean usesFiles() {
        return has(INPUT_FILE) || has(OUTPUT_FILE) || has(FILES);
    }

    /** The lower of the judge's and the problem's source limits; 0 where neither has one. */
    public long maxSourceBytes() {
        long judgeLimit = judge().site().maxSourceBytes();
        return get(SOURCE_SIZE)
                .map(own -> judgeLimit == 0 ? own : Math.min(own, judgeLimit))
                .orElse(judgeLimit);
    }

    /** The checkers, interactors and other files that these rules name, also for single cases. */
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

    /** An output limit that nobody chose leaves room for twice the answer. */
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

    /** Where the problem names none, that of its judge. */
    public CheckerSpec checker() {
        return get(CHECKER).orElseGet(judge()::checker);
    }

    public Limits checkerLimits() {
        return new Limits(get(CHECKER_TIME).orElse(10_000L), 2048 * Quantities.MB, 1024 * Quantities.MB);
    }

    /** Throws an IllegalArgumentException, fit to show, unless the name stays in the folder where a program runs. */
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
