package primejudge.problem;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import primejudge.support.UserError;
import primejudge.support.files.Resources;
import primejudge.support.settings.Fields;
import primejudge.support.settings.Json;
import primejudge.support.text.PathNames;
import primejudge.support.text.Suggestions;

/** The languages and judges: the built-in ones, extended and overridden key by key by a workspace. */
public final class Catalog {
    private final Map<String, Language> languages = new LinkedHashMap<>();
    private final Map<String, JudgeProfile> judges = new LinkedHashMap<>();

    Catalog(Fields settings) {
        Fields ownLanguages = settings.object("languages");
        for (String name : ownLanguages.keys()) {
            Language.checkPatterns(ownLanguages.object(name));
        }
        merge(ownLanguages, "languages.json")
                .forEach((name, fields) -> languages.put(name, Language.read(name, fields)));

        Fields ownJudges = settings.object("judges");
        for (String name : ownJudges.keys()) {
            ownJudges.object(name).object("submitPage").parsed("from", Pattern::compile);
        }
        Map<String, Fields> profiles = merge(ownJudges, "judges.json");
        Fields defaults = profiles.get(JudgeProfile.DEFAULT);
        profiles.forEach((name, fields) -> judges.put(name, JudgeProfile.read(name, fields.over(defaults))));
    }

    public List<Language> languages() {
        return List.copyOf(languages.values());
    }

    public List<JudgeProfile> judges() {
        return List.copyOf(judges.values());
    }

    public JudgeProfile defaultJudge() {
        return judge(JudgeProfile.DEFAULT);
    }

    /** Throws an IllegalArgumentException, fit to show, for an unknown name. */
    public JudgeProfile judge(String name) {
        return lookUp(judges, name, "judge");
    }

    /** By name or by extension. Throws an IllegalArgumentException, fit to show, for an unknown one. */
    public Language language(String name) {
        return languages.containsKey(name)
                ? languages.get(name)
                : byExtension(name.toLowerCase(Locale.ROOT)).orElseGet(() -> lookUp(languages, name, "language"));
    }

    public Optional<Language> findLanguageOf(Path source) {
        return byExtension(PathNames.extension(source));
    }

    public Language languageOf(Path source) {
        return findLanguageOf(source).orElseThrow(() -> {
            List<String> extensions = new ArrayList<>();
            languages.values().forEach(language -> extensions.addAll(language.extensions()));
            return new UserError(
                    source, "not in a known language; the extensions are ." + String.join(", .", extensions));
        });
    }

    private Optional<Language> byExtension(String extension) {
        for (Language language : languages.values()) {
            if (language.extensions().contains(extension)) {
                return Optional.of(language);
            }
        }
        return Optional.empty();
    }

    /** The workspace's entries come first, so that they win an extension or a host. */
    private static Map<String, Fields> merge(Fields own, String resource) {
        Fields builtIn = Json.parse(Resources.text(resource), resource);
        Map<String, Fields> merged = new LinkedHashMap<>();
        for (String name : own.keys()) {
            merged.put(name, own.object(name).over(builtIn.object(name)));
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
