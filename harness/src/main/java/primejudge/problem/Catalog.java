package primejudge.problem;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import primejudge.support.UserError;
import primejudge.support.files.Resources;
import primejudge.support.path.PathNames;
import primejudge.support.settings.Fields;
import primejudge.support.settings.Json;
import primejudge.support.text.Suggestions;

/** The languages and judges: the built-in ones, extended and overridden key by key by a workspace. */
public final class Catalog {
    private static final List<String> ORIGINAL_LANGUAGES = List.of("java", "cpp", "c", "python");

    private final Map<String, Language> languages = new LinkedHashMap<>();
    private final Map<String, String> baseLanguages = new HashMap<>();
    private final Map<String, Fields> judges = new LinkedHashMap<>();

    Catalog(Fields settings) {
        Fields ownLanguages = settings.object("languages");
        for (String name : ownLanguages.keys()) {
            Language.checkPatterns(ownLanguages.object(name));
        }
        Map<String, Fields> defined = merge(ownLanguages, "languages.json");
        defined.forEach((name, fields) -> languages.put(
                name,
                Language.read(
                        name,
                        fields.withDefaults(fields.parsed("like", base -> lookUp(defined, base, "language"))
                                .orElse(Fields.EMPTY)))));

        defined.forEach((name, fields) -> fields.text("like").ifPresent(base -> baseLanguages.put(name, base)));
        Fields ownJudges = settings.object("judges");
        Map<String, Fields> profiles = merge(ownJudges, "judges.json");
        Fields defaults = profiles.get(JudgeProfile.DEFAULT);
        profiles.forEach((name, fields) -> judges.put(name, fields.withDeepDefaults(defaults)));
        for (String name : ownJudges.keys()) {
            JudgeProfile.validate(name, judges.get(name));
        }
    }

    public List<Language> languages() {
        return List.copyOf(languages.values());
    }

    public List<JudgeProfile> judges() {
        return judges.keySet().stream().map(this::judge).toList();
    }

    public JudgeProfile defaultJudge() {
        return judge(JudgeProfile.DEFAULT);
    }

    /**
     * Looks up a judge by its name, optionally with versions: luogu:c++17,java21. Throws an IllegalArgumentException
     * with a message for the user if there is none.
     */
    public JudgeProfile judge(String nameWithVersions) {
        int colon = judges.containsKey(nameWithVersions) ? -1 : nameWithVersions.indexOf(':');
        String name = colon < 0 ? nameWithVersions : nameWithVersions.substring(0, colon);
        Fields fields = lookUp(judges, name, "judge");
        return new JudgeProfile(
                judges.containsKey(name) ? name : name.toLowerCase(Locale.ROOT),
                fields,
                colon < 0
                        ? List.of()
                        : List.of(nameWithVersions.substring(colon + 1).split(",", -1)));
    }

    /**
     * Looks up a language by name or extension. Throws an IllegalArgumentException with a message for the user if there
     * is none.
     */
    public Language language(String name) {
        return languages.containsKey(name)
                ? languages.get(name)
                : byExtension(name.toLowerCase(Locale.ROOT)).orElseGet(() -> lookUp(languages, name, "language"));
    }

    public Optional<Language> findLanguageOf(Path source) {
        return byExtension(PathNames.extension(source));
    }

    /** Returns the language that the rules name if it fits the source's extension, else that extension's language. */
    public Language languageOf(Path source, Rules rules) {
        return rules.get(Rules.LANGUAGE)
                .filter(named -> named.extensions().contains(PathNames.extension(source)))
                .orElseGet(() -> languageOf(source));
    }

    public Language languageOf(Path source) {
        return findLanguageOf(source).orElseThrow(() -> {
            Set<String> extensions = new LinkedHashSet<>();
            languages.values().forEach(language -> extensions.addAll(language.extensions()));
            return new UserError(
                    source, "not in a known language; the extensions are ." + String.join(", .", extensions));
        });
    }

    /** Finds the language of an extension. One that is defined "like" another leaves their shared extensions to it. */
    private Optional<Language> byExtension(String extension) {
        for (Language language : languages.values()) {
            boolean inherited = baseLanguages.containsKey(language.name())
                    && language(baseLanguages.get(language.name())).extensions().contains(extension);
            if (language.extensions().contains(extension) && !inherited) {
                return Optional.of(language);
            }
        }
        return Optional.empty();
    }

    /**
     * Merges the workspace's entries with the built-in ones. They come first, so that they win an extension or a host.
     */
    private static Map<String, Fields> merge(Fields own, String resource) {
        Fields builtIn = Json.parse(Resources.text(resource), resource);
        Map<String, Fields> merged = new LinkedHashMap<>();
        for (String name : own.keys()) {
            Fields entry = own.object(name);
            // A workspace that defined a language before it was built in keeps exactly its own.
            boolean replacesBuiltIn = !ORIGINAL_LANGUAGES.contains(name) && entry.has("extensions") && entry.has("run");
            merged.put(name, replacesBuiltIn ? entry : entry.withDeepDefaults(builtIn.object(name)));
        }
        for (String name : builtIn.keys()) {
            merged.putIfAbsent(name, builtIn.object(name));
        }
        return merged;
    }

    private static <T> T lookUp(Map<String, T> known, String name, String kind) {
        T found = known.getOrDefault(name, known.get(name.toLowerCase(Locale.ROOT)));
        if (found == null) {
            throw new IllegalArgumentException("there is no " + kind + " '" + name + "'."
                    + Suggestions.hint(name, known.keySet()) + " Known: " + String.join(", ", known.keySet()));
        }
        return found;
    }
}
