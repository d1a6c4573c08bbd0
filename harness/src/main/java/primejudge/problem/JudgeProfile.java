package primejudge.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import primejudge.support.path.CurrentFolder;
import primejudge.support.settings.Fields;
import primejudge.support.text.Quantities;

/** How one online judge compiles, runs and checks, with one of its versions chosen for each language. */
public final class JudgeProfile {
    /** The profile of a problem that names no judge; the others inherit from it. */
    public static final String DEFAULT = "default";

    private static final String JAVA = "java";

    private final String name;
    private final Fields fields;
    private final List<String> versionChoices;
    private final Map<String, LanguageProfile> languages = new LinkedHashMap<>();

    /** Throws an IllegalArgumentException with a message for the user if the judge does not offer a chosen version. */
    JudgeProfile(String name, Fields fields, List<String> versionChoices) {
        this.name = name;
        this.fields = fields;
        this.versionChoices = versionChoices;
        Fields languageFields = fields.object("languages");
        for (String language : languageFields.keys()) {
            languages.put(language, LanguageProfile.read(languageFields.object(language)));
        }
        String defaultJava =
                JAVA + fields.integer(JAVA).orElse(Runtime.version().feature());
        Set<String> javaVersions = new LinkedHashSet<>(List.of(defaultJava));
        javaVersions.addAll(language(JAVA).versions());
        languages.put(JAVA, new LanguageProfile(List.copyOf(javaVersions), defaultJava, List.of(), Map.of()));
        fields.texts("use").forEach(this::chooseVersion);
        versionChoices.forEach(this::chooseVersion);
    }

    /**
     * Reads every key of a judge that the workspace defines, so that an error is reported at once and under its key.
     */
    static void validate(String name, Fields fields) {
        fields.allowOnly(
                "java",
                "stack",
                "stackWithinLimit",
                "nativeStack",
                "jvmAllowance",
                "javaFlags",
                "languages",
                "use",
                "environment",
                "checker",
                "finalLineEnd",
                "maxSource",
                "hosts",
                "languageName",
                "submitPage",
                "source",
                "unconfirmed",
                "remarks",
                "provides",
                "browser");
        fields.objects("submitPage").forEach(page -> page.parsed("from", Pattern::compile));
        for (String language : fields.object("languages").keys()) {
            Fields forbidden = fields.object("languages").object(language).object("forbidden");
            forbidden.keys().forEach(word -> forbidden.parsed(word, Pattern::compile));
        }
        JudgeProfile profile;
        try {
            profile = new JudgeProfile(name, fields, List.of());
        } catch (IllegalArgumentException e) {
            throw fields.error("use", "is wrong: " + e.getMessage());
        }
        if (!profile.language(JAVA).versions().stream().allMatch(version -> version.matches("java([5-9]|[1-9]\\d)"))) {
            throw fields.error(JAVA, "must be 5 or more, and its other versions be written like java21");
        }
        if (!profile.environment().keySet().stream().allMatch(variable -> variable.matches("[A-Za-z_]\\w*"))) {
            throw fields.error("environment", "has a key that cannot name a variable");
        }
        profile.site();
        profile.checker();
        profile.jvmAllowanceBytes();
        profile.javaStackBytes(1);
        profile.nativeStackBytes(1);
    }

    public String name() {
        return name;
    }

    /** Returns the name with the chosen versions, in the form that --for takes. */
    public String nameWithVersions() {
        return versionChoices.isEmpty() ? name : name + ":" + String.join(",", versionChoices);
    }

    public Site site() {
        return Site.read(fields);
    }

    public LanguageProfile language(String language) {
        return languages.getOrDefault(language, LanguageProfile.NONE);
    }

    /** Returns a hint on how to choose another version of the language; empty if the judge has only one. */
    public String otherVersionsHint(String language) {
        LanguageProfile profile = language(language);
        List<String> others = profile.versions().stream()
                .filter(version -> !version.equals(profile.version()))
                .map(LanguageProfile::optionName)
                .toList();
        return others.isEmpty() || name.equals(DEFAULT)
                ? ""
                : "This was " + LanguageProfile.displayName(profile.version()) + ". " + name + " also has "
                        + String.join(", ", others) + ".\nChoose one like this: --for " + name + ":"
                        + others.get(others.size() - 1);
    }

    /** Returns the Java release in use, such as 17. */
    public int java() {
        return Integer.parseInt(language(JAVA).version().substring(JAVA.length()));
    }

    public List<String> javaFlags() {
        return fields.texts("javaFlags");
    }

    /** Returns the resident memory that a JVM may use beyond the problem's limit. */
    public long jvmAllowanceBytes() {
        return sizeOrZero(fields, "jvmAllowance");
    }

    public long javaStackBytes(long memoryBytes) {
        long stack = fields.parsed("stack", Quantities::parseBytes).orElseThrow();
        return fields.flag("stackWithinLimit") ? Math.min(stack, memoryBytes) : stack;
    }

    /**
     * Returns the stack size for native code. It stays at least a sixteenth below the memory limit, so that endless
     * recursion shows as a stack overflow and not as MLE.
     */
    public long nativeStackBytes(long memoryBytes) {
        return Math.min(
                memoryBytes - memoryBytes / 16,
                fields.parsed("nativeStack", Quantities::parseBytes).orElse(Long.MAX_VALUE));
    }

    public Map<String, String> environment() {
        return fields.textsByKey("environment");
    }

    /** Returns the checker for a problem that names none. */
    public CheckerSpec checker() {
        return fields.parsed("checker", text -> CheckerSpec.parse(text, CurrentFolder.get()))
                .orElseThrow();
    }

    public String checkerName() {
        return fields.requiredText("checker");
    }

    /** Whether the judge rejects output that does not end with a line break. */
    public boolean needsFinalLineEnd() {
        return fields.flag("finalLineEnd");
    }

    /** Whether the judge has this third-party header. */
    public boolean provides(String header) {
        return fields.texts("provides").stream().anyMatch(header::startsWith);
    }

    /** Returns where the information in this profile was published. */
    public Optional<String> citation() {
        return fields.text("source");
    }

    public List<String> unconfirmed() {
        return fields.texts("unconfirmed");
    }

    /** Returns the judge's known differences that are not imitated here. */
    public List<String> remarks() {
        return fields.texts("remarks");
    }

    static long sizeOrZero(Fields fields, String key) {
        return fields.text(key).orElse("0").equals("0")
                ? 0
                : fields.parsed(key, Quantities::parseBytes).orElseThrow();
    }

    private void chooseVersion(String choice) {
        String wanted = choice.toLowerCase(Locale.ROOT).replace(" ", "").replace("cpp", "c++");
        List<String> offered = new ArrayList<>();
        for (Map.Entry<String, LanguageProfile> language : languages.entrySet()) {
            Optional<LanguageProfile> chosen = language.getValue().choose(wanted);
            if (chosen.isPresent()) {
                language.setValue(chosen.get());
                return;
            }
            language.getValue().versions().forEach(version -> offered.add(LanguageProfile.optionName(version)));
        }
        throw new IllegalArgumentException(
                name + " has no version '" + choice + "'. It has: " + String.join(", ", offered));
    }
}
